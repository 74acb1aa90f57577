package dev.hamlet.building.castle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.building.Builder;
import dev.hamlet.building.Drawing;
import dev.hamlet.building.Lot;
import dev.hamlet.building.Lots;
import dev.hamlet.building.Workshop;
import dev.hamlet.building.compound.Manner;
import dev.hamlet.building.crafted.CraftedBuilder;
import dev.hamlet.building.draw.Canvas;
import dev.hamlet.catalogue.Catalogue;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.CastleGround;
import dev.hamlet.plan.Plot;
import dev.hamlet.settings.Settings;
import dev.hamlet.style.Styles;
import dev.hamlet.terrain.LocalMaterials;
import dev.hamlet.terrain.Survey;
import dev.hamlet.testworlds.SavedWorld;
import dev.hamlet.testworlds.Scene;
import dev.hamlet.walk.Body;
import dev.hamlet.world.World;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Draws castles of every size and style, on level land and on a rough, hollow hill. */
class CastleBuilderTest {
    private static final Point MIDDLE = new Point(64, 64);
    private static final Side[] FACINGS = Side.values();

    @TempDir
    static Path root;

    private static Survey plain;
    private static Survey hill;

    private record Built(String name, Castle castle, Drawing drawing, Lot lot) {
        Canvas canvas() {
            return drawing.canvas();
        }

        /** From the road before the gate, and without a jump. */
        Set<Pos> walked() {
            return Body.GUEST.in(canvas()).from(new Pos(0, castle.wards().street(), 0), pos -> true, false);
        }
    }

    @BeforeAll
    static void surveyLand() throws IOException {
        plain = survey("plain", Scene.flat(8));
        Scene scene = Scene.flat(8);
        Rng rng = new Rng(5);
        for (Point p : scene.area()) {
            int top = (int) (86 - 0.011 * Math.pow(p.distance(MIDDLE), 2) + 7 * rng.noise(p.x(), p.z(), 16));
            if (top > 64) {
                scene.ground(p, top, "grass_block[snowy=false]", "dirt");
                scene.fill(Area.around(p, 1), top - 9, top - 4, p.x() % 8 < 4 ? "cave_air" : "stone");
            }
        }
        hill = survey("hill", scene);
    }

    private static Survey survey(String name, Scene scene) throws IOException {
        try (World world = SavedWorld.open(SavedWorld.write(root.resolve(name), scene, Lots.VERSION))) {
            return new Survey(world, new Area(16, 16, 111, 111));
        }
    }

    private static Built build(Survey land, String style, int side, int seed) {
        Area bounds = Area.around(MIDDLE, side);
        Side facing = FACINGS[seed % FACINGS.length];
        Point gate = bounds.edge(facing).centre();
        Plot plot = new Plot(
                1, Catalogue.builtIn().named("castle"), bounds, facing, gate, land.top(gate.step(facing)) + 1, 0, 0.5);
        Workshop workshop = new Workshop(
                Styles.builtIn(style),
                LocalMaterials.of(land, land.area()),
                Settings.DEFAULTS,
                List.of(),
                Lots.VERSION);
        Lot lot = Lot.of(plot, CastleGround.of(land, plot).orElseThrow().rise(), land, land.groundHeights());
        Builder builder =
                new CastleBuilder(new CraftedBuilder(workshop.style(), workshop.land(), Optional.empty()), workshop);
        return new Built(
                "%s, %s wide, seed %s, on %s"
                        .formatted(style, side, seed, land.equals(hill) ? "the hill" : "the plain"),
                Castle.on(lot, Fashion.of(Manner.of(workshop.style().form())), new Rng(seed).fork("plan")),
                builder.draw(lot, Lots.VERSION, new Rng(seed)),
                lot);
    }

    private static Stream<Built> castles(String style) {
        int first = Styles.NAMES.indexOf(style);
        return IntStream.range(0, CastleGround.SIDES.size())
                .mapToObj(i -> build((first + i) % 2 == 0 ? hill : plain, style, CastleGround.SIDES.get(i), first + i));
    }

