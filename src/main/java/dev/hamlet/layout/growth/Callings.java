package dev.hamlet.layout.growth;

import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Rng;
import dev.hamlet.paths.Roadway;
import dev.hamlet.plan.Feature;
import dev.hamlet.plan.PlotNeeds;
import dev.hamlet.plan.Way;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The anchors of one settlement: the one that it stands there for, and those near enough to take up on the side. */
final class Callings {
    /** How far from the square a sideline may lie, in the settlement's radii. */
    private static final double SIDELINE_REACH = 1.1;

    private record Sideline(Anchor anchor, List<BuildingKind> kinds) {}

    private final GrowthMap map;
    private final Optional<Anchor> chief;
    private final List<Sideline> sides;
    private final List<Anchor.Groundwork> groundworks = new ArrayList<>();

    private Callings(GrowthMap map, Optional<Anchor> chief, List<Sideline> sides) {
        this.map = map;
        this.chief = chief;
        this.sides = sides;
    }

    static Callings near(GrowthMap map, Founding founding, Optional<Anchor> chief, Anchors anchors) {
        List<Sideline> sides = founding.type().sidelines().stream()
                .filter(line -> line.from() <= founding.buildings())
                .flatMap(line -> anchors.of(line.calling()).stream()
                        .filter(anchor ->
                                anchor.at().distance(map.centre) <= SIDELINE_REACH * map.radius + anchor.reach())
                        .limit(1)
                        .map(anchor -> new Sideline(anchor, line.kinds())))
                .toList();
        return new Callings(map, chief, sides);
    }

    /** Whether the chief one, if there is one, found room. A sideline that does adds its buildings to the schedule. */
    boolean markOut(PlotNeeds needs, BuildingSchedule schedule, List<BuildingKind> unplaced, Rng rng) {
        if (chief.isPresent()) {
            chief.get()
                    .markOut(map, needs, new Anchor.Brief(unplaced, schedule.size(), true), rng.fork("chief"))
                    .ifPresent(groundworks::add);
            if (groundworks.isEmpty()) {
                return false;
            }
        }
        for (Sideline side : sides) {
            if (schedule.hasRoomFor(side.kinds())) {
                side.anchor()
                        .markOut(
                                map,
                                needs,
                                new Anchor.Brief(side.kinds(), schedule.size(), false),
                                rng.fork("side " + side.anchor().at()))
                        .ifPresent(groundwork -> {
                            groundworks.add(groundwork);
                            side.kinds().forEach(schedule::add);
                        });
            }
        }
        workplaces().forEach(place -> map.roads.use(place, Roadway.LANE_TRAFFIC));
        return true;
    }

    Optional<Anchor> chief() {
        return chief;
    }

    List<Stake> stakes() {
        return groundworks.stream().flatMap(one -> one.stakes().stream()).toList();
    }

    double drawback() {
        return groundworks.stream().mapToDouble(Anchor.Groundwork::drawback).sum();
    }

    List<Point> workplaces() {
        return groundworks.stream().flatMap(one -> one.workplaces().stream()).toList();
    }

    List<Way> ways() {
        return groundworks.stream().flatMap(one -> one.ways().stream()).toList();
    }

    List<Feature> finish() {
        return groundworks.stream().flatMap(one -> one.finish().stream()).toList();
    }
}
