package dev.hamlet.building;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.block.Sites;
import dev.hamlet.building.draw.Canvas;
import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.PlotNeeds;
import dev.hamlet.plan.Purpose;
import dev.hamlet.settings.Settings;
import dev.hamlet.style.Styles;
import dev.hamlet.terrain.LocalMaterials;
import dev.hamlet.terrain.Survey;
import dev.hamlet.testworlds.SavedWorld;
import dev.hamlet.testworlds.Scene;
import dev.hamlet.walk.Body;
import dev.hamlet.walk.Walk;
import dev.hamlet.world.World;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Plots on flat land, and what every building on one must give a player. */
public final class Lots {
    public static final int VERSION = 3955;

    private final Survey survey;

    public Lots(Path root) throws IOException {
        this(root, Scene.flat(5));
    }

    /** Its plots start at 20,20, and the street lies as high as the ground there. */
    public Lots(Path root, Scene scene) throws IOException {
        try (World world = SavedWorld.open(SavedWorld.write(root, scene, VERSION))) {
            survey = new Survey(world, new Area(16, 16, 63, 63));
        }
    }

    public Workshop workshop(String style, Path... templates) {
        return new Workshop(
                Styles.builtIn(style),
                LocalMaterials.of(survey, survey.area()),
                Settings.DEFAULTS,
                List.of(templates),
                VERSION);
    }

    public Drawing draw(Builder builder, Purpose purpose, PlotNeeds.Size size, int seed) {
        return draw(builder, purpose.kind(), size, seed);
    }

    public Drawing draw(Builder builder, BuildingKind kind, PlotNeeds.Size size, int seed) {
        Area bounds = Area.sized(20, 20, size.width(), size.depth());
        Plot plot = new Plot(
                seed,
                kind,
                bounds,
                Side.NORTH,
                new Point(bounds.centre().x(), 20),
                survey.ground(bounds.min()) + 1,
                0,
                0.5);
        return builder.draw(
                Lot.of(plot, builder.needs().rise(plot), survey, survey.groundHeights()), VERSION, new Rng(seed));
    }

    public static Pos door(Drawing drawing) {
        Pos door = drawing.building().door();
        return drawing.transform()
                .toLocal(door.column())
                .at(door.y() - drawing.transform().origin().y());
    }

    /** From the gate, every door, bed and chest is reached. Returns the places that were. */
    public static Set<Pos> assertWalkable(Drawing drawing, boolean mayJump, String name) {
        Canvas canvas = drawing.canvas();
        Pos gate = canvas.positions().stream()
                .filter(pos -> pos.column().equals(new Point(0, 0))
                        && pos.y() < 0
                        && canvas.get(pos).isSolid())
                .max(Comparator.naturalOrder())
                .orElseThrow()
                .above();
        Set<Pos> reached = Body.GUEST.in(canvas).from(gate, pos -> true, mayJump);
        assertThat(canvas.get(door(drawing)).kind()).as(name).isEqualTo(Kind.DOOR);
        for (Pos pos : canvas.positions()) {
            BlockState state = canvas.get(pos);
            boolean missed = (state.kind() == Kind.DOOR && state.is("half", "lower"))
                    ? !reached.contains(pos)
                    : (state.is("part", "foot") || state.name().equals("chest"))
                            && Side.ALL.stream().map(pos::step).noneMatch(reached::contains);
            if (missed) {
                throw new AssertionError(state + " at " + pos + " is out of reach in " + name);
            }
        }
        return reached;
    }

    /** With the doors shut, the air behind the front door does not get out. */
    public static void assertClosed(Drawing drawing, String name) {
        Canvas canvas = drawing.canvas();
        Set<Pos> inside = new HashSet<>(List.of(door(drawing).step(Side.SOUTH)));
        Deque<Pos> open = new ArrayDeque<>(inside);
        while (!open.isEmpty()) {
            Pos here = open.remove();
            if (!canvas.isDrawn(here)) {
                throw new AssertionError(name + " is open at " + here);
            }
            for (Pos next : here.neighbours()) {
                BlockState state = canvas.get(next);
                if ((!state.isSolid()
                                || state.kind() == Kind.CARPET
                                || state.name().equals("ladder"))
                        && state.kind() != Kind.DOOR
                        && inside.add(next)) {
                    open.add(next);
                }
            }
        }
    }

    /** From the front door a villager claims every bed and the workstation of every trade, and trips on no carpet. */
    public static void assertFitForVillagers(Drawing drawing, String name) {
        Canvas canvas = drawing.canvas();
        Walk villager = Body.VILLAGER.in(canvas);
        Set<Pos> reached = villager.from(door(drawing), pos -> true);
        Set<String> claimed = new HashSet<>();
        for (Pos pos : canvas.positions()) {
            boolean inReach = pos.neighbours().stream().anyMatch(reached::contains);
            Sites.typeOf(canvas.get(pos)).filter(type -> inReach).ifPresent(claimed::add);
            if (Sites.is(canvas.get(pos), Sites.HOME)) {
                assertThat(inReach).as("the bed at %s in %s", pos, name).isTrue();
            }
            if (inReach
                    && canvas.get(pos).kind() == Kind.CARPET
                    && canvas.get(pos.below()).name().endsWith("_planks")) {
                assertThat(villager.hasRoomForCarpet(pos))
                        .as("the carpet at %s in %s", pos, name)
                        .isTrue();
            }
        }
        assertThat(claimed)
                .as(name)
                .containsAll(drawing.building().workers().stream()
                        .map(Building.Worker::profession)
                        .toList());
    }

    public Survey survey() {
        return survey;
    }
}
