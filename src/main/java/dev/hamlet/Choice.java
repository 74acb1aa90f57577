package dev.hamlet;

import dev.hamlet.error.Choices;
import dev.hamlet.error.Spelling;
import dev.hamlet.error.UsageException;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.plan.Purpose;
import dev.hamlet.settings.Selection;
import dev.hamlet.settings.Setting;
import dev.hamlet.settings.StorySettings;
import dev.hamlet.story.Narrator;
import dev.hamlet.style.Styles;
import dev.hamlet.text.Coordinates;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * A key that says what village is wanted, and where. With the tuning keys of {@link Setting} these are all that a
 * config, a job and {@code --set} can hold.
 */
public final class Choice {
    private interface Action {
        void apply(Request request, Given given);
    }

    /** The purpose is the part of the key after its dot. */
    private record Given(String key, String text, Path folder) {
        int whole() {
            if (!text.matches("[+-]?\\d{1,9}")) {
                throw new UsageException(key + " must be a whole number, not '" + text + "'.");
            }
            return Integer.parseInt(text);
        }

        Point point() {
            return Coordinates.point(key, text);
        }

        Area area() {
            return Coordinates.area(key, text);
        }

        Purpose purpose() {
            return Purpose.named(key.substring(key.indexOf('.') + 1));
        }

        Path file() {
            try {
                return folder.resolve(text);
            } catch (InvalidPathException e) {
                throw new UsageException(key + " must be the name of a file, not '" + text + "'.");
            }
        }

        String style() {
            return !Styles.NAMES.contains(text.toLowerCase(Locale.ROOT)) && Files.isRegularFile(file())
                    ? file().toString()
                    : text;
        }
    }

    private static final String ANY_PURPOSE = "PURPOSE";

    private static final List<Choice> ALL = List.of(
            new Choice("seed", "drawn", "7", "The same seed gives the same village", (r, v) -> {
                throw new UsageException("Give the seed with --seed, not with --set.");
            }),
            new Choice("name", "made up", "\"Oakford\"", "The village's name", (r, v) -> r.name(v.text())),
            new Choice(
                    "area",
                    "near the spawn",
                    "[-64, -64, 191, 191]",
                    "Two corners of the land to build in",
                    (r, v) -> r.area(v.area())),
            new Choice(
                    "center",
                    "near the spawn",
                    "[120, -35]",
                    "The middle of a square to build in",
                    (r, v) -> r.center(v.point())),
            new Choice("size", "256", "256", "The side of that square", (r, v) -> r.side(v.whole())),
            new Choice(
                    "selection",
                    "none",
                    "\"chunks.csv\"",
                    "An export of MCA Selector; only its chunks are built in",
                    (r, v) -> r.selection(Selection.read(v.file()))),
            new Choice(
                    "style",
                    "the land chooses",
                    "\"timber\"",
                    "One of 'hamlet styles', or a style file",
                    (r, v) -> r.style(v.style())),
            new Choice(
                    "preset",
                    "hamlet",
                    "\"hamlet\"",
                    "hamlet, ants, organic, wfc, leiden or settlers",
                    (r, v) -> r.preset(Preset.named(v.text()))),
            new Choice(
                    "layout",
                    "the preset's",
                    "\"growth\"",
                    "growth, ants, settlers, slope or parcels",
                    (r, v) -> r.layout(v.text())),
            new Choice("paths", "the preset's", "\"flow\"", "ants, flow or astar", (r, v) -> r.paths(v.text())),
            new Choice(
                    "buildings",
                    "the preset's",
                    "\"mixed\"",
                    "mixed, organic, tiles or templates",
                    (r, v) -> r.buildings(v.text())),
            new Choice(
                    "template",
                    "none",
                    "[\"house.schem\"]",
                    "A house to build others like; may be repeated",
                    (r, v) -> r.template(v.file())),
            new Choice(
                    "narrator",
                    "grammar",
                    "\"grammar\"",
                    "grammar, llm or none",
                    (r, v) -> r.narrator(Choices.named(v.key(), v.text(), Narrator.class))),
            new Choice(
                    "threads",
                    "all cores",
                    "4",
                    "Changes the speed, never the village",
                    (r, v) -> r.threads(v.whole())),
            new Choice(
                    "keep-clear",
                    "none",
                    "[[0, 0, 15, 15]]",
                    "An area in which nothing is changed; may be repeated",
                    (r, v) -> r.keepClear(v.area())),
            new Choice(
                    "reach",
                    "none",
                    "[[40, -20]]",
                    "A point that a road must reach; may be repeated",
                    (r, v) -> r.reach(v.point())),
            new Choice(
                    "count." + ANY_PURPOSE,
                    "by size and land",
                    "2",
                    "How many buildings of a purpose, such as count.tavern",
                    (r, v) -> r.count(v.purpose(), v.whole())),
            new Choice(
                    "pin." + ANY_PURPOSE,
                    "none",
                    "[100, 20]",
                    "A point that such a building must stand over; may be repeated",
                    (r, v) -> r.pin(v.purpose(), v.point())));

