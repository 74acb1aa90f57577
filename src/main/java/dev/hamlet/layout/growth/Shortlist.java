package dev.hamlet.layout.growth;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.layout.PlotPosition;
import dev.hamlet.plan.PlotNeeds;
import java.util.ArrayList;
import java.util.List;

/** The best few positions for a request at one size, among the doorsteps searched so far. */
final class Shortlist {
    private record Candidate(PlotPosition position, double cost) {}

    private static final int LENGTH = 10;
    private static final double ROAD_WEIGHT = 0.16;
    private static final double EARTH_WEIGHT = 7;
    private static final double TURNED_AWAY = 14;

    /** How much less remote than the middle of its square a good position can be. */
    private static final double LEEWAY = 4;

    private final GrowthMap map;
    private final PlotRequest request;
    private final SearchEffort effort;
    private final RoadCosts roadCosts;
    private final Rng rng;
    private final int salt;

    /** For each facing, the plot whose doorstep is at 0,0. */
    private final Area[] shapes = new Area[4];

    private final List<Candidate> best = new ArrayList<>();
    private double bar = Double.MAX_VALUE;

    Shortlist(GrowthMap map, PlotRequest request, PlotNeeds.Size size, SearchEffort effort, Rng rng) {
        this.map = map;
        this.request = request;
        this.effort = effort;
        this.roadCosts = map.roadCosts(effort);
        this.rng = rng;
        this.salt = rng.nextInt(1 << 20);
        for (Side facing : Side.ALL) {
            Point gate = new Point(0, 0).step(facing.opposite());
            shapes[facing.turns()] = Area.between(
                    gate.step(facing.left(), size.width() / 2),
                    gate.step(facing.right(), (size.width() - 1) / 2).step(facing.opposite(), size.depth() - 1));
        }
    }

    /** Whether nothing in a square this remote would get on the list. */
    boolean outdoes(double remoteness) {
        return remoteness + Math.min(0, request.wetCost()) - LEEWAY > bar;
    }

    /** Returns whether the plot might fit at any doorstep there, reached or not. */
    boolean search(Area square) {
        boolean hasRoom = false;
        for (int z = square.minZ(); z <= square.maxZ(); z++) {
            for (int x = square.minX(); x <= square.maxX(); x++) {
                int road = roadCosts.cost(x, z);
                for (int turn = 0; turn < 4 && (!hasRoom || road != RoadCosts.UNREACHED); turn++) {
                    Area shape = shapes[turn];
                    if (map.isFree(
                            x + shape.minX(), z + shape.minZ(), x + shape.maxX(), z + shape.maxZ(), request.gap())) {
                        hasRoom = true;
                        if (road != RoadCosts.UNREACHED) {
                            consider(x, z, Side.ALL.get(turn), road);
                        }
                    }
                }
            }
        }
        return hasRoom;
    }

    private void consider(int x, int z, Side facing, int road) {
        boolean facesRoad = roadCosts.cost(x + facing.dx(), z + facing.dz()) < road;
        double cost = request.remoteness().applyAsDouble(new Point(x - 3 * facing.dx(), z - 3 * facing.dz()))
                + ROAD_WEIGHT * road
                + (facesRoad ? 0 : TURNED_AWAY);
        if (cost + Math.min(0, request.wetCost()) >= bar) {
            return;
        }
        Area shape = shapes[facing.turns()];
        Area bounds = new Area(x + shape.minX(), z + shape.minZ(), x + shape.maxX(), z + shape.maxZ());
        int cell = map.area.index(x, z);
        int natural = map.natural[cell];
        int ideal = (int) Math.round(map.relief.mean(bounds)) + 1;
        int streetY = roadCosts.attainable(cell, Math.max(natural - 1, Math.min(natural + 1, ideal)));
        double misfit = map.relief.misfit(bounds, streetY - 1.2);
        cost += EARTH_WEIGHT * misfit
                + request.wetCost() * map.relief.wetShare(bounds)
                + 3 * rng.at(x, salt + facing.turns(), z);
        Point doorstep = new Point(x, z);
        if (cost < bar
                && misfit <= effort.highestFill * effort.deepestCut / 2.0
                && map.roads.levels().allows(doorstep, streetY)) {
            PlotPosition position = new PlotPosition(bounds, facing, doorstep.step(facing.opposite()), streetY);
            if (request.suits().test(position)
                    && new Footing(request.rise(), request.wetCost() < PlotRequest.STAYS_DRY, effort)
                            .carries(map, position)) {
                add(new Candidate(position, cost));
            }
        }
    }

    private void add(Candidate candidate) {
        int at = best.size();
        while (at > 0 && best.get(at - 1).cost() > candidate.cost()) {
            at--;
        }
        best.add(at, candidate);
        if (best.size() > LENGTH) {
            best.remove(LENGTH);
            bar = best.get(LENGTH - 1).cost();
        }
    }

    /** Best first. */
    List<PlotPosition> positions() {
        return best.stream().map(Candidate::position).toList();
    }
}
