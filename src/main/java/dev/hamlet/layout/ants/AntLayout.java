package dev.hamlet.layout.ants;

import dev.hamlet.catalogue.Catalogue;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.paths.ants.AntColony;
import dev.hamlet.plan.Plan;
import dev.hamlet.settings.Setting;
import dev.hamlet.settings.Settings;
import dev.hamlet.terrain.Segments;
import dev.hamlet.terrain.Survey;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Algorithm 1: place some houses, let their villagers wear paths, and repeat. */
public final class AntLayout {
    public static final int PAPER_VILLAGE_HOUSES = 25;

    /** A house whose door may still turn. */
    static final class House {
        final Area plot;
        final int cycle;
        Side facing;

        House(Area plot, int cycle, Side facing) {
            this.plot = plot;
            this.cycle = cycle;
            this.facing = facing;
        }

        Point doorstep() {
            return plot.centre().step(facing, plot.width() / 2 + 1);
        }
    }

    private final Settings settings;
    private final Rng rng;
    private final int size;
    private final Mask walkable;
    private final BuildableArea buildable;
    private final AntColony colony;
    private final List<House> houses = new ArrayList<>();

    private AntLayout(Survey survey, Settings settings, Rng rng) {
        this.settings = settings;
        this.rng = rng.fork("houses");
        this.size = settings.get(Setting.ANTS_HOUSE_SIZE);
        this.walkable = new Segments(survey).largest();
        this.buildable = new BuildableArea(survey, walkable, settings);
        this.colony = new AntColony(walkable, survey::ground, settings, rng.fork("ants"));
    }

    /** Nothing if no house finds a plot. */
    public static Optional<Plan> plan(Survey survey, Settings settings, Catalogue catalogue, Rng rng) {
        AntLayout layout = new AntLayout(survey, settings, rng);
        layout.grow();
        if (layout.houses.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new AntVillage(survey, layout.colony.pheromones(), settings, catalogue)
                .construct(layout.houses, layout.centreOfHouses(), rng.fork("paths")));
    }

    private void grow() {
        int wanted = settings.isChosen(Setting.HOUSES) ? settings.get(Setting.HOUSES) : PAPER_VILLAGE_HOUSES;
        int perCycle = settings.get(Setting.ANTS_HOUSES_PER_CYCLE);
        for (int cycle = 0; cycle < settings.get(Setting.ANTS_GROWTH_CYCLES) && houses.size() < wanted; cycle++) {
            List<Point> room = buildable.points();
            if (room.isEmpty()) {
                break;
            }
            Point centre = houses.isEmpty() ? mean(room) : centreOfHouses();
            Area bounds = Area.around(centre, perCycle * size / 2 + cycle * size);
            // While the bounds hold no land, as when the centre lies in a lake, nothing happens but their growing.
            if (room.stream().anyMatch(bounds::contains)) {
                houses.forEach(house -> house.facing = bestSide(house.plot, colony.pheromones()::sum));
                populate(bounds, centre, cycle, Math.min(perCycle, wanted - houses.size()));
                colony.simulateLife(houses.stream().map(House::doorstep).toList());
                colony.pheromones().normalise(settings.get(Setting.ANTS_STRONGEST));
            }
        }
    }

    /** Sections 3.3 and 3.5: the first doors face buildable land, later ones the strongest paths. */
    private void populate(Area bounds, Point centre, int cycle, int count) {
        ToDoubleFunction<Area> appeal = houses.isEmpty() ? buildable::countIn : colony.pheromones()::sum;
        for (int i = 0; i < count; i++) {
            buildable.draw(bounds, centre, rng).ifPresent(at -> {
                Area plot = buildable.plotAt(at);
                houses.add(new House(plot, cycle, bestSide(plot, appeal)));
                buildable.occupy(at);
                walkable.set(plot, false);
            });
        }
    }

    /** Judges the house-sized square on each side; ties are broken at random. */
    private Side bestSide(Area plot, ToDoubleFunction<Area> appeal) {
        return Collections.max(
                rng.shuffled(Side.ALL),
                Comparator.comparingDouble(side -> appeal.applyAsDouble(plot.shifted(side, size))));
    }

    private Point centreOfHouses() {
        return mean(houses.stream().map(house -> house.plot.centre()).toList());
    }

    private static Point mean(List<Point> points) {
        return new Point((int) Math.floorDiv(points.stream().mapToLong(Point::x).sum(), points.size()), (int)
                Math.floorDiv(points.stream().mapToLong(Point::z).sum(), points.size()));
    }
}
