package dev.hamlet.building.interior;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.building.draft.Draft;
import dev.hamlet.building.draw.Canvas;
import dev.hamlet.building.organic.FloorPlan;
import dev.hamlet.geom.Flood;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.walk.Body;
import dev.hamlet.walk.Walk;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Finds the storeys and rooms of a finished shell by walking through it. */
public final class WalkedFloors {
    private static final int SMALLEST_ROOM = 4;

    /** A floor less than this above or below the door's is part of the ground floor. */
    private static final int HEADROOM = 3;

    private WalkedFloors() {}

    /** Thresholds, and the ends of stairs and ladders, are entered among the cells that the draft keeps free. */
    public static List<Storey> of(Draft draft, Pos start, Predicate<Pos> indoors, Predicate<Pos> dividing) {
        Canvas canvas = draft.canvas;
        Walk walk = Body.GUEST.in(canvas);
        Set<Pos> places = walk.from(start, indoors);
        Set<Pos> floor = places.stream()
                .filter(pos -> canvas.get(pos.below()).isCube()
                        && !canvas.get(pos).name().equals("ladder"))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        for (Pos pos : floor) {
            if (walk.steps(pos).stream().anyMatch(next -> isThreshold(canvas, pos, next))) {
                draft.kept.add(pos);
            }
        }
        List<Storey> storeys = new ArrayList<>();
        Set<Pos> seen = new HashSet<>();
        for (Pos entry : floor) {
            if (!seen.contains(entry)) {
                int y = entry.y();
                Set<Point> cells = Flood.from(entry.column(), (from, to) -> floor.contains(to.at(y)));
                cells.forEach(p -> seen.add(p.at(y)));
                FloorPlan plan = divide(cells, p -> canvas.get(p.at(y)).kind() == Kind.DOOR || dividing.test(p.at(y)));
                if (!plan.rooms().isEmpty()) {
                    storeys.add(new Storey(Integer.signum((y - start.y()) / HEADROOM), y, entry.column(), plan));
                }
            }
        }
        return storeys;
    }

    private static boolean isThreshold(Canvas canvas, Pos here, Pos next) {
        BlockState tread = canvas.get(next.below());
        boolean flight = tread.kind() == Kind.STAIRS
                && (next.y() <= here.y()
                        || canvas.get(next.step(tread.facing())).kind() == Kind.STAIRS);
        return flight
                || canvas.get(next).kind() == Kind.DOOR
                || canvas.get(next).kind() == Kind.GATE
                || canvas.get(next).name().equals("ladder")
                || tread.name().equals("ladder");
    }

    private static FloorPlan divide(Set<Point> cells, Predicate<Point> dividing) {
        List<Set<Point>> rooms = new ArrayList<>();
        Map<Point, Side> passages = new LinkedHashMap<>();
        Set<Point> seen = new HashSet<>();
        for (Point p : cells) {
            if (!dividing.test(p) && !seen.contains(p)) {
                Set<Point> room = Flood.from(p, (from, to) -> cells.contains(to) && !dividing.test(to));
                seen.addAll(room);
                if (room.size() >= SMALLEST_ROOM) {
                    rooms.add(room);
                }
            }
            if (rooms.stream().noneMatch(room -> room.contains(p))) {
                passages.put(p, cells.contains(p.step(Side.NORTH)) ? Side.NORTH : Side.EAST);
            }
        }
        return new FloorPlan(cells, rooms, passages);
    }
}
