package dev.hamlet.settings;

import static dev.hamlet.settings.Trait.ADDED_LATER;
import static dev.hamlet.settings.Trait.FLAG;
import static dev.hamlet.settings.Trait.INPUT_FILE;
import static dev.hamlet.settings.Trait.PATH;
import static dev.hamlet.settings.Trait.PLANNING;
import static dev.hamlet.settings.Trait.READ_FIRST;
import static dev.hamlet.settings.Trait.SITE;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.ChunkPos;
import dev.hamlet.geom.Point;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/**
 * One key of {@code --set}, a config, a job or a plan. The constants here are the whole table, and a key's row is all that
 * the command line, batches and plan files need to know of it. The first rows say what village is wanted, and where; the
 * rest are tuning keys, which have a default and a range.
 */
public final class Setting<T> {
    static final List<Setting<?>> TABLE = new ArrayList<>();

    public static final Setting<Optional<String>> SEED =
            row("seed").means("The same seed gives the same village").optional(TypedValue::text, "drawn", "7");
    public static final Setting<Optional<String>> NAME = row("name", FLAG, PLANNING)
            .means("The village's name")
            .optional(TypedValue::text, "made up", "\"Oakford\"");
    public static final Setting<Optional<Area>> AREA = row("area", SITE, PLANNING)
            .means("Two corners of the land to build in")
            .optional(TypedValue::site, "near the spawn", "[-64, -64, 191, 191]");
    public static final Setting<Optional<Point>> CENTER = row("center", SITE, PLANNING)
            .means("The middle of a square to build in")
            .optional(TypedValue::point, "near the spawn", "[120, -35]");
    public static final Setting<Optional<Integer>> SIZE =
            row("size", SITE, PLANNING).means("The side of that square").optional(TypedValue::side, "256", "256");
    public static final Setting<Optional<Predicate<ChunkPos>>> SELECTION = row("selection", SITE, PLANNING, INPUT_FILE)
            .means("An export of MCA Selector; only its chunks are built in")
            .optional(given -> Selection.read(given.file()), "none", "\"chunks.csv\"");
    public static final Setting<Optional<String>> TYPE = row("type", FLAG, PLANNING, INPUT_FILE, ADDED_LATER)
            .means("auto, one of 'hamlet types', or a type file")
            .optional(TypedValue::text, "auto: the land decides", "\"town\"");
    public static final Setting<Optional<String>> STYLE = row("style", FLAG, INPUT_FILE)
            .means("One of 'hamlet styles', or a style file")
            .optional(TypedValue::text, "the land chooses", "\"timber\"");
    public static final Setting<List<Path>> KIND = row("kind", FLAG, INPUT_FILE, READ_FIRST, ADDED_LATER)
            .means("A kind of building of your own; see 'hamlet kinds'")
            .repeated(TypedValue::file, "none", "[\"meadery.toml\"]");
    public static final Setting<Optional<String>> PRESET = row("preset", FLAG)
            .means("hamlet, ants, organic, wfc, leiden or settlers")
            .optional(TypedValue::text, "hamlet", "\"hamlet\"");
    public static final Setting<Optional<String>> LAYOUT = row("layout", FLAG, PLANNING)
            .means("growth, ants, settlers, slope or parcels")
            .optional(TypedValue::text, "the preset's", "\"growth\"");
    public static final Setting<Optional<String>> PATHS = row("paths", FLAG, PLANNING)
            .means("ants, flow or astar")
            .optional(TypedValue::text, "the preset's", "\"flow\"");
    public static final Setting<Optional<String>> BUILDINGS = row("buildings", FLAG)
            .means("mixed, organic, tiles or templates")
            .optional(TypedValue::text, "the preset's", "\"mixed\"");
    public static final Setting<List<Path>> TEMPLATE = row("template", FLAG, INPUT_FILE)
            .means("A house to build others like")
            .repeated(TypedValue::file, "none", "[\"house.schem\"]");
    public static final Setting<Optional<String>> NARRATOR =
            row("narrator", FLAG).means("grammar, llm or none").optional(TypedValue::text, "grammar", "\"grammar\"");
    public static final Setting<Optional<Integer>> THREADS = row("threads", FLAG)
            .means("Changes the speed, never the village")
            .optional(TypedValue::threads, "all cores", "4");
    public static final Setting<List<Area>> KEEP_CLEAR = row("keep-clear", SITE, PLANNING)
            .means("An area in which nothing is changed")
            .repeated(TypedValue::area, "none", "[[0, 0, 15, 15]]");
    public static final Setting<List<String>> NATURAL = row("natural", SITE, ADDED_LATER)
            .means("Blocks that are land and no build, as in mymod:loam or mymod:*_grass")
            .repeated(TypedValue::text, "told by evidence", "[\"mymod:loam\"]");
    public static final Setting<List<Point>> REACH = row("reach", PLANNING)
            .means("A point that a road must reach")
            .repeated(TypedValue::point, "none", "[[40, -20]]");
    public static final Setting<List<Map.Entry<String, Integer>>> COUNT = row("count." + Keys.ANY_KIND, PLANNING)
            .means("How many buildings of a kind, such as count.tavern")
            .repeated(given -> Map.entry(given.kind(), given.count()), "by size and land", "2");
    public static final Setting<List<Map.Entry<String, Point>>> PIN = row("pin." + Keys.ANY_KIND, PLANNING)
            .means("A point that such a building must stand over")
            .repeated(given -> Map.entry(given.kind(), given.point()), "none", "[100, 20]");

