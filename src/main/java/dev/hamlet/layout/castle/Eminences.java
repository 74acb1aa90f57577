package dev.hamlet.layout.castle;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Ranking;
import dev.hamlet.geom.Side;
import dev.hamlet.geom.SumTable;
import dev.hamlet.layout.PlotPosition;
import dev.hamlet.layout.Relief;
import dev.hamlet.plan.CastleGround;
import dev.hamlet.terrain.Survey;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Searches a survey for the heights, spurs and river bends that would carry a castle. */
public final class Eminences {
    private static final int STEP = 3;

    /** How far beyond its plot the land is compared with it. */
    private static final int AROUND = 16;

    private static final int FROM_EDGE = 3;
    private static final int TO_WALL = 9;
    private static final int LOOKED_AT = 420;
    private static final int MOST = 5;
    private static final int APART = 36;

    /** Below a gate, so many gentle columns must lie within a walk of so many steps. */
    private static final int ROOM_FOR_HOUSES = 1800;

    private static final int WALK = 85;

    private record Guess(Area bounds, double height, double moat, double score) {}

    private final Survey survey;
    private final Area area;
    private final Relief relief;

    private Eminences(Survey survey, Area area, Relief relief) {
        this.area = area;
        this.survey = survey;
        this.relief = relief;
    }

    /** Best first, and well apart, within the area of a relief. Only plots that are wanted are looked at. */
    public static List<Eminence> on(Survey survey, Area area, Relief relief, Predicate<Area> wanted) {
        return new Eminences(survey, area, relief).search(wanted);
    }

    private List<Eminence> search(Predicate<Area> wanted) {
        List<Eminence> fitting = new ArrayList<>();
        int tried = 0;
        for (Guess guess : Ranking.cheapestFirst(guesses(wanted), one -> -one.score())) {
            Area bounds = guess.bounds();
            if (tried >= (fitting.isEmpty() ? 3 * LOOKED_AT : LOOKED_AT)) {
                break;
            }
            if (fitting.stream()
                    .noneMatch(other -> isAlike(other.bounds(), bounds)
                            && other.gates().get(0).isSunny())) {
                tried++;
                List<Eminence.Gate> gates = gates(bounds);
                if (!gates.isEmpty()) {
                    fitting.add(new Eminence(bounds, guess.height(), guess.moat(), gates));
                }
            }
        }
        List<Eminence> chosen = new ArrayList<>();
        for (Eminence site : Ranking.cheapestFirst(fitting, one -> -worth(one))) {
            Point middle = site.bounds().centre();
            if (chosen.size() < MOST
                    && chosen.stream().allMatch(other -> other.bounds().centre().distance(middle) >= APART)) {
                List<Eminence.Gate> gates =
                        site.gates().stream().filter(this::leadsToRoom).toList();
                if (!gates.isEmpty()) {
                    chosen.add(new Eminence(site.bounds(), site.height(), site.moat(), gates));
                }
            }
        }
        return chosen;
    }

    private static boolean isAlike(Area one, Area other) {
        return one.width() == other.width() && one.centre().manhattan(other.centre()) <= 2 * STEP;
    }

    private double worth(Eminence site) {
        return strength(site.bounds(), site.height(), site.moat())
                - 1.5 * site.gates().get(0).cost();
    }

    /** Of two that are alike, the one nearer the middle has more land about it. */
    private double strength(Area bounds, double height, double moat) {
        return Math.min(Eminence.COMMANDING + 3, height + Eminence.MOAT * moat)
                + 0.22 * Math.min(72, bounds.width())
                - 0.004 * bounds.centre().distance(area.centre());
    }

    private List<Guess> guesses(Predicate<Area> wanted) {

        SumTable closed = Mask.where(area, p -> !survey.isOpen(p)).sums();
        SumTable land =
                Mask.where(area, p -> survey.ground(p) != Survey.NO_GROUND).sums();
        SumTable tops = new SumTable(area, (x, z) -> {
            int top = survey.top(new Point(x, z));
            return top == Survey.NO_GROUND ? 0 : top;
        });
        List<Guess> guesses = new ArrayList<>();
        for (int side : CastleGround.SIDES) {
            for (int z = area.minZ() + FROM_EDGE; z + side + FROM_EDGE <= area.maxZ(); z += STEP) {
                for (int x = area.minX() + FROM_EDGE; x + side + FROM_EDGE <= area.maxX(); x += STEP) {
                    Area bounds = Area.sized(x, z, side, side);
                    Area top = bounds.grown(-TO_WALL);
                    if (closed.over(bounds) == 0 && relief.wetShare(top) < 0.2 && wanted.test(bounds)) {
                        Area wide = bounds.grown(AROUND).intersection(area);
                        double ring = land.over(wide) - top.size();
                        double height = relief.mean(top) - (tops.over(wide) - tops.over(top)) / ring;
                        double moat = (relief.wetShare(wide) * wide.size() - relief.wetShare(top) * top.size()) / ring;
                        double roughness = 0.6 * Math.sqrt(relief.variance(top)) + 20 * relief.wetShare(top);
                        guesses.add(new Guess(bounds, height, moat, strength(bounds, height, moat) - roughness));
                    }
                }
            }
        }
        return guesses;
    }

    private List<Eminence.Gate> gates(Area bounds) {
        List<Eminence.Gate> gates = new ArrayList<>();
        for (Side facing : Side.ALL) {
            Point gate = bounds.edge(facing).centre();
            Point doorstep = gate.step(facing);
            if (Area.around(doorstep.step(facing), 3).all(survey::isOpenLand)) {
                int street = survey.top(doorstep) + 1;
                new CastleGround(survey, bounds, facing, street)
                        .earthworks()
                        .ifPresent(moved ->
                                gates.add(new Eminence.Gate(new PlotPosition(bounds, facing, gate, street), moved)));
            }
        }
        return Ranking.cheapestFirst(gates, Eminence.Gate::cost);
    }

    /** Walks out from a gate as a road could, a block up or down at a time. */
    private boolean leadsToRoom(Eminence.Gate gate) {
        PlotPosition position = gate.position();
        Point start = position.gate().step(position.facing());
        Mask seen = new Mask(area);
        seen.set(position.bounds(), true);
        List<Point> front = List.of(start);
        int room = 0;
        for (int step = 0; step < WALK && room < ROOM_FOR_HOUSES; step++) {
            List<Point> next = new ArrayList<>();
            for (Point from : front) {
                for (Side side : Side.ALL) {
                    Point to = from.step(side);
                    if (area.contains(to)
                            && survey.isOpen(to)
                            && !seen.has(to)
                            && Math.abs(survey.top(to) - survey.top(from)) <= 1) {
                        seen.set(to, true);
                        next.add(to);
                        Area plot = Area.around(to, 9).intersection(area);
                        room += !survey.isWet(to) && relief.variance(plot) < 2 ? 1 : 0;
                    }
                }
            }
            front = next;
        }
        return room >= ROOM_FOR_HOUSES;
    }
}
