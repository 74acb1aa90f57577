package dev.hamlet.catalogue;

import dev.hamlet.error.Choices;
import dev.hamlet.error.Spelling;
import dev.hamlet.error.UsageException;
import dev.hamlet.text.TextFiles;
import dev.hamlet.text.TomlSection;
import java.io.File;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The types of settlement that come with Hamlet, and the reading of their files. */
public final class SettlementTypes {
    /** Where the land calls for several, the first is built; where it calls for none, the last. */
    public static final List<String> NAMES = List.of("port", "castle", "mine", "town", "village");

    /** In place of a name: the land decides. */
    public static final String AUTO = "auto";

    private static final int FORMAT = 1;
    private static final int MOST_BUILDINGS = 2000;
    private static final int MOST_ROOM = 20_000;
    private static final TomlSection.Range ANY_SHARE = new TomlSection.Range(0, 1);

    private final TomlSection file;
    private final Catalogue catalogue;

    private SettlementTypes(TomlSection file, Catalogue catalogue) {
        this.file = file;
        this.catalogue = catalogue;
    }

    /** Whether it is a name that needs no file. */
    public static boolean isBuiltIn(String name) {
        return NAMES.contains(Choices.plain(name)) || Choices.plain(name).equals(AUTO);
    }

    /** The text of a built-in type's file. */
    public static String source(String name) {
        String plain = Choices.plain(name);
        if (!NAMES.contains(plain)) {
            throw new UsageException("There is no type or type file '" + name + "'." + Spelling.didYouMean(plain, NAMES)
                    + " The types are: " + String.join(", ", NAMES) + "; with --type " + AUTO + " the land decides.");
        }
        return TextFiles.resource(SettlementTypes.class, "types/" + plain + ".toml");
    }

    public static List<SettlementType> builtIn(Catalogue catalogue) {
        return NAMES.stream().map(name -> read(name, source(name), catalogue)).toList();
    }

    /** Nothing if the land is to decide. A built-in name wins over a file of the same name. */
    public static Optional<SettlementType> find(String nameOrFile, Catalogue catalogue) {
        if (Choices.plain(nameOrFile).equals(AUTO)) {
            return Optional.empty();
        }
        boolean isFile = !isBuiltIn(nameOrFile) && new File(nameOrFile).exists();
        return Optional.of(
                read(nameOrFile, isFile ? TextFiles.read(Path.of(nameOrFile)) : source(nameOrFile), catalogue));
    }

    /** The source names the text in errors. */
    public static SettlementType read(String source, String text, Catalogue catalogue) {
        TomlSection file = TomlSection.read(
                source,
                text,
                FORMAT,
                "'hamlet types town' prints a whole type to start from.",
                "format name buildings room wall farmland homes without calling also land square core quarter wanted least most gives needs");
        return new SettlementTypes(file, catalogue).type();
    }

    private SettlementType type() {
        String name = Choices.plain(TextFiles.tidy(file.text("name")));
        if (!name.matches("\\p{L}[\\p{L}\\p{M}\\d_]{0,31}")) {
            throw file.wrong("name", "name must be up to 32 letters, digits and underscores, and start with a letter.");
        }
        TomlSection square = file.table("square", "sizes green");
        return new SettlementType(
                name,
                file.range("buildings", 1, MOST_BUILDINGS),
                file.has("room") ? file.range("room", 0, MOST_ROOM) : new TomlSection.Range(0, MOST_ROOM),
                file.tables("land", "room water soil").stream()
                        .map(SettlementTypes::land)
                        .toList(),
                file.has("calling") ? Optional.of(calling(file)) : Optional.empty(),
                file.tables("also", "calling from kinds").stream()
                        .map(this::sideline)
                        .toList(),
                file.isOn("wall"),
                file.has("farmland") ? file.number("farmland", 0, 5) : 0,
                square.has("sizes") ? square.sizes("sizes", Siting.SMALLEST_SIDE, Siting.LARGEST_SIDE) : List.of(),
                square.isOn("green"),
                homes(file),
                core(),
                file.tables("wanted", "kind from due instead_of sure").stream()
                        .map(this::wanted)
                        .toList(),
                least(),
                byKind("most"),
                goods("gives"),
                goods("needs"));
    }

