package dev.hamlet.layout.growth;

import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.catalogue.Siting;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Flood;
import dev.hamlet.geom.Mask;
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
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Marks out a mine on a hillside: its workings, the road to them, and the plots of the trades that live by them. */
record MineAnchor(Lode lode) implements Anchor {
    private record Workings(List<Stake> stakes, List<Point> workplaces, List<Feature> finish, double drawback)
            implements Groundwork {}

    /** From the yard's gate to the middle of the square. */
    private static final int USUAL_WALK = 26;

    private static final int LONGEST_WALK = 70;
    private static final int ROAD_BUDGET = 3000;
    private static final int GALLERY_PER_BUILDING = 10;
    private static final int LEAST_GALLERIES = 90;
    private static final int MOST_GALLERIES = 300;

    /** With less over a gallery, a cellar or a well could reach it. */
    private static final int COVER_FOR_A_HOUSE = 12;

    private static final int BUILDINGS_PER_OLD_HEAP = 10;
    private static final int MOST_OLD_HEAPS = 3;
    private static final int DRIVES = 4;
    private static final int BEHIND = 10;

    /** Rough ground close by is taken before good ground further off. */
    private static final List<Integer> REACHES = List.of(22, 36, 52);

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
        boolean isInTheWay =
                pithead.ground().grown(9).grown(pithead.out().opposite(), 30).overlaps(square)
                        || lode.works().stream()
                                .anyMatch(part -> part.bounds()
                                        .grown(Cutting.isFloor(part) ? 9 : 3)
                                        .overlaps(square));
        double astray = square.centre().distance(at().step(pithead.out(), USUAL_WALK));
        return isInTheWay ? -100 : -Math.max(0, astray - 6) / 5;
    }

    @Override
    public Optional<Groundwork> markOut(GrowthMap map, PlotNeeds needs, Brief brief, Rng rng) {
        Pithead pithead = lode.pithead();
        Underground rock = map.survey.underground();
        List<Feature> features = new ArrayList<>(lode.works());
        Cutting cutting = new Cutting(map.survey, rock, features);
        Set<Point> ground = new LinkedHashSet<>(cutting.columns());
        features.stream().flatMap(MineAnchor::spread).forEach(ground::add);
        if (at().distance(map.centre) > LONGEST_WALK + (brief.isChief() ? 0 : map.radius)
                || !ground.stream().allMatch(p -> map.area.contains(p) && !map.roads.has(p) && !map.occupied.has(p))) {
            return Optional.empty();
        }
        int length = Math.max(
                LEAST_GALLERIES,
                Math.min(MOST_GALLERIES, brief.isChief() ? GALLERY_PER_BUILDING * brief.buildings() : 0));
        List<Feature> below = IntStream.range(0, DRIVES)
                .mapToObj(i -> new Galleries(rock, cutting, rng.fork("galleries " + i)).drive(pithead, length))
                .max(Comparator.comparingInt(drive -> Math.min(length, Galleries.length(drive)) + 10 * drive.size()))
                .orElseThrow();
        Bore.coveredByLess(Bore.WEAR, below, map.survey).stream()
                .filter(p -> map.area.contains(p) && !map.roads.has(p))
                .forEach(ground::add);
        Optional<List<Pos>> road = road(map, ground);
        if (road.isEmpty()) {
            return Optional.empty();
        }
        Point workplace = layRoad(map, road.get());
        ground.stream().filter(p -> !map.roads.has(p)).forEach(p -> map.occupy(Area.around(p, 1)));
        Bore.coveredByLess(COVER_FOR_A_HOUSE, below, map.survey).forEach(p -> map.reserved.add(Area.around(p, 1)));
        List<Stake> stakes = stakes(map, needs, brief, rng);
        if (brief.isChief()) {
            features.addAll(oldHeaps(
                    map,
                    cutting,
                    Math.min(MOST_OLD_HEAPS, brief.buildings() / BUILDINGS_PER_OLD_HEAP),
                    rng.fork("heaps")));
        }
        features.addAll(below);
        double drawback = brief.isChief() ? Math.max(0, road.get().size() - USUAL_WALK) / 35.0 : 0;
        return Optional.of(new Workings(stakes, List.of(workplace), List.copyOf(features), drawback));
    }

    /** They may lean on the new one, and leave the land round the square to the houses. */
    private List<Feature> oldHeaps(GrowthMap map, Cutting cutting, int count, Rng rng) {
        Mask closed = new Mask(map.area);
        cutting.columns().forEach(p -> closed.set(Area.around(p, 3), true));
        lode.works().stream()
                .filter(part -> part.sort() != Feature.Sort.SPOIL)
                .forEach(part -> spread(part).forEach(p -> closed.set(p, true)));
        map.roads.cells().forEach(cell -> closed.set(Area.around(cell.at(), 7), true));
        closed.set(map.square.grown(Frontage.USUAL_DEPTH + 4), true);
        Feature tip = lode.works().stream()
                .filter(part -> part.sort() == Feature.Sort.SPOIL)
                .findFirst()
                .orElseThrow();
        Point top = tip.bounds().centre();
        Predicate<Point> free = p -> !closed.has(p)
                && (map.occupied.has(p)
                        ? tip.bounds().contains(p)
                                && map.survey.isOpenLand(p)
                                && p.distance(top) > tip.bounds().width() / 4.0
                        : map.walkable.has(p));
        List<Feature> heaps = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Tips.old(top, tip.facing(), map.survey, free, rng).ifPresent(heap -> {
                heaps.add(heap);
                closed.set(heap.bounds().grown(-4), true);
                heap.ground().forEach(p -> map.occupy(Area.around(p, 1)));
            });
        }
        return heaps;
    }

    /** A trestle is wider than its rails. */
    private static Stream<Point> spread(Feature feature) {
        return feature.sort() == Feature.Sort.TRAMWAY
                ? feature.ground().stream().flatMap(p -> Area.around(p, 3).points())
                : feature.ground().stream();
    }

    /** From the front of the yard to the square, round the workings. */
    private Optional<List<Pos>> road(GrowthMap map, Set<Point> workings) {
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

    /** As near to the yard as the land lets them, and out of the view of the portal. */
    private List<Stake> stakes(GrowthMap map, PlotNeeds needs, Brief brief, Rng rng) {
        Pithead pithead = lode.pithead();
        PlotFinder finder = new PlotFinder(map, rng.fork("plots"));
        Point yard = pithead.footway().centre();
        Area view = pithead.footway().grown(2).grown(pithead.out(), 8);
        Predicate<PlotPosition> suits = plot ->
                !plot.bounds().overlaps(map.square.grown(8)) && !plot.bounds().overlaps(view);
        List<Stake> stakes = new ArrayList<>();
        Point behind = pithead.ground().edge(pithead.out().opposite()).centre().step(pithead.out(), -BEHIND);
        for (BuildingKind kind : brief.kinds()) {
            Siting.Near near = kind.siting().near();
            Point aim = near == Siting.Near.MINE ? yard : behind;
            for (int reach :
                    near == Siting.Near.MINE || near == Siting.Near.BEHIND_MINE ? REACHES : List.<Integer>of()) {
                Optional<PlotPosition> found = finder.claim(new PlotRequest(
                        needs.sizesFor(kind),
                        needs.riseFor(kind),
                        1,
                        PlotRequest.STAYS_DRY,
                        p -> 3 * p.distance(aim),
                        suits.and(plot -> plot.bounds().centre().distance(aim) <= reach)));
                if (found.isPresent()) {
                    stakes.add(new Stake(kind, found.get(), false));
                    break;
                }
            }
        }
        return stakes;
    }
}
