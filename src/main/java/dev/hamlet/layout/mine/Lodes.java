package dev.hamlet.layout.mine;

import dev.hamlet.block.Kind;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Ranking;
import dev.hamlet.geom.Side;
import dev.hamlet.geom.SumTable;
import dev.hamlet.geom.Transform;
import dev.hamlet.layout.Relief;
import dev.hamlet.plan.Feature;
import dev.hamlet.terrain.Survey;
import dev.hamlet.terrain.Underground;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Looks for hillsides that take a pithead, have sound rock behind it, and land for houses before it. */
public final class Lodes {
    private record Candidate(Pithead pithead, double rise, double room, double score) {}

    private record Found(Lode lode, double score) {
        boolean hasQuarry() {
            return lode.works().stream().anyMatch(part -> part.sort() == Feature.Sort.QUARRY);
        }
    }

    private static final Area HILL = new Area(-12, 13, 12, 33);
    private static final Area FRONT = new Area(2, Pithead.YARD.minZ() - 2, 12, Pithead.YARD.minZ() - 1);
    private static final Point TOWN = new Point(4, -40);
    private static final int STRIDE = 3;
    private static final int LEAST_RISE = 3;
    private static final int RISE_FOR_A_LEVEL_ADIT = 10;
    private static final int AMPLE_RISE = 18;
    private static final int DEEPEST_TERRACE = 8;
    private static final int ALIKE = 6;
    private static final int TOWERING = 46;
    private static final double MOST_MERIT = 0.88;

    private static final double LEAST_ROOM = 0.05;
    private static final double FULL_ROOM = 0.4;

    private static final int MOST_TRIED = 200;
    private static final int MOST_FOUND = 4;
    private static final int COMPARED = 6;
    private static final double QUARRY = 0.8;
    private static final int APART = 30;

    private final Survey survey;
    private final Relief relief;
    private final ToDoubleFunction<Point> room;
    private final SumTable open;

    private Lodes(Survey survey, Relief relief, ToDoubleFunction<Point> room) {
        this.survey = survey;
        this.relief = relief;
        this.room = room;
        this.open = Mask.where(survey.area(), survey::isOpenLand).sums();
    }

    /**
     * Best first, and well apart.
     *
     * @param room the share of the land round a place that could carry houses
     */
    public static List<Lode> find(Survey survey, Relief relief, ToDoubleFunction<Point> room) {
        return new Lodes(survey, relief, room).find();
    }

    private List<Lode> find() {
        List<Candidate> candidates = new ArrayList<>();
        Area area = survey.area();
        for (int z = area.minZ(); z <= area.maxZ(); z += STRIDE) {
            for (int x = area.minX(); x <= area.maxX(); x += STRIDE) {
                Point p = new Point(x, z);
                for (Side out : Side.ALL) {
                    if (survey.ground(p.step(out, -HILL.centre().z()))
                            > survey.ground(p.step(out, -FRONT.maxZ())) + LEAST_RISE / 2) {
                        judge(p, out, false).ifPresent(candidates::add);
                        judge(p, out, true).ifPresent(candidates::add);
                    }
                }
            }
        }
        Underground rock = survey.underground();
        List<Found> lodes = new ArrayList<>();
        List<Pithead> tried = new ArrayList<>();
        for (Candidate candidate : Ranking.cheapestFirst(candidates, one -> -one.score())) {
            Pithead pithead = candidate.pithead();
            if (lodes.size() == COMPARED || tried.size() == MOST_TRIED) {
                break;
            }
            if (lodes.stream()
                            .allMatch(other ->
                                    distance(other.lode().pithead(), pithead) >= (other.hasQuarry() ? APART : ALIKE))
                    && tried.stream()
                            .noneMatch(other -> other.out() == pithead.out()
                                    && other.frame().mirrored()
                                            == pithead.frame().mirrored()
                                    && distance(other, pithead) < ALIKE)) {
                tried.add(pithead);
                SurfaceWorks.at(pithead, survey, rock)
                        .ifPresent(works -> lodes.add(new Found(lode(candidate, works), candidate.score())));
            }
        }
        List<Lode> best = new ArrayList<>();
        for (Found found : Ranking.cheapestFirst(lodes, one -> -one.score() - (one.hasQuarry() ? QUARRY : 0))) {
            if (best.size() < MOST_FOUND
                    && best.stream()
                            .allMatch(other ->
                                    distance(other.pithead(), found.lode().pithead()) >= APART)) {
                best.add(found.lode());
            }
        }
        return best;
    }

    private static double distance(Pithead one, Pithead other) {
        return one.portal().column().distance(other.portal().column());
    }

    private Optional<Candidate> judge(Point portal, Side out, boolean mirrored) {
        Transform plan = new Transform(portal.at(0), out.turns(), mirrored);
        Area ground = plan.apply(Pithead.YARD.union(Pithead.TERRACE).grown(2));
        Area hill = plan.apply(HILL);
        if (open.over(ground) < ground.size() || !survey.area().contains(hill)) {
            return Optional.empty();
        }
        Area front = plan.apply(FRONT);
        double rise = relief.mean(hill) - relief.mean(front);
        boolean dips = rise < RISE_FOR_A_LEVEL_ADIT;
        int floor = (int) Math.round(relief.mean(front)) + (dips ? 0 : 1);
        Area terrace = plan.apply(Pithead.TERRACE);
        if (rise < LEAST_RISE || relief.mean(terrace) - floor > Pithead.MOST_LIFT + DEEPEST_TERRACE) {
            return Optional.empty();
        }
        double houses = room.applyAsDouble(plan.apply(TOWN));
        int lift = relief.mean(terrace) - floor > Pithead.LEAST_LIFT ? Pithead.MOST_LIFT : Pithead.LEAST_LIFT;
        double earthworks = Math.sqrt(relief.misfit(plan.apply(Pithead.YARD), floor))
                + Math.sqrt(relief.misfit(terrace, floor + lift))
                + 2 * Math.sqrt(relief.variance(front));
        Area town = Area.around(plan.apply(TOWN), 31).intersection(survey.area());
        double townAbove = town.isEmpty() ? 0 : Math.max(0, relief.mean(town) - floor);

        double score = 3.2 * Math.min(1, rise / AMPLE_RISE)
                + 2.6 * Math.min(1, houses / FULL_ROOM)
                - 0.09 * earthworks
                - 0.15 * townAbove
                - (dips ? 0.4 : 0);
        Pithead pithead = new Pithead(new Transform(portal.at(floor + 1), out.turns(), mirrored), lift, dips);
        return houses < LEAST_ROOM ? Optional.empty() : Optional.of(new Candidate(pithead, rise, houses, score));
    }

    private Lode lode(Candidate found, List<Feature> works) {
        Area hill = found.pithead().frame().apply(HILL.union(Pithead.TERRACE));
        double bare = hill.count(p -> survey.column(p).surface().kind() == Kind.ROCK) / (double) hill.size();
        int top = hill.points().mapToInt(survey::ground).max().orElseThrow();
        int rise = top + 1 - found.pithead().level();
        double face = Math.max(
                rise / (double) TOWERING, Math.min(1, 0.55 + rise / (double) TOWERING) * Math.min(1, 1.5 * bare));
        double merit = Math.min(MOST_MERIT, face) * Math.min(1, 0.7 + found.room() / FULL_ROOM);
        return new Lode(found.pithead(), works, rise, bare, merit);
    }
}
