package dev.hamlet.layout.growth;

import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.catalogue.Exterior;
import dev.hamlet.catalogue.Siting;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Flood;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Ranking;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.geom.SumTable;
import dev.hamlet.layout.PlotPosition;
import dev.hamlet.layout.port.Harbour;
import dev.hamlet.layout.port.Haven;
import dev.hamlet.layout.port.Havens;
import dev.hamlet.layout.revision.RoadMap;
import dev.hamlet.paths.Roadway;
import dev.hamlet.plan.Feature;
import dev.hamlet.plan.PlotNeeds;
import dev.hamlet.plan.Rank;
import dev.hamlet.plan.RoadCell;
import dev.hamlet.plan.Way;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Marks a harbour out on the map: its quay as a street, the water that its ships need, and the plots that belong to it. */
record HarbourAnchor(Haven haven) implements Anchor {
    private static final int LINK_BUDGET = 2500;
    private static final int LINKS_TRIED = 6;

    /** No road bridges the water this near to a ship or a quay, and no house stands in it. */
    private static final int OFFING = 5;

    /** Nor does any bridge shut the ships in: deep water stays open so far to each side, and twice as far out. */
    private static final int FAIRWAY = 45;

    private static final int CHANNEL_DEPTH = 4;

    /** In blocks along the quay: what it is worth to a building to be of its next larger size. */
    private static final int SMALLER = 9;

    /** A town's harbour is as large as that of a port with this share of its buildings. */
    private static final double SIDELINE = 0.15;

    /** The land that a wall needs to pass between a town and its harbour. */
    private static final int FOR_WALL = 12;

    private record Marked(List<Stake> stakes, List<Point> workplaces, List<Way> ways, List<Feature> finish)
            implements Groundwork {}

    static List<Anchor> search(Prospect land) {
        return Havens.of(land.survey).stream().<Anchor>map(HarbourAnchor::new).toList();
    }

    @Override
    public Point at() {
        return haven.front().centre();
    }

    @Override
    public double merit() {
        return haven.merit();
    }

    @Override
    public String reason() {
        return haven.reason();
    }

    @Override
    public double pull(Area square) {
        return square.overlaps(haven.front().grown(Frontage.USUAL_DEPTH))
                ? -100
                : -square.centre().distance(at()) / 10;
    }

    @Override
    public Optional<Area> ownSquare(List<Point> sizes) {
        return sizes.stream().flatMap(size -> haven.square(size).stream()).findFirst();
    }

    @Override
    public Optional<Groundwork> markOut(GrowthMap map, PlotNeeds needs, Brief brief, Rng rng) {
        if (!brief.isChief() && merit() < CALLS) {
            return Optional.empty();
        }
        boolean isOutsideWall = !brief.isChief() && map.forWall.count() > 0;
        Area walled = map.square.grown(Frontage.USUAL_DEPTH + FOR_WALL + 2);
        Optional<BuildingKind> light = brief.kinds().stream()
                .filter(kind -> kind.exterior().massing() == Exterior.Mass.BEACON)
                .findFirst();
        Mask roads = new Mask(map.area);
        map.roads.cells().forEach(cell -> roads.set(cell.at(), true));
        SumTable closed =
                Mask.where(map.area, p -> roads.has(p) || map.blocked.has(p)).sums();
        Optional<Harbour> harbour = Harbour.in(
                haven,
                (int) (brief.buildings() * (brief.isChief() ? 1 : SIDELINE)),
                light.stream()
                        .mapToInt(kind -> needs.sizesFor(kind).get(0).width() | 1)
                        .findFirst(),
                part -> map.area.contains(part) && closed.over(part) == 0 && !(isOutsideWall && part.overlaps(walled)),
                rng);
        return harbour.flatMap(laid -> join(map, laid).map(entrance -> {
            lay(map, laid, entrance, needs.wades());
            List<Stake> stakes = new ArrayList<>();
            light.ifPresent(kind -> laid.beacon().ifPresent(plot -> {
                map.occupy(plot.bounds());
                stakes.add(new Stake(kind, plot, false));
            }));
            keepWaterOpen(map, laid, needs.wades());
            if (!brief.isChief()) {
                stakes.addAll(lineQuay(map, needs, brief, isOutsideWall ? walled : map.square, rng.fork("quayside")));
            }
            if (isOutsideWall) {
                keepForWall(
                        map,
                        Mask.where(
                                map.area,
                                p -> (map.blocked.has(p) || map.harbour.has(p))
                                        && closed.over(Area.around(p, 1)) == 0));
            }
            List<Feature> features = new ArrayList<>(laid.features());
            if (opensOnSquare(map)) {
                features.add(new Feature(Feature.Sort.QUAY, map.square, haven.out(), haven.quayLevel()));
            }
            return new Marked(stakes, List.of(at()), List.of(way(map, laid)), features);
        }));
    }

