package dev.hamlet.landscape;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.Hamlet;
import dev.hamlet.Land;
import dev.hamlet.OpenWorld;
import dev.hamlet.Request;
import dev.hamlet.block.BlockState;
import dev.hamlet.block.Creature;
import dev.hamlet.block.Kind;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.Parcel;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.RoadCell;
import dev.hamlet.testworlds.Landscapes;
import dev.hamlet.testworlds.SavedWorld;
import dev.hamlet.testworlds.Scene;
import dev.hamlet.walk.Body;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FarmedLandTest {
    private static final int CHUNKS = 14;

    @TempDir
    static Path scratch;

    private static Works downs;
    private static Works valley;

    @BeforeAll
    static void buildVillages() throws IOException {
        downs = village("downs", Landscapes.downs(CHUNKS), request -> request);
        valley = village(
                "valley",
                Landscapes.valley(CHUNKS),
                request -> request.set("count.watermill", "1").set("count.sawmill", "1"));
    }

    private static Works village(String name, Scene scene, UnaryOperator<Request> wishes) throws IOException {
        try (OpenWorld world = Hamlet.of(SavedWorld.write(scratch.resolve(name), scene, SavedWorld.V1_21_1))
                .open()) {
            Request request = wishes.apply(Request.withSeed(1)
                    .area(scene.area())
                    .set("type", "village")
                    .set("houses", "18"));
            Land land = world.survey(request);
            return land.build(land.plan(request)).works();
        }
    }

    private static List<Pos> placed(Works works, Predicate<BlockState> wanted) {
        return works.edit().changes().stream()
                .filter(pos -> wanted.test(works.edit().get(pos)))
                .toList();
    }

    private static List<Pos> farmland(Works works) {
        return placed(works, state -> state.name().equals("farmland"));
    }

    private static List<Parcel> closes(Works works) {
        return works.plan().parcels().stream().filter(Parcel::isShaped).toList();
    }

    private static Plot plotOf(String kind) {
        return valley.plan().plots().stream()
                .filter(plot -> plot.kind().name().equals(kind))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aboutAsMuchGroundIsTilledAsIsBuiltOn() {
        int built = downs.plan().plots().stream()
                .mapToInt(plot -> plot.bounds().size())
                .sum();
        assertThat(farmland(downs).size() / (double) built).isBetween(0.8, 1.4);
    }

    @Test
    void allFarmlandIsWatered() {
        for (Works works : List.of(downs, valley)) {
            assertThat(farmland(works))
                    .allMatch(pos -> Area.around(pos.column(), 9)
                            .any(p -> works.edit().get(p.at(pos.y())).holdsWater()
                                    || works.edit().get(p.at(pos.y() + 1)).holdsWater()));
        }
    }

    @Test
    void fieldsLieOnTheLandAndAreNotLevelled() {
        assertThat(farmland(valley))
                .filteredOn(pos -> closes(valley).stream().anyMatch(close -> close.contains(pos.column())))
                .isNotEmpty()
                .allMatch(pos -> Math.abs(pos.y() - valley.survey().ground(pos.column())) <= 1);
    }

    @Test
    void closesMeetWithoutOverlappingAndEachHasARoadToItsGate() {
        List<Parcel> closes = closes(downs);
        List<Point> roads = downs.plan().roads().stream().map(RoadCell::at).toList();
        assertThat(Stream.concat(closes.stream().flatMap(close -> close.columns().stream()), roads.stream()))
                .doesNotHaveDuplicates();
        assertThat(roads).containsAll(closes.stream().map(Parcel::doorstep).toList());
        assertThat(closes)
                .anyMatch(one -> closes.stream()
                        .anyMatch(other -> !other.gate().equals(one.gate())
                                && one.columns().stream()
                                                .filter(p -> Area.around(p, 3).any(other::contains))
                                                .count()
                                        > 8));
    }

    @Test
    void aPastureHoldsAHerdBehindAFenceThatNobodyStepsOver() {
        List<Parcel> pastures = closes(downs).stream()
                .filter(close -> close.use() == Parcel.Use.PEN)
                .toList();
        assertThat(pastures).isNotEmpty().allSatisfy(pasture -> {
            List<Pos> herd = downs.edit().creatures().stream()
                    .map(Creature::pos)
                    .filter(pos -> pasture.contains(pos.column()))
                    .toList();
            assertThat(herd).hasSizeGreaterThanOrEqualTo(4);
            assertThat(Body.VILLAGER.in(downs.edit()).from(herd.get(0), pos -> pasture.contains(pos.column())))
                    .noneMatch(pos -> pasture.isRim(pos.column()));
        });
    }

    @Test
    void anOrchardHasTreesAndNoPlantedLeafDecays() {
        Parcel orchard = closes(downs).stream()
                .filter(close -> close.produce() == Parcel.Produce.FRUIT)
                .max(Comparator.comparingInt(close -> close.columns().size()))
                .orElseThrow();
        assertThat(placed(downs, state -> state.name().equals("oak_wood")).stream()
                        .map(Pos::column)
                        .filter(orchard::contains)
                        .distinct())
                .hasSizeGreaterThan(4);
        assertThat(placed(downs, state -> state.kind() == Kind.LEAVES).stream()
                        .filter(pos -> downs.edit().world().get(pos).kind() != Kind.LEAVES))
                .allMatch(pos -> downs.edit().get(pos).is("persistent"));
    }

    @Test
    void theWatermillsWheelDipsIntoTheWater() {
        assertThat(plotOf("watermill").bounds().points().filter(valley.survey()::isWet))
                .anyMatch(p ->
                        valley.edit().get(p.at(valley.survey().top(p))).name().equals("oak_stairs"));
    }

    @Test
    void theSawmillHasASawOverALog() {
        assertThat(placed(valley, state -> state.name().equals("iron_bars")))
                .anyMatch(pos -> plotOf("sawmill").bounds().contains(pos.column())
                        && Side.ALL.stream()
                                .anyMatch(side ->
                                        valley.edit().get(pos.step(side)).name().equals("oak_log")));
    }

    @Test
    void aShapedParcelIsItsStrips() {
        assertThat(closes(valley))
                .isNotEmpty()
                .allSatisfy(close -> assertThat(close.strips().stream().flatMap(Area::points))
                        .containsExactlyInAnyOrderElementsOf(close.columns()));
    }
}
