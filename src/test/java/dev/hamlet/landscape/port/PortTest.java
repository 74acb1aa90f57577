package dev.hamlet.landscape.port;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.Hamlet;
import dev.hamlet.Land;
import dev.hamlet.OpenWorld;
import dev.hamlet.Request;
import dev.hamlet.catalogue.Exterior;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Box;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.geom.Transform;
import dev.hamlet.landscape.Works;
import dev.hamlet.layout.port.Craft;
import dev.hamlet.plan.Feature;
import dev.hamlet.plan.Rank;
import dev.hamlet.testworlds.Bay;
import dev.hamlet.testworlds.SavedWorld;
import dev.hamlet.walk.Body;
import dev.hamlet.walk.Walk;
import dev.hamlet.world.Edit;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole ports, built on a made-up bay. */
class PortTest {
    @TempDir
    static Path scratch;

    private static Path bay;

    @BeforeAll
    static void saveTheLand() throws IOException {
        bay = SavedWorld.write(scratch, Bay.of(8, "water[level=0]"), SavedWorld.V1_21_1);
    }

    @ParameterizedTest
    @CsvSource({"timber, 1", "stilts, 2", "desert, 3"})
    void shipsFloatAndOneWalksFromTheSquareOnToEveryMooredDeckAndUpTheLighthouse(String style, long seed)
            throws IOException {
        try (OpenWorld world = Hamlet.of(bay).open()) {
            Request request = Request.withSeed(seed)
                    .area(Area.sized(0, 0, 16 * Bay.CHUNKS, 16 * Bay.CHUNKS))
                    .set("type", "port")
                    .set("style", style)
                    .set("houses", "32");
            Land land = world.survey(request);
            Works works = land.build(land.plan(request)).works();
            List<Feature> features = works.plan().features();
            assertThat(features)
                    .extracting(Feature::sort)
                    .contains(Feature.Sort.QUAY, Feature.Sort.PIER, Feature.Sort.CRANE, Feature.Sort.SLIPWAY);

            List<Feature> ships = features.stream()
                    .filter(feature -> feature.sort() == Feature.Sort.SHIP)
                    .toList();
            assertThat(ships).anyMatch(ship -> ship.line().isEmpty()).allSatisfy(ship -> floats(works.edit(), ship));

            Set<Pos> reached = walkedFromTheSquare(works);
            assertThat(ships)
                    .filteredOn(ship -> !ship.line().isEmpty())
                    .hasSizeGreaterThan(1)
                    .allSatisfy(ship -> isBoarded(ship, reached));
            Box light = works.buildings().stream()
                    .filter(building -> building.kind().exterior().massing() == Exterior.Mass.BEACON)
                    .findFirst()
                    .orElseThrow()
                    .bounds();
            Point middle = light.area().centre();
            assertThat(Side.ALL)
                    .as("the gallery, all round")
                    .allMatch(side -> reached.stream()
                            .anyMatch(pos -> pos.column().equals(middle.step(side, 3)) && pos.y() >= Bay.WATER + 24));
        }
    }

    /** Without a jump. */
    private static Set<Pos> walkedFromTheSquare(Works works) {
        Walk walk = Body.GUEST.in(works.edit());
        Pos square = works.plan().roads().stream()
                .filter(cell -> cell.rank() == Rank.SQUARE)
                .map(cell -> cell.at().at(cell.level()))
                .filter(walk::isBare)
                .findFirst()
                .orElseThrow();
        return walk.from(square, pos -> works.survey().area().contains(pos.column()), false);
    }

    private static void floats(Edit edit, Feature ship) {
        int keel = ship.level() - Craft.of(ship).orElseThrow().draught();
        List<Point> bottom = ship.bounds()
                .points()
                .filter(p -> edit.get(p.at(keel)).name().endsWith("_planks"))
                .toList();
        assertThat(bottom).isNotEmpty().allMatch(p -> edit.get(p.at(keel - 1)).holdsWater());
    }

    private static void isBoarded(Feature ship, Set<Pos> reached) {
        Craft craft = Craft.of(ship).orElseThrow();
        Transform aboard = Transform.facing(craft.stem(ship).at(ship.level()), ship.facing());
        List<Pos> places = new ArrayList<>(List.of(new Pos(1, craft.deck() + 1, craft.gangway())));
        if (craft.isDecked()) {
            places.add(new Pos(1, Hull.FLOOR + 1, craft.gangway() + 2));
            places.add(new Pos(0, craft.deck() + 1, craft.quarter() + 1));
        }
        assertThat(places).allMatch(place -> reached.contains(aboard.apply(place)));
        assertThat(ship.line()).allMatch(plank -> reached.contains(plank.above()));
    }
}
