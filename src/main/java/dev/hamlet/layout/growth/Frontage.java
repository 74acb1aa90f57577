package dev.hamlet.layout.growth;

import dev.hamlet.catalogue.Siting;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Ranking;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.layout.PlotPosition;
import dev.hamlet.plan.PlotNeeds;
import dev.hamlet.plan.Rank;
import dev.hamlet.plan.RoadCell;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Cuts the land along the streets into plots: narrow ones from neighbour to neighbour, and whole ones for what stands alone. */
final class Frontage {
    /** A kerb, and how far it is from where a building would like to be. */
    record Spot(StreetGrid.Kerb kerb, double remoteness) {}

    private record Offer(PlotPosition position, double cost) {}

    static final int USUAL_DEPTH = 11;

    private static final int NARROWEST = Siting.NARROWEST_IN_ROW;
    private static final int USUAL_LEAST = 7;
    private static final int WIDEST = Siting.WIDEST_IN_ROW;

    /** More than a house's width, as those at a corner take the fronts of two streets. */
    private static final double KERB_PER_HOUSE = 13;

    private static final int SHALLOWEST = Siting.SHALLOWEST_IN_ROW;
    private static final int DEEPEST = 18;

    /** How far the street before a house may lie above or below its doorstep. */
    private static final int MOST_FALL = 3;

    /** These are in blocks of distance. */
    private static final double AT_A_CORNER = 18;

    private static final double ON_ITS_OWN = 34;
    private static final double SLIVER = 1.5;
    private static final double EARTH = 0.7;
    private static final double WATER = 40;

    private final GrowthMap map;
    private final StreetGrid grid;
    private final boolean wades;
    private final Rng rng;

    /** Land is only ever taken, so these never have room again. */
    private final Set<StreetGrid.Kerb> full = new HashSet<>();

    Frontage(GrowthMap map, StreetGrid grid, boolean wades, Rng rng) {
        this.map = map;
        this.grid = grid;
        this.wades = wades;
        this.rng = rng;
    }

    /** Nearest first. */
    List<Spot> spots(Area within, ToDoubleFunction<StreetGrid.Kerb> remoteness) {
        return Ranking.cheapestFirst(
                grid.kerbs(within).stream()
                        .map(kerb -> new Spot(kerb, remoteness.applyAsDouble(kerb)))
                        .toList(),
                Spot::remoteness);
    }

    /** About how many more houses the streets have room for. */
    double capacity() {
        Footing usual = new Footing(1, true, SearchEffort.ROUGH);
        return grid.kerbs(map.area).stream()
                        .filter(kerb -> hasRoom(kerb.road().at(), kerb.in(), USUAL_DEPTH, usual))
                        .count()
                / KERB_PER_HOUSE;
    }

    /** Takes a plot of one of the sizes, each of which counts as so much more remote than the one before. */
    Optional<PlotPosition> takeWhole(List<PlotNeeds.Size> sizes, double smaller, Footing footing, List<Spot> spots) {
        return take(spots, (kerb, offers) -> {
            for (int i = 0; i < sizes.size(); i++) {
                double shrunk = i * smaller;
                whole(kerb, sizes.get(i), footing)
                        .ifPresent(position -> offers.add(new Offer(position, shrunk + placing(position))));
            }
        });
    }

