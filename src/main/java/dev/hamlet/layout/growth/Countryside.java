package dev.hamlet.layout.growth;

import dev.hamlet.catalogue.Siting;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Flood;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.PointSet;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Ranking;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.layout.history.Surroundings;
import dev.hamlet.plan.Parcel;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.Rank;
import dev.hamlet.terrain.Survey;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Takes close after close into use, outward from the farms and side by side, and leads a track to the gate of each. */
final class Countryside {
    /** What a close is wanted for. */
    private enum Want {
        CROPS(Parcel.Use.FIELD, Parcel.Produce.USUAL, 170, 900),
        /** Crops on a small or steep close, where the better land has given out. */
        TERRACES(Parcel.Use.FIELD, Parcel.Produce.USUAL, Closes.SMALLEST, 900),
        PASTURE(Parcel.Use.PEN, Parcel.Produce.USUAL, 200, 500),
        FRUIT(Parcel.Use.FIELD, Parcel.Produce.FRUIT, 300, 550),
        TIMBER(Parcel.Use.FIELD, Parcel.Produce.TIMBER, 140, 250),
        FISH(Parcel.Use.FIELD, Parcel.Produce.DRIED_FISH, 110, 200);

        final Parcel.Use use;
        final Parcel.Produce produce;
        final int leastSize;
        final int bestSize;

        Want(Parcel.Use use, Parcel.Produce produce, int leastSize, int bestSize) {
            this.use = use;
            this.produce = produce;
            this.leastSize = leastSize;
            this.bestSize = bestSize;
        }

        boolean isTilled() {
            return this == CROPS || this == TERRACES;
        }
    }

    /**
     * A close that is still to be had.
     *
     * @param tillable how many of its columns would bear crops
     * @param remoteness from the farms and the square, with the trees to be felled
     */
    private record Close(PointSet columns, List<Point> rim, int tillable, double remoteness, boolean byWater) {}

    private record Gate(Point at, Side facing) {}

    private static final int FROM_SQUARE = 16;
    private static final int GATES_TRIED = 4;

    /** No field is worth more. */
    private static final int LONGEST_BRIDGE = 18;

    private static final int FIELDS_PER_OTHER = 2;
    private static final int BUILDINGS_PER_OTHER = 7;
    private static final int MOST_OTHERS = 6;
    /** Of the crops that milder land would grow. */
    private static final double COLD_SHARE = 0.4;

    private static final double ENOUGH_ON_POOR_LAND = 0.8;

    private final GrowthMap map;
    private final List<Plot> plots;
    private final List<Point> farms;
    private final Surroundings land;
    private final Mask farmed;
    private final List<Close> free = new ArrayList<>();
    private final List<Parcel> parcels = new ArrayList<>();
    private int tilled;

    Countryside(GrowthMap map, List<Plot> plots, List<Point> wall, Rng rng) {
        this.map = map;
        this.plots = plots;
        this.farms = plots.stream()
                .filter(plot -> !plot.kind().yard().farmland().isEmpty())
                .map(plot -> plot.bounds().centre())
                .toList();
        this.land = Surroundings.of(map.survey, map.centre);
        this.farmed = new Mask(map.area);
        Mask walled = new Mask(map.area);
        wall.forEach(p -> walled.set(p, true));
        Mask allowed = walled.outside();
        allowed.set(Area.around(map.centre, 2 * FROM_SQUARE), false);
        plots.forEach(plot -> allowed.set(plot.bounds().grown(1), false));
        Closes.of(map, allowed, rng).forEach(columns -> close(columns).ifPresent(free::add));
    }

    /** Until the tilled ground is so many times the built ground, and each farm has a field, or the land gives out. */
    List<Parcel> enclose(double ratio) {
        double wanted = ratio
                * (land.cold() ? COLD_SHARE : 1)
                * plots.stream().mapToInt(plot -> plot.bounds().size()).sum();
        Deque<Want> others = others(ratio);
        for (int fields = 1; (tilled < wanted || fields <= farms.size()) && take(Want.CROPS); fields++) {
            if (fields % FIELDS_PER_OTHER == 0 && !others.isEmpty()) {
                take(others.remove());
            }
        }
        others.forEach(this::take);
        for (boolean found = true; found && tilled < ENOUGH_ON_POOR_LAND * wanted; ) {
            found = take(Want.TERRACES);
        }
        return parcels;
    }

    private Deque<Want> others(double ratio) {
        List<Want> round = land.cold()
                ? List.of(Want.PASTURE, Want.FISH, Want.TIMBER, Want.PASTURE)
                : List.of(Want.FRUIT, Want.PASTURE, Want.PASTURE);
        int count = ratio == 0 ? 0 : Math.min(MOST_OTHERS, (land.cold() ? 2 : 1) * plots.size() / BUILDINGS_PER_OTHER);
        return IntStream.range(0, count)
                .mapToObj(i -> round.get(i % round.size()))
                .collect(Collectors.toCollection(ArrayDeque::new));
    }