    @ParameterizedTest
    @ValueSource(strings = {"timber", "nordic", "desert", "savanna", "stilts", "mountain"})
    void fromTheGateOneWalksToEveryWallWalkTowerTopRoomAndTheDungeon(String style) {
        castles(style).forEach(built -> {
            Set<Pos> walked = built.walked();
            Castle castle = built.castle();
            for (Rampart wall : castle.ramparts()) {
                assertThat(Rampart.line(wall.from(), wall.to()).stream()
                                .filter(p -> !castle.isTower(p))
                                .map(p -> p.at(wall.walk(p)))
                                .filter(pos -> !walked.contains(pos)))
                        .as("wall walk out of reach: %s", built.name())
                        .isEmpty();
            }
            for (Tower tower : Stream.concat(castle.towers().stream(), Stream.of(castle.keep()))
                    .toList()) {
                for (int floor : tower.floors()) {
                    assertThat(Side.ALL.stream()
                                    .filter(side -> !walked.contains(
                                            tower.middle().step(side, 2).at(floor))))
                            .as("floor %s of %s: %s", floor, tower, built.name())
                            .isEmpty();
                }
            }
            assertThat(castle.keep().lowest()).as(built.name()).isEqualTo(-Castle.DUNGEON);
            Lots.assertWalkable(built.drawing(), false, built.name());
            Lots.assertFitForVillagers(built.drawing(), built.name());
            assertDungeonIsLined(built);
            assertRoofs(built);
            assertLampsHang(built);
        });
    }

    private static void assertLampsHang(Built built) {
        Canvas canvas = built.canvas();
        assertThat(canvas.positions().stream()
                        .filter(pos -> canvas.get(pos).equals(Masons.HANGING_LANTERN))
                        .filter(pos -> {
                            BlockState hook = canvas.get(pos.above());
                            return !hook.isSolid() || hook.is("half", "top") || hook.is("type", "top");
                        }))
                .as("lamps with no hook: %s", built.name())
                .isEmpty();
    }

    /** Whatever the ground holds, the air of the dungeon meets only the castle's own blocks. */
    private static void assertDungeonIsLined(Built built) {
        Canvas canvas = built.canvas();
        Pos start = built.castle().keep().middle().plus(0, 2).at(-Castle.DUNGEON);
        Set<Pos> air = new HashSet<>(List.of(start));
        for (Deque<Pos> open = new ArrayDeque<>(air); !open.isEmpty(); ) {
            Pos here = open.remove();
            assertThat(canvas.isDrawn(here))
                    .as("%s is open at %s", built.name(), here)
                    .isTrue();
            here.neighbours().stream()
                    .filter(next -> next.y() < 0 && !canvas.get(next).isCube() && air.add(next))
                    .forEach(open::add);
        }
        assertThat(air).as(built.name()).hasSizeGreaterThan(200);
    }

    /** At least a thousand columns have air under a roof, and the whole takes eight times the ground of a large house. */
    private static void assertRoofs(Built built) {
        Canvas canvas = built.canvas();
        Set<Point> roofed = new HashSet<>();
        for (Pos pos : built.walked()) {
            if (IntStream.range(2, 20).anyMatch(up -> canvas.get(pos.up(up)).isSolid())) {
                Area.around(pos.column(), 3).forEach(roofed::add);
            }
        }
        assertThat(roofed.size()).as(built.name()).isGreaterThanOrEqualTo(1000);
        assertThat(built.drawing().building().bounds().area().size()).isGreaterThan(8 * 15 * 15);
    }

    @Test
    void theWallIsNoRectangleAndTakesAnotherLineOnOtherGround() {
        List<List<Point>> lines = Stream.of(plain, hill)
                .map(land -> build(land, "timber", 71, 1).castle().towers().stream()
                        .map(Tower::middle)
                        .toList())
                .toList();
        assertThat(lines.get(0)).isNotEqualTo(lines.get(1));
        assertThat(build(hill, "timber", 71, 1).castle().ramparts())
                .anyMatch(wall -> wall.from().x() != wall.to().x()
                        && wall.from().z() != wall.to().z())
                .anyMatch(wall -> wall.start() != wall.end());
    }

    @Test
    void theWallStandsWellOverTheLandOutside() {
        Built built = build(hill, "mountain", 65, 2);
        for (Rampart wall : built.castle().ramparts()) {
            assertThat(wall.rim(true)).allMatch(p -> wall.walk(p) - built.lot().ground(p) >= 4);
        }
    }

    @Test
    void towersDifferAndSoDoTheStyles() {
        List<Fashion> fashions = Stream.of(Manner.values()).map(Fashion::of).toList();
        assertThat(fashions).doesNotHaveDuplicates();
        assertThat(fashions).allMatch(fashion -> Set.copyOf(fashion.towers()).size() >= 5);
    }

    @Test
    void theDoorIsThatOfTheGreatHall() {
        Built built = build(plain, "timber", 65, 0);
        Pos door = Lots.door(built.drawing());
        assertThat(built.canvas().get(door).kind()).isEqualTo(Kind.DOOR);
        Pos within = built.castle().wards().hall().centre().at(1);
        assertThat(IntStream.range(0, 2 * Castle.STOREY))
                .allMatch(up -> built.canvas().isAir(within.up(up)));
    }
}
