package dev.hamlet.settings;

import dev.hamlet.error.Spelling;
import dev.hamlet.error.UsageException;
import dev.hamlet.text.TextFiles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** One key of {@code --set}. The constants here and in the topic classes beside it are the whole table: key, default, range and meaning. */
public final class Setting<T> {
    private static final Map<String, Setting<?>> ALL = Collections.synchronizedMap(new LinkedHashMap<>());

    public static final Setting<Integer> HOUSES =
            whole("houses", 44, 1, 2000, "Buildings wanted; fewer are built where the land runs out");
    public static final Setting<Boolean> WALL =
            flag("wall", false, "A wall or palisade with gates round the village (growth layout)");
    public static final Setting<Boolean> LIFE = flag("life", true, "Villagers, animals, cats and a golem");

    public static final Setting<Integer> ANTS_HOUSE_SIZE = add(new Setting<>(
            "ants.house-size",
            Integer.class,
            11,
            "an odd number from 9 to 25",
            text -> parseWhole(text).filter(size -> size >= 9 && size <= 25 && size % 2 == 1),
            "l_H: the side of a plot, eaves included"));
    public static final Setting<Integer> ANTS_HOUSES_PER_CYCLE =
            whole("ants.houses-per-cycle", 5, 1, 200, "n_H: houses placed in each growth cycle");
    public static final Setting<Integer> ANTS_GROWTH_CYCLES =
            whole("ants.growth-cycles", 200, 1, 1000, "The most growth cycles; stands for the paper's time limit");
    public static final Setting<Integer> ANTS_SIMULATION_CYCLES =
            whole("ants.simulation-cycles", 20, 1, 1000, "n_S: rounds of wandering in each growth cycle");
    public static final Setting<Integer> ANTS_PER_VILLAGER =
            whole("ants.per-villager", 4, 1, 64, "Ants that walk for each villager");
    public static final Setting<Integer> ANTS_RETRIES =
            whole("ants.retries", 3, 0, 100, "n_F^max: failed attempts that an ant is allowed");
    public static final Setting<Double> ANTS_LENGTH_LIMIT =
            number("ants.length-limit", 4, 1, 50, "l_P^max, in Manhattan distances");
    public static final Setting<Double> ANTS_ALPHA =
            number("ants.alpha", 3, 0, 20, "Exponent of the pheromone level (equation 1)");
    public static final Setting<Double> ANTS_BETA =
            number("ants.beta", 3, 0, 20, "Exponent of the distance weight (equation 1)");
    public static final Setting<Double> ANTS_GAMMA =
            number("ants.gamma", 2, 0, 20, "Exponent of the exhaustion weight (equation 1)");
    public static final Setting<Double> ANTS_H_MIN =
            number("ants.h-min", 0.8, 0.01, 1, "Distance weight of the worst step (equation 2)");
    public static final Setting<Double> ANTS_H_MAX =
            number("ants.h-max", 1.2, 1, 10, "Distance weight of the best step (equation 2)");
    public static final Setting<Integer> ANTS_RECOVERY =
            whole("ants.recovery", 4, 1, 100, "s_R: steps to recover from a climb (equation 4)");
    public static final Setting<Double> ANTS_RHO =
            number("ants.rho", 0.1, 0.001, 1, "Share of pheromone that fades in each round (equation 5)");
    public static final Setting<Integer> ANTS_RUN =
            whole("ants.run", 4, 2, 100, "r: blocks over which unevenness is measured (equation 6)");
    public static final Setting<Double> ANTS_PHI =
            number("ants.phi", 1, 0, 20, "Exponent of a path's shortness (equation 7)");
    public static final Setting<Double> ANTS_CHI =
            number("ants.chi", 2, 0, 20, "Exponent of a path's evenness (equation 7)");
    public static final Setting<Double> ANTS_STRONGEST =
            number("ants.strongest", 4, 1.1, 100, "The top of the range to which pheromone is normalised");
    public static final Setting<Double> ANTS_TRACK =
            number("ants.track-level", 1.2, 1, 100, "Pheromone from which a narrow path is laid");
    public static final Setting<Double> ANTS_LANE =
            number("ants.lane-level", 2, 1, 100, "Pheromone from which a path is partly widened");
    public static final Setting<Double> ANTS_STREET =
            number("ants.street-level", 3, 1, 100, "Pheromone from which a path is three wide");
    public static final Setting<Double> ANTS_WIDENING =
            number("ants.widening", 0.25, 0, 1, "Chance of each side block of a partly widened path");
    public static final Setting<Integer> ANTS_MARGIN =
            whole("ants.margin", 1, 1, 16, "Free blocks between a house and water, cliffs, the edge and other houses");
    public static final Setting<Integer> ANTS_LAVA_MARGIN =
            whole("ants.lava-margin", 3, 3, 32, "Free blocks between a house and lava");
    public static final Setting<Integer> ANTS_MAX_RELIEF = whole(
            "ants.max-relief", 6, 0, 10, "The greatest difference in height within a plot; the paper sets no limit");
    public static final Setting<Double> ANTS_FLATNESS =
            number("ants.flatness", 3, 0, 20, "Exponent of the flatness weight");
    public static final Setting<Double> ANTS_CENTRALITY =
            number("ants.centrality", 2, 0, 20, "Exponent of the centrality weight");
    public static final Setting<Double> ANTS_FARM_SHARE =
            number("ants.farm-share", 0.2, 0, 1, "The outermost share of houses, which become farms");