    public static final Setting<Integer> HOUSES = row("houses", FLAG, PLANNING)
            .means("Buildings wanted, as far as the land allows; the papers' layouts aim at 44 or fewer")
            .unlessGiven("by type and land")
            .whole(44, 1, 2000);
    public static final Setting<Boolean> WALL = row("wall", PLANNING)
            .means("A wall with towers and gates round the core, where one fits (growth layout)")
            .unlessGiven("by type")
            .yesOrNo(false);
    public static final Setting<Boolean> LIFE =
            row("life").means("Villagers, animals, cats and a golem").yesOrNo(true);
    public static final Setting<Integer> VILLAGERS = row("villagers", ADDED_LATER)
            .means("The most villagers in a settlement; many slow the game")
            .whole(64, 0, 10_000);

    public static final Setting<String> OMIT = row("omit", ADDED_LATER)
            .means("Bad years that never come, and papers' methods that the default does without")
            .tuning(
                    Omission.NONE,
                    Omission.NONE + ", or with commas any of " + String.join(", ", Omission.ids()),
                    Omission::parse);

    public static final Setting<Integer> ANTS_HOUSE_SIZE = row("ants.house-size")
            .means("l_H: the side of a plot, eaves included")
            .tuning(
                    11,
                    "an odd number from 9 to 25",
                    text -> TypedValue.whole(text).filter(size -> size >= 9 && size <= 25 && size % 2 == 1));
    public static final Setting<Integer> ANTS_HOUSES_PER_CYCLE = row("ants.houses-per-cycle")
            .means("n_H: houses placed in each growth cycle")
            .whole(5, 1, 200);
    public static final Setting<Integer> ANTS_GROWTH_CYCLES = row("ants.growth-cycles")
            .means("The most growth cycles; stands for the paper's time limit")
            .whole(200, 1, 1000);
    public static final Setting<Integer> ANTS_SIMULATION_CYCLES = row("ants.simulation-cycles")
            .means("n_S: rounds of wandering in each growth cycle")
            .whole(20, 1, 1000);
    public static final Setting<Integer> ANTS_PER_VILLAGER =
            row("ants.per-villager").means("Ants that walk for each villager").whole(4, 1, 64);
    public static final Setting<Integer> ANTS_RETRIES = row("ants.retries")
            .means("n_F^max: failed attempts that an ant is allowed")
            .whole(3, 0, 100);
    public static final Setting<Double> ANTS_LENGTH_LIMIT =
            row("ants.length-limit").means("l_P^max, in Manhattan distances").number(4, 1, 50);
    public static final Setting<Double> ANTS_ALPHA = row("ants.alpha")
            .means("Exponent of the pheromone level (equation 1)")
            .number(3, 0, 20);
    public static final Setting<Double> ANTS_BETA = row("ants.beta")
            .means("Exponent of the distance weight (equation 1)")
            .number(3, 0, 20);
    public static final Setting<Double> ANTS_GAMMA = row("ants.gamma")
            .means("Exponent of the exhaustion weight (equation 1)")
            .number(2, 0, 20);
    public static final Setting<Double> ANTS_H_MIN = row("ants.h-min")
            .means("Distance weight of the worst step (equation 2)")
            .number(0.8, 0.01, 1);
    public static final Setting<Double> ANTS_H_MAX = row("ants.h-max")
            .means("Distance weight of the best step (equation 2)")
            .number(1.2, 1, 10);
    public static final Setting<Integer> ANTS_RECOVERY = row("ants.recovery")
            .means("s_R: steps to recover from a climb (equation 4)")
            .whole(4, 1, 100);
    public static final Setting<Double> ANTS_RHO = row("ants.rho")
            .means("Share of pheromone that fades in each round (equation 5)")
            .number(0.1, 0.001, 1);
    public static final Setting<Integer> ANTS_RUN = row("ants.run")
            .means("r: blocks over which unevenness is measured (equation 6)")
            .whole(4, 2, 100);
    public static final Setting<Double> ANTS_PHI =
            row("ants.phi").means("Exponent of a path's shortness (equation 7)").number(1, 0, 20);
    public static final Setting<Double> ANTS_CHI =
            row("ants.chi").means("Exponent of a path's evenness (equation 7)").number(2, 0, 20);
    public static final Setting<Double> ANTS_STRONGEST = row("ants.strongest")
            .means("The top of the range to which pheromone is normalised")
            .number(4, 1.1, 100);
    public static final Setting<Double> ANTS_TRACK = row("ants.track-level")
            .means("Pheromone from which a narrow path is laid")
            .number(1.2, 1, 100);
    public static final Setting<Double> ANTS_LANE = row("ants.lane-level")
            .means("Pheromone from which a path is partly widened")
            .number(2, 1, 100);
    public static final Setting<Double> ANTS_STREET = row("ants.street-level")
            .means("Pheromone from which a path is three wide")
            .number(3, 1, 100);
    public static final Setting<Double> ANTS_WIDENING = row("ants.widening")
            .means("Chance of each side block of a partly widened path")
            .number(0.25, 0, 1);
    public static final Setting<Integer> ANTS_MARGIN = row("ants.margin")
            .means("Free blocks between a house and water, cliffs, the edge and other houses")
            .whole(1, 1, 16);
    public static final Setting<Integer> ANTS_LAVA_MARGIN = row("ants.lava-margin")
            .means("Free blocks between a house and lava")
            .whole(3, 3, 32);
    public static final Setting<Integer> ANTS_MAX_RELIEF = row("ants.max-relief")
            .means("The greatest difference in height within a plot; the paper sets no limit")
            .whole(6, 0, 10);
    public static final Setting<Double> ANTS_FLATNESS =
            row("ants.flatness").means("Exponent of the flatness weight").number(3, 0, 20);
    public static final Setting<Double> ANTS_CENTRALITY =
            row("ants.centrality").means("Exponent of the centrality weight").number(2, 0, 20);
    public static final Setting<Double> ANTS_FARM_SHARE = row("ants.farm-share")
            .means("The outermost share of houses, which become farms")
            .number(0.2, 0, 1);

