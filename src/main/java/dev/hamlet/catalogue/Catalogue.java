package dev.hamlet.catalogue;

import static java.util.Objects.requireNonNull;

import dev.hamlet.error.Choices;
import dev.hamlet.error.Spelling;
import dev.hamlet.error.UsageException;
import dev.hamlet.text.TextFiles;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The kinds of building that one run knows. Immutable. */
public final class Catalogue {
    public static final List<String> BUILT_IN_NAMES = TextFiles.lines(Catalogue.class, "kinds.txt");

    private static final Map<String, List<String>> ROSTERS = TextFiles.lists(Catalogue.class, "rosters.txt");

    /** Read when first asked for. */
    private static final class BuiltIn {
        static final Catalogue ALL = new Catalogue(BUILT_IN_NAMES.stream()
                .map(name -> KindReader.read(name + ".toml", source(name)))
                .toList());
    }

    private final SortedMap<String, BuildingKind> kinds = new TreeMap<>();

    private Catalogue(List<BuildingKind> kinds) {
        kinds.forEach(kind -> this.kinds.put(kind.name(), kind));
    }

    public static Catalogue builtIn() {
        return BuiltIn.ALL;
    }

    /** The text of a built-in kind's file. */
    public static String source(String name) {
        return TextFiles.resource(Catalogue.class, "kinds/" + known(name, BUILT_IN_NAMES) + ".toml");
    }

    /** Each takes the place of any kind of its name. */
    public Catalogue with(List<BuildingKind> more) {
        return more.isEmpty()
                ? this
                : new Catalogue(
                        Stream.concat(kinds.values().stream(), more.stream()).toList());
    }

    /** In the order of their names. */
    public List<BuildingKind> kinds() {
        return List.copyOf(kinds.values());
    }

    /** Throws {@link UsageException}, with the choices, if there is none of that name. */
    public BuildingKind named(String name) {
        return requireNonNull(kinds.get(known(name, kinds.keySet())));
    }

    private static String known(String typed, Collection<String> names) {
        String name = Choices.plain(TextFiles.tidy(typed));
        if (!names.contains(name)) {
            throw new UsageException(
                    "There is no kind of building '" + typed + "'." + Spelling.didYouMean(name, names)
                            + " The kinds are: " + String.join(", ", names)
                            + ". The file of your own goes in --kind, in kind above a config's tables, or in \"kind\" under a plan's \"settings\".");
        }
        return name;
    }

    /** A line of {@code rosters.txt}. */
    public List<BuildingKind> roster(String name) {
        return requireNonNull(ROSTERS.get(name), name).stream().map(this::named).toList();
    }
}
