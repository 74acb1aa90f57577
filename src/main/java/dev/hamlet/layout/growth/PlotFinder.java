package dev.hamlet.layout.growth;

import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.layout.PlotPosition;
import dev.hamlet.plan.PlotNeeds;
import dev.hamlet.plan.Rank;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the best free rectangle for a request, and joins it to the roads. */
final class PlotFinder {

    private final GrowthMap map;
    private final Rng rng;

    /** By size and gap, the squares that have no room. Land is only ever taken, so they never have room again. */
    private final Map<Integer, boolean[]> fullSquares = new HashMap<>();

    PlotFinder(GrowthMap map, Rng rng) {
        this.map = map;
        this.rng = rng;
    }

    Optional<PlotPosition> claim(PlotRequest request) {
        for (SearchEffort effort : SearchEffort.values()) {
            RoadCosts roadCosts = map.roadCosts(effort);
            long[] squares = nearestFirst(request, roadCosts);
            for (PlotNeeds.Size size : request.sizes()) {
                for (PlotPosition position :
                        shortlist(new Shortlist(map, request, size, effort, rng), squares, request, size)) {
                    if (join(position, effort)) {
                        return Optional.of(position);
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** Each entry is a square in its low half, and the square's remoteness in its high half. */
    private long[] nearestFirst(PlotRequest request, RoadCosts roadCosts) {
        long[] squares = new long[map.squares.count()];
        int count = 0;
        for (int square = 0; square < squares.length; square++) {
            if (roadCosts.hasReached(square)) {
                double remoteness = request.remoteness()
                        .applyAsDouble(map.squares.bounds(square).centre());
                squares[count++] = (long) remoteness << 32 | square;
            }
        }
        Arrays.sort(squares, 0, count);
        return Arrays.copyOf(squares, count);
    }

    private List<PlotPosition> shortlist(Shortlist best, long[] squares, PlotRequest request, PlotNeeds.Size size) {
        boolean[] full = fullSquares.computeIfAbsent(
                size.width() << 20 | size.depth() << 10 | request.gap(), key -> new boolean[map.squares.count()]);
        for (long entry : squares) {
            int square = (int) entry;
            if (best.outdoes((double) (entry >> 32))) {
                break;
            }
            full[square] = full[square] || !best.search(map.squares.bounds(square));
        }
        return best.positions();
    }

    private boolean join(PlotPosition position, SearchEffort effort) {
        Point doorstep = position.gate().step(position.facing());
        map.blocked.set(position.bounds(), true);
        Optional<List<Pos>> way =
                map.roads.findWay(doorstep.at(position.streetY()), position.facing(), 2 * effort.roadBudget);
        map.blocked.set(position.bounds(), false);
        way.ifPresent(found -> {
            map.occupy(position.bounds());
            map.lay(found, found.size() > 7 ? Rank.LANE : Rank.TRACK, 1);
            map.roads.use(doorstep, 1);
        });
        return way.isPresent();
    }
}
