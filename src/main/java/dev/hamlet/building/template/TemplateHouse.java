package dev.hamlet.building.template;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.geom.Box;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.schematic.BlockGrid;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * A build that is understood as a house: turned so that its front door looks north, with the door's lower half at 0,0,0.
 */
public record TemplateHouse(BlockGrid blocks) {
    static final Pos DOOR = new Pos(0, 0, 0);
    static final Pos THRESHOLD = DOOR.step(Side.SOUTH);

    /** Fewer places than this on one level are a ledge or a landing, not a floor. */
    private static final int SMALLEST_FLOOR = 6;

    private static final int HIGHEST_RISE = 4;

    /** Finds the front door, or makes one. Nothing if the build has no roofed floor to enter. */
    static Optional<TemplateHouse> of(BlockGrid build, BlockState door) {
        return FrontDoor.find(build).map(front -> {
            BlockGrid grid = build.within(build.box());
            front.open(grid, door);
            Pos at = front.at();
            BlockGrid turned = grid.moved(-at.x(), -at.y(), -at.z())
                    .turned(Math.floorMod(-front.out().turns(), 4), false);
            return new TemplateHouse(turned.within(turned.filled().orElseThrow().union(Box.of(DOOR))));
        });
    }

    TemplateHouse mirrored() {
        return new TemplateHouse(blocks.turned(0, true));
    }

    boolean fits(int width, int depth) {
        return blocks.width() <= width && blocks.depth() <= depth;
    }

    /** The places that are reached from the front door without going out of it. */
    Set<Pos> walk() {
        return walk(true);
    }

    private Set<Pos> walk(boolean mayJump) {
        return BuildParts.walk(blocks).from(THRESHOLD, pos -> blocks.contains(pos) && !isFrontDoor(pos), mayJump);
    }

    /** Either leaf, if it has two. */
    boolean isFrontDoor(Pos pos) {
        return pos.z() == 0
                && pos.y() == 0
                && Math.abs(pos.x()) <= 1
                && blocks.get(pos).kind() == Kind.DOOR;
    }

    /** How many places there are to stand on the ground floor. */
    long groundFloor() {
        return walk().stream().filter(pos -> pos.y() == 0).count();
    }

    /** False for a roof on posts. */
    boolean isWalled() {
        return blocks.get(DOOR).kind() == Kind.DOOR;
    }

    /** How many floors can be walked to. */
    int floors(boolean mayJump) {
        Map<Integer, Long> places = walk(mayJump).stream()
                .filter(pos -> BuildParts.isRoofed(blocks, pos))
                .collect(Collectors.groupingBy(Pos::y, Collectors.counting()));
        return (int) places.values().stream()
                .filter(count -> count >= SMALLEST_FLOOR)
                .count();
    }

    /** Whether the air behind the door stays in. */
    boolean isClosed() {
        Predicate<Pos> airy =
                pos -> !blocks.get(pos).isSolid() && pos.neighbours().stream().anyMatch(blocks::contains);
        return BuildParts.flood(List.of(THRESHOLD), Pos::neighbours, airy).stream()
                .allMatch(blocks::contains);
    }

    /** How far the door lies above the ground: as far as its own steps lead down, and one at least. */
    int rise() {
        Predicate<Pos> outside =
                pos -> blocks.contains(pos) && !pos.equals(THRESHOLD) && !BuildParts.isIndoors(blocks, pos);
        int lowest = BuildParts.walk(blocks).from(DOOR, outside).stream()
                .mapToInt(pos -> pos.y() - (blocks.get(pos.below()).kind() == Kind.STAIRS ? 1 : 0))
                .min()
                .orElse(0);
        return Math.max(1, Math.min(HIGHEST_RISE, -lowest));
    }
}
