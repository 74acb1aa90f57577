package dev.hamlet.layout.growth;

import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.catalogue.Catalogue;
import dev.hamlet.catalogue.SettlementType;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Rng;
import dev.hamlet.layout.Commission;
import dev.hamlet.layout.history.Generations;
import dev.hamlet.layout.history.Surroundings;
import dev.hamlet.paths.Humps;
import dev.hamlet.paths.Roadway;
import dev.hamlet.plan.CastleGround;
import dev.hamlet.plan.Event;
import dev.hamlet.plan.Feature;
import dev.hamlet.plan.History;
import dev.hamlet.plan.Parcel;
import dev.hamlet.plan.Plan;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.PlotNeeds;
import dev.hamlet.plan.Rank;
import dev.hamlet.plan.RoadCell;
import dev.hamlet.plan.Wishes;
import dev.hamlet.settings.Settings;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Grows a village out of its history: as the generations pass they ask for buildings, and each is given the plot that
 * suits it then. So the centre is old and dense, the lanes are looser, and farms lie at the edge.
 */
final class GrowthLayout {

    /** What a core is worth, as a share, where there is no room for its wall. */
    private static final double WITHOUT_WALL = 0.7;

    private final GrowthMap map;
    private final Wishes wishes;
    private final Catalogue catalogue;
    private final Surroundings surroundings;
    private final BuildingSchedule schedule;
    private final PlotChooser chooser;
    private final Parcels parcels;
    private final Trails trails;
    private final Streets streets;
    private final Rng rng;
    private final Allotments allotments;
    private final Settings settings;
    private final Founding founding;
    private final Callings callings;
    private final PlotNeeds needs;
    private final Optional<Core> core;
    private List<Point> wall = List.of();

    GrowthLayout(GrowthMap map, PlotNeeds needs, Commission commission, Founding founding, Callings callings) {
        this.callings = callings;
        this.needs = needs;
        this.map = map;
        this.founding = founding;
        this.wishes = commission.wishes();
        this.catalogue = commission.catalogue();
        // With the place mixed in, one seed does not tell the same story on every world.
        this.rng = commission.rng().fork("growth at " + map.centre);
        this.surroundings = Surroundings.of(map.survey, map.centre);
        this.schedule = new BuildingSchedule(
                founding.type(), founding.buildings(), surroundings, wishes, catalogue, rng.fork("programme"));
        PlotFinder finder = new PlotFinder(map, rng.fork("plots"));
        this.chooser = new PlotChooser(map, needs, finder, rng.fork("quarters"));
        this.parcels = new Parcels(finder, map.centre);
        this.trails = new Trails(map, commission.settings(), rng.fork("trails"));
        this.streets = new Streets(map, trails, rng.fork("streets"));
        this.settings = commission.settings();
        this.core = founding.type().core().map(form -> new Core(map, needs, form, rng.fork("core")));
        this.allotments =
                new Allotments(map, needs, schedule, chooser, parcels, founding.type(), wishes, this::density);
    }

    Plan grow() {
        core.ifPresent(this::encloseCore);
        Dykes dykes = new Dykes(map, needs.wades());
        LivedLand land = new LivedLand(
                map,
                founding,
                surroundings,
                allotments,
                dykes,
                new WornLanes(map, trails, callings.workplaces()),
                streets,
                needs.burns(),
                core.isEmpty() ? founding.isWalled() : !wall.isEmpty());
        History history = Generations.of(land, settings, rng.fork("history"));
        List<Plot> plots = allotments.plots();
        if (history.people().stream().anyMatch(person -> !person.isAlive())) {
            allotments.openGraveyard();
        }
        List<Feature> features = Stream.concat(callings.finish().stream(), dykes.raised().stream())
                .toList();
        if (founding.isWalled() && core.isEmpty()) {
            wall = planWall();
        }
        List<Plot> detached = plots.stream().filter(plot -> !plot.inRow()).toList();
        for (int i = 0; i < detached.size() / 5; i++) {
            parcels.addGarden(rng.pick(detached));
        }
        parcels.addCountryside(map, plots, wall, founding.type().farmland(), rng.fork("countryside"));
        map.roads.prune();

        List<RoadCell> roads = Humps.raise(Roadway.byTraffic(map.roads), map.survey, this::keepsLevel);
        return new Plan(map.centre, withRuins(history), roads, parcels.parcels(), chooser.jettyEnds(), wall)
                .withType(founding.type().name())
                .withReason(callings.chief()
                        .map(anchor -> Offer.at(anchor, founding.type()).reason())
                        .orElse(founding.reason()))
                .withWays(Stream.concat(core.stream().flatMap(rows -> rows.ways().stream()), callings.ways().stream())
                        .toList())
                .withFeatures(features)
                .withLawn(green())
                .withWall(wall, WallLine.WIDTH)
                .withWear(trails.wear())
                .withHistory(withWall(history));
    }