    /** The largest piece of these columns that is free and broad, if it is worth a hedge. */
    private Optional<Close> close(Collection<Point> columns) {
        Mask vacant = new Mask(Area.holding(columns, p -> p).grown(1));
        columns.forEach(p -> vacant.set(p, !map.reserved.has(p)));
        Mask broad = Closes.withoutSlivers(vacant);
        Mask inner = Mask.where(broad.area(), p -> broad.hasAll(Area.around(p, 3)));
        Set<Point> largest = Set.of();
        for (Point start : inner.points()) {
            if (inner.has(start)) {
                Set<Point> piece = Flood.from(start, (from, to) -> inner.has(to));
                piece.forEach(p -> inner.set(p, false));
                largest = piece.size() > largest.size() ? piece : largest;
            }
        }
        largest.forEach(p -> inner.set(p, true));
        PointSet shape = PointSet.of(inner.grown(1).points());
        if (shape.size() < Closes.SMALLEST) {
            return Optional.empty();
        }
        Survey survey = map.survey;
        Point middle = shape.bounds().centre();
        List<Point> rim = shape.stream().filter(p -> !inner.has(p)).toList();
        long level = largest.stream()
                .filter(p -> Side.ALL.stream().allMatch(side -> survey.ground(p.step(side)) <= survey.ground(p)))
                .count();
        double fromFarm = farms.stream().mapToDouble(middle::distance).min().orElse(0);
        boolean bySawyer = plots.stream()
                .anyMatch(plot -> plot.kind().siting().near() == Siting.Near.WOOD
                        && plot.bounds().grown(12).overlaps(shape.bounds()));
        double wooded = shape.stream().filter(survey::hasTrunk).count() / (double) shape.size();
        return Optional.of(new Close(
                shape,
                rim,
                (int) (0.88 * level),
                0.6 * fromFarm + 0.6 * middle.distance(map.centre) + (bySawyer ? 3000 : 150) * wooded,
                map.relief.wetShare(shape.bounds().grown(6).intersection(map.area)) > 0.05));
    }

    private boolean take(Want want) {
        RoadCosts roadCosts = map.roadCosts(SearchEffort.ROUGH);
        for (Close close : Ranking.cheapestFirst(free, one -> cost(one, want, roadCosts))) {
            if (close.columns().size() < want.leastSize
                    || (want == Want.FISH && !close.byWater())
                    || (want == Want.CROPS
                            && 3 * close.tillable() < close.columns().size())) {
                continue;
            }
            free.remove(close);
            Optional<Parcel> parcel = enter(close, want, roadCosts);
            if (parcel.isPresent()) {
                parcels.add(parcel.get());
                tilled += want.isTilled() ? close.tillable() : 0;
                trimToTracks();
                return true;
            }
        }
        return false;
    }

    private double cost(Close close, Want want, RoadCosts roadCosts) {
        int road = close.rim().stream().mapToInt(roadCosts::cost).min().orElse(RoadCosts.UNREACHED);
        long shared = close.rim().stream()
                .filter(p -> farmed.hasAny(Area.around(p, 3)))
                .count();
        int size = close.columns().size();
        return close.remoteness()
                + 0.04 * road
                - 0.6 * Math.min(shared, 40)
                + 25.0 * Math.abs(size - want.bestSize) / want.bestSize
                - (want.isTilled() ? 90.0 : 25.0) * close.tillable() / size;
    }

    private void trimToTracks() {
        List<Close> before = List.copyOf(free);
        free.clear();
        for (Close close : before) {
            if (close.rim().stream().anyMatch(map.reserved::has)) {
                close(close.columns()).ifPresent(free::add);
            } else {
                free.add(close);
            }
        }
    }

    private Optional<Parcel> enter(Close close, Want want, RoadCosts roadCosts) {
        List<Gate> gates = close.rim().stream()
                .flatMap(p -> Side.ALL.stream().map(side -> new Gate(p, side)))
                .filter(gate ->
                        roadCosts.cost(gate.at().step(gate.facing())) != RoadCosts.UNREACHED && suits(gate, close))
                .toList();
        List<Point> tried = new ArrayList<>();
        for (Gate gate :
                Ranking.cheapestFirst(gates, one -> roadCosts.cost(one.at().step(one.facing())))) {
            if (tried.size() == GATES_TRIED || tried.stream().anyMatch(other -> other.manhattan(gate.at()) < 6)) {
                continue;
            }
            tried.add(gate.at());
            Pos doorstep = gate.at().step(gate.facing()).at(map.survey.ground(gate.at()) + 1);
            close.columns().forEach(p -> map.blocked.set(p, true));
            Optional<List<Pos>> way =
                    map.roads.findWay(doorstep, gate.facing(), 2 * roadCosts.cost(doorstep.column()) + 300);
            close.columns().forEach(p -> map.blocked.set(p, false));
            if (way.isPresent()
                    && way.get().stream()
                                    .filter(pos -> map.survey.isWet(pos.column()))
                                    .count()
                            <= LONGEST_BRIDGE) {
                Parcel parcel = new Parcel(
                        want.use,
                        close.columns().bounds(),
                        gate.facing(),
                        gate.at(),
                        doorstep.y(),
                        want.produce,
                        close.columns());
                parcel.strips().forEach(map::occupy);
                close.columns().forEach(p -> farmed.set(p, true));
                map.lay(way.get(), Rank.TRACK, 1);
                map.roads.use(doorstep.column(), 1);
                return Optional.of(parcel);
            }
        }
        return Optional.empty();
    }

    /** A gate is in a straight length of hedge, on level ground. */
    private boolean suits(Gate gate, Close close) {
        Area posts = Area.between(
                gate.at().step(gate.facing().left()),
                gate.at().step(gate.facing().right()));
        Area behind = posts.grown(gate.facing().opposite(), 2);
        return posts.shifted(gate.facing(), 1).all(p -> !close.columns().contains(p) && map.survey.isOpenLand(p))
                && behind.all(close.columns()::contains)
                && posts.grown(gate.facing().opposite(), 1)
                        .all(p -> map.survey.ground(p) == map.survey.ground(gate.at()));
    }
}
