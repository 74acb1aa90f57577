package dev.hamlet.building.template;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.schematic.BlockGrid;
import dev.hamlet.walk.Walk;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The way into a build: the cell of a door's lower half, and the side on which the open air lies. */
record FrontDoor(Pos at, Side out, Way way) {
    /** The best first. */
    enum Way {
        DOOR,
        /** There is no door, and one must be cut. */
        WALL,
        /** There is no wall to hold one, as in a market hall. */
        OPEN
    }

    private static final int DOOR_HEIGHT_COST = 6;

    static Optional<FrontDoor> find(BlockGrid grid) {
        Walk walk = BuildParts.walk(grid);
        List<FrontDoor> found = new ArrayList<>();
        for (Pos inside : grid.where(walk::passes)) {
            if (grid.get(inside).kind() != Kind.DOOR
                    && walk.canStand(inside)
                    && BuildParts.isRoofed(grid, inside.above())) {
                for (Side out : Side.ALL) {
                    wayOut(grid, inside, out).ifPresent(way -> found.add(new FrontDoor(inside.step(out), out, way)));
                }
            }
        }
        return found.stream().min(Comparator.comparingInt(front -> front.cost(grid)));
    }

    private static Optional<Way> wayOut(BlockGrid grid, Pos inside, Side out) {
        Pos at = inside.step(out);
        BlockState state = grid.get(at);
        if (state.kind() == Kind.DOOR) {
            boolean through = state.is("half", "lower")
                    && state.facing().axis().equals(out.axis())
                    && BuildParts.walk(grid).passes(grid.get(at.step(out)));
            return through && BuildParts.obstacles(grid, at.above(), out.opposite()) > 0
                    ? Optional.of(Way.DOOR)
                    : Optional.empty();
        }
        if (BuildParts.obstacles(grid, at.above(), out) > 0
                || !BuildParts.walk(grid).canStand(inside.step(out, -1))) {
            return Optional.empty();
        }
        if (BuildParts.walk(grid).canStand(at)) {
            return Optional.of(Way.OPEN);
        }
        boolean walled = Stream.of(at, at.step(out.left()), at.step(out.right()))
                .allMatch(pos -> grid.get(pos).isCube() && !BuildParts.isInUse(grid.get(pos)));
        return walled && BuildParts.isIndoors(grid, inside) ? Optional.of(Way.WALL) : Optional.empty();
    }

    /** Low, with a free view and near the edge; a new door also wants plain wall beside it, the north, and the middle. */
    private int cost(BlockGrid grid) {
        int cost = DOOR_HEIGHT_COST * (at.y() - grid.box().minY())
                + 20 * BuildParts.obstacles(grid, at.above(), out)
                + grid.area().stepsTo(out, at.column());
        if (way == Way.DOOR) {
            return cost;
        }
        int toLeft = grid.area().stepsTo(out.left(), at.column());
        int offCentre = Math.abs(toLeft - grid.area().stepsTo(out.right(), at.column())) / 4;
        int glassBeside = (int) Stream.of(out.left(), out.right())
                .filter(side -> !grid.get(at.step(side).above()).isCube())
                .count();
        int post = grid.get(at).kind() == Kind.LOG || grid.get(at).has("axis") ? 4 : 0;
        return cost + (way == Way.WALL ? 60 : 120) + offCentre + 5 * glassBeside + post + (out == Side.NORTH ? 0 : 25);
    }

    /** Cuts a door if there must be one, and shuts the one that there is. */
    void open(BlockGrid grid, BlockState door) {
        if (way == Way.WALL) {
            if (!grid.get(at.up(2)).isCube()) {
                grid.set(at.up(2), grid.get(at.step(out.left()).above()));
            }
            Doorways.hang(grid, at, door.facing(out));
        } else if (way == Way.DOOR) {
            Doorways.hang(grid, at, grid.get(at).with("open", false));
        }
    }
}
