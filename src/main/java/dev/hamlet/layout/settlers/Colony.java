package dev.hamlet.layout.settlers;

import dev.hamlet.catalogue.Catalogue;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Rng;
import dev.hamlet.layout.Commission;
import dev.hamlet.plan.Event;
import dev.hamlet.plan.Plan;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.PlotNeeds;
import dev.hamlet.settings.Setting;
import dev.hamlet.settings.Settings;
import dev.hamlet.terrain.Segments;
import dev.hamlet.terrain.SquareGrid;
import dev.hamlet.terrain.Surface;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;

/** Section VI: the settlers act in turn, a step a year, each as system 2 reasons from its strongest impulse. */
public final class Colony {
    static final int COMES_OF_AGE = 18;

    private static final double HUNT_RANGE = 5;
    private static final double HUNT_LUCK = 0.25;
    private static final double CONSENT = 0.5;

    /** The authors' settlers never use up their food, and so would never need the farms that the paper speaks of. */
    private static final double DAILY_BREAD = 0.1;

    private final Homesteads homesteads;
    private final Settings settings;
    private final Rng rng;
    private final List<Agent> agents = new ArrayList<>();
    private final List<Event> events = new ArrayList<>();
    private int year = 1;

    private Colony(Homesteads homesteads, Settings settings, Rng rng) {
        this.homesteads = homesteads;
        this.settings = settings;
        this.rng = rng;
    }

    public static Optional<Plan> settle(Commission commission) {
        return settle(
                commission.survey(),
                commission.needsAround(),
                commission.settings(),
                commission.catalogue(),
                commission.rng());
    }

    /** A draft with no roads; nothing if the largest segment holds no house. */
    public static Optional<Plan> settle(
            Surface land, Function<Point, PlotNeeds> needsAround, Settings settings, Catalogue catalogue, Rng rng) {
        List<Area> grid = SquareGrid.of(new Segments(land).largest());
        return grid.isEmpty()
                ? Optional.empty()
                : new Colony(new Homesteads(land, grid, catalogue, needsAround), settings, rng).run();
    }

    private Optional<Plan> run() {
        for (int i = 0; i < settings.get(Setting.SETTLERS_COUNT); i++) {
            agents.add(new Agent(i, year - COMES_OF_AGE - rng.nextInt(6), List.of(), homesteads.centre, settings, rng));
        }
        note(Event.Type.FOUNDING, Event.Cause.LEVEL_LAND, agents, OptionalInt.empty());
        for (; !isFull() && agents.stream().anyMatch(agent -> !agent.isDone()); year++) {
            for (Agent agent : List.copyOf(agents)) {
                if (isActive(agent)) {
                    step(agent);
                }
            }
        }
        if (homesteads.plots.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(Plan.ofPlots(homesteads.centre, homesteads.plots)
                .withParcels(homesteads.fields)
                .withHistory(new ColonyHistory(agents, events, year, rng.fork("lives")).toHistory()));
    }

    private boolean isFull() {
        return homesteads.plots.size() >= settings.get(Setting.HOUSES);
    }

    private boolean isActive(Agent agent) {
        return !agent.isDone() && year - agent.born >= COMES_OF_AGE;
    }

    /** The decision tree of figure 7. */
    private void step(Agent agent) {
        Impulse impulse = Impulse.strongest(agent);
        agent.stepsTaken++;
        agent.stepsAwake++;
        agent.food = Math.max(1, agent.food - DAILY_BREAD);
        switch (impulse) {
            case HUNGER -> findFood(agent);
            case SHELTER -> findShelter(agent);
            case SLEEP -> {
                agent.stepsAwake = 0;
                decided(agent, Event.Type.SLEPT, Event.Cause.NONE);
            }
            case CHILDREN -> findMate(agent);
        }
    }

    private void findFood(Agent agent) {
        if (agent.house.isPresent() && homesteads.hasFieldNear(agent.at)) {
            agent.food++;
            decided(agent, Event.Type.ATE, Event.Cause.HUNGER);
        } else if (agent.house.isPresent() && homesteads.clearField(agent.house.getAsInt())) {
            agent.food++;
            decided(agent, Event.Type.FARMED, Event.Cause.HUNGER);
        } else {
            wander(agent);
            boolean lucky = rng.chance(HUNT_LUCK);
            agent.food += lucky ? 1 : 0;
            decided(agent, lucky ? Event.Type.FOUND_FOOD : Event.Type.HUNTED, Event.Cause.HUNGER);
        }
    }

    private void wander(Agent agent) {
        int dx = (int) Math.round(Agent.normal(0, HUNT_RANGE, rng));
        int dz = (int) Math.round(Agent.normal(0, HUNT_RANGE, rng));
        agent.at = homesteads.nearestSquare(agent.at.plus(dx, dz));
    }

    private void findShelter(Agent agent) {
        Optional<Plot> house = isFull() ? Optional.empty() : homesteads.buildHouse(agent.at, agent.generation, rng);
        if (house.isPresent()) {
            agent.house = OptionalInt.of(house.get().id());
            agent.at = house.get().gate();
            decided(agent, Event.Type.BUILT, Event.Cause.NONE);
        } else {
            wander(agent);
            decided(agent, Event.Type.EXPLORED, Event.Cause.CROWDING);
        }
    }

    /** Section VI-D. Brothers and sisters are not asked. */
    private void findMate(Agent agent) {
        for (Agent other : agents) {
            if (other.id != agent.id
                    && isActive(other)
                    && other.house.isPresent()
                    && Collections.disjoint(agent.parents, other.parents)
                    && rng.chance(CONSENT)) {
                haveChildren(agent, other);
                return;
            }
        }
        decided(agent, Event.Type.SOUGHT_MATE, Event.Cause.CHILDREN);
    }

    private void haveChildren(Agent agent, Agent mate) {
        agent.mate = Optional.of(mate);
        mate.mate = Optional.of(agent);
        note(Event.Type.MARRIAGE, Event.Cause.CHILDREN, List.of(agent, mate), agent.house);
        for (long left = Math.round(Agent.normal(agent.fertility, agent.fertilitySpread, rng)); left > 0; left--) {
            Agent child = new Agent(agents.size(), year, List.of(agent, mate), agent.at, settings, rng);
            agents.add(child);
            note(Event.Type.BIRTH, Event.Cause.NONE, List.of(child, agent, mate), agent.house);
        }
    }

    private void decided(Agent agent, Event.Type type, Event.Cause cause) {
        note(type, cause, List.of(agent), agent.house);
    }

    private void note(Event.Type type, Event.Cause cause, List<Agent> people, OptionalInt plot) {
        events.add(new Event(
                year, type, cause, people.stream().map(agent -> agent.id).toList(), plot));
    }
}
