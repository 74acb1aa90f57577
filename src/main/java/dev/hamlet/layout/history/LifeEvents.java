package dev.hamlet.layout.history;

import dev.hamlet.geom.Rng;
import dev.hamlet.plan.Event;
import java.util.List;

/** What comes to people in an ordinary year without their choosing: old age, and now and then a great harvest. */
final class LifeEvents {
    private final Population population;
    private final Rng rng;
    private int nextFeast;

    LifeEvents(Population population, Rng rng) {
        this.population = population;
        this.rng = rng;
        this.nextFeast = rng.between(4, 30);
    }

    void passYear() {
        for (Settler settler : population.living()) {
            if (settler.age(population.year) >= settler.lifespan && !population.isSpared(settler)) {
                population.bury(settler, Event.Cause.OLD_AGE);
            }
        }
    }

    /** In a year that brought no trouble. */
    void mayFeast() {
        if (population.year >= nextFeast && !population.living().isEmpty()) {
            nextFeast = population.year + rng.between(14, 40);
            population.note(Event.Type.FEAST, Event.Cause.HARVEST, List.of(), null);
            population.households.forEach(house -> house.food++);
        }
    }
}
