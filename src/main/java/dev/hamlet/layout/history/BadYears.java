package dev.hamlet.layout.history;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Ranking;
import dev.hamlet.geom.Rng;
import dev.hamlet.plan.Event;
import dev.hamlet.plan.Mark;
import dev.hamlet.plan.Plot;
import dev.hamlet.settings.Omission;
import dev.hamlet.settings.Settings;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The troubles that a place draws on itself by where it stands and how it is built, and the marks that they leave. */
final class BadYears {
    /** How much of a threatened place stands before it is worth a siege, and a wall. */
    private static final double WORTH_A_WALL = 0.55;

    private static final int FEWEST_FOR_DEATHS = 8;
    private static final int SPARK = 4;
    private static final int FEWEST_BURNT = 3;
    private static final int MOST_BURNT = 7;
    private static final double CONTAGION = 0.7;

    private enum Trouble {
        FEVER(Omission.FEVER, Event.Cause.FEVER),
        RAID(Omission.RAID, Event.Cause.RAID),
        FIRE(Omission.FIRE, Event.Cause.NONE),
        FLOOD(Omission.FLOOD, Event.Cause.FLOOD),
        HUNGER(Omission.HUNGER, Event.Cause.HUNGER),
        COLD(Omission.COLD, Event.Cause.COLD),
        DROUGHT(Omission.DROUGHT, Event.Cause.DROUGHT);

        final Omission omission;
        final Event.Cause cause;

        Trouble(Omission omission, Event.Cause cause) {
            this.omission = omission;
            this.cause = cause;
        }
    }

    private final Population population;
    private final PlotSource land;
    private final Settings settings;
    private final Rng rng;
    private final Set<Trouble> suffered = EnumSet.noneOf(Trouble.class);
    private int next;
    private boolean hasDyke;
    private boolean isWalled;

    BadYears(Population population, PlotSource land, Settings settings, Rng rng) {
        this.population = population;
        this.land = land;
        this.settings = settings;
        this.rng = rng;
        this.next = rng.between(8, 22);
    }

    /** Whether the year was a bad one. */
    boolean passYear() {
        if (land.isThreatened()
                && !isWalled
                && !Omission.RAID.isIn(settings)
                && (land.isComplete() || population.plots.size() >= WORTH_A_WALL * land.size())) {
            isWalled = true;
            strike(Trouble.RAID);
            population.note(Event.Type.WALLED, Event.Cause.RAID, List.of(), null);
            return true;
        }
        if (population.year < next) {
            return false;
        }
        double[] risks = Stream.of(Trouble.values())
                .mapToDouble(trouble -> suffered.contains(trouble) ? 0.15 * risk(trouble) : risk(trouble))
                .toArray();
        Trouble trouble = Trouble.values()[rng.weighted(risks, risks.length)];
        next = population.year + rng.between(10, 20);
        // One that is left out is an ordinary year, and no other trouble takes its place.
        if (trouble.omission.isIn(settings)) {
            return false;
        }
        strike(trouble);
        return true;
    }

    private double risk(Trouble trouble) {
        Surroundings around = land.surroundings();
        int people = population.living().size();
        return switch (trouble) {
            case FEVER -> 0.1 + Math.min(1, people / 130.0);
            case RAID -> land.isThreatened() ? 0 : 0.2 + Math.min(0.5, people / 160.0);
            case FIRE -> suffered.contains(trouble) || tinder().size() < FEWEST_BURNT ? 0 : 3;
            case FLOOD -> around.cold() || hasDyke ? 0 : Math.min(3, lowHouses().size());
            case HUNGER -> 1.4 - around.soil();
            case COLD -> around.cold() ? 1.5 : 0;
            case DROUGHT -> around.dry() ? 1.5 : 0;
        };
    }

    private void strike(Trouble trouble) {
        suffered.add(trouble);
        if (trouble == Trouble.FIRE) {
            List<Plot> burnt = tinder();
            living(burnt).forEach(house -> house.savings = 0);
            population.mark(Mark.Sort.REBUILT_IN_STONE, List.of(), burnt);
            return;
        }
        population.note(Event.Type.HARDSHIP, trouble.cause, List.of(), null);
        List<Plot> flooded = trouble == Trouble.FLOOD ? lowHouses() : List.of();
        List<Household> exposed = trouble == Trouble.FLOOD ? living(flooded) : population.households;
        exposed.forEach(house -> house.food = trouble == Trouble.FEVER ? house.food : 1);
        int stricken = population.living().size() < FEWEST_FOR_DEATHS
                ? 0
                : rng.nextInt(2 + exposed.size() / 8) + (trouble == Trouble.FEVER ? 1 : 0);
        rng.shuffled(exposed).stream().limit(stricken).forEach(house -> kill(house, trouble.cause));
        List<Plot> sheltered = flooded.isEmpty() ? flooded : land.raiseDyke(flooded);
        if (!sheltered.isEmpty()) {
            hasDyke = true;
            population.mark(Mark.Sort.DYKE, List.of(), sheltered);
        }
    }

    /** Those under one roof share one fate more often than not. */
    private void kill(Household house, Event.Cause cause) {
        List<Settler> youngestFirst = Ranking.cheapestFirst(house.members, member -> -member.born);
        for (Settler member : youngestFirst) {
            if (rng.chance(CONTAGION) && !population.isSpared(member)) {
                population.bury(member, cause);
            }
        }
    }

    private List<Household> living(List<Plot> plots) {
        return population.households.stream()
                .filter(house -> plots.contains(house.plot))
                .toList();
    }

    private List<Plot> lowHouses() {
        return population.households.stream()
                .map(house -> house.plot)
                .filter(land::liesLow)
                .toList();
    }

    /** The most wooden houses that stand close enough for one fire to take. */
    private List<Plot> tinder() {
        List<Plot> wooden = population.households.stream()
                .map(house -> house.plot)
                .filter(land::burns)
                .toList();
        List<Plot> most = List.of();
        for (Plot first : wooden) {
            List<Plot> burnt = new ArrayList<>(List.of(first));
            for (int i = 0; i < burnt.size() && most.size() < MOST_BURNT; i++) {
                Area sparks = burnt.get(i).bounds().grown(SPARK);
                wooden.stream()
                        .filter(plot -> plot.bounds().overlaps(sparks) && !burnt.contains(plot))
                        .toList()
                        .forEach(burnt::add);
            }
            most = burnt.size() > most.size() ? burnt.subList(0, Math.min(MOST_BURNT, burnt.size())) : most;
        }
        return List.copyOf(most);
    }
}
