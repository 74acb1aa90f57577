package dev.hamlet.layout.growth;

import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Ranking;
import dev.hamlet.geom.Rng;
import dev.hamlet.layout.PlotPosition;
import dev.hamlet.layout.castle.Eminence;
import dev.hamlet.layout.castle.Eminences;
import dev.hamlet.paths.Roadway;
import dev.hamlet.plan.CastleGround;
import dev.hamlet.plan.Feature;
import dev.hamlet.plan.PlotNeeds;
import dev.hamlet.plan.Rank;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A height for a castle, which draws the square to the foot of its gate and is joined to it by a street. */
record Stronghold(Eminence site, Prospect land) implements Anchor {
    /** From a gate to the middle of the square. */
    private static final int APPROACH = 38;

    /** Round the plot, free of houses that would give cover. */
    private static final int GLACIS = 8;

    /** A town keeps this much room for its rows. */
    private static final int FROM_MARKET = 24;

    private static final double WORTH_A_SIDELINE = 0.1;
    /** The share of its form that a town gives up for a castle. */
    private static final double WELCOME = 0.15;

    private static final int ROOMY = 70;
    private static final int BUDGET_PER_BLOCK = 70;

    static List<Anchor> search(Prospect land) {
        return Eminences.on(land.survey, land.survey.area(), land.relief, bounds -> true).stream()
                .<Anchor>map(site -> new Stronghold(site, land))
                .toList();
    }

    @Override
    public Point at() {
        return site.bounds().centre();
    }

    @Override
    public int reach() {
        return site.bounds().width();
    }

    @Override
    public double merit() {
        return site.merit();
    }

    @Override
    public String reason() {
        return site.reason();
    }

    @Override
    public double pull(Area square) {
        if (square.grown(GLACIS + 3).overlaps(site.bounds())) {
            return -100;
        }
        double above = land.relief.mean(square) + 6 - land.relief.mean(site.bounds());
        return -0.25 * Math.max(0, above)
                - site.gates().stream()
                        .mapToDouble(gate -> cost(gate, square))
                        .min()
                        .orElseThrow();
    }

    private static double cost(Eminence.Gate gate, Area square) {
        PlotPosition position = gate.position();
        return position.gate().step(position.facing(), APPROACH).distance(square.centre()) / 7 + gate.cost();
    }

    @Override
    public Optional<Groundwork> markOut(GrowthMap map, PlotNeeds needs, Brief brief, Rng rng) {
        Optional<BuildingKind> castle =
                brief.kinds().stream().filter(CastleGround::isCastle).findFirst();

        if (castle.isEmpty()) {
            // The user has pinned it, or wants none.
            return Optional.of(new Seat(List.of(), 0));
        }
        return (brief.isChief() ? claim(map, site) : claimByTown(map))
                .map(position -> new Seat(
                        List.of(new Stake(castle.get(), position, false)),
                        brief.isChief() ? drawback(map, position) : -WELCOME));
    }

    /** At the edge of a town's core, wherever that has come to lie. */
    private static Optional<PlotPosition> claimByTown(GrowthMap map) {
        return claimFirst(
                map,
                free(
                                map,
                                bounds -> !bounds.grown(FROM_MARKET).overlaps(map.square)
                                        && bounds.grown(2 * FROM_MARKET).overlaps(map.square))
                        .filter(site -> site.merit() >= WORTH_A_SIDELINE));
    }

    /** For a castle that the user has asked for: the best site that is still free and suits. */
    static Optional<PlotPosition> claimAny(GrowthMap map, Predicate<Area> suits) {
        return claimFirst(map, free(map, suits));
    }

    private static Stream<Eminence> free(GrowthMap map, Predicate<Area> suits) {
        TakenLand roads = new TakenLand(map.area);
        map.roads.cells().forEach(cell -> roads.add(cell.at().x(), cell.at().z()));
        return Eminences.on(
                map.survey,
                map.area,
                map.relief,
                bounds -> suits.test(bounds) && !map.occupied.hasAny(bounds) && !roads.hasAny(bounds))
                .stream();
    }

    private static Optional<PlotPosition> claimFirst(GrowthMap map, Stream<Eminence> sites) {
        // A claim takes the land, so none may be made ahead of need.
        for (Eminence site : sites.toList()) {
            Optional<PlotPosition> position = claim(map, site);
            if (position.isPresent()) {
                return position;
            }
        }
        return Optional.empty();
    }

    /** Takes the site, by the first of its gates that a road can climb to. */
    private static Optional<PlotPosition> claim(GrowthMap map, Eminence site) {
        Area bounds = site.bounds();
        if (!isFree(map, bounds)) {
            return Optional.empty();
        }
        for (Eminence.Gate gate : Ranking.cheapestFirst(site.gates(), one -> cost(one, map.square))) {
            PlotPosition position = gate.position();
            Point doorstep = position.gate().step(position.facing());
            map.blocked.set(bounds, true);
            Optional<List<Pos>> way = map.roads.findWay(
                    doorstep.at(position.streetY()),
                    position.facing(),
                    BUDGET_PER_BLOCK * (10 + doorstep.manhattan(map.centre)));
            map.blocked.set(bounds, false);
            if (way.isPresent()) {
                map.occupy(bounds);
                map.lay(way.get(), Rank.STREET, 2);
                map.roads.use(doorstep, Roadway.STREET_TRAFFIC);
                map.reserved.add(bounds.grown(GLACIS));
                map.reserved.add(Area.around(doorstep, 4 * GLACIS + 1));
                return Optional.of(position);
            }
        }
        return Optional.empty();
    }

    /** Deep water and the way for a town's wall are kept free of plots, but a castle's wall may stand there. */
    private static boolean isFree(GrowthMap map, Area bounds) {
        return map.area.contains(bounds.grown(3))
                && bounds.all(p -> !map.blocked.has(p)
                        && !map.roads.has(p)
                        && (!map.reserved.has(p) || map.survey.isWet(p) || map.forWall.has(p)));
    }

    /** The houses belong below the gate, and a small plot makes a cramped court. */
    private static double drawback(GrowthMap map, PlotPosition position) {
        return 0.04 * Math.max(0, ROOMY - position.bounds().width())
                + 0.012 * Math.max(0, position.gate().distance(map.centre) - APPROACH)
                + 0.025 * Math.max(0, map.relief.mean(map.square) - position.streetY());
    }

    private record Seat(List<Stake> stakes, double drawback) implements Groundwork {
        @Override
        public List<Point> workplaces() {
            return List.of();
        }

        @Override
        public List<Feature> finish() {
            return List.of();
        }
    }
}
