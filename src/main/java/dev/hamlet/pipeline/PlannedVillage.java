package dev.hamlet.pipeline;

import dev.hamlet.building.Workshop;
import dev.hamlet.plan.Plan;
import dev.hamlet.terrain.Survey;

/** Everything that decides a village's blocks. */
public record PlannedVillage(SurveyedLand land, VillageSpec spec, Plan plan, String name) {
    /** The same plan, to be built from another survey of its area. */
    public PlannedVillage on(SurveyedLand other) {
        return new PlannedVillage(other, spec, plan, name);
    }

    PlannedVillage with(Plan other) {
        return new PlannedVillage(land, spec, other, name);
    }

    PlannedVillage named(String other) {
        return new PlannedVillage(land, spec, plan, other);
    }

    Survey survey() {
        return land.survey();
    }

    Workshop workshop() {
        return land.workshop(spec, plan.centre());
    }
}
