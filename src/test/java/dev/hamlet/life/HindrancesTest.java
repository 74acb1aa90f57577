package dev.hamlet.life;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.Building;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Box;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.plan.Purpose;
import dev.hamlet.testworlds.SavedWorld;
import dev.hamlet.testworlds.Scene;
import dev.hamlet.walk.Body;
import dev.hamlet.world.Edit;
import dev.hamlet.world.World;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HindrancesTest {
    private static final Scene FLAT = Scene.flat(4);
    private static final int FOOT = 64;
    private static final Pos STREET = new Pos(18, FOOT, 18);
    private static final Area YARD = new Area(30, 30, 36, 36);
    private static final Pos INSIDE = YARD.centre().at(FOOT);

    @TempDir
    Path root;

    private World world;
    private Edit edit;

    private void open(Scene scene) throws IOException {
        world = SavedWorld.open(SavedWorld.write(root, scene, SavedWorld.V1_21_1));
        edit = new Edit(world, scene.area().grown(-16));
    }

    @AfterEach
    void close() {
        world.close();
    }

    private void set(int x, int up, int z, String block) {
        edit.set(new Pos(x, FOOT + up, z), BlockState.of(block));
    }

    private Hindrances mend(boolean animals) {
        Mask pen = Mask.where(edit.area(), p -> animals && YARD.grown(-1).contains(p));
        return new Hindrances(
                edit, Mask.where(edit.area(), p -> true), List.of(STREET), pen, BlockState.of("oak_fence"));
    }

    private boolean gets(Body body, Pos from, Pos to) {
        return body.in(edit)
                .from(from, pos -> edit.area().contains(pos.column()))
                .contains(to);
    }

    private void fenceYard() {
        YARD.points().filter(YARD::isEdge).forEach(p -> edit.set(p.at(FOOT), BlockState.of("oak_fence")));
        set(33, 0, 30, "oak_fence_gate[facing=north]");
    }

    @Test
    void aYardThatIsEnteredOverItsFenceLosesItsGate() throws IOException {
        open(FLAT);
        fenceYard();
        set(29, 0, 33, "dirt");
        assertThat(gets(Body.VILLAGER, STREET, INSIDE)).isTrue();
        assertThat(gets(Body.VILLAGER, INSIDE, STREET)).isFalse();

        assertThat(mend(false).warnings(List.of())).isEmpty();

        assertThat(edit.get(33, FOOT, 30).isAir()).isTrue();
        assertThat(gets(Body.VILLAGER, INSIDE, STREET)).isTrue();
    }

    @Test
    void groundThatIsFencedOffWithNoGateGetsAGap() throws IOException {
        open(FLAT);
        YARD.points().filter(YARD::isEdge).forEach(p -> edit.set(p.at(FOOT), BlockState.of("oak_fence")));
        mend(false);
        assertThat(gets(Body.VILLAGER, INSIDE, STREET)).isTrue();
    }

    @Test
    void aYardThatNobodyGetsIntoStaysAsItIs() throws IOException {
        open(FLAT);
        fenceYard();
        int placed = edit.changes().size();
        mend(false);
        assertThat(edit.changes()).hasSize(placed);
    }

    @ParameterizedTest
    @CsvSource({"29,33,dirt", "33,29,stone_slab", "37,31,hay_block", "29,30,oak_leaves[persistent=true]"})
    void aPenKeepsVillagersOutAndAnimalsInAndPlayersStillGetThrough(int x, int z, String step) throws IOException {
        open(FLAT);
        fenceYard();
        set(x, 0, z, step);
        assertThat(gets(Body.VILLAGER, STREET, INSIDE)).isTrue();

        assertThat(mend(true).warnings(List.of())).isEmpty();

        assertThat(gets(Body.VILLAGER, STREET, INSIDE)).isFalse();
        assertThat(gets(Body.VILLAGER, INSIDE, STREET)).isFalse();
        assertThat(gets(Body.PLAYER, STREET, INSIDE)).isTrue();
    }

    @Test
    void aSignpostIsNoWayIntoAPen() throws IOException {
        open(FLAT);
        fenceYard();
        set(29, 0, 33, "oak_fence");
        set(29, 1, 33, "oak_sign");
        set(28, 0, 33, "dirt");
        assertThat(gets(Body.VILLAGER, STREET, INSIDE)).isTrue();
        assertThat(mend(true).warnings(List.of())).isEmpty();
        assertThat(gets(Body.VILLAGER, STREET, INSIDE)).isFalse();
    }

    @Test
    void aBankIsHeededThoughTheWayOntoItLiesBeyondTheSearch() throws IOException {
        Scene scene = Scene.flat(4);
        scene.fill(new Area(37, 33, 44, 33), FOOT, FOOT + 1, "dirt");
        scene.set(new Pos(45, FOOT, 33), "dirt");
        open(scene);
        fenceYard();
        assertThat(gets(Body.VILLAGER, STREET, INSIDE)).isTrue();

        Mask near = Mask.where(edit.area(), p -> p.x() < 40);
        new Hindrances(edit, near, List.of(STREET), Mask.where(YARD.grown(-1), p -> true), BlockState.of("oak_fence"));

        assertThat(gets(Body.VILLAGER, STREET, INSIDE)).isFalse();
    }

    @Test
    void carpetsUnderALowCeilingGoAndShelvesBecomeSlabsAndBothAreNamedInAUsersHouse() throws IOException {
        open(FLAT);
        YARD.forEach(p -> edit.set(p.at(FOOT + (p.x() < 33 ? 2 : 3)), BlockState.of("oak_planks")));
        set(31, 0, 32, "red_carpet");
        set(35, 0, 32, "red_carpet");
        set(35, 1, 35, "birch_trapdoor[half=top]");
        set(31, 0, 35, "oak_planks");
        set(31, 1, 35, "white_carpet");
        Building own = new Building(1, Purpose.COTTAGE, "templates", new Box(YARD, FOOT, FOOT + 3), INSIDE, List.of());

        Hindrances mended = mend(false);

        assertThat(edit.get(31, FOOT, 32).isAir()).isTrue();
        assertThat(edit.get(35, FOOT, 32).name()).isEqualTo("red_carpet");
        assertThat(edit.get(31, FOOT + 1, 35).name()).as("a tablecloth").isEqualTo("white_carpet");
        assertThat(edit.get(35, FOOT + 1, 35))
                .matches(state -> state.name().equals("birch_slab") && state.is("type", "top"));
        assertThat(mended.warnings(List.of())).isEmpty();
        assertThat(mended.warnings(List.of(own))).singleElement().asString().contains("31,64,32", "35,65,35");
    }

    @Test
    void rodsAreLengthenedOrMadeOfIronUntilAStrikeLightsNothing() throws IOException {
        open(FLAT);
        for (int x : List.of(22, 32, 42)) {
            Area.around(new Point(x, 20), 3)
                    .forEach(p -> edit.set(p.at(FOOT), BlockState.of(x == 22 ? "stone" : "oak_planks")));
            set(x, 1, 20, "lightning_rod");
        }
        IntStream.range(0, 8).forEach(up -> set(44, up, 20, "oak_planks"));

        mend(false);

        assertThat(IntStream.of(22, 32, 42)
                        .mapToObj(x -> edit.get(x, FOOT + 1, 20).name() + " "
                                + edit.get(x, FOOT + 2, 20).name()))
                .containsExactly("lightning_rod air", "lightning_rod lightning_rod", "iron_bars air");
    }

    @Test
    void aSillAtHeadHeightOverBalesBecomesASlab() throws IOException {
        open(FLAT);
        set(30, 0, 30, "hay_block");
        set(31, 0, 30, "hay_block");
        set(31, 2, 30, "spruce_trapdoor[half=top]");
        mend(false);
        assertThat(edit.get(31, FOOT + 2, 30).name()).isEqualTo("spruce_slab");
    }

    @Test
    void aCarpetBesideALowLampGoesFromTheSmallestBedroom() throws IOException {
        open(FLAT);
        Area.sized(30, 30, 3, 3).forEach(p -> set(p.x(), 0, p.z(), "oak_planks"));
        set(29, 0, 31, "oak_stairs[facing=east]");
        set(32, 1, 31, "red_bed[facing=north,part=foot]");
        set(32, 1, 30, "red_bed[facing=north,part=head]");
        set(31, 1, 31, "red_carpet");
        set(31, 3, 30, "glowstone");
        mend(false);
        assertThat(edit.get(31, FOOT + 1, 31).isAir()).isTrue();
    }
}
