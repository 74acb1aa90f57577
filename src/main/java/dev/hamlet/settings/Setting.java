package dev.hamlet.settings;

import static dev.hamlet.settings.Trait.FIRST;
import static dev.hamlet.settings.Trait.FLAG;
import static dev.hamlet.settings.Trait.INPUT_FILE;
import static dev.hamlet.settings.Trait.PATH;
import static dev.hamlet.settings.Trait.SITE;
import static dev.hamlet.settings.Trait.SPENT;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.ChunkPos;
import dev.hamlet.geom.Point;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * One key of {@code --set}, a config, a job or a plan. The constants here are the whole table, and a key's row is all that
 * the command line, batches and plan files need to know of it. The first rows say what village is wanted, and where; the
 * rest are tuning keys, which have a default and a range.
 */
public final class Setting<T> {
    static final List<Setting<?>> TABLE = new ArrayList<>();

    public static final Setting<Optional<Long>> SEED =
            optional("seed", "drawn", "7", Given::seed, "The same seed gives the same village");
    public static final Setting<Optional<String>> NAME =
            optional("name", "made up", "\"Oakford\"", Given::text, "The village's name", FLAG, SPENT);
    public static final Setting<Optional<Area>> AREA = optional(
            "area",
            "near the spawn",
            "[-64, -64, 191, 191]",
            Given::site,
            "Two corners of the land to build in",
            SITE,
            SPENT);
    public static final Setting<Optional<Point>> CENTER = optional(
            "center", "near the spawn", "[120, -35]", Given::point, "The middle of a square to build in", SITE, SPENT);
    public static final Setting<Optional<Integer>> SIZE =
            optional("size", "256", "256", Given::side, "The side of that square", SITE, SPENT);
    public static final Setting<Optional<Predicate<ChunkPos>>> SELECTION = optional(
            "selection",
            "none",
            "\"chunks.csv\"",
            given -> Selection.read(given.file()),
            "An export of MCA Selector; only its chunks are built in",
            SITE,
            SPENT,
            INPUT_FILE);
    public static final Setting<Optional<String>> STYLE = optional(
            "style",
            "the land chooses",
            "\"timber\"",
            Given::text,
            "One of 'hamlet styles', or a style file",
            FLAG,
            INPUT_FILE);
    public static final Setting<List<Path>> KIND = repeated(
            "kind",
            "none",
            "[\"brewery.toml\"]",
            Given::file,
            "A kind of building of your own; see 'hamlet kinds'",
            FLAG,
            INPUT_FILE,
            FIRST);
    public static final Setting<Optional<String>> PRESET = optional(
            "preset", "hamlet", "\"hamlet\"", Given::text, "hamlet, ants, organic, wfc, leiden or settlers", FLAG);
    public static final Setting<Optional<String>> LAYOUT = optional(
            "layout",
            "the preset's",
            "\"growth\"",
            Given::text,
            "growth, ants, settlers, slope or parcels",
            FLAG,
            SPENT);
    public static final Setting<Optional<String>> PATHS =
            optional("paths", "the preset's", "\"flow\"", Given::text, "ants, flow or astar", FLAG, SPENT);
    public static final Setting<Optional<String>> BUILDINGS =
            optional("buildings", "the preset's", "\"mixed\"", Given::text, "mixed, organic, tiles or templates", FLAG);
    public static final Setting<List<Path>> TEMPLATE = repeated(
            "template", "none", "[\"house.schem\"]", Given::file, "A house to build others like", FLAG, INPUT_FILE);
    public static final Setting<Optional<String>> NARRATOR =
            optional("narrator", "grammar", "\"grammar\"", Given::text, "grammar, llm or none", FLAG);
    public static final Setting<Optional<Integer>> THREADS =
            optional("threads", "all cores", "4", Given::threads, "Changes the speed, never the village", FLAG);
    public static final Setting<List<Area>> KEEP_CLEAR = repeated(
            "keep-clear", "none", "[[0, 0, 15, 15]]", Given::area, "An area in which nothing is changed", SITE, SPENT);
    public static final Setting<List<Point>> REACH =
            repeated("reach", "none", "[[40, -20]]", Given::point, "A point that a road must reach", SPENT);
    public static final Setting<List<Map.Entry<String, Integer>>> COUNT = repeated(
            "count." + Keys.ANY_KIND,
            "by size and land",
            "2",
            given -> Map.entry(given.kind(), given.count()),
            "How many buildings of a kind, such as count.tavern",
            SPENT);
    public static final Setting<List<Map.Entry<String, Point>>> PIN = repeated(
            "pin." + Keys.ANY_KIND,
            "none",
            "[100, 20]",
            given -> Map.entry(given.kind(), given.point()),
            "A point that such a building must stand over",
            SPENT);

