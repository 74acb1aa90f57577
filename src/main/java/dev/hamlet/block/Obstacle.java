package dev.hamlet.block;

import dev.hamlet.geom.Side;
import org.jspecify.annotations.Nullable;

/**
 * What a block is to someone on foot. Heights are sixteenths above the floor of its cell.
 *
 * @param low where it starts
 * @param high where it ends; 0 if it leaves the middle of its cell free
 * @param side the high side of stairs that are the right way up, or where a shutter stands
 * @param isWalkway whether it is there to be walked on or climbed, as furniture is not
 */
public record Obstacle(
        Sort sort, int low, int high, @Nullable Side side, boolean isWalkway) {
    public static final int BLOCK = 16;
    public static final int HALF = 8;
    private static final int FENCE_TOP = 24;
    private static final int THIN = 3;
    private static final NameTable LISTED = new NameTable(Obstacle.class, "obstacles.txt");
    private static final Obstacle NONE = new Obstacle(Sort.OPEN, 0, 0, null, true);

    /** How a walker deals with it. */
    public enum Sort {
        /** Air, plants and wooden doors. */
        OPEN,
        WATER,
        LADDER,
        /** Low enough to be stood in: a carpet, thin snow, a candle. */
        RUG,
        /** A shut trapdoor. */
        HATCH,
        /** An open trapdoor, which bars one side of its cell. */
        SHUTTER,
        /** A shut gate or an iron door, which only a player opens. */
        GATE,
        FENCE,
        SOLID,
        HARM
    }

    public static Obstacle of(BlockState state) {
        Obstacle obstacle = state.obstacle;
        if (obstacle == null) {
            obstacle = state.kind() == Kind.UNKNOWN
                    ? solid(0, BLOCK, true)
                    : LISTED.labelsOf(state.name())
                            .findFirst()
                            .map(label -> listed(label, state))
                            .orElseGet(() -> byKind(state));
            state.obstacle = obstacle;
        }
        return obstacle;
    }

    private static Obstacle listed(String label, BlockState state) {
        return switch (label) {
            case "HARM" -> new Obstacle(Sort.HARM, 0, FENCE_TOP, null, false);
            case "LADDER", "VINE" -> new Obstacle(Sort.LADDER, 0, 0, null, label.equals("LADDER"));
            case "PAVING" -> solid(0, BLOCK, true);
            case "RUG" -> new Obstacle(Sort.RUG, 0, 1, null, true);
            case "TRINKET" -> new Obstacle(Sort.RUG, 0, 2 * THIN, null, false);
            default ->
                state.is("hanging")
                        ? solid(1, 1 + Integer.parseInt(label), false)
                        : solid(0, Integer.parseInt(label), false);
        };
    }

    private static Obstacle byKind(BlockState state) {
        return switch (state.kind()) {
            case DOOR -> state.name().equals("iron_door") ? new Obstacle(Sort.GATE, 0, BLOCK, null, false) : NONE;
            case GATE -> state.is("open") ? NONE : new Obstacle(Sort.GATE, 0, FENCE_TOP, null, false);
            case FENCE, WALL -> new Obstacle(Sort.FENCE, 0, FENCE_TOP, null, false);
            case SIGN -> NONE;
            case SNOW -> snow(2 * Math.max(0, state.number("layers") - 1));
            case SLAB -> solid(state.is("type", "top") ? HALF : 0, state.is("type", "bottom") ? HALF : BLOCK, true);
            case STAIRS -> new Obstacle(Sort.SOLID, 0, BLOCK, state.is("half", "bottom") ? state.facing() : null, true);
            case TRAPDOOR -> trapdoor(state);
            default -> {
                if (state.isSolid()) {
                    yield solid(0, BLOCK, state.isCube());
                }
                if (!state.isListed() && state.kind().isCover()) {
                    // Nothing says whether a mod's plant can be walked through, or stood on.
                    yield solid(0, BLOCK, false);
                }
                yield state.holdsWater() ? new Obstacle(Sort.WATER, 0, 0, null, false) : NONE;
            }
        };
    }

    private static Obstacle snow(int depth) {
        return depth == 0 ? NONE : new Obstacle(depth < HALF ? Sort.RUG : Sort.SOLID, 0, depth, null, true);
    }

    private static Obstacle trapdoor(BlockState state) {
        if (state.is("open")) {
            return new Obstacle(Sort.SHUTTER, 0, 0, state.facing().opposite(), false);
        }
        boolean top = state.is("half", "top");
        return new Obstacle(Sort.HATCH, top ? BLOCK - THIN : 0, top ? BLOCK : THIN, null, top);
    }

    private static Obstacle solid(int low, int high, boolean isWalkway) {
        return new Obstacle(Sort.SOLID, low, high, null, isWalkway);
    }

    /** To a player, who opens gates. */
    public boolean isClear() {
        return high == 0 || sort == Sort.GATE;
    }

    /** Whether it leaves a player room to stand in its cell, as a carpet does. */
    public boolean isRoomy() {
        return high <= THIN || sort == Sort.GATE;
    }
}
