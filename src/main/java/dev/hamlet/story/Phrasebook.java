package dev.hamlet.story;

import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.catalogue.Catalogue;
import dev.hamlet.error.Spelling;
import dev.hamlet.error.UsageException;
import dev.hamlet.geom.Rng;
import dev.hamlet.settings.Setting;
import dev.hamlet.settings.Settings;
import dev.hamlet.text.TextFiles;
import dev.hamlet.text.TomlSection;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every name and sentence that a story can use: Hamlet's own lists and each kind's, and the user's in place of those of one name. */
public final class Phrasebook {
    private static final List<String> FILES = List.of("names.txt", "chronicle.txt", "households.txt");
    /** Bounds the work that a list can ask for, and catches one that holds itself. */
    private static final int MOST_SLOTS = 200;

    private static final int MOST_COMBINATIONS = 4096;
    private static final Map<String, List<Phrase>> SHARED = PhraseFile.parse(sharedText(), "Hamlet's words");
    private static final Phrasebook BUILT_IN = ofKinds(Catalogue.builtIn());

    private final Map<String, List<Phrase>> lists;

    private Phrasebook(Map<String, List<Phrase>> lists) {
        this.lists = lists;
    }

    private static String sharedText() {
        return FILES.stream()
                .map(file -> TextFiles.resource(Phrasebook.class, file))
                .collect(Collectors.joining("\n"));
    }

    /** In the form of a user's file, to start one from. */
    public static String builtInText() {
        StringBuilder text = new StringBuilder(sharedText());
        for (BuildingKind kind : Catalogue.builtIn().kinds()) {
            text.append("\n# From 'hamlet kinds " + kind + "'.\n");
            kind.words().forEach((list, lines) -> {
                text.append("[" + listOf(kind, list) + "]\n");
                lines.forEach(line -> text.append(line.text()).append('\n'));
            });
        }
        return text.toString();
    }

    /** Throws {@link UsageException} if the user's file cannot be read, or it or a kind's words have a mistake. */
    public static Phrasebook of(Settings settings, Catalogue catalogue) {
        Phrasebook book = catalogue.equals(Catalogue.builtIn()) ? BUILT_IN : ofKinds(catalogue);
        String file = settings.get(Setting.STORY_WORDS);
        return file.isEmpty() ? book : book.with(TextFiles.read(Path.of(file)), file);
    }

    private static Phrasebook ofKinds(Catalogue catalogue) {
        Phrasebook book = new Phrasebook(new LinkedHashMap<>(SHARED));
        Map<String, Integer> costs = new HashMap<>();
        for (BuildingKind kind : catalogue.kinds()) {
            kind.words().forEach((list, lines) -> book.add(listOf(kind, list), lines, costs));
        }
        return book;
    }

    private static String listOf(BuildingKind kind, String list) {
        return Phrase.plain(list.replace("KIND", kind.name()));
    }

    private void add(String list, List<TomlSection.Line> lines, Map<String, Integer> costs) {
        List<Phrase> phrases = lines.stream()
                .map(line -> Phrase.parse(line.text(), line.where()))
                .toList();
        if (lists.put(list, phrases) != null) {
            throw new UsageException(
                    lines.get(0).where() + ": [" + list + "] is a list of Hamlet's. Give the kind another name.");
        }
        slotsNeeded(list, costs);
        for (Phrase phrase : choices(list)) {
            if (String.join("", phrase.texts()).matches("(?s).*[{}].*")) {
                throw new UsageException(phrase.source() + ": a brace is not closed, or holds no name. Write {house}.");
            }
        }
        // Or else some buildings would fall back on the general names, with no word said.
        Grammar grammar = new Grammar(this, new Rng(0));
        Facts least = new Facts().with(Blank.WORD, list);
        if (topic(list).equals("name") && choices(list).stream().noneMatch(phrase -> grammar.canFill(phrase, least))) {
            throw new UsageException(
                    lines.get(0).where()
                            + ": only {word} is known for every name, and {family} for some. Add a choice with no other blank, such as \"{word} Hall\".");
        }
    }

