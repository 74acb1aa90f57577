package dev.hamlet.story;

import dev.hamlet.geom.Point;
import dev.hamlet.geom.Rng;
import dev.hamlet.plan.Event;
import dev.hamlet.plan.Mark;
import dev.hamlet.plan.Person;
import dev.hamlet.plan.Plan;
import dev.hamlet.plan.Plot;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The names of a village, its people and its buildings. Each comes from the history and a plot's own number, so that
 * moving or deleting one building renames nothing else.
 */
public final class Names {
    final Phrasebook phrases;
    final Plan plan;
    private final Rng rng;
    private final List<String> families;
    private final List<String> houseWords;
    private final Map<Integer, String> given = new HashMap<>();
    /** By family: its place among those whose name is still borne, or is on a grave. */
    private final Map<Integer, Integer> familyRanks = new HashMap<>();

    /** By plot: the family that built it as its first house. */
    private final Map<Integer, Integer> seats = new HashMap<>();

    private final Map<Integer, Integer> yearsBuilt = new HashMap<>();
    private final Map<Integer, String> buildings = new HashMap<>();

    public Names(Phrasebook phrases, Plan plan, Rng rng) {
        this.phrases = phrases;
        this.plan = plan;
        this.rng = rng.fork("names at " + plan.centre());
        this.families = shuffled("surname");
        this.houseWords = Stream.of("house-word." + Phrase.plain(plan.type()), "house-word")
                .flatMap(list -> shuffled(list).stream())
                .distinct()
                .toList();
        plan.history().people().forEach(person -> familyRanks.putIfAbsent(person.family(), familyRanks.size()));
        christen(true, shuffled("woman"));
        christen(false, shuffled("man"));
        for (Event event : plan.history().events()) {
            if (event.type() == Event.Type.BUILT && event.plot().isPresent()) {
                yearsBuilt.putIfAbsent(event.plot().getAsInt(), event.year());
                event.people().stream()
                        .limit(1)
                        .map(plan.history().people()::get)
                        .filter(builder ->
                                builder.home().equals(event.plot()) && !seats.containsValue(builder.family()))
                        .forEach(builder -> seats.put(event.plot().getAsInt(), builder.family()));
            }
        }
    }

    /** After what made the founders stop. */
    public static String village(Phrasebook phrases, Plan plan, Rng rng) {
        Event.Cause cause = plan.history().events().stream()
                .filter(event -> event.type() == Event.Type.FOUNDING)
                .map(Event::cause)
                .findFirst()
                .orElse(Event.Cause.NONE);
        String ending = new Grammar(phrases, rng.fork("ending at " + plan.centre()))
                .say("village-end." + Phrase.id(cause) + "." + Phrase.plain(plan.type()), new Facts());
        return new Grammar(phrases, rng.fork("village at " + plan.centre()))
                .say("village-name", new Facts().with(Blank.WORD, ending));
    }

    private List<String> shuffled(String list) {
        return rng.fork(list).shuffled(phrases.combinations(list));
    }

    /** While the lists last, none of the living has the first name of one of the dead, and no two people have one full name. */
    private void christen(boolean female, List<String> all) {
        List<Person> dead = Highlights.dead(plan.history()).stream()
                .filter(one -> one.female() == female)
                .toList();
        int forDead = Math.min(dead.size(), all.size() / 2);
        christen(dead, forDead == 0 ? all : all.subList(0, forDead));
        christen(
                plan.history().people().stream()
                        .filter(one -> one.isAlive() && one.female() == female)
                        .toList(),
                all.subList(forDead, all.size()));
    }

    private void christen(List<Person> people, List<String> names) {
        Set<String> taken = new HashSet<>();
        int next = 0;
        for (Person person : people) {
            String name;
            int tries = names.size();
            do {
                name = names.get(next++ % names.size());
            } while (!taken.add(name + " " + family(person)) && --tries > 0);
            given.put(person.id(), name);
        }
    }

    public String first(Person person) {
        return Objects.requireNonNull(given.get(person.id()));
    }

    public String family(Person person) {
        return family(person.family());
    }

    private String family(int number) {
        return families.get(rank(number) % families.size());
    }

    private int rank(int family) {
        return familyRanks.getOrDefault(family, 0);
    }

    public String full(Person person) {
        return first(person) + " " + family(person);
    }

    public String building(Plot plot) {
        return plot.name().orElseGet(() -> buildings.computeIfAbsent(plot.id(), id -> inventName(plot)));
    }

    private String inventName(Plot plot) {
        int index = Math.max(0, plot.id() - 1);
        int round = index / houseWords.size();
        int ranks = phrases.choices("house-rank").size();
        String rank = round == 0 ? "" : phrases.entry("house-rank", (index % houseWords.size() + round) % ranks) + " ";
        String word = rank + houseWords.get(index % houseWords.size());
        Integer seat = seats.get(plot.id());
        Facts facts = new Facts()
                .with(Blank.WORD, word)
                .with(Blank.FAMILY, seat == null || rank(seat) >= families.size() ? "" : family(seat));
        String name = grammar("building " + plot.id()).say("name." + Phrase.id(plot.kind()), facts);
        return name.isEmpty() ? word : name;
    }

    OptionalInt yearBuilt(Plot plot) {
        Integer year = yearsBuilt.get(plot.id());
        return year == null ? OptionalInt.empty() : OptionalInt.of(year);
    }

    /** The lines by a building's door: its name and, as far as they fit, its family and its year. */
    public List<String> doorSign(Plot plot) {
        String name = building(plot);
        Facts facts = new Facts();
        plan.history().household(plot.id()).stream()
                .findFirst()
                .map(this::family)
                .filter(surname -> !name.contains(surname))
                .ifPresent(surname -> facts.with(Blank.FAMILY, surname));
        yearBuilt(plot).ifPresent(year -> facts.with(Blank.YEAR, Integer.toString(year)));
        Grammar grammar = grammar("sign " + plot.id());
        String family = grammar.say(plot.ruined() ? "sign-ruin" : "sign-family", facts);
        OptionalInt fire = plan.history().yearOf(Mark.Sort.REBUILT_IN_STONE, plot.id());
        fire.ifPresent(year -> facts.with(Blank.YEAR, Integer.toString(year)));
        return Typesetter.sign(name, family, grammar.say(fire.isPresent() ? "sign-rebuilt" : "sign-built", facts));
    }

    boolean isDeserted() {
        return plan.plots().stream().allMatch(Plot::ruined);
    }

    public List<String> villageSign(String village) {
        return Typesetter.sign(
                village,
                grammar("village sign")
                        .say(isDeserted() ? "sign-ruin" : "sign-village." + Phrase.plain(plan.type()), new Facts()));
    }

    public List<String> epitaph(Person dead) {
        int died = dead.died().orElseThrow();
        Facts facts = new Facts()
                .with(Blank.YEAR, Integer.toString(died))
                .with(Blank.AGE, Integer.toString(died - dead.born()));
        Grammar grammar = grammar("grave " + dead.id());
        return Typesetter.sign(full(dead), grammar.say("sign-died", facts), grammar.say("sign-aged", facts));
    }

    /** From the middle of the village. */
    String direction(Point place) {
        return phrases.entry("directions", plan.centre().toward(place).turns());
    }

    Grammar grammar(String subject) {
        return new Grammar(phrases, rng.fork(subject));
    }
}