    /** The history tells of a wall once, and only if there is one. */
    private History withWall(History history) {
        List<Event> others = history.events().stream()
                .filter(event -> event.type() != Event.Type.WALLED)
                .toList();
        if (wall.isEmpty()) {
            return new History(history.people(), others, history.present(), history.marks());
        }
        return others.size() < history.events().size() ? history : history.and(Event.Type.WALLED);
    }

    private double density(Point gate) {
        return core.map(rows -> rows.density(gate))
                .orElseGet(() -> Math.max(0, 1 - gate.distance(map.centre) / map.radius));
    }

    /** Where a road meets a door or the wall, or is a jetty. */
    private boolean keepsLevel(Point p) {
        return map.harbour.has(p)
                || map.occupied.hasAny(p.x() - 1, p.z() - 1, p.x() + 1, p.z() + 1)
                || wall.stream().anyMatch(Area.around(p, 9)::contains)
                || chooser.jettyEnds().stream().anyMatch(end -> end.distance(p) <= Jetty.LENGTH + 2);
    }

    /** The square within a path round its rim, where grass grows all the year. */
    private List<Point> green() {
        if (!founding.type().isGreen() || surroundings.cold() || surroundings.dry()) {
            return List.of();
        }
        return map.square
                .points()
                .filter(p -> Area.around(p, 5)
                        .all(near -> Math.abs(near.x() - p.x()) + Math.abs(near.z() - p.z()) > 2
                                || map.roads
                                        .at(near)
                                        .filter(cell -> cell.rank() == Rank.SQUARE)
                                        .isPresent()))
                .toList();
    }

    /** The squares, the streets of the core and the ways to the jetties and gates, which any other path method must keep. */
    List<RoadCell> fixedRoads(Plan plan) {
        Set<Point> waysOut = new HashSet<>();
        Stream.of(plan.jettyEnds(), callings.workplaces(), plan.wallGround())
                .flatMap(List::stream)
                .filter(map.roads::has)
                .forEach(end -> waysOut.addAll(map.roads.wayToRoot(end)));
        return plan.roads().stream()
                .filter(cell ->
                        cell.rank() == Rank.SQUARE || map.roads.isSettled(cell.at()) || waysOut.contains(cell.at()))
                .toList();
    }

    /** What the founders settle before anything is built. False if there is no room for what they came for. */
    boolean markOut() {
        if (founding.isWalled()) {
            WallLine.keepRoom(map);
        }
        wishes.pins()
                .forEach(pin -> chooser.find(pin)
                        .ifPresent(position -> allotments.keep(new Stake(pin.kind(), position, false))));
        if (!callings.markOut(
                needs,
                schedule,
                unplaced().stream().map(BuildingSchedule.Order::kind).toList(),
                rng.fork("callings"))) {
            return false;
        }
        callings.stakes().forEach(allotments::keep);
        setAside(catalogue.kinds().stream().filter(CastleGround::isCastle).toList());
        if (core.isPresent()) {
            markOut(core.get(), founding.type().core().orElseThrow());
            return true;
        }
        // The graveyard is opened early, and must know where its church will stand.
        Stream<BuildingKind> churches =
                catalogue.kinds().stream().filter(kind -> kind.yard().graveyard());
        setAside(Stream.concat(catalogue.roster("growth.on-square").stream(), churches)
                .distinct()
                .toList());
        wishes.destinations().forEach(streets::leadTo);
        Approaches.lay(map, streets.layMainStreets(), 2, Roadway.LANE_TRAFFIC + 1);
        setAside(catalogue.roster("growth.by-square"));
        setAside(founding.type().wanted().stream()
                .filter(SettlementType.Wanted::isSure)
                .map(SettlementType.Wanted::kind)
                .filter(kind -> !kind.siting().isRural())
                .toList());
        return true;
    }

