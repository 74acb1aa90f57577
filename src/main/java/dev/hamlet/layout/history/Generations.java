package dev.hamlet.layout.history;

import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.geom.Rng;
import dev.hamlet.plan.Event;
import dev.hamlet.plan.History;
import dev.hamlet.plan.Mark;
import dev.hamlet.settings.Settings;
import java.util.List;
import java.util.Optional;

/** Runs a settlement's life from its founding until the buildings asked for stand. */
public final class Generations {
    private static final int SHORTEST_HISTORY = 24;

    private final PlotSource land;
    private final Rng rng;
    private final Population population;
    private final Courtship courtship;
    private final LifeEvents lifeEvents;
    private final BadYears badYears;
    private final Builders builders;
    private final Reasoning reasoning;
    private final Errands errands;
    private final int span;

    private Generations(PlotSource land, Settings settings, Rng rng) {
        this.land = land;
        this.rng = rng.fork("choices");
        this.population = new Population(rng.fork("people"));
        this.courtship = new Courtship(population, rng.fork("courtship"));
        this.lifeEvents = new LifeEvents(population, rng.fork("fortunes"));
        this.badYears = new BadYears(population, land, settings, rng.fork("bad years"));
        Livings livings = new Livings(land.surroundings(), land.calling().isPresent());
        this.builders = new Builders(population, land, livings, courtship);
        this.reasoning = new Reasoning(population, land, livings, builders, courtship, settings, rng.fork("reasoning"));
        this.errands = new Errands(population, rng.fork("errands"));
        this.span = this.rng.between(32, 50) + (int) (4 * Math.sqrt(Math.min(land.size(), 100)));
    }

    /** No history if nothing can be built. Houses named in a {@code RUINED} event are ruins. */
    public static History of(PlotSource land, Settings settings, Rng rng) {
        return new Generations(land, settings, rng).run();
    }

    private History run() {
        builders.found(rng.between(2, 3) + land.size() / 60, attraction());
        if (population.plots.isEmpty()) {
            return History.NONE;
        }
        int quietYears = rng.between(1, 5);
        while (!land.isComplete() || population.year < SHORTEST_HISTORY || quietYears-- > 0) {
            passYear();
        }
        return population.toHistory();
    }

    private Event.Cause attraction() {
        return land.calling()
                .map(calling -> switch (calling) {
                    case HARBOUR -> Event.Cause.WATER;
                    case STRONGHOLD -> Event.Cause.RAID;
                    case LODE -> Event.Cause.STONE;
                })
                .orElseGet(() -> land.surroundings().attraction(rng));
    }

    private void passYear() {
        population.year++;
        lifeEvents.passYear();
        if (!badYears.passYear()) {
            lifeEvents.mayFeast();
        }
        List.copyOf(population.households).stream()
                .filter(house -> house.members.isEmpty())
                .forEach(builders::handOn);
        courtship.passYear();
        raiseWhatIsDue();
        reasoning.passYear(this::hasHands);
        while (hasHands()) {
            if (!raiseWhatIsDue()) {
                reasoning.welcome();
            }
        }
        land.wear(errands::draw).forEach(plot -> population.mark(Mark.Sort.LANE, List.of(), List.of(plot)));
        land.newlyPaved().ifPresent(plot -> population.note(Event.Type.PAVED, Event.Cause.NONE, List.of(), plot));
    }

    private boolean raiseWhatIsDue() {
        Optional<BuildingKind> due = hasHands() ? land.due(population.census()) : Optional.empty();
        due.ifPresent(kind -> builders.raise(kind, courtship.waiting().stream().findFirst()));
        return due.isPresent();
    }

    /** Whether one more building can go up this year. Growth quickens as the place grows. */
    private boolean hasHands() {
        double elapsed = population.year / (double) span;
        return !land.isComplete()
                && population.plots.size() < land.size() * (0.45 * elapsed + 0.55 * elapsed * elapsed) + 1;
    }
}
