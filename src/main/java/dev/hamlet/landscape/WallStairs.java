package dev.hamlet.landscape;

import dev.hamlet.block.BlockState;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Ranking;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Flights of stairs up the inner face of a wall, as near to the roads as they fit. */
final class WallStairs {
    private static final int SPACING = 55;
    private static final int LANDING = 2;
    private static final int LONGEST = 16;
    private static final int ROAD_REACH = 12;

    /** It starts with a landing at a place, and goes down so many steps in a direction along the ring. */
    private record Flight(int place, int direction, int steps, int width) {}

    private final WallSite site;
    private final Mask ground;

    private WallStairs(WallSite site) {
        this.site = site;
        this.ground = new Mask(site.land.survey.area());
    }

    /** Returns the columns that they take. */
    static Mask build(WallSite site) {
        WallStairs stairs = new WallStairs(site);
        List<Flight> possible = new ArrayList<>();
        for (int place = 0; place < site.ring.length(); place++) {
            for (int direction : new int[] {-1, 1}) {
                for (int width = 1; width <= 2; width++) {
                    stairs.flight(place, direction, width).ifPresent(possible::add);
                }
            }
        }
        List<Flight> built = new ArrayList<>();
        for (Flight flight : Ranking.cheapestFirst(possible, stairs::cost)) {
            if (built.stream().allMatch(other -> site.ring.stepsBetween(other.place(), flight.place()) > SPACING)) {
                built.add(flight);
                stairs.build(flight);
            }
        }
        return stairs.ground;
    }

    private Area row(int place, int width) {
        Side in = site.ring.out(place).opposite();
        Point first = site.ring.at(place).step(in, WallRing.PARAPET);
        return Area.between(first, first.step(in, width - 1));
    }

    /** If the ground is free all the way down, and meets the last step without a jump. */
    private Optional<Flight> flight(int top, int direction, int width) {
        GradedLand land = site.land;
        int level = site.layout.level(top);
        for (int i = -1; i <= LONGEST; i++) {
            int place = top + direction * i;
            Area row = row(place, width);
            int steps = i - LANDING;
            if (!site.ring.isSquare(place)
                    || site.ring.isCorner(place)
                    || (i <= LANDING && site.layout.level(place) != level)
                    || !row.all(
                            p -> land.survey.isOpenLand(p) && site.layout.isVacant(p) && !site.layout.isInBastion(p))) {
                break;
            }
            if (steps > 0 && row.any(p -> land.foot(p).y() >= level - steps)) {
                return row.all(p -> land.foot(p).y() == level - steps)
                        ? Optional.of(new Flight(top, direction, steps, width))
                        : Optional.empty();
            }
            if (row.any(land.roads::containsKey) || (width > 1 && !row.grown(1).all(site.layout::isVacant))) {
                break;
            }
        }
        return Optional.empty();
    }

    private double cost(Flight flight) {
        Point foot = row(flight.place() + flight.direction() * (LANDING + flight.steps()), 1)
                .min();
        int toRoad = Area.around(foot, 2 * ROAD_REACH)
                .points()
                .filter(site.land.roads::containsKey)
                .mapToInt(foot::manhattan)
                .min()
                .orElse(2 * ROAD_REACH);
        return toRoad + flight.steps() - 6.0 * flight.width();
    }

    private void build(Flight flight) {
        int level = site.layout.level(flight.place());
        Side uphill = site.ring.along(flight.place()).turned(flight.direction() > 0 ? 2 : 0);
        Role treads = site.fabric.isTimber() ? Role.JOINERY : Role.STEPS;
        for (int i = -1; i <= LANDING + flight.steps(); i++) {
            int top = level - 1 - Math.max(0, i - LANDING);
            for (Point p : row(flight.place() + flight.direction() * i, flight.width())) {
                ground.set(p, i < LANDING + 4);
                site.land.taken.set(Area.around(p, 3), true);
                if (i < LANDING + flight.steps()) {
                    site.raise(p, top - 1, pos -> site.body(pos, site.palette.plain(Role.JOINERY)));
                    site.put(p.at(top), i < LANDING ? site.floor(p) : site.palette.stairs(treads, uphill));
                }
                site.column(p, top + 1, top + 3, pos -> BlockState.AIR);
                if (i < 0) {
                    site.put(p.at(level), site.palette.fence());
                }
            }
        }
        site.put(row(flight.place() - flight.direction(), 1).min().at(level + 1), BlockState.of("lantern"));
    }
}
