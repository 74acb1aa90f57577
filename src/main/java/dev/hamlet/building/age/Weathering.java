package dev.hamlet.building.age;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.Lot;
import dev.hamlet.building.draw.Canvas;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import java.util.List;

/** Moss, cracks and ivy on old walls, and none on new ones. It changes no block's shape. */
record Weathering(Canvas canvas, Lot lot, double age, Rng rng) {
    /** The age of a wall that nobody has mended; one as old as the village has age 1. */
    static final double DERELICT = 1.5;

    private static final double STILL_NEW = 0.3;
    /** The share of its moss that such a wall keeps higher up. */
    private static final double SCRUBBED = 0.15;

    private static final String MOSSY = "mossy_";
    private static final int HIGHEST_IVY = 6;

    /** Moss and ivy need damp; elsewhere stone only cracks. */
    void apply(boolean damp) {
        List<Pos> positions = List.copyOf(canvas.positions());
        for (Pos pos : positions) {
            BlockState state = canvas.get(pos);
            if (!state.isAir()) {
                String name = aged(state.name(), pos, damp);
                if (!name.equals(state.name())) {
                    canvas.set(pos, BlockState.of(name, state.properties()));
                }
            }
        }
        if (damp && age > STILL_NEW) {
            for (Pos pos : positions) {
                if (pos.y() == 0 && isBareWall(pos)) {
                    Side.ALL.forEach(side -> climb(pos, side));
                }
            }
        }
    }

    private String aged(String name, Pos pos, boolean damp) {
        if (age < STILL_NEW) {
            return name.startsWith(MOSSY) ? name.substring(MOSSY.length()) : name;
        }
        boolean takesMoss = name.startsWith("cobblestone") || name.startsWith("stone_brick");
        boolean cracks =
                name.equals("stone_bricks") || name.equals("deepslate_tiles") || name.equals("deepslate_bricks");
        if (!takesMoss && !cracks) {
            return name;
        }
        // Streaks that run up the wall, thickest at its foot.
        double wear =
                (age - STILL_NEW) * (1.1 - 0.06 * Math.min(12, pos.y())) * (0.3 + 1.2 * rng.noise(pos.x(), pos.z(), 3));
        double roll = rng.at(pos.x(), pos.y(), pos.z());
        // A wall that is kept up is green only where the ground wets it.
        boolean wet = age >= DERELICT || pos.y() <= lot.ground(pos.column()) + 1;
        if (damp && takesMoss && roll < (wet ? wear : SCRUBBED * wear)) {
            return MOSSY + name;
        }
        return cracks && roll > 1 - 0.3 * (age - STILL_NEW) ? "cracked_" + name : name;
    }

    private void climb(Pos foot, Side out) {
        double vigour = rng.noise(foot.x() + 40, foot.z(), 3) + 0.42 * age - 1;
        int height = Math.min(HIGHEST_IVY, (int) (vigour * 22 * (0.5 + rng.at(foot.x(), out.turns(), foot.z()))));
        for (int y = 0; y < height && isBareWall(foot.up(y)); y++) {
            Pos leaf = foot.up(y).step(out);
            if (!canvas.isDrawn(leaf) && canvas.isAir(leaf) && lot.isAboveLand(leaf) && leaf.x() != 0) {
                canvas.set(leaf, BlockState.of("vine").with(out.opposite().id(), true));
            }
        }
    }

    private boolean isBareWall(Pos pos) {
        BlockState state = canvas.get(pos);
        return state.isCube()
                && !state.has("facing")
                && !state.name().contains("glass")
                && !state.name().endsWith("_leaves");
    }
}
