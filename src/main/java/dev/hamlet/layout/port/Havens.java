package dev.hamlet.layout.port;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Ranking;
import dev.hamlet.geom.Side;
import dev.hamlet.terrain.Liquid;
import dev.hamlet.terrain.LocalMaterials;
import dev.hamlet.terrain.Survey;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Searches the land for the places where a harbour could lie. */
public final class Havens {
    private record Find(Point edge, Side out, double score) {}

    /** In columns: less is a pond. */
    private static final int LEAST_WATER = 500;

    private static final int LEVELS_TRIED = 2;
    private static final int SHORTLIST = 40;
    private static final int MOST = 6;
    private static final int QUAY_REACH = 36;
    private static final int APART = 36;
    private static final Point LEAST_SQUARE = new Point(13, 11);

    /** The columns of deep water before a quay that hold a whole fleet, and those that a few boats need. */
    private static final double ROADSTEAD = 1300;

    /** Of a shore that just makes a harbour. */
    private static final double USUAL_SCORE = 9.7;

    private static final double RIVER_MERIT = 0.8;
    private static final int LEAST_BASIN = 260;
    private static final int SHELTER_REACH = 70;

    private final Soundings water;

    /** Water that runs on out of the area, and so is not known to be a lake. */
    private final Mask unbounded;

    private Havens(Soundings water) {
        this.water = water;
        this.unbounded =
                Mask.where(water.survey.area(), p -> !water.survey.isWet(p)).outside();
    }

    /** Best first, and well apart. None on dry or frozen land. */
    public static List<Haven> of(Survey survey) {
        Map<Integer, Integer> columns = new TreeMap<>();
        for (Point p : survey.area()) {
            if (survey.isWet(p) && survey.column(p).liquid() == Liquid.WATER) {
                columns.merge(survey.top(p), 1, Integer::sum);
            }
        }
        List<Haven> havens = Ranking.cheapestFirst(columns.entrySet(), level -> -level.getValue()).stream()
                .filter(level -> level.getValue() >= LEAST_WATER)
                .limit(LEVELS_TRIED)
                .flatMap(level -> new Havens(new Soundings(survey, level.getKey())).search().stream())
                .toList();
        return Ranking.cheapestFirst(havens, haven -> -haven.merit());
    }

    private List<Haven> search() {
        List<Find> finds = new ArrayList<>();
        for (Point p : water.survey.area()) {
            if (water.depth(p) > 0 && ((p.x() + p.z()) & 1) == 0) {
                Side.ALL.forEach(out -> judge(p.step(out, -1), out).ifPresent(finds::add));
            }
        }
        List<Find> judged = apart(finds, SHORTLIST, APART / 4).stream()
                .map(find -> new Find(find.edge(), find.out(), find.score() + 2 * quayRoom(find)))
                .toList();
        return apart(judged, MOST, APART).stream().map(this::haven).toList();
    }

    /** Best first. */
    private static List<Find> apart(List<Find> finds, int most, int distance) {
        List<Find> chosen = new ArrayList<>();
        for (Find find : Ranking.cheapestFirst(finds, one -> -one.score())) {
            if (chosen.size() < most
                    && chosen.stream().allMatch(other -> other.edge().distance(find.edge()) >= distance)) {
                chosen.add(find);
            }
        }
        return chosen;
    }

    /** From 0 to 1: how long a quay could be. */
    private double quayRoom(Find find) {
        List<Area> parts = QuayLine.of(new Haven(water, find.edge(), find.out(), 0, ""), QUAY_REACH, part -> true);
        Area quay = parts.stream().reduce(parts.get(0), Area::union);
        return quay.extent(find.out().right()) / (Haven.FRONT + 2.0 * QUAY_REACH);
    }

