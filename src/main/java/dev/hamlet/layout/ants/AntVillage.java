package dev.hamlet.layout.ants;

import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.catalogue.Catalogue;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Ranking;
import dev.hamlet.geom.Rng;
import dev.hamlet.paths.RoadLevels;
import dev.hamlet.paths.RoadNetwork;
import dev.hamlet.paths.Roadway;
import dev.hamlet.paths.ants.Pheromones;
import dev.hamlet.plan.Plan;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.Rank;
import dev.hamlet.plan.RoadCell;
import dev.hamlet.settings.Setting;
import dev.hamlet.settings.Settings;
import dev.hamlet.terrain.Survey;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Section 3.6: turns pheromone into ranked paths, and gives houses their kinds. */
record AntVillage(Survey survey, Pheromones pheromones, Settings settings, Catalogue catalogue) {
    private static final int OFF_TRAIL_TOLL = 30;

    Plan construct(List<AntLayout.House> houses, Point centre, Rng rng) {
        Mask blocked = Mask.where(survey.area(), p -> !survey.isOpenLand(p));
        houses.forEach(house -> blocked.set(house.plot, true));
        RoadNetwork network = new RoadNetwork(
                new RoadLevels(survey, survey.area(), p -> rankAt(p).isPresent() ? 0 : OFF_TRAIL_TOLL), blocked);
        List<AntLayout.House> joined = new ArrayList<>();
        for (AntLayout.House house :
                Ranking.cheapestFirst(houses, other -> other.plot.centre().distance(centre))) {
            if (join(house, network)) {
                joined.add(house);
            }
        }
        List<Plot> plots = new ArrayList<>();
        for (AntLayout.House house : joined) {
            Point gate = house.doorstep().step(house.facing.opposite());
            int streetY = network.at(house.doorstep()).orElseThrow().level();
            double density = 1 - plots.size() / (double) joined.size();
            BuildingKind kind = kind(plots.size(), joined.size());
            plots.add(new Plot(plots.size() + 1, kind, house.plot, house.facing, gate, streetY, house.cycle, density));
        }
        return new Plan(centre, plots, layPaths(network, rng), List.of(), List.of(), List.of());
    }

    /** Beyond the paper, whose trails need not connect: each door is joined to the rest, along the trails where it can be. */
    private boolean join(AntLayout.House house, RoadNetwork network) {
        for (int turn = 0; turn < 4; turn++, house.facing = house.facing.right()) {
            Point step = house.doorstep();
            if (network.cells().isEmpty()) {
                network.addRoot(step, network.levels().natural(step), Rank.TRACK);
            }
            if (network.at(step).filter(cell -> !RoadNetwork.isJoinable(cell)).isPresent()) {
                continue;
            }
            int natural = network.levels().natural(step);
            // A door far down the slope would sink the house.
            boolean low = house.plot.points().mapToInt(survey::ground).average().orElse(0) > natural + 0.5;
            int level = network.at(step).map(RoadCell::level).orElse(natural + (low ? 1 : 0));
            Optional<List<Pos>> way = network.findWay(step.at(level), house.facing, Integer.MAX_VALUE);
            if (way.isPresent()) {
                network.lay(way.get(), Rank.TRACK);
                return true;
            }
        }
        return false;
    }

    private BuildingKind kind(int nearness, int houses) {
        List<BuildingKind> central = catalogue.roster("ants.central");
        boolean outer = nearness >= houses * (1 - settings.get(Setting.ANTS_FARM_SHARE));
        return nearness < central.size()
                ? central.get(nearness)
                : catalogue.roster(outer ? "ants.outer" : "homes").get(0);
    }

    private List<RoadCell> layPaths(RoadNetwork network, Rng rng) {
        Roadway roadway = new Roadway(network, cell -> rankAt(cell.at()).orElse(Rank.TRACK));
        for (Point p : survey.area()) {
            rankAt(p).filter(rank -> !network.isBlocked(p)).ifPresent(rank -> {
                for (Point near : Area.around(p, 3)) {
                    if (near.equals(p)
                            || rank == Rank.STREET
                            || (rank == Rank.LANE && rng.chance(settings.get(Setting.ANTS_WIDENING)))) {
                        roadway.add(near, rank);
                    }
                }
            });
        }
        return roadway.connectedCells();
    }

    private Optional<Rank> rankAt(Point p) {
        double level = pheromones.at(p);
        if (level < settings.get(Setting.ANTS_TRACK)) {
            return Optional.empty();
        }
        Rank minor = level >= settings.get(Setting.ANTS_LANE) ? Rank.LANE : Rank.TRACK;
        return Optional.of(level >= settings.get(Setting.ANTS_STREET) ? Rank.STREET : minor);
    }
}