    public static final Setting<Integer> ORGANIC_ROOMS =
            whole("organic.rooms", 0, 0, 50, "Rooms on each floor; 0 takes the rounded cube root of the area");
    public static final Setting<Integer> ORGANIC_ATTEMPTS =
            whole("organic.attempts", 100, 1, 10_000, "Tries to find a room's starting square");
    public static final Setting<Double> ORGANIC_GLASS =
            number("organic.glass", 0.25, 0, 1, "Share of a wall that starts as glass");
    public static final Setting<Integer> ORGANIC_GENERATIONS =
            whole("organic.generations", 10, 0, 1000, "Generations of the window automaton");

    private final String key;
    private final Class<T> type;
    private final T defaultValue;
    private final String accepted;
    private final Function<String, Optional<T>> parser;
    private final String meaning;

    private Setting(
            String key,
            Class<T> type,
            T defaultValue,
            String accepted,
            Function<String, Optional<T>> parser,
            String meaning) {
        this.key = key;
        this.type = type;
        this.defaultValue = defaultValue;
        this.accepted = accepted;
        this.parser = parser;
        this.meaning = meaning;
    }

    /** By topic, which is the part of a key before its dot. */
    public static List<Setting<?>> all() {
        WfcSettings.enter();
        TemplateSettings.enter();
        PlannerSettings.enter();
        StorySettings.enter();
        List<Setting<?>> all = new ArrayList<>(ALL.values());
        all.sort(Comparator.comparing(setting -> setting.key.substring(0, setting.key.indexOf('.') + 1)));
        return List.copyOf(all);
    }

    /** Throws {@link UsageException}, with the nearest key, if there is none. */
    public static Setting<?> named(String key) {
        String plain = key.strip().toLowerCase(Locale.ROOT).replace('_', '-');
        List<String> keys = all().stream().map(Setting::key).toList();
        Setting<?> setting = ALL.get(plain);
        if (setting == null) {
            throw new UsageException("There is no setting '" + key + "'." + Spelling.didYouMean(plain, keys)
                    + " 'hamlet settings' lists them all.");
        }
        return setting;
    }

    public String key() {
        return key;
    }

    public T defaultValue() {
        return defaultValue;
    }

    /** The values that it takes, in words. */
    public String accepted() {
        return accepted;
    }

    public String meaning() {
        return meaning;
    }

    T cast(Object value) {
        return type.cast(value);
    }

    T parse(String text) {
        return parser.apply(
                        type == String.class
                                ? text.strip()
                                : TextFiles.plainNumbers(text).strip().toLowerCase(Locale.ROOT))
                .orElseThrow(() -> new UsageException(key + " must be " + accepted + ", not '" + text + "'."));
    }

    private static <T> Setting<T> add(Setting<T> setting) {
        ALL.put(setting.key, setting);
        return setting;
    }

    static Setting<String> text(String key, String value, String meaning) {
        return add(new Setting<>(key, String.class, value, "text", Optional::of, meaning));
    }

    static Setting<Integer> whole(String key, int value, int min, int max, String meaning) {
        return add(new Setting<>(
                key,
                Integer.class,
                value,
                "a whole number from " + min + " to " + max,
                text -> parseWhole(text).filter(n -> n >= min && n <= max),
                meaning));
    }

    private static Optional<Integer> parseWhole(String text) {
        return Optional.of(text).filter(t -> t.matches("[+-]?\\d{1,9}")).map(Integer::valueOf);
    }

    static Setting<Double> number(String key, double value, double min, double max, String meaning) {
        return add(new Setting<>(
                key,
                Double.class,
                value,
                "a number from " + min + " to " + max,
                text -> Optional.of(text)
                        .filter(t -> t.matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)(e[+-]?\\d+)?"))
                        .map(Double::valueOf)
                        .filter(n -> n >= min && n <= max),
                meaning));
    }

    static Setting<Boolean> flag(String key, boolean value, String meaning) {
        return add(new Setting<>(
                key,
                Boolean.class,
                value,
                "true or false",
                text -> switch (text) {
                    case "true", "yes", "on", "1" -> Optional.of(true);
                    case "false", "no", "off", "0" -> Optional.of(false);
                    default -> Optional.empty();
                },
                meaning));
    }
}
