package dev.hamlet.building.exterior;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Rotation;
import dev.hamlet.building.Lot;
import dev.hamlet.building.draft.Draft;
import dev.hamlet.catalogue.Exterior;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.geom.Transform;
import dev.hamlet.style.Role;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A paved strip down one side of a plot, for the heavy plant of a trade. */
public final class Annex {
    static final int HALF = 4;

    private static final int WIDTH = 2 * HALF + 1;
    private static final int SHALLOWEST = 11;
    private static final Map<Exterior.Emblem, Consumer<Annex>> PLANT = Map.of(
            Exterior.Emblem.FURNACE, Furnace::draw,
            Exterior.Emblem.STAMPS, Stamps::draw,
            Exterior.Emblem.ORE_BINS, OreBins::draw,
            Exterior.Emblem.CLAMPS, Clamps::draw);

    final Draft draft;

    /** The last z. The first is 0, and x runs from {@code -HALF} by the house to {@code HALF}. */
    final int back;

    private final Transform frame;

    private Annex(Draft draft, Area strip, int floor) {
        this.draft = draft;
        this.back = strip.depth() - 1;
        this.frame = new Transform(new Pos(strip.centre().x(), floor + 1, strip.minZ()), 0, strip.maxX() < 0);
    }

    private static Optional<Consumer<Annex>> plant(Lot lot) {
        return lot.kind().exterior().emblems().stream()
                .filter(PLANT::containsKey)
                .findFirst()
                .map(PLANT::get);
    }

    /** The gate is in the middle, and the house must reach to it. */
    private static Stream<Area> strips(Lot lot) {
        Area area = lot.area();
        return Stream.of(Side.EAST, Side.WEST)
                .filter(side -> area.stepsTo(side, new Point(0, 0)) - WIDTH >= 2 && area.depth() >= SHALLOWEST)
                .map(side -> area.edge(side).grown(side.opposite(), WIDTH - 1));
    }

    static Area leaveRoom(Lot lot, Area envelope) {
        return plant(lot)
                .flatMap(any -> strips(lot).findFirst())
                .map(strip -> envelope.grown(strip.maxX() < 0 ? Side.WEST : Side.EAST, -WIDTH))
                .orElse(envelope);
    }

    /** Of the first emblem that needs one, on a side that the building has left free. */
    public static void draw(Draft draft) {
        plant(draft.lot)
                .ifPresent(plant -> strips(draft.lot)
                        .filter(strip -> !strip.any(draft.footprint()::contains))
                        .findFirst()
                        .map(strip -> pave(draft, strip))
                        .ifPresent(plant));
    }

    private static Annex pave(Draft draft, Area strip) {
        int floor = Math.max(
                -1 - draft.lot.rise(),
                strip.grown(-1).points().mapToInt(draft.lot::ground).max().orElseThrow());
        for (Point p : strip) {
            for (int y = draft.lot.ground(p) + 1; y < floor; y++) {
                draft.ornament(p.at(y), draft.palette.weathered(Role.BASE, p.at(y - draft.lot.ground(p))));
            }
            if (!draft.canvas.isDrawn(p.at(floor)) && draft.lot.ground(p) <= floor) {
                draft.canvas.set(
                        p.at(floor),
                        strip.isEdge(p)
                                ? draft.palette.plain(Role.BASE)
                                : BlockState.of(draft.rng.chance(0.6) ? "tuff" : "cobblestone"));
            }
        }
        return new Annex(draft, strip, floor);
    }

    /** A block as {@link Draft#resolve} takes it. */
    void set(int x, int y, int z, String block) {
        set(x, y, z, draft.resolve(block));
    }

    /** What the building has drawn there stays. */
    void set(int x, int y, int z, BlockState state) {
        Pos pos = frame.apply(new Pos(x, y, z));
        if (!draft.canvas.isDrawn(pos)) {
            draft.canvas.set(pos, Rotation.apply(frame, state));
        }
    }

    /** Corners included. */
    void fill(int x1, int y1, int z1, int x2, int y2, int z2, String block) {
        for (Point p : new Area(x1, z1, x2, z2)) {
            for (int y = y1; y <= y2; y++) {
                set(p.x(), y, p.z(), block);
            }
        }
    }

    /** A low roof whose ridge runs from front to back; a flat one where the style has no other. */
    void roof(int half, int y, int front, int last) {
        for (Point p : new Area(-half, front, half, last)) {
            String role = p.z() == front || p.z() == last || p.x() == 0 ? "trim" : "roof";
            int halves = draft.palette.form().isFlatRoofed() ? 0 : half - Math.abs(p.x());
            set(p.x(), y + halves / 2, p.z(), halves % 2 == 0 ? "{" + role + ":slab}" : "{" + role + "}");
            if (halves % 2 == 0 && halves > 0) {
                set(p.x(), y + halves / 2 - 1, p.z(), "{" + role + ":slab}[type=top]");
            }
        }
    }
}
