package dev.hamlet.layout.revision;

import dev.hamlet.catalogue.Siting;
import dev.hamlet.error.NoRoomException;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.paths.RoadNetwork;
import dev.hamlet.plan.Parcel;
import dev.hamlet.plan.Placement;
import dev.hamlet.plan.Plan;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.PlotNeeds;
import dev.hamlet.plan.Rank;
import dev.hamlet.plan.RoadCell;
import dev.hamlet.terrain.Survey;
import dev.hamlet.text.JsonText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Applies a user's edits to a plan. A building that was not edited keeps its plot, door and height. */
public final class Revision {
    /** Looking for a road is the dear part of trying a position. */
    private static final int ROUTES_TRIED = 12;

    private static final int MISFITS_TOLD = 8;

    private final Survey survey;
    private final Plan plan;
    private final PlotFit fit;
    private final Predicate<Area> hasChanged;
    private final List<Plot> plots = new ArrayList<>();
    private final Positions positions;
    private final List<String> misfits = new ArrayList<>();

    /** The test says whether a plot's land, or that of the whole area, is other than when the plan was made. */
    public Revision(Survey survey, PlotNeeds needs, Plan plan, Predicate<Area> hasChanged) {
        this.survey = survey;
        this.plan = plan;
        this.fit = new PlotFit(survey, needs);
        this.hasChanged = hasChanged;
        this.positions = new Positions(survey, needs, plan, plots);
    }

    /**
     * The plan with just these buildings. Use it once.
     *
     * @param vacated the places before gates of parcels that have been taken out of the plan
     * @throws NoRoomException naming each building that does not fit, with the reason
     */
    public Plan apply(List<Placement> wanted, List<Point> vacated) {
        List<Placement> moved = new ArrayList<>();
        for (Placement edited : wanted) {
            Placement placement = plan.plot(edited.id())
                    .filter(old -> edited.isOn(old) && !old.kind().equals(edited.kind()))
                    .map(old -> positions.deepened(edited, old))
                    .orElse(edited);
            plan.plot(placement.id())
                    .filter(placement::isOn)
                    .ifPresentOrElse(plot -> keep(plot, placement), () -> moved.add(placement));
        }
        boolean landChanged = hasChanged.test(survey.area());
        if (landChanged) {
            checkCommons();
        }
        failOnMisfits();
        boolean roadsStay = !landChanged
                && moved.isEmpty()
                && vacated.isEmpty()
                && plots.size() == plan.plots().size();
        List<RoadCell> roads = roadsStay ? plan.roads() : reroute(moved, vacated, landChanged);
        List<Integer> order = plan.plots().stream().map(Plot::id).toList();
        plots.sort(Comparator.comparingInt(
                        (Plot plot) -> order.contains(plot.id()) ? order.indexOf(plot.id()) : order.size())
                .thenComparingInt(Plot::id));
        Set<Point> paved = roads.stream().map(RoadCell::at).collect(Collectors.toSet());
        return new Plan(
                plan.centre(),
                List.copyOf(plots),
                roads,
                plan.parcels(),
                only(plan.jettyEnds(), end -> roadsStay || paved.contains(end)),
                only(plan.wall(), p -> !landChanged || survey.isOpen(p)),
                plan.destinations(),
                only(plan.lawn(), p -> !landChanged || survey.isOpenLand(p)),
                plan.wear(),
                plan.history(),
                plan.type(),
                plan.ways(),
                plan.wallWidth(),
                plan.features(),
                plan.reason());
    }

    private static List<Point> only(List<Point> points, Predicate<Point> kept) {
        return points.stream().filter(kept).toList();
    }

    private void keep(Plot old, Placement edited) {
        Plot plot = Positions.edited(old, edited, old.bounds());
        Optional<String> problem = hasChanged.test(old.bounds())
                ? fit.problem(plot).map(why -> "the land has changed since the plan was made, and " + why)
                : Optional.empty();
        if (!plot.kind().equals(old.kind())) {
            problem = problem.or(() -> positions.size(plot))
                    .or(() -> plot.kind().siting().water() == Siting.Water.NEVER
                            ? fit.water(plot.kind(), plot.bounds())
                            : Optional.empty());
        }
        problem.ifPresent(why -> misfit(edited, why + "."));
        plots.add(plot);
    }

