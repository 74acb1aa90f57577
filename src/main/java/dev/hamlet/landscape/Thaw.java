package dev.hamlet.landscape;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.block.Optics;
import dev.hamlet.block.Versions;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Pos;
import dev.hamlet.world.Blocks;
import dev.hamlet.world.Edit;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Lamps melt snow and ice. So that a place stays as it was saved, the snow goes now, and lamps by ice burn low. */
final class Thaw {
    /** The brightest light that each bears. */
    private static final int SNOW_BEARS = 11;

    private static final int ICE_BEARS = 10;
    private static final String DIM_LANTERN = "soul_lantern";

    private Thaw() {}

    static void apply(GradedLand land) {
        Mask plots = new Mask(land.edit.area());
        land.plan.plots().forEach(plot -> plots.set(plot.bounds(), true));
        // A building's own lamps keep monsters out of it, and stay bright.
        apply(
                land.edit,
                pos -> Frost.freezes(land.survey.biome(pos.column()), pos.y()),
                pos -> !plots.has(pos.column()));
    }

    static void apply(Edit edit, Predicate<Pos> cold, Predicate<Pos> mayDim) {
        for (Pos lamp : edit.changes()) {
            BlockState state = edit.get(lamp);
            if (Optics.of(state).emission() > ICE_BEARS && cold.test(lamp)) {
                Map<Pos, Integer> light = shine(edit, lamp);
                BlockState dim = BlockState.of(DIM_LANTERN, state.properties());
                if (state.name().equals("lantern")
                        && mayDim.test(lamp)
                        && light.keySet().stream()
                                .anyMatch(pos -> edit.get(pos).name().equals("ice"))
                        && Versions.fit(dim, edit.dataVersion(lamp)).name().equals(DIM_LANTERN)) {
                    edit.set(lamp, dim);
                } else {
                    light.forEach((pos, level) -> {
                        if (level > SNOW_BEARS && edit.get(pos).kind() == Kind.SNOW) {
                            edit.set(pos, BlockState.AIR);
                        }
                    });
                }
            }
        }
    }

    /** The levels round a lamp, as far as they could melt anything. */
    private static Map<Pos, Integer> shine(Blocks blocks, Pos lamp) {
        Map<Pos, Integer> light =
                new LinkedHashMap<>(Map.of(lamp, Optics.of(blocks.get(lamp)).emission()));
        for (Deque<Pos> open = new ArrayDeque<>(List.of(lamp)); !open.isEmpty(); ) {
            Pos here = open.remove();
            int level = light.getOrDefault(here, 0) - 1;
            for (Pos next : level > ICE_BEARS ? here.neighbours() : List.<Pos>of()) {
                BlockState state = blocks.get(next);
                Optics optics = Optics.of(state);
                boolean entered = optics.opacity() <= 1 && (optics.shade() == 0 || state.kind() == Kind.SNOW);
                if (entered && light.putIfAbsent(next, level) == null) {
                    open.add(next);
                }
            }
        }
        return light;
    }
}
