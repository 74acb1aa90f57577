package dev.hamlet.terrain.nature;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.geom.ChunkPos;
import dev.hamlet.geom.Pos;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a block over the ground would be to a tree. */
enum TreePart {
    LOG,
    MOD_LOG,
    BARK,
    GROWN_LEAVES,
    PLACED_LEAVES,
    /** Placed leaves that lie on something, as those of a hedge do. */
    RESTING_LEAVES;

    private static final List<TreePart> ALL = List.of(values());

    static @Nullable TreePart of(BlockState state, Guess guess) {
        return switch (guess) {
            case LOG -> MOD_LOG;
            case BARK -> BARK;
            case GROWN_LEAVES -> GROWN_LEAVES;
            case LEAVES -> PLACED_LEAVES;
            default -> state.kind() == Kind.LOG ? LOG : state.kind() == Kind.LEAVES ? GROWN_LEAVES : null;
        };
    }

    boolean isWood() {
        return this == LOG || this == MOD_LOG || this == BARK;
    }

    /** One tree of these is somebody's work; a forest of them is land. */
    boolean needsAForest() {
        return this == BARK || this == PLACED_LEAVES || this == RESTING_LEAVES;
    }

    /** With its place in its chunk, as one number. */
    int packed(Pos pos) {
        return pos.y() << 11 | (pos.z() & 15) << 7 | (pos.x() & 15) << 3 | ALL.indexOf(this);
    }

    static TreePart unpack(int packed) {
        return ALL.get(packed & 7);
    }

    static Pos unpack(int packed, ChunkPos chunk) {
        return new Pos(chunk.x() * 16 + (packed >> 3 & 15), packed >> 11, chunk.z() * 16 + (packed >> 7 & 15));
    }
}
