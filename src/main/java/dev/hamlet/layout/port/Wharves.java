package dev.hamlet.layout.port;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.layout.PlotPosition;
import dev.hamlet.plan.Feature;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Places what stands out from a quay: the mole with its light, piers, the crane and the slipway. */
final class Wharves {
    private record Offer(Area bounds, Side out, double cost) {}

    private static final int WALK = 3;
    private static final int LONGEST_MOLE = 20;

    /** The water that is left open beyond a mole or a pier, for ships to pass. */
    private static final int FAIRWAY = 7;

    private static final int SHORTEST_PIER = 7;
    private static final int LONGEST_PIER = 19;
    private static final int BERTH = 10;
    private static final int CRANE = 5;
    private static final int SLIP_WIDTH = 11;
    private static final int SLIP_LENGTH = 21;
    private static final int BEACH_REACH = 80;

    /** The water that a hull needs to run out into. */
    private static final int LAUNCH = 12;

    private final Basin basin;
    private final Soundings water;
    private final Rng rng;

    Wharves(Basin basin, Rng rng) {
        this.basin = basin;
        this.water = basin.water;
        this.rng = rng;
    }

    /** Far out and at the end of the harbour, where it takes little water from the ships. Returns the plot at its head. */
    Optional<PlotPosition> mole(int size) {
        List<Offer> offers = new ArrayList<>();
        for (Basin.Brink brink : basin.brinks(WALK)) {
            for (int length = 1;
                    length <= LONGEST_MOLE && brink.out() != basin.haven.out().opposite();
                    length++) {
                Area mole = Haven.strip(brink.at(), brink.out(), WALK, 1, length);
                Area head = Haven.strip(brink.at(), brink.out(), size, length + 1, length + size);
                if (water.carriesQuay(mole)
                        && water.carriesQuay(head)
                        && basin.isFree(mole)
                        && basin.isFree(head.grown(1))) {
                    Point light = head.centre();
                    double cost = basin.haven.front().stepsTo(basin.haven.out(), light)
                            + 2 * Math.min(25, fromEnd(light))
                            + 10 * water.waterShare(head, Soundings.DEEP)
                            + 70 * water.lowShare(head.grown(2))
                            + (leavesFairway(head) ? 0 : 30);
                    offers.add(new Offer(mole, brink.out(), cost));
                }
            }
        }
        return best(offers).map(mole -> {
            Point gate = mole.bounds().edge(mole.out()).centre().step(mole.out());
            Area head = Haven.strip(gate, mole.out(), size, 0, size - 1);
            basin.pave(Feature.Sort.QUAY, mole.bounds(), mole.out());
            basin.take(head);
            return new PlotPosition(head, mole.out().opposite(), gate, basin.haven.quayLevel());
        });
    }

    /** How far a place lies within the length of the quay. */
    private int fromEnd(Point p) {
        Area quay = basin.features().stream()
                .filter(feature -> feature.sort() == Feature.Sort.QUAY)
                .map(Feature::bounds)
                .reduce(basin.haven.front(), Area::union);
        Side along = basin.haven.out().right();
        return Math.max(-4, Math.min(quay.stepsTo(along, p), quay.stepsTo(along.opposite(), p)));
    }

    private boolean leavesFairway(Area head) {
        Side out = basin.haven.out();
        return head.edge(out).shifted(out, 1).grown(out, FAIRWAY - 1).count(water.survey::isOpenLand) < FAIRWAY;
    }

    /** The first may be a mere landing stage; any other must have a berth beside it. */
    void pier() {
        boolean isFirst = basin.features().stream().noneMatch(feature -> feature.sort() == Feature.Sort.PIER);
        List<Offer> offers = new ArrayList<>();
        for (Basin.Brink brink : basin.brinks(WALK + 2)) {
            for (int length = SHORTEST_PIER; length <= LONGEST_PIER && brink.out() == basin.haven.out(); length += 3) {
                Area pier = Haven.strip(brink.at(), brink.out(), WALK, 1, length);
                Area berths = Haven.strip(brink.at(), brink.out(), WALK + 16, 2, length + 3);
                if (water.isWater(pier, 1)
                        && basin.isFree(Haven.strip(brink.at(), brink.out(), WALK + 4, 1, length + 2))
                        && (isFirst || hasBerth(pier, brink.out()))
                        && leavesFairway(pier)) {
                    double cost = 0.3 * basin.fromMiddle(brink.at())
                            - length
                            - 12 * water.waterShare(berths, Soundings.DEEP - 1)
                            - (basin.isFree(berths) ? 12 : 0)
                            - (hasBerth(pier, brink.out()) ? 20 : 0);
                    offers.add(new Offer(pier, brink.out(), cost));
                }
            }
        }
        best(offers).ifPresent(pier -> basin.pave(Feature.Sort.PIER, pier.bounds(), pier.out()));
    }