    /** Takes a plot in a row, of a size from the least to the most of those given; wider, where that closes a gap. */
    Optional<PlotPosition> takeInRow(List<PlotNeeds.Size> sizes, Footing footing, List<Spot> spots) {
        // The narrower of two, as it is many narrow fronts that make a row.
        PlotNeeds.Size wanted = sizes.get(Math.max(rng.nextInt(sizes.size()), rng.nextInt(sizes.size())));
        IntSummaryStatistics widths =
                sizes.stream().mapToInt(PlotNeeds.Size::width).summaryStatistics();
        int leastDepth = sizes.stream().mapToInt(PlotNeeds.Size::depth).min().orElseThrow();
        return take(spots, (kerb, offers) -> {
            for (Side along : List.of(kerb.in().left(), kerb.in().right())) {
                int free = freeFront(kerb, along, leastDepth, footing);
                double start = start(kerb, along, leastDepth, footing);
                // A wall that is not shared takes a block more of the plot, and the room inside must not be a corridor.
                int least = Math.max(widths.getMin(), start > 0 ? USUAL_LEAST + 1 : NARROWEST);
                int most = Math.max(widths.getMax(), Math.min(WIDEST, widths.getMax() + 2));
                int width = width(free, Math.max(Math.max(least, USUAL_LEAST), wanted.width()), least, most);
                for (int tried = width; tried >= least && tried >= width - 1; tried--) {
                    boolean isLast = free - tried < NARROWEST;
                    boolean isOpenEnded =
                            isLast && !map.occupied.has(kerb.land().step(along, tried));
                    Optional<PlotPosition> found = isOpenEnded && tried < USUAL_LEAST + (start > 0 ? 2 : 0)
                            ? Optional.empty()
                            : inRow(kerb, along, tried, leastDepth, wanted.depth(), footing);
                    if (found.isPresent()) {
                        // A house that has no neighbour, and leaves no room for one, is no row.
                        double lonely = start > 0 && isOpenEnded ? ON_ITS_OWN : 0;
                        offers.add(new Offer(found.get(), start + lonely + (isLast ? SLIVER * (free - tried) : 0)));
                        break;
                    }
                }
            }
        });
    }

    private Optional<PlotPosition> take(List<Spot> spots, BiConsumer<StreetGrid.Kerb, List<Offer>> search) {
        Optional<PlotPosition> best = Optional.empty();
        double least = Double.MAX_VALUE;
        for (Spot spot : spots) {
            if (spot.remoteness() >= least) {
                break;
            }
            if (map.reserved.has(spot.kerb().land()) || isFull(spot.kerb())) {
                continue;
            }
            List<Offer> offers = new ArrayList<>();
            search.accept(spot.kerb(), offers);
            for (Offer offer : offers) {
                Area bounds = offer.position().bounds();
                double cost = spot.remoteness()
                        + offer.cost()
                        + EARTH * map.relief.misfit(bounds, offer.position().streetY() - 1)
                        + (wades ? 0 : WATER * map.relief.wetShare(bounds));
                if (cost < least) {
                    least = cost;
                    best = Optional.of(offer.position());
                }
            }
        }
        best.ifPresent(position -> map.occupy(position.bounds()));
        return best;
    }

    private boolean isFull(StreetGrid.Kerb kerb) {
        return full.contains(kerb) || (!isFree(strip(kerb.land(), kerb.in(), SHALLOWEST - 1)) && full.add(kerb));
    }

    /** The last plots of a row share what is left, so that no sliver stays between them. */
    static int width(int free, int wanted, int least, int most) {
        if (free - wanted >= NARROWEST) {
            return wanted;
        }
        return free - NARROWEST >= least ? free - NARROWEST : Math.min(free, most);
    }

    /** How many columns along the street have room behind them, as far as that can matter to one plot. */
    private int freeFront(StreetGrid.Kerb kerb, Side along, int depth, Footing footing) {
        int free = 0;
        while (free < Siting.LARGEST_SIDE / 2
                && hasRoom(kerb.road().at().step(along, free), kerb.in(), depth, footing)) {
            free++;
        }
        return free;
    }

    private boolean hasRoom(Point road, Side in, int depth, Footing footing) {
        Area behind = strip(road.step(in), in, depth);
        return grid.at(road)
                .filter(cell ->
                        cell.rank() != Rank.TRACK && isFree(behind) && footing.carries(map, behind, cell.level()))
                .isPresent();
    }

    /** A row grows from a house that stands, or else from a corner. */
    private double start(StreetGrid.Kerb kerb, Side along, int depth, Footing footing) {
        Point before = kerb.road().at().step(along, -1);
        return map.occupied.has(before.step(kerb.in()))
                ? 0
                : hasRoom(before, kerb.in(), depth, footing) ? ON_ITS_OWN : AT_A_CORNER;
    }

    private Optional<PlotPosition> inRow(
            StreetGrid.Kerb kerb, Side along, int width, int leastDepth, int wantedDepth, Footing footing) {
        Side in = kerb.in();
        Area front = Area.between(kerb.land(), kerb.land().step(along, width - 1));
        int deepest =
                isAtCorner(front, in) ? leastDepth : Math.max(leastDepth, Math.min(wantedDepth, share(front, in)));
        // The door keeps two blocks from either end, and as near to the middle as the steps of the street allow.
        for (int step : Ranking.cheapestFirst(
                IntStream.range(2, width - 2).boxed().toList(), i -> Math.abs(i - (width - 1) / 2.0))) {
            Point gate = kerb.land().step(along, step);
            OptionalInt level = doorstep(gate, in, front);
            for (int depth = deepest; level.isPresent() && depth >= leastDepth; depth--) {
                PlotPosition position =
                        new PlotPosition(front.grown(in, depth - 1), in.opposite(), gate, level.getAsInt());
                if (isFree(position.bounds()) && footing.carries(map, position)) {
                    return Optional.of(position);
                }
            }
        }
        return Optional.empty();
    }

