package dev.hamlet;

import dev.hamlet.error.NoRoomException;
import dev.hamlet.geom.Area;
import dev.hamlet.pipeline.Pipeline;
import dev.hamlet.pipeline.PlannedVillage;
import dev.hamlet.pipeline.Run;
import dev.hamlet.pipeline.SurveyedLand;
import dev.hamlet.terrain.Room;
import dev.hamlet.terrain.Survey;

/** A surveyed area. It does not change, so any number of threads may plan and build villages on it. */
public final class Land {
    private final Run<SurveyedLand> run;

    Land(Run<SurveyedLand> run) {
        this.run = run;
    }

    /** What was surveyed. */
    public Area area() {
        return survey().area();
    }

    /** Its heights, liquids, trees and builds. */
    public Survey survey() {
        return run.value().survey();
    }

    /** How much of it could carry houses, and what takes the rest. */
    public Room room() {
        return run.value().room();
    }

    /**
     * Plans a village. The request's own area, selection and areas to keep clear count only in {@link OpenWorld#survey(Request)}.
     *
     * @throws NoRoomException with the reason, if the land holds none
     */
    public Blueprint plan(Request asked) {
        return new Blueprint(Pipeline.plan(run, asked.spec));
    }

    /**
     * Checks a saved plan against this land, and mends the roads round its edits. Survey {@link PlanFile#request()} for it.
     *
     * @throws NoRoomException naming each building that does not fit, with the reason
     */
    public Blueprint fit(PlanFile file) {
        return new Blueprint(Pipeline.fit(run, file.stored));
    }

    /** Builds the village in memory. */
    public Construction build(Blueprint blueprint) {
        PlannedVillage here = blueprint.run.value().on(run.value());
        return new Construction(
                blueprint,
                Pipeline.build(new Run<>(here, blueprint.warnings(), blueprint.run.nanos(), run.progress())));
    }
}
