package dev.hamlet.layout.settlers;

import dev.hamlet.geom.Rng;
import dev.hamlet.plan.Event;
import dev.hamlet.plan.History;
import dev.hamlet.plan.Person;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;

/**
 * Makes a history of the simulation. The paper removes a settler who has had children; here they grow old at home, and
 * a newcomer takes each house whose builder has died.
 *
 * @param events the settlers' decisions, to which the rest of their lives is added
 */
record ColonyHistory(List<Agent> agents, List<Event> events, int present, Rng rng) {
    History toHistory() {
        List<Person> people = new ArrayList<>(agents.stream().map(this::person).toList());
        for (Agent agent : agents) {
            OptionalInt died = people.get(agent.id).died();
            if (agent.house.isPresent() && died.isPresent()) {
                int id = people.size();
                int came = Math.max(died.getAsInt(), present - rng.nextInt(25));
                boolean female = rng.chance(0.5);
                int born = came - rng.between(20, 35);
                OptionalInt none = OptionalInt.empty();
                people.add(new Person(id, id, female, born, none, List.of(), none, agent.house));
                events.add(new Event(came, Event.Type.ARRIVAL, Event.Cause.NONE, List.of(id), agent.house));
            }
        }
        events.sort(Comparator.comparingInt(Event::year));
        return new History(people, events, present);
    }

    private Person person(Agent agent) {
        int retired = Math.max(1, agent.born + Colony.COMES_OF_AGE) + agent.stepsTaken;
        boolean leaves = agent.isDone() && agent.house.isEmpty();
        int end = agent.born + rng.between(66, 86);
        OptionalInt died = !leaves && end < present ? OptionalInt.of(end) : OptionalInt.empty();
        OptionalInt home =
                agent.house.isPresent() || leaves || agent.parents.isEmpty() ? agent.house : agent.parents.get(0).house;
        if (leaves) {
            events.add(new Event(
                    Math.min(present, retired), Event.Type.DEPARTURE, Event.Cause.HUNGER, List.of(agent.id), home));
        }
        died.ifPresent(
                year -> events.add(new Event(year, Event.Type.DEATH, Event.Cause.OLD_AGE, List.of(agent.id), home)));
        List<Integer> parents = agent.parents.stream().map(parent -> parent.id).toList();
        OptionalInt spouse = agent.mate.stream().mapToInt(mate -> mate.id).findFirst();
        return new Person(agent.id, agent.family, isFemale(agent), agent.born, died, parents, spouse, home);
    }

    /** The paper's settlers have no sex; of each pair, one is given either. */
    private boolean isFemale(Agent agent) {
        int first = Math.min(agent.id, agent.mate.map(mate -> mate.id).orElse(agent.id));
        return (rng.at(first, 0, 0) < 0.5) == (first == agent.id);
    }
}