    private void checkCommons() {
        for (Parcel parcel : plan.parcels()) {
            parcel.strips().stream()
                    .flatMap(strip -> fit.obstacle(strip).stream())
                    .findFirst()
                    .ifPresent(why -> misfits.add(label(parcel) + ": " + why + "."));
        }
        plan.roads().stream()
                .filter(cell -> cell.rank() == Rank.SQUARE && !RoadRepair.fits(survey, cell, true))
                .findFirst()
                .ifPresent(
                        cell -> misfits.add("the square: the land at " + cell.at() + " has changed, or is built on."));
    }

    static String label(Parcel parcel) {
        return "the " + parcel.use().name().toLowerCase(Locale.ROOT) + " at "
                + parcel.bounds().centre();
    }

    private List<RoadCell> reroute(List<Placement> moved, List<Point> vacated, boolean landChanged) {
        RoadRepair roads =
                new RoadRepair(survey, plan, plots.stream().map(Plot::bounds).toList());
        Map<Pos, String> ends = new LinkedHashMap<>();
        plots.forEach(plot ->
                ends.put(plot.doorstep().at(plot.streetY()), Placement.of(plot).label()));
        plan.parcels().forEach(parcel -> ends.put(parcel.doorstep().at(parcel.streetY()), label(parcel)));
        Stream.concat(plan.jettyEnds().stream(), plan.destinations().stream())
                .flatMap(p -> roads.at(p).stream())
                .forEach(cell -> ends.putIfAbsent(cell.at().at(cell.level()), "the end of the road at " + cell.at()));
        List<Point> used = ends.keySet().stream().map(Pos::column).toList();
        Stream.concat(plan.plots().stream().map(Plot::doorstep), vacated.stream())
                .filter(p -> !used.contains(p))
                .forEach(p -> roads.removeSpur(p, used));
        if (landChanged) {
            roads.removeUnfit();
        }
        Map<Placement, List<Plot>> entrances = new LinkedHashMap<>();
        moved.forEach(placement -> entrances.put(placement, reserve(placement, roads)));
        failOnMisfits();
        ends.forEach((end, label) -> {
            if (!roads.rejoin(end)) {
                misfits.add(label + ": its road is cut, and there is no other way to it.");
            }
        });
        roads.removeStranded();
        entrances.forEach((placement, candidates) -> enter(placement, candidates, roads));
        failOnMisfits();
        return roads.cells();
    }

    /** Takes the land for a building, and returns the entrances that it could have there: none if it is a misfit. */
    private List<Plot> reserve(Placement placement, RoadRepair roads) {
        List<Plot> candidates = positions.candidates(placement);
        List<Plot> fitting = candidates.stream()
                .filter(plot -> positions.problem(plot).isEmpty())
                .toList();
        if (fitting.isEmpty()) {
            Optional<Point> room = misfits.size() < MISFITS_TOLD ? positions.nearestRoom(placement) : Optional.empty();
            String hint = room.map(p -> " There is room at " + JsonText.inline(p) + ".")
                    .orElse("");
            misfit(placement, positions.problem(candidates.get(0)).orElseThrow() + "." + hint);
            return fitting;
        }
        Plot best = fitting.get(0);
        plots.add(best);
        roads.clear(best.bounds());
        return fitting.stream()
                .filter(plot -> plot.bounds().equals(best.bounds()))
                .toList();
    }

    private void enter(Placement placement, List<Plot> candidates, RoadRepair roads) {
        plots.removeIf(plot -> plot.id() == placement.id());
        candidates.stream()
                .filter(plot -> roads.at(plot.doorstep())
                        .map(cell -> cell.level() == plot.streetY() && RoadNetwork.isJoinable(cell))
                        .orElse(true))
                .limit(ROUTES_TRIED)
                .filter(plot -> roads.join(plot.doorstep().at(plot.streetY())))
                .findFirst()
                .ifPresentOrElse(
                        plots::add, () -> misfit(placement, "no road can reach its door. Let it face another way."));
    }

    private void misfit(Placement placement, String why) {
        misfits.add(placement.label() + " at " + placement.at() + ": " + why);
    }

    private void failOnMisfits() {
        if (!misfits.isEmpty()) {
            List<String> told = misfits.subList(0, Math.min(MISFITS_TOLD, misfits.size()));
            throw new NoRoomException("The plan does not fit the land.\n  " + String.join("\n  ", told)
                    + (misfits.size() > MISFITS_TOLD ? "\n  and " + (misfits.size() - MISFITS_TOLD) + " more." : "")
                    + "\nMove or delete what is named, or make the plan again. Nothing was written.");
        }
    }
}
