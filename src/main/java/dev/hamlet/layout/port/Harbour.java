package dev.hamlet.layout.port;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Rng;
import dev.hamlet.layout.PlotPosition;
import dev.hamlet.plan.Feature;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;

/**
 * All that a haven is given, laid out.
 *
 * @param beacon the plot for a lighthouse, at the end of a mole
 */
public record Harbour(List<Feature> features, Optional<PlotPosition> beacon) {
    /** In tight water the first ship decides what else finds room, so each draft allows it no more than one of these beams. */
    private static final List<Integer> DRAFTS = List.of(9, 9, 7, 7, 5, 5);

    /** Every sort of feature, the light, which counts twice, three ships, and a hold to explore. */
    private static final int COMPLETE = 11;

    /**
     * Nothing if no craft can lie at its quay.
     *
     * @param buildings of the settlement, which the length of the quay and the number of ships follow
     * @param beaconSize the side of the lighthouse's plot, if there is to be one
     * @param isOpen whether nothing else has taken a piece of land or water
     */
    public static Optional<Harbour> in(
            Haven haven, int buildings, OptionalInt beaconSize, Predicate<Area> isOpen, Rng rng) {
        Optional<Harbour> best = Optional.empty();
        for (int draft = 0; draft < DRAFTS.size() && isOpen.test(haven.front()); draft++) {
            Optional<Harbour> tried =
                    draft(haven, buildings, beaconSize, isOpen, DRAFTS.get(draft), rng.fork("draft " + draft));
            if (best.isEmpty()
                    || tried.map(Harbour::variety).orElse(0L) > best.get().variety()) {
                best = tried;
            }
            if (best.isEmpty() || best.get().variety() >= COMPLETE) {
                break;
            }
        }
        return best;
    }

    private long variety() {
        long ships = features.stream()
                .filter(feature -> feature.sort() == Feature.Sort.SHIP)
                .count();
        boolean hasHold = features.stream()
                .anyMatch(feature -> feature.sort() == Feature.Sort.SHIP
                        && !feature.line().isEmpty()
                        && Craft.of(feature).filter(Craft::isDecked).isPresent());
        return features.stream().map(Feature::sort).distinct().count()
                + (beacon.isPresent() ? 2 : 0)
                + Math.min(3, ships)
                + (hasHold ? 1 : 0);
    }

    private static Optional<Harbour> draft(
            Haven haven, int buildings, OptionalInt beaconSize, Predicate<Area> isOpen, int widest, Rng rng) {
        Basin basin = new Basin(haven, isOpen);
        QuayLine.of(haven, Math.min(60, 14 + 2 * buildings / 3), isOpen)
                .forEach(part -> basin.pave(Feature.Sort.QUAY, part, haven.out()));
        Fleet fleet = new Fleet(basin, rng.fork("fleet"));
        Wharves wharves = new Wharves(basin, rng.fork("wharves"));
        boolean isLarge = buildings >= 24;
        // The best of the water goes to what shows most.
        if (!fleet.moor(isLarge ? widest : Math.min(7, widest), 5)) {
            return Optional.empty();
        }
        Optional<PlotPosition> beacon = beaconSize.stream()
                .boxed()
                .flatMap(size -> wharves.mole(size).stream())
                .findFirst();
        wharves.crane();
        if (buildings >= 16) {
            wharves.slipway();
        }
        wharves.pier();
        fleet.anchor(buildings >= 32 ? 11 : isLarge ? 9 : 5, 5);
        fleet.moor(isLarge ? 7 : 5, 5);
        for (int round = 0; round < buildings / 30; round++) {
            fleet.moor(7, 5);
            wharves.pier();
            fleet.moor(5, 5);
        }
        for (int round = 0; round <= buildings / 24; round++) {
            fleet.anchor(round == 0 && isLarge ? 7 : 5, 5);
            fleet.anchor(3, 3);
        }
        fleet.anchor(3, 3);
        return Optional.of(new Harbour(List.copyOf(basin.features()), beacon));
    }
}
