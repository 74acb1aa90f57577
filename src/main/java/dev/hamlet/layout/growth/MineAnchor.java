package dev.hamlet.layout.growth;

import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.catalogue.Siting;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Box;
import dev.hamlet.geom.Flood;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Ranking;
import dev.hamlet.geom.Rng;
import dev.hamlet.layout.PlotPosition;
import dev.hamlet.layout.mine.Bore;
import dev.hamlet.layout.mine.Cutting;
import dev.hamlet.layout.mine.Galleries;
import dev.hamlet.layout.mine.Lode;
import dev.hamlet.layout.mine.Lodes;
import dev.hamlet.layout.mine.Pithead;
import dev.hamlet.layout.mine.Tips;
import dev.hamlet.paths.Roadway;
import dev.hamlet.plan.Feature;
import dev.hamlet.plan.PlotNeeds;
import dev.hamlet.plan.Rank;
import dev.hamlet.plan.RoadCell;
import dev.hamlet.terrain.Underground;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Marks out a mine on a hillside: its workings, the road to them, and the plots of the trades that live by them. */
record MineAnchor(Lode lode) implements Anchor {
    private record Workings(List<Stake> stakes, List<Point> workplaces, List<Feature> finish) implements Groundwork {}

    /** From the yard's gate to the middle of the square. */
    private static final int USUAL_WALK = 30;

    private static final int LONGEST_WALK = 64;
    private static final int ROAD_BUDGET = 3000;
    private static final int GALLERY_PER_BUILDING = 6;
    private static final int LEAST_GALLERIES = 90;
    private static final int MOST_GALLERIES = 300;

    /** With less rock over a gallery, a cellar or a well could reach it. */
    private static final int COVER_FOR_A_HOUSE = 14;

    static List<Anchor> find(Prospect land) {
        return Lodes.find(land.survey, land.relief, p -> land.plotShare(p, 57)).stream()
                .<Anchor>map(MineAnchor::new)
                .toList();
    }

    @Override
    public Point at() {
        return lode.pithead().gate();
    }

    @Override
    public double merit() {
        return lode.merit();
    }

    @Override
    public String reason() {
        return lode.reason();
    }

    @Override
    public double pull(Area square) {
        Pithead pithead = lode.pithead();
        Area works = pithead.ground().grown(10).grown(pithead.out().opposite(), 30);
        double astray = square.centre().distance(at().step(pithead.out(), USUAL_WALK));
        return works.overlaps(square) ? -100 : -Math.max(0, astray - 6) / 7;
    }

    @Override
    public Optional<Groundwork> markOut(GrowthMap map, PlotNeeds needs, Brief brief, Rng rng) {
        Pithead pithead = lode.pithead();
        Underground rock = map.survey.underground();
        Predicate<Point> free = p -> map.walkable.has(p)
                && !map.reserved.has(p)
                && !map.square.grown(2).contains(p);
        if (at().distance(map.centre) > LONGEST_WALK + (brief.isChief() ? 0 : map.radius)) {
            return Optional.empty();
        }
        List<Feature> features = new ArrayList<>(pithead.features());
        if (!isFree(features, map, rock, free)) {
            return Optional.empty();
        }
        pithead.quarries().stream()
                .filter(quarry -> Cutting.fits(map.survey, rock, quarry)
                        && map.area.contains(quarry.bounds())
                        && map.relief.mean(quarry.bounds()) >= quarry.level() - 2
                        && isFree(List.of(quarry), map, rock, free))
                .findFirst()
                .ifPresent(features::add);
        Cutting cutting = new Cutting(map.survey, rock, features);
        features.addAll(Tips.from(pithead, map.survey, free));
        int length = Math.max(
                LEAST_GALLERIES,
                Math.min(MOST_GALLERIES, brief.isChief() ? GALLERY_PER_BUILDING * brief.buildings() : 0));
        List<Feature> below = new Galleries(map.survey, rock, cutting, rng.fork("galleries")).drive(pithead, length);
        List<Point> ground = Stream.concat(
                        cutting.columns().stream(), features.stream().flatMap(MineAnchor::spread))
                .filter(map.area::contains)
                .distinct()
                .toList();
        Optional<List<Pos>> road = below.isEmpty() ? Optional.empty() : road(map, ground);
        if (road.isEmpty()) {
            return Optional.empty();
        }
        Point workplace = layRoad(map, road.get());
        ground.stream().filter(p -> !map.roads.has(p)).forEach(p -> map.occupy(Area.around(p, 1)));
        below.forEach(part -> keepClearAbove(map, part));
        features.addAll(below);
        return Optional.of(new Workings(stakes(map, needs, brief, rng), List.of(workplace), List.copyOf(features)));
    }

