package dev.hamlet.layout.growth;

import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.catalogue.Siting;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.layout.PlotPosition;
import dev.hamlet.layout.mine.Bore;
import dev.hamlet.layout.mine.Cutting;
import dev.hamlet.layout.mine.Galleries;
import dev.hamlet.layout.mine.Lode;
import dev.hamlet.layout.mine.Lodes;
import dev.hamlet.layout.mine.Pithead;
import dev.hamlet.layout.mine.Tips;
import dev.hamlet.plan.Feature;
import dev.hamlet.plan.PlotNeeds;
import dev.hamlet.terrain.Underground;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Marks out a mine on a hillside: its workings, the road to them, and the plots of the trades that live by them. */
record MineAnchor(Lode lode) implements Anchor {
    private record Workings(List<Stake> stakes, List<Point> workplaces, List<Feature> finish, double drawback)
            implements Groundwork {}

    /** From the yard's gate to the middle of the square. */
    private static final int USUAL_WALK = 26;

    private static final int LONGEST_WALK = 70;

    /** A road that is so much longer than usual cancels all the promise of a site. */
    private static final double HOPELESS_WALK = 80;

    private static final int GALLERY_PER_BUILDING = 10;
    private static final int LEAST_GALLERIES = 90;
    private static final int MOST_GALLERIES = 300;

    /** With less over a gallery, a cellar or a well could reach it. */
    private static final int COVER_FOR_A_HOUSE = 12;

    private static final int BUILDINGS_PER_OLD_HEAP = 10;
    private static final int MOST_OLD_HEAPS = 3;

    private static final int BEHIND = 10;

    /** Rough ground close by is taken before good ground further off. */
    private static final List<Integer> REACHES = List.of(22, 36, 52, 80);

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
        return brief.isChief() ? mine(map, needs, brief, rng) : quarry(map, needs, brief, rng);
    }

    private Optional<Groundwork> mine(GrowthMap map, PlotNeeds needs, Brief brief, Rng rng) {
        if (at().distance(map.centre) > LONGEST_WALK) {
            return Optional.empty();
        }
        Pithead pithead = lode.pithead();
        Underground rock = map.survey.underground();
        Cutting cutting = new Cutting(map.survey, rock, lode.works());
        int length = Math.max(LEAST_GALLERIES, Math.min(MOST_GALLERIES, GALLERY_PER_BUILDING * brief.buildings()));
        List<Feature> below = Galleries.best(pithead, rock, cutting, length, rng.fork("galleries"));
        Set<Point> ground = new LinkedHashSet<>(cutting.columns());
        lode.works().stream().flatMap(MineAnchor::spread).forEach(ground::add);
        Bore.coveredByLess(Bore.WEAR, below, map.survey).stream()
                .filter(p -> map.area.contains(p) && !map.roads.has(p))
                .forEach(ground::add);
        return MineRoad.lay(map, pithead, ground, List.of(pithead.roadway(), pithead.footway()))
                .map(road -> {
                    Bore.coveredByLess(COVER_FOR_A_HOUSE, below, map.survey)
                            .forEach(p -> map.reserved.add(Area.around(p, 1)));
                    List<Stake> stakes = stakes(map, needs, brief, rng);
                    int heaps = Math.min(MOST_OLD_HEAPS, brief.buildings() / BUILDINGS_PER_OLD_HEAP);
                    List<Feature> features = Stream.of(
                                    lode.works(), oldHeaps(map, cutting, heaps, rng.fork("heaps")), below)
                            .flatMap(List::stream)
                            .toList();
                    return new Workings(
                            stakes,
                            List.of(road.end()),
                            features,
                            Math.max(0, road.length() - USUAL_WALK) / HOPELESS_WALK);
                });
    }

    /** A settlement that stands there for something else only takes stone, and only from a real face. */
    private Optional<Groundwork> quarry(GrowthMap map, PlotNeeds needs, Brief brief, Rng rng) {
        Pithead pithead = lode.pithead();
        Underground rock = map.survey.underground();
        Feature quarry = pithead.loneQuarry();
        if (pithead.dips() || !Cutting.fits(map.survey, rock, quarry)) {
            return Optional.empty();
        }
        Set<Point> ground = new Cutting(map.survey, rock, List.of(quarry)).columns();
        return MineRoad.lay(map, pithead, ground, List.of(pithead.roadway()))
                .map(road -> new Workings(stakes(map, needs, brief, rng), List.of(road.end()), List.of(quarry), 0));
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
            Tips.old(top, tip.facing(), map.survey, free, rng)
                    .or(() -> Tips.old(behind(), tip.facing(), map.survey, free, rng))
                    .ifPresent(heap -> {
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

    private Point behind() {
        Side in = lode.pithead().out().opposite();
        return lode.pithead().ground().edge(in).centre().step(in, BEHIND);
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
            Siting.Near near = brief.isChief() ? kind.siting().near() : Siting.Near.MINE;
            Point aim = near == Siting.Near.MINE ? yard : behind();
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
