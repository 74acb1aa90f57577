package dev.hamlet.life;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Face;
import dev.hamlet.block.Kind;
import dev.hamlet.block.Shapes;
import dev.hamlet.building.Building;
import dev.hamlet.geom.Box;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.world.Edit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What a finished building holds, read from its blocks, so that any builder's houses can be lived in. */
public record Indoors(Building building, List<Pos> beds, List<Pos> lecterns, List<Pos> chests, Optional<Side> inward) {
    public static Indoors of(Edit edit, Building building) {
        List<Pos> beds = new ArrayList<>();
        List<Pos> lecterns = new ArrayList<>();
        List<Pos> chests = new ArrayList<>();
        Box bounds = building.bounds();
        for (Point p : bounds.area()) {
            for (int y = bounds.minY(); y <= bounds.maxY(); y++) {
                BlockState block = edit.get(p.x(), y, p.z());
                if (block.kind() == Kind.BED && block.is("part", "head")) {
                    beds.add(p.at(y));
                } else if (block.kind() == Kind.CRAFTED && block.name().equals("lectern")) {
                    lecterns.add(p.at(y));
                } else if (block.kind() == Kind.CRAFTED
                        && (block.name().equals("chest") || block.name().equals("barrel"))) {
                    chests.add(p.at(y));
                }
            }
        }
        Stream.of(beds, lecterns, chests).forEach(found -> found.removeIf(pos -> !edit.isChanged(pos)));
        return new Indoors(building, beds, lecterns, chests, inward(edit, building));
    }

    private static Optional<Side> inward(Edit edit, Building building) {
        BlockState door = edit.get(building.door());
        Point middle = building.bounds().area().centre();
        return door.kind() != Kind.DOOR
                ? Optional.empty()
                : Stream.of(door.facing(), door.facing().opposite())
                        .min(Comparator.comparingDouble(
                                side -> building.door().column().step(side).distance(middle)));
    }

    /** Just inside the front door, or in a building that has none, the way in. */
    public Pos threshold() {
        return inward.map(building.door()::step).orElse(building.door());
    }

    /** One free place for each bed, the workers' first. */
    public List<Pos> bedsides(Edit edit) {
        Set<Pos> places = new LinkedHashSet<>();
        building.workers().forEach(worker -> places.add(worker.at()));
        for (int i = beds.size() - 1; i >= 0 && places.size() < beds.size(); i--) {
            Pos head = beds.get(i);
            Stream.of(head, head.step(edit.get(head).facing().opposite()))
                    .flatMap(half -> Side.ALL.stream().map(half::step))
                    .filter(pos -> canStand(edit, pos) && !places.contains(pos))
                    .findFirst()
                    .ifPresent(places::add);
        }
        return List.copyOf(places);
    }

    public static boolean canStand(Edit edit, Pos pos) {
        return (edit.get(pos).isAir() || edit.get(pos).kind() == Kind.CARPET)
                && edit.get(pos.above()).isAir()
                && Shapes.isSturdy(edit.get(pos.below()), Face.UP);
    }
}