    /** A deep plot there would take the frontage of the other street. */
    private boolean isAtCorner(Area front, Side in) {
        return grid.pavesAny(front.shifted(in, SHALLOWEST).grown(in.left(), 1).grown(in.right(), 1));
    }

    /** Half of the land up to the street behind, which has its own row to carry. */
    private int share(Area front, Side in) {
        for (int depth = 2 * SHALLOWEST; depth < 2 * DEEPEST; depth++) {
            if (grid.pavesAny(front.shifted(in, depth))) {
                return depth / 2;
            }
        }
        return DEEPEST;
    }

    /** The level before a gate, if the street is flat there and keeps near to it along the whole front. */
    private OptionalInt doorstep(Point gate, Side in, Area front) {
        return grid.at(gate.step(in, -1))
                .filter(step -> step.tread() == RoadCell.Tread.FLAT
                        && front.shifted(in, -1)
                                .all(p -> grid.at(p)
                                        .map(cell -> cell.level() - step.level() < MOST_FALL
                                                && step.level() - cell.level() <= MOST_FALL)
                                        .orElse(true)))
                .map(step -> OptionalInt.of(step.level()))
                .orElse(OptionalInt.empty());
    }

    private Optional<PlotPosition> whole(StreetGrid.Kerb kerb, PlotNeeds.Size size, Footing footing) {
        Side facing = kerb.in().opposite();
        Point gate = kerb.land();
        Area front = Area.between(
                gate.step(facing.left(), size.width() / 2), gate.step(facing.right(), (size.width() - 1) / 2));
        Area bounds = front.grown(kerb.in(), size.depth() - 1);
        if (!isFree(bounds) || 2 * onStreet(front, facing) <= size.width()) {
            return Optional.empty();
        }
        return doorstep(gate, kerb.in(), front).stream()
                .mapToObj(level -> new PlotPosition(bounds, facing, gate, level))
                .filter(position -> footing.carries(map, position))
                .findFirst();
    }

    private int onStreet(Area front, Side facing) {
        return front.shifted(facing, 1).count(p -> grid.at(p).isPresent());
    }

    /** It would rather show its whole front to the street, and leave no gap that is too narrow for a house. */
    private double placing(PlotPosition position) {
        Side facing = position.facing();
        Area front = position.bounds().edge(facing);
        double cost = front.size() - onStreet(front, facing);
        for (Side along : List.of(facing.left(), facing.right())) {
            Point end = front.edge(along).min();
            int gap = 0;
            while (gap < NARROWEST
                    && isFree(Area.around(end.step(along, gap + 1), 1))
                    && grid.at(end.step(along, gap + 1).step(facing)).isPresent()) {
                gap++;
            }
            cost += gap < NARROWEST ? SLIVER * gap : 2;
        }
        return cost;
    }

    /** Gives a plot in a row the free land behind it, for a yard. */
    PlotPosition deepened(PlotPosition position, Footing footing, int most) {
        Side back = position.facing().opposite();
        Area bounds = position.bounds();
        for (int added = 0; added < most && bounds.extent(back) < DEEPEST; added++) {
            Area row = bounds.edge(back).shifted(back, 1);
            if (!isFree(row)
                    || map.relief.misfit(row, position.streetY() - 1) > 4
                    || !footing.carries(map, row, position.streetY())) {
                break;
            }
            bounds = bounds.union(row);
            map.occupy(row);
        }
        return new PlotPosition(bounds, position.facing(), position.gate(), position.streetY());
    }

    private boolean isFree(Area part) {
        return map.isFree(part.minX(), part.minZ(), part.maxX(), part.maxZ(), 0) && grid.leavesFree(part);
    }

    private static Area strip(Point first, Side in, int depth) {
        return Area.between(first, first.step(in, depth - 1));
    }
}
