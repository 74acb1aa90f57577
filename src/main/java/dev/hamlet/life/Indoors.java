package dev.hamlet.life;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.block.Sites;
import dev.hamlet.building.Building;
import dev.hamlet.geom.Box;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.world.Edit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a finished building holds, read from its blocks, so that any builder's houses can be lived in.
 *
 * @param beds their heads
 */
public record Indoors(
        Building building,
        List<Pos> beds,
        List<Pos> workstations,
        List<Pos> lecterns,
        List<Pos> chests,
        Optional<Side> inward) {
    public static Indoors of(Edit edit, Building building) {
        List<Pos> beds = new ArrayList<>();
        List<Pos> workstations = new ArrayList<>();
        List<Pos> lecterns = new ArrayList<>();
        List<Pos> chests = new ArrayList<>();
        Box bounds = building.bounds();
        for (Point p : bounds.area()) {
            for (int y = bounds.minY(); y <= bounds.maxY(); y++) {
                BlockState block = edit.get(p.x(), y, p.z());
                if (block.kind() == Kind.BED && block.is("part", "head")) {
                    beds.add(p.at(y));
                } else if (block.kind() == Kind.CRAFTED) {
                    if (Sites.isWorkstation(block)) {
                        workstations.add(p.at(y));
                    }
                    if (block.name().equals("lectern")) {
                        lecterns.add(p.at(y));
                    } else if (block.name().equals("chest") || block.name().equals("barrel")) {
                        chests.add(p.at(y));
                    }
                }
            }
        }
        Stream.of(beds, workstations, lecterns, chests).forEach(found -> found.removeIf(pos -> !edit.isChanged(pos)));
        return new Indoors(building, beds, workstations, lecterns, chests, inward(edit, building));
    }

    private static Optional<Side> inward(Edit edit, Building building) {
        BlockState door = edit.get(building.door());
        Point middle = building.bounds().area().centre();
        return door.kind() != Kind.DOOR
                ? Optional.empty()
                : Stream.of(door.facing(), door.facing().opposite())
                        .min(Comparator.comparing((Side side) -> isUnderSky(
                                        edit, building, building.door().step(side, 3)))
                                .thenComparingDouble(side ->
                                        building.door().column().step(side).distance(middle)));
    }

    /** The door of a hall behind a court may lie beyond the middle of its building. */
    private static boolean isUnderSky(Edit edit, Building building, Pos floor) {
        return IntStream.rangeClosed(floor.y() + 2, building.bounds().maxY())
                .noneMatch(y -> edit.get(floor.x(), y, floor.z()).isSolid());
    }

    /** Just inside the front door, or in a building that has none, the way in. */
    public Pos threshold() {
        return inward.map(building.door()::step).orElse(building.door());
    }
}
