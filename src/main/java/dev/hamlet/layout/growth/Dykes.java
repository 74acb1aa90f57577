package dev.hamlet.layout.growth;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Flood;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.Feature;
import dev.hamlet.plan.Plot;
import dev.hamlet.terrain.Liquid;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;

/** Which houses a flood reaches, and the bank that is raised against the next one. */
final class Dykes {
    /** A flood rises so far over the water, and runs so far inland. */
    private static final int RISE = 2;

    private static final int REACH = 14;

    /** A pond floods nobody. */
    private static final double LEAST_WATER = 0.12;

    private static final int ALONG = 22;
    private static final int FEWEST_COLUMNS = 40;

    /** The shore itself stays free, so that a swimmer can climb out. Then come a slope, the crest and a slope. */
    private static final int CREST = 3;

    private final GrowthMap map;
    private final boolean isOnStilts;
    private final List<Feature> raised = new ArrayList<>();

    Dykes(GrowthMap map, boolean isOnStilts) {
        this.map = map;
        this.isOnStilts = isOnStilts;
    }

    List<Feature> raised() {
        return raised;
    }

    boolean liesLow(Plot plot) {
        return !isOnStilts
                && !plot.kind().siting().needsWater()
                && waterBy(plot).isPresent();
    }

    /** The height of open water near it that could rise to its door. */
    private OptionalInt waterBy(Plot plot) {
        Area near = plot.bounds().grown(REACH).intersection(map.area);
        return map.relief.wetShare(near) < LEAST_WATER
                ? OptionalInt.empty()
                : near.points()
                        .filter(p -> map.survey.column(p).liquid() == Liquid.WATER)
                        .mapToInt(map.survey::top)
                        .filter(top -> plot.streetY() > top && plot.streetY() <= top + 1 + RISE)
                        .findFirst();
    }

    /** Along the longest stretch of low, free shore by any of the houses. Returns those behind it. */
    List<Plot> raise(List<Plot> flooded) {
        List<Pos> longest = flooded.stream()
                .map(this::bankBy)
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
        if (longest.size() < FEWEST_COLUMNS) {
            return List.of();
        }
        for (Pos pos : longest) {
            map.occupy(Area.around(pos.column(), 1));
        }
        Area bounds = Area.holding(longest, Pos::column);
        raised.add(new Feature(
                Feature.Sort.DYKE,
                bounds,
                Side.NORTH,
                longest.stream().mapToInt(Pos::y).max().orElseThrow(),
                longest));
        return flooded.stream()
                .filter(plot -> plot.bounds().overlaps(bounds.grown(ALONG)))
                .toList();
    }

    /** The top block of each of its columns. */
    private List<Pos> bankBy(Plot plot) {
        int water = waterBy(plot).orElseThrow();
        Area near = plot.bounds().grown(ALONG).intersection(map.area.grown(-2));
        Mask shore = Mask.where(near, p -> map.survey.isWet(p) && map.survey.top(p) == water)
                .grown(CREST - 2);
        Mask outer = shore.grown(1);
        Mask crest = outer.grown(1);
        Mask inner = crest.grown(1);
        Mask free = Mask.where(
                near,
                p -> inner.has(p)
                        && !shore.has(p)
                        && map.walkable.has(p)
                        && !map.reserved.has(p)
                        && map.survey.isFirm(p)
                        && !map.forWall.has(p)
                        && !map.occupied.hasAny(Area.around(p, 3))
                        && !Area.around(p, 3).any(next -> map.roads.has(next) || map.survey.isWet(next))
                        && map.survey.ground(p) >= water
                        && map.survey.ground(p) < water + RISE);
        Set<Point> longest = Set.of();
        for (Point start : near) {
            if (free.has(start)) {
                Set<Point> stretch = Flood.from(start, (from, to) -> free.has(to));
                stretch.forEach(p -> free.set(p, false));
                longest = stretch.size() > longest.size() ? stretch : longest;
            }
        }
        Set<Point> body = longest;
        return near.points()
                .filter(body::contains)
                .map(p -> p.at(water + RISE - (crest.has(p) && !outer.has(p) ? 0 : 1)))
                .toList();
    }
}
