package dev.hamlet.story;

import dev.hamlet.geom.Area;
import dev.hamlet.plan.Feature;
import dev.hamlet.plan.History;
import dev.hamlet.plan.Mark;
import dev.hamlet.plan.Plan;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.PlotNeeds;
import dev.hamlet.plan.Rank;
import java.util.List;
import java.util.Optional;

/** Keeps, of the marks of a history, what a player can find: a plan may have been edited, and not every builder has stone. */
public final class StandingMarks {
    /** From a plot to the dyke or the lane that is said to be by it. */
    private static final int NEAR = 20;

    private StandingMarks() {}

    public static Plan of(Plan plan, PlotNeeds builder) {
        History history = plan.history();
        List<Mark> marks = history.marks().stream()
                .filter(mark -> mark.sort() != Mark.Sort.REBUILT_IN_STONE || builder.burns())
                .map(mark -> new Mark(
                        mark.year(),
                        mark.sort(),
                        mark.people(),
                        mark.plots().stream()
                                .filter(id -> plan.plot(id)
                                        .filter(plot -> shows(plan, plot, mark.sort()))
                                        .isPresent())
                                .toList()))
                .filter(mark -> mark.sort() == Mark.Sort.DYKE
                        ? dyke(plan).isPresent()
                        : !mark.plots().isEmpty())
                .toList();
        return plan.withHistory(new History(history.people(), history.events(), history.present(), marks));
    }

    static Optional<Feature> dyke(Plan plan) {
        return plan.features().stream()
                .filter(feature -> feature.sort() == Feature.Sort.DYKE)
                .findFirst();
    }

    private static boolean shows(Plan plan, Plot plot, Mark.Sort sort) {
        Area near = plot.bounds().grown(NEAR);
        return !plot.ruined()
                && switch (sort) {
                    case REBUILT_IN_STONE, ENLARGED -> true;
                    case DYKE ->
                        dyke(plan).filter(dyke -> dyke.bounds().overlaps(near)).isPresent();
                    case LANE ->
                        plan.roads().stream()
                                .anyMatch(cell -> (cell.rank() == Rank.LANE || cell.rank() == Rank.TRACK)
                                        && near.contains(cell.at()));
                };
    }
}
