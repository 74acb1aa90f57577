package dev.hamlet.building.crafted;

import dev.hamlet.building.Builder;
import dev.hamlet.building.BuildingMethod;
import dev.hamlet.building.Workshop;
import dev.hamlet.building.organic.OrganicRules;
import java.util.Optional;

/** Houses whose rooms, doors and windows follow the organic paper. */
public final class OrganicMethod implements BuildingMethod {
    @Override
    public String name() {
        return "organic";
    }

    @Override
    public Builder open(Workshop workshop) {
        return new CraftedBuilder(workshop.style(), workshop.land(), Optional.of(OrganicRules.of(workshop.settings())));
    }
}
