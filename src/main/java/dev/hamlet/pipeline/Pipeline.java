package dev.hamlet.pipeline;

import java.nio.file.Path;
import java.util.Optional;

/**
 * The stages, in order. Each is a function from one immutable value to the next, and only the last writes. A line gives
 * the timing that a stage counts toward, and roughly what percentage of a usual run has passed when it ends.
 */
public final class Pipeline {
    private Pipeline() {}

    public static Run<SurveyedLand> survey(LockedWorld world, VillageSpec spec) {
        return Run.start(spec, world.warnings(), world.progress())
                .then("read", 15, asked -> world.decode(AreaChooser.choose(world, asked), asked))
                .warn(world::check)
                .warn(area -> AreaChooser.borderWarnings(world.world(), area))
                .then("survey", 25, area -> SurveyedLand.of(world, area, spec));
    }

    public static Run<PlannedVillage> plan(Run<SurveyedLand> surveyed, VillageSpec spec) {
        return surveyed.then("plan", 40, land -> PlanStages.layOut(land, spec))
                .then("plan", 46, PlanStages::layPaths)
                .then("plan", 48, PlanStages::grantWishes)
                .then("plan", 49, PlanStages::addHistory)
                .then("plan", 50, PlanStages::name)
                .warn(PlanStages::shortfalls);
    }

    /** In place of {@link #plan}, for a plan that was saved. */
    public static Run<PlannedVillage> fit(Run<SurveyedLand> surveyed, StoredPlan stored) {
        return surveyed.then("plan", 50, stored::fit);
    }

    public static Run<BuiltVillage> build(Run<PlannedVillage> planned) {
        return planned.then("build", 80, BuildStage::build).warn(BuiltVillage::warnings);
    }

    /** To a copy of the world, or else in place. */
    public static Run<Path> commit(Run<Changes> changed, Optional<Path> copy) {
        return changed.then("encode", 95, Changes::encode)
                .then("write", 99, files -> changed.value().write(files, copy));
    }
}