    /** The orders that have no plot yet. */
    private List<BuildingSchedule.Order> unplaced() {
        List<BuildingKind> placed =
                new ArrayList<>(wishes.pins().stream().map(Wishes.Pin::kind).toList());
        callings.stakes().forEach(stake -> placed.add(stake.kind()));
        List<BuildingSchedule.Order> orders = new ArrayList<>(schedule.orders());
        orders.removeIf(order -> placed.remove(order.kind()));
        return orders;
    }

    private void markOut(Core rows, SettlementType.Core form) {
        List<BuildingSchedule.Order> orders = unplaced();
        orders.removeIf(order -> order.kind().siting().isRural()
                && order.kind().siting().rowSizes().isEmpty());
        int homes = (int)
                Math.round(form.share() * (schedule.size() - schedule.orders().size()));
        rows.markOut(
                orders,
                schedule.uncounted(form.homes()),
                homes,
                founding.type().quarters(schedule.size()),
                Parcels.graveyardSizes(schedule.size()));
        rows.ordered().forEach(allotments::keep);
        allotments.keepForHomes(rows.homes());
        rows.graveyard().ifPresent(allotments::keepForGraves);
    }

    /** How well the site holds what is marked out, up to about 1. */
    double promise() {
        boolean lacksWall = founding.isWalled() && map.forWall.count() == 0;
        Point wanted = founding.squares().get(0);
        double cramped = Math.max(0, 0.6 - map.square.size() / (double) (wanted.x() * wanted.z()));
        return core.map(rows -> (rows.promise() - cramped / 2) * (lacksWall ? WITHOUT_WALL : 1))
                        .orElse(1.0)
                - callings.drawback();
    }

    /** Roads and wall come before the suburbs, which would be in their way. */
    private void encloseCore(Core rows) {
        Approaches.lay(map, rows.exits(), 3, Roadway.STREET_TRAFFIC);
        wishes.destinations().forEach(streets::leadTo);
        if (founding.isWalled() && !rows.ground().isEmpty()) {
            wall = WallLine.plan(map, rows.ground());
        }
    }

    private void setAside(List<BuildingKind> kinds) {
        for (BuildingKind kind : kinds) {
            if (schedule.count(kind) > allotments.keptFor(kind)) {
                chooser.find(kind, 0, Optional.empty())
                        .ifPresent(position -> allotments.keep(new Stake(kind, position, false)));
            }
        }
    }

    private List<Plot> withRuins(History history) {
        List<OptionalInt> fallen = history.events().stream()
                .filter(event -> event.type() == Event.Type.RUINED)
                .map(Event::plot)
                .toList();
        return allotments.plots().stream()
                .map(plot -> fallen.contains(OptionalInt.of(plot.id())) ? plot.inRuins() : plot)
                .toList();
    }

    /** Farms and mills stay outside, unless they leave it no way between them. */
    private List<Point> planWall() {
        List<Plot> plots = allotments.plots();
        List<Point> ring = WallLine.plan(
                map,
                plots.stream()
                        .filter(plot -> !plot.kind().siting().isRural())
                        .map(Plot::bounds)
                        .toList());
        return ring.isEmpty()
                ? WallLine.plan(
                        map,
                        Stream.concat(
                                        plots.stream().map(Plot::bounds),
                                        parcels.parcels().stream().map(Parcel::bounds))
                                .toList())
                : ring;
    }
}
