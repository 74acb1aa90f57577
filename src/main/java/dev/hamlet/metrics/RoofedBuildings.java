package dev.hamlet.metrics;

import dev.hamlet.block.Kind;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Flood;
import dev.hamlet.geom.IntGrid;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Transform;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds buildings: groups of columns under a new roof, with their walls, that hold a door. */
final class RoofedBuildings {
    private static final int NONE = Integer.MIN_VALUE;
    private static final int HEADROOM = 2;

    private record Outline(List<Point> columns, int height) {}

    private final TraitGrid grid;
    /** The highest placed block of each column that has headroom under it. */
    private final IntGrid roofs;
    /** The highest and the count of the solid placed blocks of each column. */
    private final IntGrid tops;

    private final IntGrid solids;
    private final List<Outline> outlines = new ArrayList<>();

    RoofedBuildings(Settlement settlement) {
        grid = settlement.traitGrid();
        Area area = settlement.extent().grown(1);
        roofs = new IntGrid(area, NONE);
        tops = new IntGrid(area, NONE);
        solids = new IntGrid(area, 0);
        for (BlockChange change : settlement.placed()) {
            if (change.after().isSolid() && change.after().kind() != Kind.LEAVES) {
                add(change.pos());
            }
        }
        Mask taken = new Mask(area);
        for (Pos door : settlement.census().doors()) {
            for (Point start : Area.around(door.column(), 3)) {
                if (!taken.has(door.column()) && !taken.has(start) && roofs.get(start) != NONE) {
                    Outline outline = outline(start, door, settlement.census().doors());
                    outline.columns().forEach(column -> taken.set(column, true));
                    outlines.add(outline);
                }
            }
        }
    }

    private void add(Pos pos) {
        Point column = pos.column();
        tops.set(column, Math.max(tops.get(column), pos.y()));
        solids.set(column, solids.get(column) + 1);
        if (grid.at(pos.x(), pos.y() - 1, pos.z()).obstacle().isClear()
                && grid.at(pos.x(), pos.y() - HEADROOM, pos.z()).obstacle().isRoomy()) {
            roofs.set(column, Math.max(roofs.get(column), pos.y()));
        }
    }

    private Outline outline(Point start, Pos door, List<Pos> doors) {
        Set<Point> roofed = Flood.from(start, (from, to) -> roofs.get(to) != NONE);
        Set<Point> columns = new LinkedHashSet<>(roofed);
        columns.add(door.column());
        for (Point column : roofed) {
            for (Point beside : Area.around(column, 3)) {
                if (solids.get(beside) > HEADROOM) {
                    columns.add(beside);
                }
            }
        }
        int top = columns.stream().mapToInt(tops::get).max().orElseThrow();
        int threshold = doors.stream()
                .filter(other -> columns.contains(other.column()))
                .mapToInt(Pos::y)
                .min()
                .orElseThrow();
        return new Outline(List.copyOf(columns), top - threshold + 1);
    }

    /** Whether a new roof is over this place and over all eight round it, which leaves out eaves. */
    boolean isIndoors(Pos pos) {
        if (roofs.get(pos.x(), pos.z()) <= pos.y()) {
            return false;
        }
        return Area.around(pos.column(), 3).all(column -> tops.get(column) > pos.y());
    }

    int count() {
        return outlines.size();
    }

    double meanFootprint() {
        return outlines.stream()
                .mapToInt(outline -> outline.columns().size())
                .average()
                .orElse(Double.NaN);
    }

    double meanHeight() {
        return outlines.stream().mapToInt(Outline::height).average().orElse(Double.NaN);
    }

    double distinctShapes() {
        return (double) outlines.stream().map(RoofedBuildings::shape).distinct().count();
    }

    /** The height, and the outline in all eight ways that it can be turned and mirrored. */
    private static Map.Entry<Integer, Set<IntList>> shape(Outline outline) {
        Set<IntList> views = new HashSet<>();
        for (int way = 0; way < 8; way++) {
            Transform transform = new Transform(new Pos(0, 0, 0), way % 4, way >= 4);
            List<Point> view = outline.columns().stream().map(transform::apply).toList();
            Point corner = Area.holding(view, p -> p).min();
            views.add(IntArrayList.toList(view.stream()
                    .mapToInt(p -> (p.x() - corner.x()) << 16 | (p.z() - corner.z()))
                    .sorted()));
        }
        return Map.entry(outline.height(), views);
    }
}