    private static final Map<String, String> SYNONYMS =
            Map.of("centre", "center", "templates", "template", "counts", "count", "pins", "pin");

    private final String key;
    private final String byDefault;
    private final String example;
    private final String meaning;
    private final Action action;

    private Choice(String key, String byDefault, String example, String meaning, Action action) {
        this.key = key;
        this.byDefault = byDefault;
        this.example = example;
        this.meaning = meaning;
        this.action = action;
    }

    /** Every choice, in the order in which {@code hamlet settings} lists them. */
    public static List<Choice> all() {
        return ALL;
    }

    /**
     * The usual spelling of any key of {@link Request#with}.
     *
     * @throws UsageException with the nearest key, if there is no such key
     */
    public static String spelling(String typed) {
        String plain = typed.strip().toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
        String topic = plain.replaceFirst("\\..*", "");
        String key = SYNONYMS.getOrDefault(topic, topic) + plain.substring(topic.length());
        if (find(key).isPresent()) {
            return key;
        }
        List<String> known = new ArrayList<>();
        Setting.all().forEach(setting -> known.add(setting.key()));
        for (Choice choice : ALL) {
            Arrays.stream(Purpose.values())
                    .forEach(purpose -> known.add(choice.key.replace(ANY_PURPOSE, purpose.id())));
        }
        if (!known.contains(key)) {
            throw new UsageException("There is no setting '" + typed + "'." + Spelling.didYouMean(key, known)
                    + " 'hamlet settings' lists them all.");
        }
        return key;
    }

    static void apply(Request request, String typed, String value, Path folder) {
        String key = spelling(typed);

        find(key)
                .ifPresentOrElse(
                        choice -> choice.action.apply(request, new Given(key, value.strip(), folder)),
                        () -> request.set(
                                key,
                                namesAFile(key) && !value.isBlank()
                                        ? new Given(key, value.strip(), folder)
                                                .file()
                                                .toString()
                                        : value));
    }

    /** Whether the value of a tuning key is a path. */
    static boolean namesAFile(String key) {
        return key.equals(StorySettings.WORDS.key()) || key.equals(StorySettings.LLM_CACHE.key());
    }

    private static Optional<Choice> find(String key) {
        String general = key.replaceFirst("\\..*", "." + ANY_PURPOSE);
        return ALL.stream().filter(choice -> choice.key.equals(general)).findFirst();
    }

    /** In lower case, but for {@code PURPOSE}, which stands for any purpose of a building. */
    public String key() {
        return key;
    }

    /** What happens without it, in words. */
    public String byDefault() {
        return byDefault;
    }

    /** A value, as a config file would give it. */
    public String example() {
        return example;
    }

    /** One line of help. */
    public String meaning() {
        return meaning;
    }
}
