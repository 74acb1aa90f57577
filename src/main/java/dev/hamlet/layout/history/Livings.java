package dev.hamlet.layout.history;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The livelihoods that the land offers: how many households each can feed, and how well. */
final class Livings {
    /** Herds and gardens feed a few on any land. */
    private static final double HERDING = 0.1;

    private static final double POOREST = 0.6;
    private static final double RICHEST = 1.4;
    private static final double OF_A_TRADE = 1.2;

    private final Map<Livelihood, Double> plenty = new EnumMap<>(Livelihood.class);

    Livings(Surroundings land, boolean hasCalling) {
        plenty.put(Livelihood.FARMING, HERDING + land.soil() * (land.cold() || land.dry() ? 0.5 : 1));
        plenty.put(Livelihood.FISHING, land.water() > 0.01 ? 0.1 + Math.min(0.5, 1.5 * land.water()) : 0);
        plenty.put(Livelihood.FORESTRY, land.wooded() > 0.1 ? 0.4 * land.wooded() : 0);
        plenty.put(Livelihood.QUARRYING, land.rock() > 0.05 ? 0.05 + 0.7 * land.rock() : 0);
        plenty.put(Livelihood.CALLING, hasCalling ? 1.0 : 0);
    }

    /** The one that has the fewest households for what it offers. */
    Livelihood mostVacant(List<Household> households) {
        return Collections.max(
                plenty.keySet(),
                Comparator.comparingDouble(livelihood -> plentyOf(livelihood)
                        / (1
                                + 2
                                        * households.stream()
                                                .filter(house -> house.livelihood == livelihood)
                                                .count())));
    }

    /** Up to about 1. */
    double plentyOf(Livelihood livelihood) {
        return plenty.getOrDefault(livelihood, 0.0);
    }

    /** What a year's work brings in, about 1. */
    double yieldOf(Livelihood livelihood) {
        return livelihood == Livelihood.TRADE ? OF_A_TRADE : Math.min(RICHEST, POOREST + plentyOf(livelihood));
    }
}