    public static final Setting<Integer> ORGANIC_ROOMS = row("organic.rooms")
            .means("Rooms on each floor; 0 takes the rounded cube root of the area")
            .whole(0, 0, 50);
    public static final Setting<Integer> ORGANIC_ATTEMPTS = row("organic.attempts")
            .means("Tries to find a room's starting square")
            .whole(100, 1, 10_000);
    public static final Setting<Double> ORGANIC_GLASS =
            row("organic.glass").means("Share of a wall that starts as glass").number(0.25, 0, 1);
    public static final Setting<Integer> ORGANIC_GENERATIONS = row("organic.generations")
            .means("Generations of the window automaton")
            .whole(10, 0, 1000);

    public static final Setting<Integer> ASTAR_NEIGHBOURS = row("astar.neighbours")
            .means("Nearest doors to which each door gets a path")
            .whole(3, 0, 16);
    public static final Setting<Integer> FLOW_LINKS = row("flow.links")
            .means("Other doors to which each door draws a line")
            .whole(3, 0, 16);
    public static final Setting<Integer> FLOW_ROUNDS =
            row("flow.rounds").means("The most rounds for which the lines flow").whole(70, 0, 1000);
    public static final Setting<Double> SLOPE_LIMIT = row("slope.limit")
            .means("Smoothed slope below which a square is buildable; raised if hardly any is")
            .number(1.3, 0.1, 20);
    public static final Setting<Integer> PARCELS_LAYOUTS = row("parcels.layouts")
            .means("Layouts made, of which the one nearest the house count is kept")
            .whole(8, 1, 200);
    public static final Setting<Integer> SETTLERS_COUNT =
            row("settlers.count").means("Settlers at the founding").whole(10, 1, 500);
    public static final Setting<Integer> SETTLERS_STEPS = row("settlers.steps")
            .means("Steps that a founder acts for; a child has nine tenths of its parent's")
            .whole(25, 1, 40);
    public static final Setting<Double> SETTLERS_FERTILITY = row("settlers.fertility")
            .means("The mean number of a pair's children")
            .number(1.9, 0, 6);

