package dev.hamlet.signage;

import dev.hamlet.geom.Rng;
import dev.hamlet.landscape.GradedLand;
import dev.hamlet.landscape.Square;
import dev.hamlet.layout.history.Surroundings;
import dev.hamlet.life.Indoors;
import dev.hamlet.plan.Person;
import dev.hamlet.plan.Plot;
import dev.hamlet.settings.Setting;
import dev.hamlet.settings.Settings;
import dev.hamlet.story.Findable;
import dev.hamlet.story.Highlights;
import dev.hamlet.story.Names;
import dev.hamlet.story.Narrator;
import dev.hamlet.story.Story;
import dev.hamlet.story.Storyteller;
import dev.hamlet.story.Street;
import dev.hamlet.story.StreetNames;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Puts a village's history on the ground. Names and graves come first, as the books may tell only of what is there. */
public final class Signage {
    private final GradedLand land;
    private final String village;
    private final Optional<Square.Belfry> belfry;
    private final Names names;
    private final Signs signs;
    private final Rng rng;
    private final List<Indoors> houses;
    private final Storyteller teller;
    private final Set<Integer> buried = new HashSet<>();
    private final Set<Integer> plots = new HashSet<>();
    private final List<Street> allStreets;

    /** Those that have a sign. */
    private final List<Street> streets = new ArrayList<>();

    public Signage(
            GradedLand land,
            List<Indoors> houses,
            Names names,
            String village,
            Optional<Square.Belfry> belfry,
            Rng rng) {
        this.land = land;
        this.village = village;
        this.belfry = belfry;
        this.names = names;
        this.signs = new Signs(land);
        this.rng = rng;
        this.houses = houses;
        this.allStreets = StreetNames.of(names);
        this.teller = new Storyteller(names, village, Surroundings.of(land.survey, land.plan.centre()), rng);
    }

    /** Before the verges are filled, while there is room for posts and graves. */
    public void putUpSigns() {
        belfry.ifPresent(
                bell -> signs.hang(bell.foot().step(bell.front()).up(3), bell.front(), names.villageSign(village)));
        for (Indoors house : houses) {
            Plot plot = land.plan.plot(house.building().id()).orElseThrow();
            if (signs.name(house, plot, names.doorSign(plot))) {
                plots.add(plot.id());
            }
        }
        new Graves(land, rng.fork("graves"))
                .bury(Highlights.dead(land.plan.history()), names, signs)
                .forEach(person -> buried.add(person.id()));
        allStreets.stream().filter(signs::name).forEach(streets::add);
    }

    /** Those whom the chronicle would name if all these could be met. */
    public Set<Integer> cast(List<Person> living) {
        return teller.cast(findable(living));
    }

    private Findable findable(List<Person> living) {
        Set<Integer> people = new HashSet<>(buried);
        living.forEach(person -> people.add(person.id()));
        return new Findable(people, plots, streets);
    }

    /** The chronicle names only those who can be met; a house's own book, all who are at home there. */
    public Story leaveBooks(List<Person> met, List<Person> atHome, Narrator narrator, Settings settings) {
        Storyteller.Telling telling =
                teller.tell(findable(met), findable(atHome).people(), narrator, settings);
        Map<Integer, String> narrations = telling.story().houses().stream()
                .collect(Collectors.toMap(Story.House::plotId, Story.House::narration));
        for (Indoors house : houses) {
            int id = house.building().id();
            if (settings.get(Setting.STORY_PLATES)) {
                Books.narrateOnEntering(land.edit, house, narrations.getOrDefault(id, ""));
            }
            Optional.ofNullable(telling.diaries().get(id)).ifPresent(diary -> Books.keep(land.edit, house, diary));
        }
        telling.chronicle()
                .ifPresent(book -> belfry.ifPresentOrElse(
                        bell -> Books.display(land.edit, bell.foot(), bell.front(), book),
                        () -> houses.stream().findFirst().ifPresent(oldest -> Books.keep(land.edit, oldest, book))));
        return telling.story().withStreets(allStreets);
    }
}
