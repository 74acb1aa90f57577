package dev.hamlet.block;

import dev.hamlet.text.TextFiles;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** The facts about one block name, across all versions. */
final class BlockType {
    /** The collision shape of the default state. */
    enum Shape {
        EMPTY,
        PARTIAL,
        CUBE
    }

    private static final Map<String, String> ROWS = new LinkedHashMap<>();
    private static final NameTable KINDS = new NameTable(BlockType.class, "kinds.txt");
    private static final Map<String, BlockType> KNOWN = new ConcurrentHashMap<>();

    static {
        for (String row : TextFiles.lines(BlockType.class, "blocks.tsv")) {
            ROWS.put(row.substring(0, row.indexOf('\t')), row);
        }
    }

    final Kind kind;
    final Shape shape;
    final int opacity;
    final int emission;
    /** From each DataVersion on: every property with its values, the default first; empty once the name is gone. */
    private final NavigableMap<Integer, Optional<Map<String, List<String>>>> schemas = new TreeMap<>();

    private final Map<String, List<String>> newestSchema;

    static BlockType of(String name) {
        return ROWS.containsKey(name) ? KNOWN.computeIfAbsent(name, BlockType::new) : new BlockType(name);
    }

    static Set<String> names() {
        return Collections.unmodifiableSet(ROWS.keySet());
    }

    /** For a block that the table lacks, and that has been found to be of a natural kind. */
    private BlockType(Kind kind) {
        this.kind = kind;
        this.shape = kind.isGround() || kind.isTree() ? Shape.CUBE : Shape.EMPTY;
        this.opacity = kind == Kind.LEAVES ? 1 : shape == Shape.CUBE ? 15 : 0;
        this.emission = 0;
        this.newestSchema = Map.of();
    }

    /** What the table knows of a block holds, whatever it is read as. */
    BlockType readAs(Kind other) {
        return isListed() ? this : new BlockType(other);
    }

    boolean isListed() {
        return !schemas.isEmpty();
    }

    private BlockType(String name) {
        String row = ROWS.get(name);
        Kind listed = name.contains(":")
                ? Kind.UNKNOWN
                : KINDS.labelsOf(name).findFirst().map(Kind::valueOf).orElse(row == null ? Kind.UNKNOWN : Kind.CRAFTED);
        Map<String, List<String>> newest = Map.of();
        if (row == null) {
            // A newer game's trees and rocks are told by name; anything else is left alone.
            kind = listed.isTree() || listed.isGround() ? listed : Kind.UNKNOWN;
            shape = Shape.CUBE;
            opacity = kind == Kind.LEAVES ? 1 : 15;
            emission = 0;
        } else {
            List<String> cells = TextFiles.words(row);
            kind = listed;
            shape = Shape.valueOf(cells.get(1).toUpperCase(Locale.ROOT));
            opacity = Integer.parseInt(cells.get(2));
            emission = Integer.parseInt(cells.get(3));
            for (String era : cells.subList(4, cells.size())) {
                int colon = era.indexOf(':');
                Optional<Map<String, List<String>>> schema = parseSchema(era.substring(colon + 1));
                schemas.put(Integer.parseInt(era.substring(0, colon)), schema);
                newest = schema.orElse(newest);
            }
        }
        newestSchema = newest;
    }

    /** Empty where that version has no such block. */
    Optional<Map<String, List<String>>> schema(int dataVersion) {
        var era = schemas.floorEntry(dataVersion);
        return era == null ? Optional.empty() : era.getValue();
    }

    Map<String, List<String>> newestSchema() {
        return newestSchema;
    }

    private static Optional<Map<String, List<String>>> parseSchema(String text) {
        if (text.equals("gone")) {
            return Optional.empty();
        }
        Map<String, List<String>> schema = new TreeMap<>();
        for (String property : text.split(",", -1)) {
            int equals = property.indexOf('=');
            if (equals > 0) {
                String values = property.substring(equals + 1);
                schema.put(property.substring(0, equals), List.of(values.split("\\|", -1)));
            }
        }
        return Optional.of(schema);
    }
}