    private static boolean isFree(List<Feature> floors, GrowthMap map, Underground rock, Predicate<Point> free) {
        return new Cutting(map.survey, rock, floors).columns().stream().allMatch(free);
    }

    /** A trestle is wider than its rails. */
    private static Stream<Point> spread(Feature feature) {
        return feature.sort() == Feature.Sort.TRAMWAY
                ? feature.ground().stream().flatMap(p -> Area.around(p, 3).points())
                : feature.ground().stream();
    }

    /** From the front of the yard to the square, round the workings. */
    private Optional<List<Pos>> road(GrowthMap map, List<Point> workings) {
        Pithead pithead = lode.pithead();
        List<Point> closed = workings.stream().filter(p -> !map.blocked.has(p)).toList();
        closed.forEach(p -> map.blocked.set(p, true));
        List<Point> starts = pithead.roadway()
                .edge(pithead.out())
                .shifted(pithead.out(), 1)
                .points()
                .toList();
        Optional<List<Pos>> way = Ranking.cheapestFirst(starts, at()::distance).stream()
                .filter(p -> map.roads.levels().allows(p, pithead.level()) && !map.blocked.has(p))
                .limit(4)
                .flatMap(p -> map.roads.findWay(p.at(pithead.level()), pithead.out(), ROAD_BUDGET).stream())
                .filter(found -> found.size() > 1 && found.get(1).y() <= pithead.level())
                .findFirst();
        closed.forEach(p -> map.blocked.set(p, false));
        return way;
    }

    /** And on through the yard. Returns its end before the portal. */
    private Point layRoad(GrowthMap map, List<Pos> way) {
        Pithead pithead = lode.pithead();
        map.lay(way, Rank.STREET, 1);
        Point start = way.get(0).column();
        Flood.from(start, (from, to) -> {
            boolean paves = !map.roads.has(to)
                    && (pithead.roadway().contains(to) || pithead.footway().contains(to));
            if (paves) {
                map.pave(new RoadCell(to, pithead.level(), RoadCell.Tread.FLAT, pithead.out(), Rank.LANE, false), from);
            }
            return paves;
        });
        Point end = pithead.footway().edge(pithead.out().opposite()).min();
        map.roads.use(end, Roadway.STREET_TRAFFIC);
        return end;
    }

    private static void keepClearAbove(GrowthMap map, Feature part) {
        List<Box> rooms = part.line().isEmpty()
                ? List.of(Bore.of(part))
                : part.line().stream().map(Bore::at).toList();
        for (Box room : rooms) {
            Bore.withPillars(room)
                    .area()
                    .intersection(map.area)
                    .points()
                    .filter(p -> map.survey.ground(p) - room.maxY() < COVER_FOR_A_HOUSE)
                    .forEach(p -> map.reserved.add(p.x(), p.z()));
        }
    }

    /** As near to the yard as the land lets them, and out of the view of the portal. */
    private List<Stake> stakes(GrowthMap map, PlotNeeds needs, Brief brief, Rng rng) {
        Pithead pithead = lode.pithead();
        PlotFinder finder = new PlotFinder(map, rng.fork("plots"));
        Point yard = pithead.footway().centre();
        Area view = pithead.footway().grown(2).grown(pithead.out(), 8);
        Predicate<PlotPosition> suits = plot ->
                !plot.bounds().overlaps(map.square.grown(8)) && !plot.bounds().overlaps(view);
        List<Stake> stakes = new ArrayList<>();
        for (BuildingKind kind : brief.kinds()) {
            if (kind.siting().near() == Siting.Near.MINE) {
                finder.claim(new PlotRequest(
                                needs.sizesFor(kind),
                                needs.riseFor(kind),
                                1,
                                PlotRequest.STAYS_DRY,
                                p -> 3 * p.distance(yard),
                                suits))
                        .ifPresent(position -> stakes.add(new Stake(kind, position, false)));
            }
        }
        return stakes;
    }
}