    public static final Setting<Boolean> TEMPLATES_COMMAND_BLOCKS = row("templates.command-blocks")
            .means("Keep a template's command blocks, with their commands")
            .yesOrNo(false);
    public static final Setting<Boolean> TEMPLATES_MOD_BLOCKS = row("templates.mod-blocks")
            .means("Keep blocks that Hamlet does not know, for a world that has the same mods")
            .yesOrNo(false);
    public static final Setting<Boolean> TEMPLATES_LANDMARKS = row("templates.landmarks")
            .means(
                    "With --template: church, windmill and watchtower keep their own shapes, in the template's materials")
            .yesOrNo(true);
    public static final Setting<Integer> TEMPLATES_OVERLAP = row("templates.overlap")
            .means("Blocks that neighbouring patterns share; a pattern is one wider")
            .whole(2, 1, 3);

    public static final Setting<Integer> WFC_ATTEMPTS = row("wfc.attempts")
            .means("For 'hamlet wfc': how often the search may start afresh")
            .whole(10, 1, 1000);
    public static final Setting<Integer> WFC_BACKTRACKS = row("wfc.backtracks")
            .means("For 'hamlet wfc': observations that one attempt may take back")
            .whole(100, 0, 100_000);
    public static final Setting<Integer> WFC_RUNS = row("wfc.runs")
            .means("For the wfc-speed experiment: outputs of each sample; the thesis made 1000")
            .whole(200, 1, 100_000);

    public static final Setting<Boolean> STORY_PLATES = row("story.plates")
            .means("A pressure plate and command block that narrate on entering")
            .yesOrNo(false);

    public static final Setting<String> STORY_WORDS = row("story.words", PATH)
            .means("A file of names and sentences in place of Hamlet's; 'hamlet words' prints one")
            .text();
    public static final Setting<String> LLM_URL = row("llm.url")
            .means("The OpenAI-compatible endpoint of --narrator llm; its key is read from HAMLET_LLM_KEY")
            .text();
    public static final Setting<String> LLM_MODEL =
            row("llm.model").means("The model's name at that endpoint").text();
    public static final Setting<String> LLM_CACHE = row("llm.cache", PATH)
            .means("The JSON file that keeps the model's answers; if empty, one in the user's cache folder")
            .text();
    public static final Setting<Integer> LLM_TIMEOUT =
            row("llm.timeout").means("Seconds to wait for one answer").whole(60, 1, 3600);
    public static final Setting<Integer> LLM_RETRIES =
            row("llm.retries").means("Further tries after status 429 or 5xx").whole(3, 0, 10);
    public static final Setting<Integer> LLM_TOKENS = row("llm.tokens")
            .means("The longest answer; a reasoning model needs far more")
            .whole(120, 10, 32_000);

    final Row row;
    final Row.Help help;
    /** From the value so far, and what is given next. */
    final BiFunction<T, TypedValue, T> reader;

    private final T defaultValue;

    Setting(Row row, T defaultValue, Row.Help help, BiFunction<T, TypedValue, T> reader) {
        this.row = row;
        this.defaultValue = defaultValue;
        this.help = help;
        this.reader = reader;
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
        return row.key();
    }

    public T defaultValue() {
        return defaultValue;
    }

    /** The values that it takes, in words. */
    public String accepted() {
        return help.range().orElse("such as " + help.example());
    }

    public String meaning() {
        return row.meaning() + (Keys.isRepeatable(this) ? "; may be repeated" : "");
    }

    private static Row row(String key, Trait... traits) {
        return new Row(key, "", List.of(traits), Optional.empty());
    }
}