    Phrasebook with(String text, String file) {
        Map<String, List<Phrase>> own = PhraseFile.parse(text, file);
        Phrasebook joined = new Phrasebook(new LinkedHashMap<>(lists));
        // Or else Hamlet's [village-end.water] would be chosen before the user's [village-end].
        joined.lists
                .keySet()
                .removeIf(name -> own.keySet().stream().anyMatch(general -> name.startsWith(general + ".")));
        joined.lists.putAll(own);
        Set<String> asked = new HashSet<>();
        own.values().forEach(list -> list.forEach(phrase -> phrase.slots().forEach(slot -> asked.add(slot.name()))));
        own.forEach((name, list) -> {
            if (list.isEmpty()) {
                throw new UsageException(file + ": [" + name + "] is empty. Put words under it, or take it out.");
            }
            if (lists.keySet().stream().noneMatch(known -> topic(known).equals(topic(name))) && !asked.contains(name)) {
                throw new UsageException(list.get(0).source() + ": nothing uses a list [" + name + "]."
                        + Spelling.didYouMean(name, List.copyOf(lists.keySet())) + " 'hamlet words' prints them all.");
            }
        });
        Map<String, Integer> costs = new HashMap<>();
        own.keySet().forEach(name -> joined.slotsNeeded(name, costs));
        return joined;
    }

    private static String topic(String name) {
        return name.contains(".") ? name.substring(0, name.indexOf('.')) : name;
    }

    private int slotsNeeded(String name, Map<String, Integer> costs) {
        Integer known = costs.putIfAbsent(name, MOST_SLOTS);
        if (known != null) {
            return known;
        }
        int most = 0;
        for (Phrase phrase : choices(name)) {
            int needed = 0;
            for (Phrase.Slot slot : phrase.slots()) {
                requireKnown(slot.name(), phrase);
                boolean isList = Blank.named(slot.name()).isEmpty();
                needed += 1 + (isList ? slotsNeeded(slot.name(), costs) : 0);
            }
            if (needed > MOST_SLOTS) {
                throw new UsageException(phrase.source() + ": [" + name + "] holds itself, or more than " + MOST_SLOTS
                        + " names in braces. Take some out.");
            }
            most = Math.max(most, needed);
        }
        costs.put(name, most);
        return most;
    }

    private void requireKnown(String name, Phrase phrase) {
        if (Blank.named(name).isEmpty() && !lists.containsKey(name)) {
            List<String> known = Stream.concat(Stream.of(Blank.values()).map(Blank::id), lists.keySet().stream())
                    .toList();
            throw new UsageException(phrase.source() + ": {" + name + "} is neither a blank nor a list."
                    + Spelling.didYouMean(name, known) + " 'hamlet words' prints them all.");
        }
    }

    List<Phrase> choices(String name) {
        return lists.getOrDefault(name, List.of());
    }

    /** The lists that stand in for a name, nearest first: {@code built.tavern.work}, {@code built.tavern}, {@code built}. */
    List<String> nearest(String name) {
        List<String> names = new ArrayList<>();
        for (int end = name.length(); end > 0; end = name.lastIndexOf('.', end - 1)) {
            if (lists.containsKey(name.substring(0, end))) {
                names.add(name.substring(0, end));
            }
        }
        return names;
    }

    /** The choice at a place in a list whose order has a meaning; empty if the list is shorter. */
    String entry(String name, int index) {
        return index < choices(name).size() ? choices(name).get(index).fill(slot -> "") : "";
    }

    /** In words, as far as there are words for it. */
    String number(int value) {
        String word = value < 1 ? "" : entry("numbers", value - 1);
        return word.isEmpty() ? Integer.toString(value) : word;
    }

    /** The same, but empty below two, as the sentences that count are in the plural. */
    String plural(long value) {
        return value > 1 ? number((int) value) : "";
    }

    /** As in "Ada, Tom and Wat". */
    String listed(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " " + entry("and", 0) + " " + items.get(last);
    }

    /** Everything that a list of names can give, each once. */
    List<String> combinations(String name) {
        Set<String> all = new LinkedHashSet<>();
        for (Phrase phrase : choices(name)) {
            List<List<String>> parts = phrase.slots().stream()
                    .map(slot -> Blank.named(slot.name()).isPresent() ? List.of("") : combinations(slot.name()))
                    .toList();
            long count = parts.stream().mapToLong(List::size).reduce(1, (a, b) -> Math.min(MOST_COMBINATIONS, a * b));
            for (int i = 0; i < count; i++) {
                Deque<String> words = new ArrayDeque<>();
                int rest = i;
                for (List<String> part : parts) {
                    words.add(part.get(rest % part.size()));
                    rest /= part.size();
                }
                all.add(phrase.fill(slot -> words.remove()));
            }
        }
        return List.copyOf(all);
    }
}
