package dev.hamlet.life;

import static java.util.Objects.requireNonNull;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.block.NameTable;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Pos;
import dev.hamlet.world.Blocks;
import dev.hamlet.world.Edit;
import java.util.List;
import java.util.stream.IntStream;

/** A lightning rod draws strikes from far off, and each lights fires round its tip. This keeps the tips clear of fuel. */
final class Rods {
    private static final int MOST_ADDED = 2;
    private static final NameTable FIRE = new NameTable(Rods.class, "fire.txt");

    private Rods() {}

    /** Lengthens a rod, or where that does not help, makes it of iron, which draws nothing. Returns those it changed. */
    static List<Pos> mend(Edit edit, List<Pos> placed) {
        List<Pos> risky = placed.stream()
                .filter(pos -> edit.get(pos).name().endsWith("lightning_rod")
                        && isUnderSky(edit, pos)
                        && startsFire(edit, pos))
                .toList();
        risky.forEach(tip -> mend(edit, tip));
        return risky;
    }

    private static boolean isUnderSky(Edit edit, Pos rod) {
        int top = requireNonNull(edit.world().chunk(rod.chunk())).maxY();
        return IntStream.rangeClosed(rod.y() + 1, top)
                .allMatch(y -> edit.get(rod.x(), y, rod.z()).isAir());
    }

    private static void mend(Edit edit, Pos tip) {
        BlockState rod = edit.get(tip);
        for (int added = 1;
                added <= MOST_ADDED
                        && rod.is("facing", "up")
                        && edit.get(tip.up(added)).isAir();
                added++) {
            if (!startsFire(edit, tip.up(added))) {
                IntStream.rangeClosed(1, added).forEach(up -> edit.set(tip.up(up), rod));
                if (edit.isChanged(tip.up(added))) {
                    return;
                }
            }
        }
        edit.set(tip, BlockState.of("iron_bars"));
    }

    /** The strike lands on the cell above the rod, and may light any air in the 3 by 3 by 3 round that. */
    static boolean startsFire(Blocks blocks, Pos rod) {
        return Area.around(rod.column(), 3)
                .points()
                .flatMap(p -> IntStream.rangeClosed(0, 2).mapToObj(up -> p.at(rod.y() + up)))
                .filter(pos -> !pos.equals(rod) && blocks.get(pos).isAir())
                .flatMap(pos -> pos.neighbours().stream())
                .anyMatch(pos -> burns(blocks.get(pos)));
    }

    private static boolean burns(BlockState state) {
        return FIRE.labelsOf(state.name())
                .findFirst()
                .map(label -> label.equals("BURNS"))
                .orElse(state.kind().isTree() || (state.kind().isCover() && state.kind() != Kind.SNOW));
    }
}
