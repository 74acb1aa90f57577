package dev.hamlet.block;

import dev.hamlet.text.TextFiles;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Fits a block to a game version: its name there, or a stand-in, with exactly the properties that it has there. */
public final class Versions {
    private record StandIn(Pattern pattern, String replacement) {}

    private static final int MAX_STAND_INS_IN_A_ROW = 8;
    private static final List<StandIn> STAND_INS = TextFiles.lines(Versions.class, "stand-ins.txt").stream()
            .map(TextFiles::words)
            .map(words -> new StandIn(Pattern.compile(words.get(0)), words.get(1)))
            .toList();

    record Fitted(int dataVersion, BlockState state) {}

    private Versions() {}

    /** Every name that any supported version has. */
    public static Set<String> names() {
        return BlockType.names();
    }

    public static boolean exists(String name, int dataVersion) {
        return BlockType.of(name).schema(dataVersion).isPresent();
    }

    /** Whether the block's name, properties and values all exist in the newest version that has the name. */
    public static boolean isValid(BlockState state) {
        Map<String, List<String>> schema = state.type().newestSchema();
        return names().contains(state.name())
                && state.properties().entrySet().stream()
                        .allMatch(property -> schema.getOrDefault(property.getKey(), List.of())
                                .contains(property.getValue()));
    }

    /** Blocks that the table lacks, such as a mod's, come back unchanged. */
    public static BlockState fit(BlockState state, int dataVersion) {
        Fitted fitted = state.fitted;
        if (fitted == null || fitted.dataVersion() != dataVersion) {
            String name = state.name();
            BlockState there = names().contains(name) ? spellOut(state, nameIn(name, dataVersion), dataVersion) : state;
            fitted = new Fitted(dataVersion, there);
            state.fitted = fitted;
        }
        return fitted.state();
    }

    private static String nameIn(String wanted, int dataVersion) {
        String name = wanted;
        for (int step = 0; step < MAX_STAND_INS_IN_A_ROW; step++) {
            if (exists(name, dataVersion)) {
                return name;
            }
            Optional<String> renamed = Renames.blockAliases(name).stream()
                    .filter(alias -> exists(alias, dataVersion))
                    .findFirst();
            name = renamed.isPresent() ? renamed.get() : standIn(name);
        }
        return switch (BlockType.of(wanted).shape) {
            case CUBE -> "stone";
            case PARTIAL, EMPTY -> "air";
        };
    }

    private static String standIn(String name) {
        for (StandIn standIn : STAND_INS) {
            Matcher matcher = standIn.pattern().matcher(name);
            if (matcher.matches()) {
                return matcher.replaceFirst(standIn.replacement());
            }
        }
        return name;
    }

    private static BlockState spellOut(BlockState wanted, String name, int dataVersion) {
        Map<String, String> properties = new TreeMap<>();
        BlockType.of(name).schema(dataVersion).orElseThrow().forEach((property, values) -> {
            String value = wanted.get(property);
            // Wall sides were true or false before 1.16.
            String older = value.equals("low") || value.equals("tall") ? "true" : value.equals("true") ? "low" : "";
            properties.put(property, values.contains(value) ? value : values.contains(older) ? older : values.get(0));
        });
        return BlockState.of(name, properties);
    }
}
