package dev.hamlet.building.mixed;

import dev.hamlet.building.Builder;
import dev.hamlet.building.BuildingMethod;
import dev.hamlet.building.Workshop;
import dev.hamlet.building.crafted.CraftedBuilder;
import dev.hamlet.building.tiles.TileBuilder;
import java.util.Optional;

/** Each builder where it is best. */
public final class MixedMethod implements BuildingMethod {
    @Override
    public String name() {
        return "mixed";
    }

    @Override
    public Builder open(Workshop workshop) {
        return new MixedBuilder(
                new CraftedBuilder(workshop.style(), workshop.land(), Optional.empty()), new TileBuilder(workshop));
    }
}
