package dev.hamlet.block;

import dev.hamlet.geom.Side;
import dev.hamlet.text.TextFiles;
import java.util.Set;

/**
 * Which parts of its cell a block fills, to the half block. A shape is eight bits, one for each octant
 * ({@code x | z << 1 | y << 2}), and a face is four.
 */
public final class Shapes {
    public static final int WHOLE_FACE = 0xF;
    private static final int LOWER = 0x0F;
    private static final int UPPER = 0xF0;
    private static final Set<String> FLOORED = Set.copyOf(TextFiles.lines(Shapes.class, "floored.txt"));

    private Shapes() {}

    /** The quarters of a face that are filled. Faces that meet number their quarters alike. */
    public static int quarters(BlockState state, Face face) {
        String name = state.name();
        if (face == Face.DOWN
                && (state.kind() == Kind.SNOW || name.equals("lectern") || name.equals("daylight_detector"))) {
            return WHOLE_FACE;
        }
        int o = octants(state);
        return switch (face) {
            case DOWN -> o & 0xF;
            case UP -> o >> 4;
            case NORTH -> (o & 3) | (o >> 2 & 12);
            case SOUTH -> (o >> 2 & 3) | (o >> 4 & 12);
            case WEST -> (o & 1) | (o >> 1 & 2) | (o >> 2 & 4) | (o >> 3 & 8);
            case EAST -> (o >> 1 & 1) | (o >> 2 & 2) | (o >> 3 & 4) | (o >> 4 & 8);
        };
    }

    /** Whether a torch, a door or a fence finds hold on this face. */
    public static boolean isSturdy(BlockState state, Face face) {
        if (state.name().endsWith("_leaves")) {
            return false;
        }
        if (state.kind() == Kind.TRAPDOOR && !state.is("open")) {
            return face == (state.is("half", "top") ? Face.UP : Face.DOWN);
        }
        if (state.kind() == Kind.TRAPDOOR || state.kind() == Kind.DOOR) {
            Side facing = state.facing();
            Side swung = state.is("hinge", "right") ? facing.right() : facing.left();
            return face == Face.of(state.kind() == Kind.DOOR && state.is("open") ? swung : facing.opposite());
        }
        if (state.name().equals("ladder")) {
            return false;
        }
        if (state.name().equals("composter")) {
            return face != Face.UP;
        }
        return state.name().equals("mud") || state.name().equals("soul_sand") || quarters(state, face) == WHOLE_FACE;
    }

    private static int octants(BlockState state) {
        if (state.isCube()) {
            return LOWER | UPPER;
        }
        return switch (state.kind()) {
            case SLAB -> state.is("type", "top") ? UPPER : LOWER;
            case STAIRS -> state.is("half", "top") ? UPPER | step(state) : LOWER | step(state) << 4;
            case SNOW -> state.number("layers") == 8 ? LOWER | UPPER : state.number("layers") >= 4 ? LOWER : 0;
            default -> FLOORED.contains(state.name()) ? LOWER : 0;
        };
    }

    private static int step(BlockState stairs) {
        Side back = stairs.facing();
        return switch (stairs.get("shape")) {
            case "inner_left" -> half(back) | half(back.left());
            case "inner_right" -> half(back) | half(back.right());
            case "outer_left" -> half(back) & half(back.left());
            case "outer_right" -> half(back) & half(back.right());
            default -> half(back);
        };
    }

    private static int half(Side side) {
        return switch (side) {
            case NORTH -> 0b0011;
            case SOUTH -> 0b1100;
            case WEST -> 0b0101;
            case EAST -> 0b1010;
        };
    }
}