    private boolean hasBerth(Area pier, Side out) {
        return Stream.of(out.left(), out.right())
                .anyMatch(side -> basin.isFree(pier.grown(side, BERTH).shifted(out, 1)));
    }

    /** On a footing of its own, so that the street stays clear. */
    void crane() {
        List<Offer> offers = new ArrayList<>();
        for (Basin.Brink brink : basin.brinks(CRANE)) {
            Area footing = Haven.strip(brink.at(), brink.out(), CRANE, 1, CRANE);
            if (water.carriesQuay(footing)
                    && water.isWater(swing(footing, brink.out()).edge(brink.out()), 1)
                    && basin.isFree(swing(footing, brink.out()))
                    && basin.isFree(footing)) {
                offers.add(new Offer(footing, brink.out(), basin.fromMiddle(brink.at())));
            }
        }
        best(offers).ifPresent(crane -> {
            basin.add(new Feature(Feature.Sort.CRANE, crane.bounds(), crane.out(), basin.haven.quayLevel()));
            basin.take(swing(crane.bounds(), crane.out()));
        });
    }

    /** What the jib hangs over. */
    private static Area swing(Area footing, Side out) {
        return Haven.strip(footing.edge(out).centre(), out, 1, 1, 5);
    }

    /** Beside the quay, on beach or in the shallows, with its foot in the water. */
    void slipway() {
        List<Offer> offers = new ArrayList<>();
        for (Feature quay : List.copyOf(basin.features())) {
            for (Side side : quay.sort() == Feature.Sort.QUAY ? Side.ALL : List.<Side>of()) {
                // Behind the quay it would stand in place of houses.
                if (side != basin.haven.out().opposite()) {
                    quay.bounds().edge(side).forEach(p -> offerSlips(p, side, offers));
                }
            }
        }
        if (offers.isEmpty()) {
            offerBeaches(offers);
        }
        best(offers).ifPresent(slip -> {
            basin.add(new Feature(Feature.Sort.SLIPWAY, slip.bounds(), slip.out(), basin.haven.quayLevel()));
            basin.take(slip.bounds().grown(slip.out(), 2));
        });
    }

    /** On any shore near by, but clear of the land that the quay's houses and the streets behind them need. */
    private void offerBeaches(List<Offer> offers) {
        Side inland = basin.haven.out().opposite();
        List<Area> frontage = Stream.concat(
                        basin.features().stream()
                                .map(feature -> feature.bounds().grown(inland, 14)),
                        Stream.of(basin.haven
                                .front()
                                .grown(inland, BEACH_REACH)
                                .grown(inland.left(), 2 * Haven.FRONT)
                                .grown(inland.right(), 2 * Haven.FRONT)
                                .shifted(inland, 14)))
                .toList();
        for (Point head : Area.around(basin.haven.edge(), 2 * BEACH_REACH)) {
            for (Side down : water.survey.isOpenLand(head) ? Side.ALL : List.<Side>of()) {
                Area slip = Haven.strip(head, down, SLIP_WIDTH, 1, SLIP_LENGTH);
                if (water.isWater(slip.edge(down).grown(down, LAUNCH), 1)
                        && frontage.stream().noneMatch(slip::overlaps)) {
                    offerSlip(slip, down, offers);
                }
            }
        }
    }

    /** The head of each lies against the deck at a place, with its end or its side. */
    private void offerSlips(Point deck, Side side, List<Offer> offers) {
        if (!basin.isDeck(Haven.strip(deck, side, WALK, 0, 0))) {
            return;
        }
        offerSlip(Haven.strip(deck, side, SLIP_WIDTH, 1, SLIP_LENGTH), side, offers);
        for (Side down : List.of(side.left(), side.right())) {
            for (int head = 1; head <= SLIP_LENGTH / 2; head += 3) {
                Point middle = deck.step(side, 1 + SLIP_WIDTH / 2);
                offerSlip(Haven.strip(middle, down, SLIP_WIDTH, -head, SLIP_LENGTH - head - 1), down, offers);
            }
        }
    }

    private void offerSlip(Area slip, Side down, List<Offer> offers) {
        Area foot = slip.edge(down).grown(down, 3).grown(down.opposite(), 2);
        if (water.isWater(foot, 1)
                && water.carriesQuay(slip)
                && basin.isFree(slip.grown(down, 3))
                && slip.all(p -> water.survey.ground(p) < basin.haven.quayLevel() + 2)) {
            double cost = 0.25 * basin.fromMiddle(slip.centre())
                    + 40 * water.waterShare(slip, Soundings.DEEP)
                    - 15 * water.lowShare(slip)
                    + 4 * rng.at(slip.minX(), down.turns(), slip.minZ());
            offers.add(new Offer(slip, down, cost));
        }
    }

    private static Optional<Offer> best(List<Offer> offers) {
        return offers.stream().min(Comparator.comparingDouble(Offer::cost));
    }
}
