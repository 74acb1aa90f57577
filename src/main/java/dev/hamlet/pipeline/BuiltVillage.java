package dev.hamlet.pipeline;

import dev.hamlet.block.Creature;
import dev.hamlet.geom.Pos;
import dev.hamlet.landscape.Works;
import dev.hamlet.plan.Plan;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.RoadCell;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** A village in memory, and what its builder and its story warned of. */
public record BuiltVillage(PlannedVillage planned, Works works, Changes changes, List<String> warnings) {
    public int villagers() {
        return (int) works.edit().creatures().stream()
                .filter(Creature.Villager.class::isInstance)
                .count();
    }

    /** A place to stand near the centre: the middle of a market, or else a doorstep, as other squares have the well there. */
    public Pos arrival() {
        Plan plan = planned.plan();
        return plan.roads().stream()
                .filter(cell -> !plan.ways().isEmpty() && cell.at().equals(plan.centre()))
                .map(cell -> cell.at().at(cell.level()))
                .filter(pos -> works.edit().get(pos).isAir()
                        && works.edit().get(pos.above()).isAir())
                .findFirst()
                .orElseGet(this::nearestDoorstep);
    }

    private Pos nearestDoorstep() {
        Plan plan = planned.plan();
        Plot nearest = Collections.min(
                plan.plots(), Comparator.comparingDouble(plot -> plot.doorstep().distance(plan.centre())));
        return plan.roads().stream()
                .filter(cell -> cell.at().equals(nearest.doorstep()))
                .findFirst()
                .map(cell -> cell.at().at(cell.level() + (cell.tread() == RoadCell.Tread.FLAT ? 0 : 1)))
                .orElse(nearest.doorstep().at(nearest.streetY()));
    }
}