    private static void keepForWall(GrowthMap map, Mask harbour) {
        for (Point p : harbour.grown(FOR_WALL).points()) {
            if (!map.square.grown(Frontage.USUAL_DEPTH).contains(p)) {
                map.forWall.set(p, true);
                map.reserved.add(p.x(), p.z());
            }
        }
    }

    private boolean opensOnSquare(GrowthMap map) {
        return map.square.overlaps(haven.front().grown(1));
    }

    private static Stream<Feature> decks(Harbour harbour) {
        return harbour.features().stream().filter(Feature::isDeck);
    }

    /** The road cell behind the quay from which it is entered: of the square, or of a street that is laid to it. */
    private Optional<Point> join(GrowthMap map, Harbour harbour) {
        Side inland = haven.out().opposite();
        if (opensOnSquare(map)) {
            map.square.forEach(p -> map.roads.addRoot(p, haven.quayLevel(), Rank.SQUARE));
            return Optional.of(map.square.edge(haven.out()).centre());
        }
        List<Area> ground = Stream.concat(
                        harbour.features().stream().map(Feature::bounds),
                        harbour.beacon().stream().map(PlotPosition::bounds))
                .toList();
        List<Point> behind =
                haven.front().edge(inland).shifted(inland, 1).points().toList();
        ground.forEach(part -> map.blocked.set(part, true));
        Optional<List<Pos>> way = Ranking.cheapestFirst(behind, p -> p.distance(map.centre)).stream()
                .filter(p -> Math.floorMod(p.x() + p.z(), 4) == 0)
                .limit(LINKS_TRIED)
                .flatMap(p -> map.roads.findWay(p.at(haven.quayLevel()), inland, LINK_BUDGET).stream())
                .findFirst();
        ground.forEach(part -> map.blocked.set(part, false));
        way.ifPresent(found -> {
            map.lay(found, Rank.STREET, 1);
            map.roads.use(found.get(0).column(), Roadway.STREET_TRAFFIC);
        });
        return way.map(found -> found.get(0).column());
    }

    /** Houses on stilts front the piers too. */
    private void lay(GrowthMap map, Harbour harbour, Point entrance, boolean wades) {
        Map<Point, RoadCell> cells = new LinkedHashMap<>();
        decks(harbour).forEach(deck -> {
            boolean isStreet = isStreet(deck);
            Side runs = isStreet ? deck.facing().right() : deck.facing();
            for (Point p : deck.bounds()) {
                Rank rank = isStreet || (wades && deck.sort() == Feature.Sort.PIER) ? Rank.STREET : Rank.LANE;
                cells.put(p, new RoadCell(p, deck.level(), RoadCell.Tread.FLAT, runs, rank, map.survey.isWet(p)));
                map.harbour.set(p, true);
            }
        });
        Flood.from(entrance, (from, to) -> {
            Optional<RoadCell> cell = Optional.ofNullable(cells.get(to));
            cell.ifPresent(found -> map.pave(found, from));
            return cell.isPresent();
        });
    }

    /** A mole and a pier are narrower. */
    private static boolean isStreet(Feature deck) {
        return deck.bounds().extent(deck.facing().right()) > 3;
    }

