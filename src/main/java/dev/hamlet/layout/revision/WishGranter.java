package dev.hamlet.layout.revision;

import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.catalogue.Catalogue;
import dev.hamlet.error.NoRoomException;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Ranking;
import dev.hamlet.plan.Placement;
import dev.hamlet.plan.Plan;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.PlotNeeds;
import dev.hamlet.plan.Wishes;
import dev.hamlet.terrain.Survey;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Grants the user's wishes where a layout has not, and tells of those that are left. */
public final class WishGranter {

    /** A road that ends this near to a place has reached it. */
    private static final int NEAR = 3;

    private static final int MOST_DISPLACED = 4;

    private final Survey survey;
    private final PlotNeeds needs;
    private final Wishes wishes;
    private Plan plan;

    private WishGranter(Survey survey, PlotNeeds needs, Wishes wishes, Plan plan) {
        this.survey = survey;
        this.needs = needs;
        this.wishes = wishes;
        this.plan = plan;
    }

    /** For the papers' layouts, which know nothing of wishes: edits the plan as a user would. */
    public static Plan grant(Survey survey, PlotNeeds needs, Wishes wishes, Catalogue catalogue, Plan plan) {
        WishGranter granter = new WishGranter(survey, needs, wishes, plan);
        wishes.pins().forEach(granter::pin);
        wishes.kindCounts().forEach(count -> granter.count(count.kind(), count.buildings(), catalogue.roster("homes")));
        wishes.destinations().forEach(granter::reach);
        return granter.plan;
    }

    private void reach(Point destination) {
        if (survey.isOpenLand(destination) && !reaches(plan, destination)) {
            RoadRepair roads = new RoadRepair(
                    survey, plan, plan.plots().stream().map(Plot::bounds).toList());
            if (roads.join(destination.at(survey.top(destination) + 1))) {
                plan = plan.withRoads(roads.cells());
            }
        }
    }

    private static boolean reaches(Plan plan, Point destination) {
        return plan.roads().stream().anyMatch(cell -> cell.at().distance(destination) <= NEAR);
    }

    private void pin(Wishes.Pin pin) {
        Optional<Plot> there = plan.plots().stream()
                .filter(plot -> plot.bounds().contains(pin.at()))
                .findFirst();
        if (there.isPresent() && changeKind(there.get(), pin.kind())) {
            return;
        }
        int id = 1 + plan.plots().stream().mapToInt(Plot::id).max().orElse(0);
        Placement added =
                new Placement(id, pin.kind(), Optional.empty(), pin.at(), Optional.empty(), Optional.empty(), false);
        List<Plot> nearest = Ranking.cheapestFirst(
                plan.plots().stream().filter(plot -> !isPinned(plot)).toList(),
                plot -> plot.bounds().centre().distance(pin.at()));
        for (int displaced = 1; displaced <= MOST_DISPLACED; displaced++) {
            List<Plot> gone = nearest.subList(0, Math.min(displaced, nearest.size()));
            Stream<Plot> kept = plan.plots().stream().filter(plot -> !gone.contains(plot));
            if (revise(Stream.concat(kept.map(Placement::of), Stream.of(added)).toList())) {
                return;
            }
        }
    }

    private void count(BuildingKind kind, int wanted, List<BuildingKind> homes) {
        Optional<BuildingKind> spare =
                homes.stream().filter(home -> !wishes.isCounted(home)).findFirst();
        ToDoubleFunction<Plot> largeHomesFirst =
                plot -> (homes.contains(plot.kind()) ? 0 : 1e6) - plot.bounds().size();
        for (Plot plot : Ranking.cheapestFirst(plan.plots(), largeHomesFirst)) {
            long built = count(plan, kind);
            if (isPinned(plot)) {
                continue;
            }
            if (built < wanted && !wishes.isCounted(plot.kind())) {
                changeKind(plot, kind);
            } else if (built > wanted
                    && plot.kind().equals(kind)
                    && !(spare.isPresent() && changeKind(plot, spare.get()))) {
                revise(plan.plots().stream()
                        .filter(other -> other.id() != plot.id())
                        .map(Placement::of)
                        .toList());
            }
        }
    }

    private boolean isPinned(Plot plot) {
        return wishes.pins().stream().anyMatch(pin -> isMetBy(pin, plot));
    }

    private boolean changeKind(Plot plot, BuildingKind kind) {
        return revise(plan.plots().stream()
                .map(Placement::of)
                .map(other -> other.id() == plot.id() ? other.withKind(kind) : other)
                .toList());
    }

    private boolean revise(List<Placement> placements) {
        try {
            plan = new Revision(survey, needs, plan, land -> false).apply(placements, List.of());
            return true;
        } catch (NoRoomException doesNotFit) {
            return false;
        }
    }

    /** A warning for each wish that the plan does not meet. */
    public static List<String> unmet(Survey survey, Wishes wishes, Plan plan) {
        List<String> warnings = new ArrayList<>();
        for (Wishes.Count count : wishes.kindCounts()) {
            long built = count(plan, count.kind());
            if (built != count.buildings()) {
                String where = count.kind().siting().needsWater() ? " by water" : "";
                String why =
                        built > count.buildings() ? ", as more are pinned" : ": there was no room for more" + where;
                warnings.add("count.%s is %s, but there %s %s%s."
                        .formatted(count.kind(), count.buildings(), built == 1 ? "is" : "are", built, why));
            }
        }
        for (Wishes.Pin pin : wishes.pins()) {
            if (plan.plots().stream().noneMatch(plot -> isMetBy(pin, plot))) {
                String why = why(survey, pin.at(), "the land there is too steep or too tight, or no road reaches it");
                warnings.add("No %s could be pinned at %s: %s.".formatted(pin.kind(), pin.at(), why));
            }
        }
        for (Point destination : wishes.destinations()) {
            if (!reaches(plan, destination)) {
                warnings.add("No road reaches " + destination + ": "
                        + why(survey, destination, "there is no way to it without a jump") + ".");
            }
        }
        return warnings;
    }

    private static String why(Survey survey, Point at, String otherwise) {
        if (!survey.area().contains(at)) {
            return "it lies outside the area " + survey.area();
        }
        return !survey.isOpen(at)
                ? "that place is built on, kept clear, unsafe or not generated"
                : survey.isWet(at) ? "it lies in water" : otherwise;
    }

    private static boolean isMetBy(Wishes.Pin pin, Plot plot) {
        return plot.kind().equals(pin.kind()) && plot.bounds().contains(pin.at());
    }

    private static long count(Plan plan, BuildingKind kind) {
        return plan.plots().stream().filter(plot -> plot.kind().equals(kind)).count();
    }
}
