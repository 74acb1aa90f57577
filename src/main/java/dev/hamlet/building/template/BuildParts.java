package dev.hamlet.building.template;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.schematic.BlockGrid;
import dev.hamlet.walk.Body;
import dev.hamlet.walk.Walk;
import dev.hamlet.world.Blocks;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Tells the parts of a build from their blocks: what is indoors, and what is furniture. */
final class BuildParts {

    private static final Pattern IN_USE = Pattern.compile(
            ".*(_bed|chest|barrel|furnace|smoker|_table|lectern|brewing_stand|grindstone|loom|stonecutter|composter|cauldron)");
    private static final Pattern ORNAMENT = Pattern.compile(
            "potted_.*|.*(flower_pot|_carpet|_plate|anvil|bookshelf|cake|candle|jukebox|_sign|command_block|shulker_box)");

    private BuildParts() {}

    static Blocks blocks(BlockGrid grid) {
        return (x, y, z) -> grid.get(new Pos(x, y, z));
    }

    static Walk walk(BlockGrid grid) {
        return Body.GUEST.in(blocks(grid));
    }

    static boolean isRoofed(BlockGrid grid, Pos pos) {
        for (int y = pos.y() + 1; y <= grid.box().maxY(); y++) {
            if (grid.get(pos.column().at(y)).isSolid()) {
                return true;
            }
        }
        return false;
    }

    /** Under a roof and between walls, of which one may have a gap. */
    static boolean isIndoors(BlockGrid grid, Pos pos) {
        int gaps = 0;
        for (Side side : Side.ALL) {
            if (obstacles(grid, pos.above(), side) == 0) {
                if (obstacles(grid, pos, side) == 0) {
                    return false;
                }
                gaps++;
            }
        }
        return isRoofed(grid, pos) && (gaps <= 1 || grid.get(pos.above()).isSolid());
    }

    /** The solid blocks between a cell and the edge of the grid. */
    static int obstacles(BlockGrid grid, Pos from, Side toward) {
        int count = 0;
        for (Pos pos = from.step(toward); grid.contains(pos); pos = pos.step(toward)) {
            count += grid.get(pos).isSolid() ? 1 : 0;
        }
        return count;
    }

    /** Whether a player must be able to get at it. */
    static boolean isInUse(BlockState state) {
        return IN_USE.matcher(state.name()).matches();
    }

    /** What can be carried out of a house and leave it whole. Seats and tables count, but no flight of stairs. */
    static boolean isFurniture(BlockGrid grid, Pos pos) {
        BlockState state = grid.get(pos);
        if (state.isAir()) {
            return false;
        }
        if (isInUse(state) || ORNAMENT.matcher(state.name()).matches()) {
            return !state.isCube() || isIndoors(grid, pos);
        }
        boolean loose = switch (state.kind()) {
            case FENCE, LEAVES -> true;
            case STAIRS ->
                grid.get(pos.step(state.facing()).above()).kind() != Kind.STAIRS
                        && grid.get(pos.step(state.facing(), -1).below()).kind() != Kind.STAIRS;
            default -> false;
        };
        BlockState above = grid.get(pos.above());
        return loose
                && grid.get(pos.below()).isCube()
                && (above.isAir() || ORNAMENT.matcher(above.name()).matches())
                && isIndoors(grid, pos);
    }

    /** The same build with no furniture and no decor. */
    static BlockGrid shell(BlockGrid grid) {
        BlockGrid shell = grid.within(grid.box());
        grid.positions().stream().filter(pos -> isFurniture(grid, pos)).forEach(pos -> shell.set(pos, BlockState.AIR));
        shell.removeDecor(piece -> true);
        return shell;
    }

    /** The height of a column's highest block, or one below the grid. */
    static int top(BlockGrid grid, Point column) {
        int y = grid.box().maxY();
        while (y >= grid.box().minY() && grid.get(column.at(y)).isAir()) {
            y--;
        }
        return y;
    }

    /** The starts, and the cells that pass the test and are joined to them by a chain of neighbours. */
    static Set<Pos> flood(List<Pos> starts, Function<Pos, List<Pos>> neighbours, Predicate<Pos> test) {
        Set<Pos> reached = new LinkedHashSet<>(starts);
        Deque<Pos> open = new ArrayDeque<>(reached);
        while (!open.isEmpty()) {
            for (Pos next : neighbours.apply(open.remove())) {
                if (!reached.contains(next) && test.test(next)) {
                    reached.add(next);
                    open.add(next);
                }
            }
        }
        return reached;
    }
}