    /** Houses on stilts may stand in what the ships have left, but not before the square. */
    private void keepWaterOpen(GrowthMap map, Harbour harbour, boolean wades) {
        Side out = haven.out();
        for (Point p :
                haven.front().grown(out, 2 * FAIRWAY).grown(out.left(), FAIRWAY).grown(out.right(), FAIRWAY)) {
            if (map.survey.column(p).liquidDepth() >= CHANNEL_DEPTH) {
                close(map, p);
            }
        }
        for (Feature feature : harbour.features()) {
            feature.ground().forEach(p -> close(map, p));
            if (wades && feature.isDeck() && !feature.bounds().equals(haven.front())) {
                continue;
            }
            for (Point p : waterOf(feature, wades)) {
                boolean isUnderYard = feature.sort() == Feature.Sort.SHIP
                        && feature.bounds().grown(2).contains(p);
                // Dry land just before the quay is no place for a house either.
                boolean isForeshore = feature.sort() == Feature.Sort.QUAY
                        && feature.bounds().grown(haven.out(), OFFING).contains(p);
                if (map.survey.isWet(p) || isUnderYard || isForeshore) {
                    close(map, p);
                }
            }
        }
    }

    private Area waterOf(Feature feature, boolean wades) {
        if (feature.sort() == Feature.Sort.SLIPWAY) {
            return feature.bounds().grown(feature.facing(), 2 * OFFING).grown(1);
        }
        return feature.sort() == Feature.Sort.QUAY && isStreet(feature)
                ? feature.bounds().grown(haven.out(), 4 * OFFING)
                : feature.bounds().grown(wades ? 3 : OFFING);
    }

    private static void close(GrowthMap map, Point p) {
        if (map.area.contains(p) && !map.roads.has(p)) {
            map.block(p);
            map.reserved.add(p.x(), p.z());
        }
    }

    /** The streets of a town may never come near its quay, so what belongs there is staked at once. */
    private List<Stake> lineQuay(GrowthMap map, PlotNeeds needs, Brief brief, Area town, Rng rng) {
        StreetGrid grid = new StreetGrid(map);
        grid.keepOpen(town);
        Frontage frontage = new Frontage(map, grid, needs.wades(), rng);
        List<Frontage.Spot> spots = frontage.spots(map.area, kerb -> kerb.land().distance(at()) / 2).stream()
                .filter(spot -> map.harbour.has(spot.kerb().road().at()))
                .toList();
        List<Stake> stakes = new ArrayList<>();
        for (BuildingKind kind : brief.kinds()) {
            if (kind.siting().near() == Siting.Near.QUAY && kind.exterior().massing() != Exterior.Mass.BEACON) {
                Footing footing = new Footing(
                        needs.riseFor(kind), kind.siting().water() != Siting.Water.NEVER, SearchEffort.ROUGH);
                List<PlotNeeds.Size> inRow = needs.rowSizesFor(kind);
                Optional<PlotPosition> found = inRow.isEmpty()
                        ? frontage.takeWhole(needs.sizesFor(kind), SMALLER, footing, spots)
                        : frontage.takeInRow(inRow, footing, spots);
                found.ifPresent(position -> stakes.add(new Stake(kind, position, !inRow.isEmpty())));
            }
        }
        return stakes;
    }

    /** The middle of the quay, from one end to the other. */
    private Way way(GrowthMap map, Harbour harbour) {
        Side along = haven.out().right();
        List<Point> corners = Ranking.cheapestFirst(
                decks(harbour)
                        .filter(deck -> isStreet(deck)
                                && deck.bounds().extent(haven.out())
                                        == haven.front().extent(haven.out()))
                        .map(deck -> deck.bounds().grown(along, -2).grown(along.opposite(), -2))
                        .flatMap(straight -> Stream.of(
                                straight.edge(along.opposite()).centre(),
                                straight.edge(along).centre()))
                        .toList(),
                p -> p.x() * along.dx() + p.z() * along.dz());
        RoadMap quay = new RoadMap(map.roads.cells().stream()
                .filter(cell -> map.harbour.has(cell.at()))
                .toList());
        List<Point> line = new ArrayList<>(corners.subList(0, 1));
        for (Point corner : corners) {
            List<Point> leg = RoadMap.wayBack(quay.walkFrom(corner), line.get(line.size() - 1));
            line.addAll(leg.subList(1, leg.size()));
        }
        return new Way(Rank.STREET, line);
    }
}
