package dev.hamlet.plan;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A village, before any block is chosen.
 *
 * @param centre of the square, if there is one
 * @param jettyEnds the road cells at which jetties end
 * @param wall the columns of the wall in order, with gaps at water and other obstacles; empty if there is none
 * @param destinations places that a road must reach, though nothing stands there
 * @param lawn columns to be sown with grass
 * @param wear where ants left pheromone, for the map; nothing is built from it
 * @param type the name of its type of settlement
 * @param ways the streets as they were laid out; none if the layout only joins doors
 * @param reason why it is of that type, in words that follow "because of"; empty if the layout knows no types
 * @param wallWidth of the ground that the wall takes; more than 1 for a curtain, whose middle line is a closed ring
 */
public record Plan(
        Point centre,
        List<Plot> plots,
        List<RoadCell> roads,
        List<Parcel> parcels,
        List<Point> jettyEnds,
        List<Point> wall,
        List<Point> destinations,
        List<Point> lawn,
        List<Wear> wear,
        History history,
        String type,
        List<Way> ways,
        int wallWidth,
        List<Feature> features,
        String reason) {
    /** The type of a plan whose layout knows none. */
    public static final String VILLAGE = "village";

    /** How trodden a column is, from 0 to 1. */
    public record Wear(Point at, double level) {}

    public Plan(
            Point centre,
            List<Plot> plots,
            List<RoadCell> roads,
            List<Parcel> parcels,
            List<Point> jettyEnds,
            List<Point> wall) {
        this(centre, plots, roads, parcels, jettyEnds, wall, List.of(), List.of(), List.of(), History.NONE);
    }

    public Plan(
            Point centre,
            List<Plot> plots,
            List<RoadCell> roads,
            List<Parcel> parcels,
            List<Point> jettyEnds,
            List<Point> wall,
            List<Point> destinations,
            List<Point> lawn,
            List<Wear> wear,
            History history) {
        this(
                centre,
                plots,
                roads,
                parcels,
                jettyEnds,
                wall,
                destinations,
                lawn,
                wear,
                history,
                VILLAGE,
                List.of(),
                1,
                List.of(),
                "");
    }

    /** A draft that has nothing else yet. */
    public static Plan ofPlots(Point centre, List<Plot> plots) {
        return new Plan(centre, List.copyOf(plots), List.of(), List.of(), List.of(), List.of());
    }

    public Optional<Plot> plot(int id) {
        return plots.stream().filter(plot -> plot.id() == id).findFirst();
    }

    public Plan withPlots(List<Plot> other) {
        return changed(copy -> copy.plots = other);
    }

    public Plan withRoads(List<RoadCell> other) {
        return changed(copy -> copy.roads = other);
    }

    public Plan withParcels(List<Parcel> other) {
        return changed(copy -> copy.parcels = other);
    }

    public Plan withDestinations(List<Point> other) {
        return changed(copy -> copy.destinations = other);
    }

    public Plan withLawn(List<Point> other) {
        return changed(copy -> copy.lawn = other);
    }

    public Plan withWear(List<Wear> other) {
        return changed(copy -> copy.wear = other);
    }

    public Plan withHistory(History other) {
        return changed(copy -> copy.history = other);
    }

    public Plan withType(String other) {
        return changed(copy -> copy.type = other);
    }

    public Plan withReason(String other) {
        return changed(copy -> copy.reason = other);
    }

    public Plan withWays(List<Way> other) {
        return changed(copy -> copy.ways = other);
    }

    public Plan withWall(List<Point> line, int width) {
        return changed(copy -> {
            copy.wall = line;
            copy.wallWidth = width;
        });
    }

    public Plan withFeatures(List<Feature> other) {
        return changed(copy -> copy.features = other);
    }

    /** The columns that the features take. */
    public List<Point> featureGround() {
        return features.stream().flatMap(feature -> feature.ground().stream()).toList();
    }

    /** The columns that the wall takes, gateways included. */
    public List<Point> wallGround() {
        return wall.stream()
                .flatMap(p -> Area.around(p, wallWidth).points())
                .distinct()
                .toList();
    }

    private Plan changed(Consumer<Copy> change) {
        Copy copy = new Copy(this);
        change.accept(copy);
        return new Plan(
                centre,
                copy.plots,
                copy.roads,
                copy.parcels,
                jettyEnds,
                copy.wall,
                copy.destinations,
                copy.lawn,
                copy.wear,
                copy.history,
                copy.type,
                copy.ways,
                copy.wallWidth,
                copy.features,
                copy.reason);
    }

    /** The parts that a changed plan may have anew. */
    private static final class Copy {
        List<Plot> plots;
        List<RoadCell> roads;
        List<Parcel> parcels;
        List<Point> wall;
        List<Point> destinations;
        List<Point> lawn;
        List<Wear> wear;
        History history;
        String type;
        List<Way> ways;
        int wallWidth;
        List<Feature> features;
        String reason;

        Copy(Plan plan) {
            plots = plan.plots;
            roads = plan.roads;
            parcels = plan.parcels;
            wall = plan.wall;
            destinations = plan.destinations;
            lawn = plan.lawn;
            wear = plan.wear;
            history = plan.history;
            type = plan.type;
            ways = plan.ways;
            wallWidth = plan.wallWidth;
            features = plan.features;
            reason = plan.reason;
        }
    }
}
