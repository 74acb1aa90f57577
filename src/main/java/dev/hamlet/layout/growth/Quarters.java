package dev.hamlet.layout.growth;

import dev.hamlet.catalogue.SettlementType;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.Rank;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** The squares of a core, the main streets between and beyond them, and the lanes that open the land round each. */
final class Quarters {
    private static final List<Point> SQUARES = List.of(new Point(19, 17), new Point(17, 15), new Point(13, 13));

    /** A later quarter reaches less far than the first. */
    private static final double LESSER = 0.85;

    private static final int ROAD_BUDGET = 4000;
    private static final int LEAST_REACH = 24;
    private static final int MOST_REACH = 96;
    private static final int ROUNDS = 4;
    private static final int FURTHER = 7;

    /** A main street is drafted this far beyond the houses, for the wall and the gate. */
    private static final int BEYOND = 14;

    private final GrowthMap map;
    private final StreetGrid grid;
    private final SettlementType.Core form;
    private final Mask goodLand;
    private final Rng rng;
    private final List<Area> squares = new ArrayList<>();
    private int reach;

    Quarters(GrowthMap map, StreetGrid grid, SettlementType.Core form, boolean wades, Rng rng) {
        this.map = map;
        this.grid = grid;
        this.form = form;
        this.rng = rng;
        RoadCosts roadCosts = new RoadCosts(map, ROAD_BUDGET).upToDate();
        this.goodLand = Mask.where(map.area, p -> roadCosts.cost(p) != RoadCosts.UNREACHED && isGood(p, wades));
        squares.add(map.square);
    }

    private boolean isGood(Point p, boolean wades) {
        int cell = map.area.index(p);
        int row = map.area.width();
        return !map.reserved.has(p)
                && (wades || !map.wet[cell])
                && Math.abs(map.natural[cell - 1] - map.natural[cell + 1]) <= 2
                && Math.abs(map.natural[cell - row] - map.natural[cell + row]) <= 2;
    }

    /** The first square again, where fewer found room than were wanted. */
    Area square(int quarter) {
        return squares.get(quarter % squares.size());
    }

    /** Where a quarter's buildings may lie. */
    Area around(int quarter) {
        return Area.around(square(quarter).centre(), 2 * (Math.max(reach, LEAST_REACH) + BEYOND));
    }

    /** From the nearest square; 1 at the rim of its quarter. */
    double farness(Point p) {
        return distance(p) / Math.max(reach, LEAST_REACH);
    }

    double distance(Point p) {
        double least = p.distance(map.centre);
        for (Area square : squares.subList(1, squares.size())) {
            least = Math.min(least, p.distance(square.centre()) / LESSER);
        }
        return least;
    }

    /** For so many quarters, which together cover so many columns. */
    void layMainStreets(int wanted, int columns) {
        reach = reachFor(columns / wanted);
        for (int i = 0; i < squares.size(); i++) {
            Area square = squares.get(i);
            for (Side out : rng.shuffled(Side.ALL)) {
                MainStreets streets = new MainStreets(
                        grid,
                        freeLand().sums(),
                        i == 0 ? form.streetWidth() : Math.max(3, form.streetWidth() - 1),
                        rng);
                boolean founds = squares.size() < wanted
                        && streets.from(square, out, (int) (1.6 * reach))
                                .filter(this::foundQuarter)
                                .isPresent();
                if (!founds) {
                    streets.from(square, out, reach + BEYOND).ifPresent(grid::add);
                }
            }
        }
        reach = reachFor(columns);
    }

    /** As far along the street as there is room for a square. */
    private boolean foundQuarter(StreetGrid.Street street) {
        Course course = street.course();
        for (int last = course.last() - 1; last > 1 && distance(course.line().get(last)) >= reach; last--) {
            Terraces.Profile part = street.profile().upTo(last);
            if (course.isLanding(last)
                    || course.isLanding(last - 1)
                    || part.way().get(last - 1).y() != part.endLevel()) {
                continue;
            }
            for (Point size : SQUARES) {
                Optional<Area> square = grid.squareAtEnd(part, size);
                if (square.isPresent()) {
                    grid.add(new StreetGrid.Street(part, Rank.STREET, false));
                    grid.addSquare(square.get(), part);
                    squares.add(square.get());
                    return true;
                }
            }
        }
        return false;
    }

    /** The distance from the squares within which there is so much good land. */
    private int reachFor(int columns) {
        int[] rings = new int[MOST_REACH + 1];
        goodLand.points().forEach(p -> rings[Math.min(MOST_REACH, (int) distance(p))]++);
        int ring = 0;
        for (int found = 0; ring < MOST_REACH && found < columns; ring++) {
            found += rings[ring];
        }
        return Math.max(LEAST_REACH, ring);
    }

    private Mask freeLand() {
        return Mask.where(map.area, p -> goodLand.has(p) && !map.occupied.has(p));
    }

    /** Further out, and on worse land, until there is frontage enough. */
    void layLanes(BooleanSupplier isEnough) {
        BackLanes lanes = new BackLanes(grid, freeLand(), form.laneWidth(), rng);
        for (int round = 0; round < ROUNDS && (round == 0 || !isEnough.getAsBoolean()); round++) {
            reach += round == 0 ? 0 : FURTHER;
            for (Area square : squares) {
                lanes.open(square, square.equals(map.square) ? reach : (int) (LESSER * reach), 1 - 0.14 * round);
            }
        }
        squares.forEach(square -> lanes.cutAlleys(square, reach));
    }

    /** How many times as far a quarter reaches as it would on land that is all good. */
    double sprawl(int columns) {
        return reach / Math.max(LEAST_REACH, Math.sqrt(columns / Math.PI));
    }
}