    public static final Setting<Integer> HOUSES =
            whole("houses", 44, 1, 2000, "Buildings wanted; fewer are built where the land runs out", FLAG, SPENT);
    public static final Setting<Boolean> WALL =
            yesOrNo("wall", false, "A wall or palisade with gates round the village (growth layout)", SPENT);
    public static final Setting<Boolean> LIFE = yesOrNo("life", true, "Villagers, animals, cats and a golem");

    public static final Setting<Integer> ANTS_HOUSE_SIZE = tuning(
            "ants.house-size",
            11,
            "an odd number from 9 to 25",
            text -> Given.whole(text).filter(size -> size >= 9 && size <= 25 && size % 2 == 1),
            "l_H: the side of a plot, eaves included");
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

    public static final Setting<Integer> ASTAR_NEIGHBOURS =
            whole("astar.neighbours", 3, 0, 16, "Nearest doors to which each door gets a path");
    public static final Setting<Integer> FLOW_LINKS =
            whole("flow.links", 3, 0, 16, "Other doors to which each door draws a line");
    public static final Setting<Integer> FLOW_ROUNDS =
            whole("flow.rounds", 70, 0, 1000, "The most rounds for which the lines flow");
    public static final Setting<Double> SLOPE_LIMIT = number(
            "slope.limit", 1.3, 0.1, 20, "Smoothed slope below which a square is buildable; raised if hardly any is");
    public static final Setting<Integer> PARCELS_LAYOUTS =
            whole("parcels.layouts", 8, 1, 200, "Layouts made, of which the one nearest the house count is kept");
    public static final Setting<Integer> SETTLERS_COUNT =
            whole("settlers.count", 10, 1, 500, "Settlers at the founding");
    public static final Setting<Integer> SETTLERS_STEPS = whole(
            "settlers.steps", 25, 1, 40, "Steps that a founder acts for; a child has nine tenths of its parent's");
    public static final Setting<Double> SETTLERS_FERTILITY =
            number("settlers.fertility", 1.9, 0, 6, "The mean number of a pair's children");

    public static final Setting<Boolean> TEMPLATES_COMMAND_BLOCKS =
            yesOrNo("templates.command-blocks", false, "Keep a template's command blocks, with their commands");
    public static final Setting<Boolean> TEMPLATES_MOD_BLOCKS = yesOrNo(
            "templates.mod-blocks", false, "Keep blocks that Hamlet does not know, for a world that has the same mods");
    public static final Setting<Boolean> TEMPLATES_LANDMARKS = yesOrNo(
            "templates.landmarks",
            true,
            "With --template: church, windmill and watchtower keep their own shapes, in the template's materials");
    public static final Setting<Integer> TEMPLATES_OVERLAP =
            whole("templates.overlap", 2, 1, 3, "Blocks that neighbouring patterns share; a pattern is one wider");

    public static final Setting<Integer> WFC_ATTEMPTS =
            whole("wfc.attempts", 10, 1, 1000, "For 'hamlet wfc': how often the search may start afresh");
    public static final Setting<Integer> WFC_BACKTRACKS =
            whole("wfc.backtracks", 100, 0, 100_000, "For 'hamlet wfc': observations that one attempt may take back");
    public static final Setting<Integer> WFC_RUNS = whole(
            "wfc.runs", 200, 1, 100_000, "For the wfc-speed experiment: outputs of each sample; the thesis made 1000");

    public static final Setting<Boolean> STORY_PLATES =
            yesOrNo("story.plates", false, "A pressure plate and command block that narrate on entering");

