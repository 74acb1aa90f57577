package dev.hamlet.layout.history;

import dev.hamlet.geom.Rng;
import dev.hamlet.plan.Plot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The walks that households make: to work, to the well, to a shop and to their parents. */
record Errands(Population population, Rng rng) {
    private static final int HOUSEHOLDS = 14;

    /** Those of some households, drawn by lot. */
    List<Errand> draw() {
        List<Errand> errands = new ArrayList<>();
        for (Household house :
                rng.shuffled(population.households).stream().limit(HOUSEHOLDS).toList()) {
            Plot home = house.plot;
            if (house.livelihood == Livelihood.CALLING) {
                errands.add(new Errand(home, Optional.empty(), true));
            } else if (house.livelihood != Livelihood.TRADE
                    && home.kind().household().isHome()) {
                population.plots.stream()
                        .filter(plot -> house.livelihood.worksIn(plot.kind()))
                        .min(Comparator.comparingDouble(plot -> plot.gate().distance(home.gate())))
                        .ifPresent(work -> errands.add(new Errand(home, Optional.of(work), false)));
            }
            List<Plot> visited = Stream.concat(
                            population.households.stream().filter(other -> other.livelihood == Livelihood.TRADE),
                            house.members.stream()
                                    .flatMap(member -> member.parents.stream())
                                    .filter(Settler::isAlive)
                                    .flatMap(parent -> Stream.ofNullable(parent.home)))
                    .map(other -> other.plot)
                    .filter(plot -> plot.id() != home.id())
                    .toList();
            errands.add(new Errand(
                    home,
                    visited.isEmpty() || rng.chance(0.4) ? Optional.empty() : Optional.of(rng.pick(visited)),
                    false));
        }
        return errands;
    }
}
