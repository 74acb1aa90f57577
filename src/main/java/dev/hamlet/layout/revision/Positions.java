package dev.hamlet.layout.revision;

import dev.hamlet.catalogue.Siting;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Ranking;
import dev.hamlet.geom.Side;
import dev.hamlet.layout.PlotJudge;
import dev.hamlet.plan.Parcel;
import dev.hamlet.plan.Placement;
import dev.hamlet.plan.Plan;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.PlotNeeds;
import dev.hamlet.plan.Rank;
import dev.hamlet.terrain.Survey;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The ways in which a moved or new building could stand where the user put it, and what is in their way. */
final class Positions {

    private static final double USUAL_DENSITY = 0.4;
    private static final int[] NUDGES = {0, -1, 1, -2, 2};
    private static final int FURTHEST_HINT = 32;

    private final Survey survey;
    private final PlotNeeds needs;
    private final PlotFit fit;
    private final Plan plan;
    private final Mask square;
    private final Mask wall;
    private final List<Plot> standing;

    /** The list of standing plots stays the caller's to add to. */
    Positions(Survey survey, PlotNeeds needs, Plan plan, List<Plot> standing) {
        this.survey = survey;
        this.needs = needs;
        this.fit = new PlotFit(survey, needs);
        this.plan = plan;
        this.standing = standing;
        this.square = new Mask(survey.area());
        this.wall = new Mask(survey.area());
        plan.roads().forEach(cell -> square.set(cell.at(), cell.rank() == Rank.SQUARE));
        plan.wall().forEach(p -> wall.set(p, true));
    }

    /** Best first; each differs in size, facing, the place of its gate or the height of its street. */
    List<Plot> candidates(Placement wanted) {
        List<Plot> candidates = new ArrayList<>();
        Side inward = wanted.at().toward(plan.centre());
        for (PlotNeeds.Size size : wanted.size().map(List::of).orElseGet(() -> needs.sizesFor(wanted.kind()))) {
            for (Side facing : wanted.facing()
                    .map(List::of)
                    .orElse(List.of(inward, inward.left(), inward.right(), inward.opposite()))) {
                addEntrances(wanted, PlotJudge.around(wanted.at(), size, facing), facing, candidates);
            }
        }
        return candidates;
    }

    private void addEntrances(Placement wanted, Area bounds, Side facing, List<Plot> candidates) {
        Optional<Plot> old = plan.plot(wanted.id());
        int cycle = old.map(Plot::cycle)
                .orElseGet(
                        () -> plan.plots().stream().mapToInt(Plot::cycle).max().orElse(0));
        int level = 1
                + (int) Math.round(
                        bounds.points().mapToInt(survey::top).average().orElse(0));
        for (int along : new int[] {0, -1, 1}) {
            Point gate = bounds.edge(facing).centre().step(facing.right(), along);
            Point doorstep = gate.step(facing);
            int natural = survey.top(doorstep) + (survey.isWet(doorstep) ? 2 : 1);
            int ideal = Math.max(natural - 1, Math.min(natural + 1, level));
            for (int up : NUDGES) {
                candidates.add(new Plot(
                        wanted.id(),
                        wanted.kind(),
                        bounds,
                        facing,
                        gate,
                        ideal + up,
                        cycle,
                        old.map(Plot::density).orElse(USUAL_DENSITY),
                        wanted.ruined(),
                        wanted.name()));
            }
        }
    }

    /** A market's plot is too shallow for a house, so it grows at the back when it is given another kind. */
    Placement deepened(Placement changed, Plot old) {
        int missing = Siting.SMALLEST_SIDE - old.bounds().extent(old.facing());
        return missing <= 0
                ? changed
                : Placement.of(new Plot(
                        old.id(),
                        changed.kind(),
                        old.bounds().grown(old.facing().opposite(), missing),
                        old.facing(),
                        old.gate(),
                        old.streetY(),
                        old.cycle(),
                        old.density(),
                        changed.ruined(),
                        changed.name()));
    }

    Optional<String> problem(Plot plot) {
        return size(plot)
                .or(() -> neighbour(plot))
                .or(() -> fit.problem(plot))
                .or(() -> fit.obstacle(Area.around(plot.doorstep(), 1)).map(why -> "its door is blocked: " + why));
    }

    Optional<String> size(Plot plot) {
        int width = plot.bounds().extent(plot.facing().right());
        int depth = plot.bounds().extent(plot.facing());
        List<PlotNeeds.Size> usual = needs.sizesFor(plot.kind());
        PlotNeeds.Size least = usual.get(usual.size() - 1);
        int leastWidth = Math.min(Siting.SMALLEST_SIDE, least.width());
        int leastDepth = Math.min(Siting.SMALLEST_SIDE, least.depth());
        return width >= leastWidth && depth >= leastDepth && Math.max(width, depth) <= Siting.LARGEST_SIDE
                ? Optional.empty()
                : Optional.of("its size is " + width + " by " + depth + ", and must be from " + leastWidth + " by "
                        + leastDepth + " to " + Siting.LARGEST_SIDE + " by " + Siting.LARGEST_SIDE
                        + " (without \"size\", one is chosen)");
    }

    private Optional<String> neighbour(Plot plot) {
        for (Plot other : standing) {
            Optional<String> clash = clash(plot, other.bounds(), other.doorstep());
            if (clash.isPresent()) {
                return clash.map(how -> how + Placement.of(other).label());
            }
        }
        for (Parcel parcel : plan.parcels()) {
            Optional<String> clash = clash(plot, parcel.bounds(), parcel.gate().step(parcel.facing()));
            if (clash.isPresent()) {
                return clash.map(how -> how + Revision.label(parcel));
            }
        }
        if (square.hasAny(plot.bounds())) {
            return Optional.of("it overlaps the square");
        }
        return wall.hasAny(plot.bounds()) || wall.has(plot.doorstep())
                ? Optional.of("it overlaps the wall")
                : Optional.empty();
    }

    private static Optional<String> clash(Plot plot, Area other, Point otherDoorstep) {
        if (plot.bounds().overlaps(other)) {
            return Optional.of("it overlaps ");
        }
        if (plot.bounds().contains(otherDoorstep)) {
            return Optional.of("it blocks the way into ");
        }
        return other.contains(plot.doorstep()) ? Optional.of("its door is blocked by ") : Optional.empty();
    }

    /** The nearest place where nothing is in its way. */
    Optional<Point> nearestRoom(Placement wanted) {
        return Ranking.cheapestFirst(
                        Area.around(wanted.at(), 2 * FURTHEST_HINT + 1)
                                .intersection(survey.area())
                                .points()
                                .toList(),
                        wanted.at()::distance)
                .stream()
                .filter(survey::isOpen)
                .filter(p -> problem(candidates(new Placement(
                                        wanted.id(),
                                        wanted.kind(),
                                        wanted.name(),
                                        p,
                                        wanted.size(),
                                        wanted.facing(),
                                        false))
                                .get(0))
                        .isEmpty())
                .findFirst();
    }
}
