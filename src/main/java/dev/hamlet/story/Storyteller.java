package dev.hamlet.story;

import dev.hamlet.block.BlockData;
import dev.hamlet.geom.Rng;
import dev.hamlet.layout.history.Surroundings;
import dev.hamlet.plan.Person;
import dev.hamlet.plan.Plot;
import dev.hamlet.settings.Setting;
import dev.hamlet.settings.Settings;
import dev.hamlet.story.model.ModelNarrator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes all of a village's books, once it is known what stands and who lives. */
public final class Storyteller {
    /**
     * The story, and the books that hold it.
     *
     * @param diaries by plot
     */
    public record Telling(Story story, Optional<BlockData.Book> chronicle, Map<Integer, BlockData.Book> diaries) {}

    private final Names names;
    private final String village;
    private final String land;
    private final Rng rng;

    public Storyteller(Names names, String village, Surroundings surroundings, Rng rng) {
        this.names = names;
        this.village = village;
        this.land = names.grammar("land").say("land-name." + landform(surroundings), new Facts());
        this.rng = rng.fork("story at " + names.plan.centre());
    }

    private static String landform(Surroundings land) {
        if (land.cold() || land.dry()) {
            return land.cold() ? "cold" : "dry";
        }
        if (land.water() > 0.25 || land.rock() > 0.25) {
            return land.water() > land.rock() ? "wet" : "steep";
        }
        return land.trunks() > 0.015 ? "wooded" : "open";
    }

    /** The people whom the chronicle would name in full, and those of whom one would write it. */
    public Set<Integer> cast(Findable findable) {
        Chronicle chronicle = chronicle(findable);
        String text = String.join(" ", chronicle.write().pages()).replace('\n', ' ');
        return Stream.concat(
                        chronicle.elders().stream(),
                        names.plan.history().people().stream().filter(person -> text.contains(names.full(person))))
                .map(Person::id)
                .collect(Collectors.toSet());
    }

    private Chronicle chronicle(Findable findable) {
        return new Chronicle(new FactFinder(names, village, land, findable), rng.fork("chronicle"));
    }

    /**
     * Writes the chronicle, each building's narration and the diaries.
     *
     * @param findable what the chronicle may name
     * @param atHome those who have a bed or a grave, whom the books of the houses may name
     */
    public Telling tell(Findable findable, Set<Integer> atHome, Narrator narrator, Settings settings) {
        // These name no street, so that they stay the same when a far building is moved.
        FactFinder finder = new FactFinder(names, village, land, new Findable(atHome, findable.plots(), List.of()));
        Repeats repeats = new Repeats();
        List<Plot> plots = names.plan.plots();
        List<Narration> books =
                plots.stream().map(plot -> new Narration(finder, plot)).toList();
        Diaries writer = new Diaries(finder, repeats);
        List<Memoir> memoirs = narrator == Narrator.NONE ? List.of() : writer.choose();
        Set<Integer> withDiary =
                memoirs.stream().map(memoir -> memoir.plot().id()).collect(Collectors.toSet());
        Repeats inBooks = settings.get(Setting.STORY_PLATES) ? repeats.inTwoPlaces() : repeats;
        Supplier<List<String>> drafts = () -> IntStream.range(0, plots.size())
                .mapToObj(i -> withDiary.contains(plots.get(i).id())
                        ? books.get(i).text(inBooks, true)
                        : books.get(i).text(repeats, false))
                .toList();
        List<String> warnings = new ArrayList<>();
        List<String> narrations = switch (narrator) {
            case NONE -> Collections.nCopies(books.size(), "");
            case GRAMMAR -> drafts.get();
            case LLM ->
                new ModelNarrator(settings, names.phrases.entry("model-prompt", 0))
                        .retell(drafts.get(), rng.fork("model"), warnings::add);
        };
        List<Story.House> houses = new ArrayList<>();

        for (int i = 0; i < plots.size(); i++) {
            Plot plot = plots.get(i);
            houses.add(new Story.House(
                    plot.id(), names.building(plot), books.get(i).household(), narrations.get(i)));
        }
        Map<Integer, BlockData.Book> diaries = new LinkedHashMap<>();
        for (Memoir memoir : memoirs) {
            diaries.put(memoir.plot().id(), writer.write(memoir, narrations.get(plots.indexOf(memoir.plot()))));
        }
        for (int i = 0; i < plots.size() && narrator == Narrator.LLM; i++) {
            // Whoever asked for a model's words wants to find them all.
            diaries.putIfAbsent(plots.get(i).id(), writer.unsigned(plots.get(i), Typesetter.pages(narrations.get(i))));
        }
        Optional<BlockData.Book> chronicle = narrator == Narrator.NONE
                ? Optional.empty()
                : Optional.of(chronicle(findable).write());
        List<String> pages = chronicle.map(BlockData.Book::pages).orElse(List.of());
        return new Telling(new Story(village, pages, houses, warnings), chronicle, diaries);
    }
}
