package dev.hamlet.terrain.nature;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.block.NameTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a block that is not known to be natural may be, by its name and its properties alone. */
enum Guess {
    /** Known to be natural, or plainly made. */
    NONE(Kind.UNKNOWN),
    ORE(Kind.ROCK),
    /** Soil with a living top. */
    TURF(Kind.SOIL),
    SOIL(Kind.SOIL),
    SAND(Kind.SAND),
    ROCK(Kind.ROCK),
    PLANT(Kind.PLANT),
    CLINGER(Kind.CLINGER),
    LOG(Kind.LOG),
    /** What painters make trunks of, and builders posts. */
    BARK(Kind.LOG),
    /** Leaves that would decay without their tree, which no player can place. */
    GROWN_LEAVES(Kind.LEAVES),
    LEAVES(Kind.LEAVES),
    /** Nothing speaks for it or against it. */
    UNTOLD(Kind.ROCK);

    private static final NameTable WORDS = new NameTable(Guess.class, "words.txt");
    private static final NameTable PROPERTIES = new NameTable(Guess.class, "properties.txt");

    /** What it is if the guess is right. */
    final Kind kind;

    Guess(Kind kind) {
        this.kind = kind;
    }

    static Guess of(BlockState state) {
        String name = state.name();
        if (state.kind() != Kind.UNKNOWN) {
            return state.kind().isNatural() || name.startsWith("stripped_")
                    ? NONE
                    : name.endsWith("_leaves") ? LEAVES : name.endsWith("_wood") ? BARK : NONE;
        }
        List<String> words = List.of(name.substring(name.indexOf(':') + 1).split("[^a-z]+", -1));
        if (words.stream().anyMatch(word -> is(word, "MADE")) || !hasOnly(state, List.of("ANY", "NAMED"))) {
            // A lit ore is the one natural block with a machine's property.
            return name.endsWith("_ore") ? ORE : NONE;
        }
        if (state.has("persistent")) {
            return state.is("persistent") ? LEAVES : GROWN_LEAVES;
        }
        if (state.has("snowy") || name.endsWith("grass_block") || name.endsWith("moss_block")) {
            return TURF;
        }
        boolean plain = hasOnly(state, List.of("ANY"));
        return byLastWord(words)
                .filter(guess -> plain || !guess.kind.isGround())
                .orElse(!plain ? NONE : state.has("axis") ? BARK : UNTOLD);
    }

    private static Optional<Guess> byLastWord(List<String> all) {
        List<String> words = new ArrayList<>(all);
        words.removeIf(word -> word.isEmpty() || is(word, "FILLER"));
        if (words.isEmpty()) {
            return Optional.empty();
        }
        String last = words.get(words.size() - 1);
        // A block of flowers is no plant, and a block of roots lies in the soil.
        boolean isBlock = all.contains("block");
        return isBlock && last.contains("root")
                ? Optional.of(SOIL)
                : WORDS.labelsOf(last)
                        .findFirst()
                        .map(Guess::valueOf)
                        .filter(guess -> !(isBlock && guess.kind.isCover()));
    }

    private static boolean is(String word, String label) {
        return WORDS.labelsOf(word).anyMatch(label::equals);
    }

    private static boolean hasOnly(BlockState state, List<String> labels) {
        return state.properties().keySet().stream()
                .allMatch(property -> PROPERTIES.labelsOf(property).anyMatch(labels::contains));
    }

    boolean mayBeGround() {
        return kind.isGround();
    }
}