    private static Calling calling(TomlSection table) {
        return Choices.named(
                "calling",
                Choices.among(
                        table.where("calling"), "calling", table.text("calling"), TomlSection.names(Calling.class)),
                Calling.class);
    }

    private SettlementType.Sideline sideline(TomlSection table) {
        return new SettlementType.Sideline(
                calling(table), table.findWhole("from", 1, MOST_BUILDINGS).orElse(1), kinds(table, "kinds"));
    }

    private static SettlementType.Land land(TomlSection table) {
        return new SettlementType.Land(
                table.findWhole("room", 0, MOST_ROOM).orElse(0),
                table.has("water") ? table.range("water", 0, 1) : ANY_SHARE,
                table.has("soil") ? table.range("soil", 0, 1) : ANY_SHARE);
    }

    private Optional<SettlementType.Core> core() {
        if (!file.has("core")) {
            if (file.has("quarter")) {
                throw file.wrong(
                        "quarter", "only a type with a [core] has quarters. Add one, or take out [[quarter]].");
            }
            return Optional.empty();
        }
        TomlSection core = file.table("core", "share homes street lane quarter");
        return Optional.of(new SettlementType.Core(
                core.number("share", 0, 1),
                homes(core),
                core.findWhole("street", 3, 7).orElse(5),
                core.findWhole("lane", 2, 5).orElse(3),
                core.findWhole("quarter", 30, MOST_BUILDINGS).orElse(MOST_BUILDINGS),
                file.tables("quarter", "trades").stream()
                        .map(quarter -> kinds(quarter, "trades"))
                        .toList()));
    }

    private List<BuildingKind> homes(TomlSection table) {
        List<BuildingKind> homes = kinds(table, "homes");
        if (homes.isEmpty()) {
            throw table.wrong(
                    "homes",
                    "homes must name at least one kind, as in homes = [\""
                            + catalogue.roster("homes").get(0) + "\"].");
        }
        for (BuildingKind home : homes) {
            if (home.household().size() == 0) {
                throw table.wrong("homes", "nobody lives in a " + home + ". Give it a [[wanted]] of its own.");
            }
        }
        return homes;
    }

    private SettlementType.Wanted wanted(TomlSection table) {
        return new SettlementType.Wanted(
                kind(table.text("kind"), table.where("kind")),
                table.findWhole("from", 1, MOST_BUILDINGS).orElse(1),
                table.has("due") ? table.range("due", 0, 1) : new TomlSection.Range(0.3, 0.6),
                table.has("instead_of")
                        ? Optional.of(kind(table.text("instead_of"), table.where("instead_of")))
                        : Optional.empty(),
                !table.has("sure") || table.flag("sure"));
    }

    private List<String> goods(String key) {
        return file.lines(key).stream()
                .map(line -> Choices.plain(TextFiles.tidy(line.text())))
                .toList();
    }

    private Map<String, Integer> least() {
        Map<String, Integer> least = new TreeMap<>(byKind("least"));
        kinds(file, "without").forEach(kind -> least.put(kind.name(), Integer.MAX_VALUE));
        return Collections.unmodifiableMap(least);
    }

    private Map<String, Integer> byKind(String heading) {
        Map<String, Integer> numbers = new TreeMap<>();
        TomlSection table = file.table(heading, "");
        table.keys()
                .forEach(key -> numbers.put(kind(key, table.where(key)).name(), table.whole(key, 1, MOST_BUILDINGS)));
        return Collections.unmodifiableMap(numbers);
    }

    private List<BuildingKind> kinds(TomlSection table, String key) {
        return table.lines(key).stream()
                .map(line -> kind(line.text(), line.where()))
                .toList();
    }

    private BuildingKind kind(String name, String where) {
        try {
            return catalogue.named(name);
        } catch (UsageException unknown) {
            throw new UsageException(where + ": " + unknown.getMessage());
        }
    }
}
