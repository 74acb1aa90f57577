package dev.hamlet.layout.revision;

import dev.hamlet.catalogue.Siting;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Ranking;
import dev.hamlet.geom.Side;
import dev.hamlet.layout.PlotJudge;
import dev.hamlet.layout.PlotPosition;
import dev.hamlet.plan.Feature;
import dev.hamlet.plan.Parcel;
import dev.hamlet.plan.Placement;
import dev.hamlet.plan.Plan;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.PlotNeeds;
import dev.hamlet.plan.Rank;
import dev.hamlet.terrain.Survey;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
    private final Map<Point, Integer> streetLevels = new HashMap<>();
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
        // A street that was laid out may lie well above or below the land.
        plan.roads().stream()
                .filter(cell -> !plan.ways().isEmpty())
                .forEach(cell -> streetLevels.put(cell.at(), cell.level()));
        plan.wallGround().forEach(p -> wall.set(p, true));
    }

    /** Best first; each differs in size, facing, the place of its gate or the height of its street. */
    List<Plot> candidates(Placement wanted) {
        List<Plot> candidates = new ArrayList<>();
        Side inward = wanted.at().toward(plan.centre());
        List<Side> anySide = List.of(inward, inward.left(), inward.right(), inward.opposite());
        for (PlotNeeds.Size size : wanted.size().map(List::of).orElseGet(() -> needs.sizesFor(wanted.kind()))) {
            for (Side facing : wanted.facing().map(List::of).orElse(anySide)) {
                addEntrances(wanted, PlotJudge.around(wanted.at(), size, facing), facing, candidates);
            }
        }
        return candidates;
    }

    private void addEntrances(Placement wanted, Area bounds, Side facing, List<Plot> candidates) {
        Optional<Plot> old = plan.plot(wanted.id());
        int lastCycle = plan.plots().stream().mapToInt(Plot::cycle).max().orElse(0);
        int cycle = old.map(Plot::cycle).orElse(lastCycle);
        double density = old.map(Plot::density).orElse(USUAL_DENSITY);
        // A house stays one of a row as long as it is narrow enough, and a new one is if it is too narrow for anything
        // else.
        int width = bounds.extent(facing.right());
        boolean inRow = !needs.rowSizesFor(wanted.kind()).isEmpty()
                && (width < Siting.SMALLEST_SIDE
                        || (width <= Siting.WIDEST_IN_ROW
                                && old.filter(Plot::inRow).isPresent()));
        double meanTop = bounds.points().mapToInt(survey::top).average().orElse(0);
        int level = 1 + (int) Math.round(meanTop);
        for (int along : new int[] {0, -1, 1}) {
            Point gate = bounds.edge(facing).centre().step(facing.right(), along);
            Point doorstep = gate.step(facing);
            int natural = survey.top(doorstep) + (survey.isWet(doorstep) ? 2 : 1);
            int ideal = streetLevels.getOrDefault(doorstep, Math.max(natural - 1, Math.min(natural + 1, level)));
            for (int up : NUDGES) {
                candidates.add(new PlotPosition(bounds, facing, gate, ideal + up)
                        .plot(wanted, cycle, density)
                        .withRow(inRow));
            }
        }
    }

    /** A market's plot is too shallow for a house, so it grows at the back when it is given another kind. */
    Placement deepened(Placement changed, Plot old) {
        int missing = old.inRow() ? 0 : Siting.SMALLEST_SIDE - old.bounds().extent(old.facing());
        Area deeper = old.bounds().grown(old.facing().opposite(), missing);
        return missing <= 0 ? changed : Placement.of(edited(old, changed, deeper));
    }

    /** The plot as the user has edited it, with its old way in. */
    static Plot edited(Plot old, Placement edit, Area bounds) {
        return new PlotPosition(bounds, old.facing(), old.gate(), old.streetY())
                .plot(edit, old.cycle(), old.density())
                .withRow(old.inRow());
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
        if (plot.inRow() && !needs.rowSizesFor(plot.kind()).isEmpty()) {
            leastWidth = Siting.NARROWEST_IN_ROW;
            leastDepth = Siting.SHALLOWEST_IN_ROW;
        }
        int most = Siting.largestSide(plot.kind().exterior());
        if (width >= leastWidth && depth >= leastDepth && Math.max(width, depth) <= most) {
            return Optional.empty();
        }
        return Optional.of(
                "its size is %s by %s, and must be from %s by %s to %s by %s (without \"size\", one is chosen)"
                        .formatted(width, depth, leastWidth, leastDepth, most, most));
    }

    private Optional<String> neighbour(Plot plot) {
        for (Plot other : standing) {
            Optional<String> clash = clash(plot, other.bounds(), other.doorstep());
            if (clash.isPresent()) {
                return clash.map(how -> how + Placement.of(other).label());
            }
        }
        for (Parcel parcel : plan.parcels()) {
            Optional<String> clash = parcel.strips().stream()
                    .flatMap(strip -> clash(plot, strip, parcel.doorstep()).stream())
                    .findFirst();
            if (clash.isPresent()) {
                return clash.map(how -> how + Revision.label(parcel));
            }
        }
        for (Feature feature : plan.features()) {
            if (feature.ground().stream().anyMatch(p -> plot.bounds().contains(p) || p.equals(plot.doorstep()))) {
                return Optional.of("it overlaps " + feature.label());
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
        Area near = Area.around(wanted.at(), 2 * FURTHEST_HINT + 1).intersection(survey.area());
        return Ranking.cheapestFirst(near.points().toList(), wanted.at()::distance).stream()
                .filter(p -> survey.isOpen(p) && hasRoomAt(p, wanted))
                .findFirst();
    }

    private boolean hasRoomAt(Point p, Placement wanted) {
        Placement moved =
                new Placement(wanted.id(), wanted.kind(), wanted.name(), p, wanted.size(), wanted.facing(), false);
        return problem(candidates(moved).get(0)).isEmpty();
    }
}
