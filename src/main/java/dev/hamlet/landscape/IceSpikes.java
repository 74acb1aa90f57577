package dev.hamlet.landscape;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Flood;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Ranking;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.Rank;
import dev.hamlet.terrain.Survey;
import java.util.Comparator;
import java.util.Set;

/** Takes away the spikes of ice that would crowd a square, a street, a door or the wall. Each goes whole. */
final class IceSpikes {
    private static final int FROM_SQUARE = 12;
    private static final int FROM_WORKS = 1;
    /** Anything wider is a glacier, and stays. */
    private static final int WIDEST = 150;

    /** Of the ground that is built on. Beyond that the land keeps its look, and only the wall has spikes taken from its way. */
    private static final double MOST_CLEARED = 0.06;

    private IceSpikes() {}

    static void clear(GradedLand land) {
        Survey survey = land.survey;
        Mask near = new Mask(survey.area());
        land.plan.plots().forEach(plot -> near.set(plot.bounds().grown(FROM_WORKS), true));
        Mask wall = new Mask(survey.area());
        land.plan.wallGround().forEach(p -> wall.set(p, true));
        wall.points().forEach(p -> near.set(p, true));
        double left = MOST_CLEARED * land.taken.count();
        land.roads.values().stream()
                .filter(cell -> cell.rank().compareTo(Rank.STREET) >= 0)
                .forEach(cell -> near.set(
                        Area.around(cell.at(), 1 + 2 * (cell.rank() == Rank.SQUARE ? FROM_SQUARE : FROM_WORKS)), true));
        for (Point start :
                Ranking.cheapestFirst(near.points(), p -> wall.has(p) ? 0 : p.distance(land.plan.centre()))) {
            if (near.has(start) && isSpike(survey, start)) {
                Set<Point> spike = Flood.from(start, (from, to) -> isSpike(survey, to));
                spike.forEach(p -> near.set(p, false));
                if ((left > 0 || wall.has(start))
                        && spike.size() <= WIDEST
                        && spike.stream().allMatch(survey::isOpenLand)) {
                    spike.forEach(p -> remove(land, p, spike));
                    left -= spike.size();
                }
            }
        }
    }

    private static boolean isSpike(Survey survey, Point p) {
        return survey.column(p).surface().name().equals("packed_ice");
    }

    /** Down to the height of the land beside it, or to what a plot or a road has made of the column. */
    private static void remove(GradedLand land, Point p, Set<Point> spike) {
        Survey survey = land.survey;
        int beside = spike.stream()
                .flatMap(inside -> Side.ALL.stream().map(inside::step))
                .filter(next -> !spike.contains(next))
                .min(Comparator.comparingDouble(p::distance))
                .map(survey::top)
                .orElseThrow();
        boolean graded = land.taken.has(p) && land.heights.get(p) != survey.ground(p);
        if (beside < survey.ground(p) && !graded && !land.roads.containsKey(p)) {
            land.heights.set(p, beside);
        }
    }
}