    private Optional<Find> judge(Point edge, Side out) {
        double ashore = water.lowShare(Haven.strip(edge, out, Haven.FRONT, -17, -Haven.QUAY_WIDTH));
        if (ashore < 0.6
                || !water.isWater(Haven.strip(edge, out, Haven.FRONT - 4, 1, 8), 1)
                || !water.carriesQuay(Haven.strip(edge, out, Haven.FRONT, 1 - Haven.QUAY_WIDTH, 0))
                || !water.isWater(Haven.strip(edge, out, 13, 4, 8), Soundings.DEEP - 1)
                || water.dams(Haven.strip(edge, out, Haven.FRONT, 1 - Haven.QUAY_WIDTH, 0), out)
                || water.water(basin(edge, out), Soundings.DEEP - 1) < LEAST_BASIN
                || water.freezes(Haven.strip(edge, out, 2 * Haven.FRONT, 1, 20))) {
            return Optional.empty();
        }
        Haven bare = new Haven(water, edge, out, 0, "");
        double score = ashore
                + 1.5 * water.waterShare(Haven.strip(edge, out, Haven.FRONT + 8, 3, 12), Soundings.DEEP)
                + 3 * room(edge, out)
                + 3 * hinterland(edge, out)
                + water.lowShare(Haven.strip(edge, out, 3 * Haven.FRONT, -20, -Haven.QUAY_WIDTH))
                + water.waterShare(Haven.strip(edge, out, 3 * Haven.FRONT, 2, 12), 1)
                + (bare.square(LEAST_SQUARE).isPresent() ? 1.5 : 0);
        return Optional.of(new Find(edge, out, score));
    }

    private static Area basin(Point edge, Side out) {
        return Haven.strip(edge, out, 81, -8, 40);
    }

    private double room(Point edge, Side out) {
        return Math.min(1, water.water(basin(edge, out), Soundings.DEEP) / ROADSTEAD);
    }

    private double hinterland(Point edge, Side out) {
        return water.townShare(Haven.strip(edge, out, 81, -60, -Haven.QUAY_WIDTH));
    }

    private Haven haven(Find find) {
        Point edge = find.edge();
        Side out = find.out();
        Point offing = edge.step(out, 8);
        double shelter = shelter(offing);
        // A river that a stone is thrown across makes a landing, and no stranger would call that a port.
        double breadth = water.waterShare(Haven.strip(edge, out, 51, 1, 36), 1);
        boolean isSea = isSea(offing);
        double merit = (0.1 * room(edge, out)
                        + 0.2 * breadth
                        + 0.8 * water.waterShare(Area.around(offing, 161), 1)
                        + (isSea ? 0.5 : 0)
                        + 0.07 * Math.max(0, find.score() - USUAL_SCORE))
                * Math.min(1, 0.3 + hinterland(edge, out))
                * Math.min(1, 0.7 + shelter);
        int depth = Haven.strip(edge, out, Haven.FRONT, 1, 16)
                .points()
                .mapToInt(water::depth)
                .max()
                .orElseThrow();
        boolean isRiver = Haven.strip(edge, out, Haven.FRONT, 1, 24)
                .any(p -> water.survey.biome(p).contains("river"));
        String what = isRiver && !isSea
                ? "a broad river"
                : !isSea && !unbounded.has(offing)
                        ? "a lake"
                        : shelter >= 0.5 ? "a sheltered bay" : "open water by a low shore";
        return new Haven(
                water,
                edge,
                out,
                Math.min(isSea || !isRiver ? 1 : RIVER_MERIT, merit),
                what + ", " + depth + " blocks deep off the shore");
    }

    private boolean isSea(Point offing) {
        return Area.around(offing, 41).corners().stream()
                .flatMap(corner -> Stream.of(corner, offing))
                .anyMatch(p -> water.survey.isWet(p) && LocalMaterials.mentions(water.survey.biome(p), "ocean"));
    }

    /** The share of the eight winds that blow from land. */
    private double shelter(Point offing) {
        return new Area(-1, -1, 1, 1)
                        .count(wind -> IntStream.range(1, SHELTER_REACH)
                                .mapToObj(far -> offing.plus(wind.x() * far, wind.z() * far))
                                .anyMatch(water.survey::isOpenLand))
                / 8.0;
    }
}