    public static final Setting<String> STORY_WORDS = text(
            "story.words", "", "A file of names and sentences in place of Hamlet's; 'hamlet words' prints one", PATH);
    public static final Setting<String> LLM_URL = text(
            "llm.url", "", "The OpenAI-compatible endpoint of --narrator llm; its key is read from HAMLET_LLM_KEY");
    public static final Setting<String> LLM_MODEL = text("llm.model", "", "The model's name at that endpoint");
    public static final Setting<String> LLM_CACHE = text(
            "llm.cache",
            "",
            "The JSON file that keeps the model's answers; if empty, one in the user's cache folder",
            PATH);
    public static final Setting<Integer> LLM_TIMEOUT =
            whole("llm.timeout", 60, 1, 3600, "Seconds to wait for one answer");
    public static final Setting<Integer> LLM_RETRIES =
            whole("llm.retries", 3, 0, 10, "Further tries after status 429 or 5xx");
    public static final Setting<Integer> LLM_TOKENS =
            whole("llm.tokens", 120, 10, 32_000, "The longest answer; a reasoning model needs far more");

    /** The default in words, a value as a config gives it, and for a tuning key the values that it takes. */
    record Help(String byDefault, String example, Optional<String> range, String meaning) {}

    final Help help;
    final List<Trait> traits;
    /** From the value so far, and what is given next. */
    final BiFunction<T, Given, T> reader;

    private final String key;
    private final T defaultValue;

    private Setting(String key, T defaultValue, Help help, BiFunction<T, Given, T> reader, Trait... traits) {
        this.key = key;
        this.defaultValue = defaultValue;
        this.help = help;
        this.reader = reader;
        this.traits = List.of(traits);
        TABLE.add(this);
    }

    /** The tuning keys, by topic, which is the part of a key before its dot. */
    public static List<Setting<?>> all() {
        return Keys.all().stream().filter(Keys::isTuning).toList();
    }

    /** A tuning key. Throws {@link UsageException}, with the nearest key, if there is none. */
    public static Setting<?> named(String key) {
        return Keys.named(key, all());
    }

    public String key() {
        return key;
    }

    public T defaultValue() {
        return defaultValue;
    }

    /** The values that it takes, in words. */
    public String accepted() {
        return help.range().orElse("such as " + help.example());
    }

    public String meaning() {
        return help.meaning() + (Keys.isRepeatable(this) ? "; may be repeated" : "");
    }

    private static <T> Setting<Optional<T>> optional(
            String key, String byDefault, String example, Function<Given, T> reader, String meaning, Trait... traits) {
        return new Setting<>(
                key,
                Optional.empty(),
                new Help(byDefault, example, Optional.empty(), meaning),
                (old, given) -> Optional.of(reader.apply(given)),
                traits);
    }

    private static <T> Setting<List<T>> repeated(
            String key, String byDefault, String example, Function<Given, T> reader, String meaning, Trait... traits) {
        return new Setting<>(
                key,
                List.of(),
                new Help(byDefault, example, Optional.empty(), meaning),
                (old, given) -> Settings.plus(old, reader.apply(given)),
                traits);
    }

    private static <T> Setting<T> tuning(
            String key, T value, String range, Function<String, Optional<T>> parser, String meaning, Trait... traits) {
        return new Setting<>(
                key,
                value,
                new Help(String.valueOf(value), String.valueOf(value), Optional.of(range), meaning),
                (old, given) -> given.parsed(parser, range),
                traits);
    }

    private static Setting<String> text(String key, String value, String meaning, Trait... traits) {
        boolean isPath = List.of(traits).contains(PATH);
        return new Setting<>(
                key,
                value,
                new Help(value, '"' + value + '"', Optional.of("text"), meaning),
                (old, given) -> isPath && !given.text().isEmpty() ? given.file().toString() : given.text(),
                traits);
    }

    private static Setting<Integer> whole(String key, int value, int min, int max, String meaning, Trait... traits) {
        return tuning(
                key,
                value,
                "a whole number from " + min + " to " + max,
                text -> Given.whole(text).filter(n -> n >= min && n <= max),
                meaning,
                traits);
    }

    private static Setting<Double> number(String key, double value, double min, double max, String meaning) {
        return tuning(
                key,
                value,
                "a number from " + min + " to " + max,
                text -> Given.number(text).filter(n -> n >= min && n <= max),
                meaning);
    }

    private static Setting<Boolean> yesOrNo(String key, boolean value, String meaning, Trait... traits) {
        return tuning(key, value, "true or false", Given::yesOrNo, meaning, traits);
    }
}
