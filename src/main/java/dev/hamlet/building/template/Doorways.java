package dev.hamlet.building.template;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.schematic.BlockGrid;
import dev.hamlet.walk.Walk;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The thesis's work on a house before and after the solver: doors out, passages in, and doors back (4.2.4.5). */
final class Doorways {
    private static final int SMALLEST_ROOM = 6;
    private static final int THICKEST_WALL = 2;
    private static final int LOWEST_STOREY = 3;
    private static final int HIGHEST_STOREY = 6;

    private Doorways() {}

    static void hang(BlockGrid grid, Pos lower, BlockState door) {
        grid.set(lower, door.with("half", "lower"));
        grid.set(lower.above(), door.with("half", "upper"));
    }

    static BlockGrid withoutDoors(BlockGrid grid) {
        return grid.mapped(state -> state.kind() == Kind.DOOR ? BlockState.AIR : state);
    }

    /** Hangs a door in every gap that is one block wide and two high. */
    static void putBack(BlockGrid grid, BlockState door) {
        for (Pos pos : grid.where(BlockState::isAir)) {
            for (Side through : List.of(Side.NORTH, Side.EAST)) {
                if (isGap(grid, pos, through)) {
                    hang(grid, pos, door.facing(through));
                }
            }
        }
    }

    private static boolean isGap(BlockGrid grid, Pos pos, Side through) {
        return grid.get(pos.below()).isCube()
                && grid.get(pos.up(2)).isSolid()
                && Stream.of(pos, pos.above())
                        .allMatch(half -> grid.get(half).isAir()
                                && grid.get(half.step(through.left())).isSolid()
                                && grid.get(half.step(through.right())).isSolid()
                                && grid.get(half.step(through)).isAir()
                                && grid.get(half.step(through, -1)).isAir());
    }

    /** Opens a way to one shut room after another: through a wall, or if asked, up through a ceiling. */
    static void connect(TemplateHouse house, BlockState door, Optional<BlockState> stairs) {
        BlockGrid grid = house.blocks();
        Walk walk = BuildParts.walk(grid);
        List<Pos> indoors = grid.where(walk::passes).stream()
                .filter(pos -> walk.canStand(pos) && grid.get(pos.below()).isCube() && BuildParts.isIndoors(grid, pos))
                .toList();
        Set<Pos> tried = new HashSet<>();
        Set<Pos> reached = house.walk();
        for (Pos start : indoors) {
            // A stairwell may have taken its floor since.
            if (reached.contains(start)
                    || tried.contains(start)
                    || !grid.get(start.below()).isCube()
                    || !walk.canStand(start)) {
                continue;
            }
            Set<Pos> room = walk.from(
                    start, pos -> pos.y() == start.y() && grid.contains(pos) && BuildParts.isRoofed(grid, pos));
            tried.addAll(room);
            if (room.size() >= SMALLEST_ROOM
                    && (breakThrough(grid, room, reached, door)
                            || (stairs.isPresent()
                                    && (flight(grid, room, reached, stairs.get()) || ladder(grid, room, reached))))) {
                reached = house.walk();
                tried.clear();
            }
        }
    }

    private static boolean breakThrough(BlockGrid grid, Set<Pos> room, Set<Pos> reached, BlockState door) {
        for (int thickness = 1; thickness <= THICKEST_WALL; thickness++) {
            for (Pos from : room) {
                for (Side side : Side.ALL) {
                    List<Pos> wall = IntStream.rangeClosed(1, thickness)
                            .mapToObj(i -> from.step(side, i))
                            .toList();
                    Pos to = from.step(side, thickness + 1);
                    if (reached.contains(to)
                            && isClear(grid, from)
                            && isClear(grid, to)
                            && wall.stream().allMatch(pos -> isPlainWall(grid, pos, side))) {
                        wall.forEach(pos -> List.of(pos, pos.above()).forEach(half -> grid.set(half, BlockState.AIR)));
                        hang(grid, wall.get(0), door.facing(side));
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private static boolean isClear(BlockGrid grid, Pos place) {
        return grid.get(place).isAir()
                && grid.get(place.above()).isAir()
                && grid.get(place.below()).isCube();
    }

    private static boolean isPlainWall(BlockGrid grid, Pos pos, Side through) {
        return grid.get(pos.below()).isCube()
                && Stream.of(pos, pos.step(through.left()), pos.step(through.right()))
                        .allMatch(low -> grid.get(low).isSolid()
                                && grid.get(low.above()).isSolid()
                                && !BuildParts.isInUse(grid.get(low))
                                && grid.get(low).kind() != Kind.DOOR);
    }

    /** Straight, along a wall, and clear of the doors. */
    private static boolean flight(BlockGrid grid, Set<Pos> room, Set<Pos> reached, BlockState stairs) {
        int floor = room.iterator().next().y();
        List<Pos> farthestFirst = new ArrayList<>(reached);
        Collections.reverse(farthestFirst);
        for (Pos foot : farthestFirst) {
            int height = floor - foot.y();
            for (Side up : height >= LOWEST_STOREY && height <= HIGHEST_STOREY ? Side.ALL : List.<Side>of()) {
                for (Side wall : List.of(up.left(), up.right())) {
                    List<Pos> run = IntStream.rangeClosed(1, height)
                            .mapToObj(i -> foot.step(up, i))
                            .toList();
                    if (run.stream()
                            .allMatch(pos -> grid.get(pos).isAir()
                                    && room.contains(pos.up(height))
                                    && grid.get(pos.step(wall)).isCube()
                                    && !pos.equals(TemplateHouse.THRESHOLD)
                                    && Stream.of(pos, pos.step(wall, -1)).allMatch(reached::contains)
                                    && room.contains(pos.step(wall, -1).up(height)))) {
                        for (int i = 0; i < height; i++) {
                            grid.set(run.get(i).up(height - 1), BlockState.AIR);
                            grid.set(run.get(i).up(i), stairs.facing(up));
                            if (i > 0) {
                                grid.set(
                                        run.get(i).up(i - 1),
                                        stairs.facing(up.opposite()).top());
                            }
                        }
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private static boolean ladder(BlockGrid grid, Set<Pos> room, Set<Pos> reached) {
        for (Pos top : room) {
            for (int height = LOWEST_STOREY; height <= HIGHEST_STOREY; height++) {
                List<Pos> shaft = IntStream.rangeClosed(1, height)
                        .mapToObj(i -> top.up(-i))
                        .toList();
                for (Side out : Side.ALL) {
                    if (reached.contains(top.up(-height))
                            && room.contains(top.step(out))
                            && shaft.stream()
                                    .allMatch(pos -> grid.get(pos.step(out, -1)).isCube()
                                            && (pos.equals(top.below())
                                                    || grid.get(pos).isAir()))) {
                        shaft.forEach(
                                pos -> grid.set(pos, BlockState.of("ladder").facing(out)));
                        return true;
                    }
                }
            }
        }
        return false;
    }
}
