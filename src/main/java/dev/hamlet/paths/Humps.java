package dev.hamlet.paths;

import static java.util.Objects.requireNonNull;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Flood;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.PointSet;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.Rank;
import dev.hamlet.plan.RoadCell;
import dev.hamlet.terrain.Surface;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Raises the middle of each plain bridge, so that there is room for arches under it. */
public final class Humps {
    private static final int SHORTEST = 5;

    private final Surface land;
    private final Predicate<Point> fixed;
    private final Map<Point, RoadCell> cells = new LinkedHashMap<>();

    private Humps(Surface land, Predicate<Point> fixed) {
        this.land = land;
        this.fixed = fixed;
    }

    /** The fixed columns keep their height, as before a door. */
    public static List<RoadCell> raise(List<RoadCell> roads, Surface land, Predicate<Point> fixed) {
        Humps humps = new Humps(land, fixed);
        roads.forEach(cell -> humps.cells.put(cell.at(), cell));
        spans(humps.cells).forEach(humps::raise);
        return List.copyOf(humps.cells.values());
    }

    /** Each stretch of road over water. */
    public static List<PointSet> spans(Map<Point, RoadCell> roads) {
        Predicate<Point> isDeck = p ->
                Optional.ofNullable(roads.get(p)).filter(RoadCell::overWater).isPresent();
        List<PointSet> spans = new ArrayList<>();
        for (Point start : roads.keySet()) {
            if (isDeck.test(start) && spans.stream().noneMatch(span -> span.contains(start))) {
                spans.add(PointSet.of(Flood.from(start, (from, to) -> isDeck.test(to))));
            }
        }
        return spans;
    }

    private void raise(PointSet span) {
        Area bounds = span.bounds();
        Side along = bounds.width() >= bounds.depth() ? Side.EAST : Side.SOUTH;
        List<List<RoadCell>> run = new ArrayList<>();
        for (int step = 0; step <= bounds.extent(along); step++) {
            List<RoadCell> row = bounds.edge(along.opposite())
                    .shifted(along, step)
                    .points()
                    .filter(span::contains)
                    .map(p -> requireNonNull(cells.get(p)))
                    .toList();
            boolean plain = !row.isEmpty()
                    && row.stream()
                            .allMatch(cell -> isFree(cell, span, along)
                                    && cell.level() == row.get(0).level());
            if (plain) {
                run.add(row);
            } else {
                arch(run, along);
                run.clear();
            }
        }
    }

    /** Whether nothing but the bridge itself depends on its height. */
    private boolean isFree(RoadCell cell, PointSet span, Side along) {
        return cell.rank() != Rank.SQUARE
                && !fixed.test(cell.at())
                && Stream.of(along.left(), along.right())
                        .map(cell.at()::step)
                        .allMatch(p -> span.contains(p) || !cells.containsKey(p));
    }

    private boolean touchesLand(List<RoadCell> row) {
        return row.stream()
                .anyMatch(cell ->
                        Side.ALL.stream().map(cell.at()::step).anyMatch(p -> cells.containsKey(p) && !land.isWet(p)));
    }

    /** Between level end rows, it climbs half a block with each row. */
    private void arch(List<List<RoadCell>> run, Side along) {
        List<Integer> level = IntStream.range(0, run.size())
                .filter(i -> run.get(i).stream().allMatch(cell -> cell.tread() == RoadCell.Tread.FLAT))
                .boxed()
                .toList();
        if (level.isEmpty() || level.get(level.size() - 1) - level.get(0) < SHORTEST) {
            return;
        }
        List<List<RoadCell>> rows = run.subList(level.get(0), level.get(level.size() - 1) + 1);
        int last = rows.size() - 1;
        int from = rows.get(0).get(0).level();
        int to = rows.get(last).get(0).level();
        int crown = rows.stream()
                        .flatMap(List::stream)
                        .mapToInt(cell -> land.top(cell.at()))
                        .min()
                        .orElseThrow()
                + 2
                + RoadLevels.MAX_OFFSET;
        IntUnaryOperator height = i -> Math.min(crown, Math.min(from + i / 2, to + (last - i) / 2));
        if (2 * Math.abs(from - to) >= last
                || Math.max(from, to) > crown
                || rows.subList(1, last).stream().anyMatch(this::touchesLand)
                || IntStream.range(0, last)
                        .anyMatch(i -> height.applyAsInt(i) < rows.get(i).get(0).level())) {
            return;
        }
        for (int i = 1; i < last; i++) {
            int here = height.applyAsInt(i);
            boolean falls = height.applyAsInt(i - 1) > here;
            RoadCell.Tread tread = falls || height.applyAsInt(i + 1) > here ? RoadCell.Tread.SLAB : RoadCell.Tread.FLAT;
            rows.get(i)
                    .forEach(cell -> cells.put(
                            cell.at(),
                            new RoadCell(cell.at(), here, tread, falls ? along.opposite() : along, cell.rank(), true)));
        }
    }
}
