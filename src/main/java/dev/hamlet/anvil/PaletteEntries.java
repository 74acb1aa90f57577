package dev.hamlet.anvil;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.DataVersion;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** Block states as palette entries: {@code Name} and {@code Properties}, or from 26.3 {@code id} and {@code properties}. */
public final class PaletteEntries {
    private static final int MAX_REMEMBERED = 20_000;
    private static final int MAX_ENTRY_BYTES = 2048;
    /** The same few hundred entries recur in every section, so each is decoded once. */
    private static final Map<Tag, BlockState> DECODED = new ConcurrentHashMap<>();

    private static final Map<BlockState, Tag> CAPITALISED = new ConcurrentHashMap<>();
    private static final Map<BlockState, Tag> LOWER_CASE = new ConcurrentHashMap<>();

    private PaletteEntries() {}

    public static List<BlockState> decodeAll(List<Tag> entries) {
        List<BlockState> states = new ArrayList<>(entries.size());
        for (Tag entry : entries) {
            states.add(decode(entry));
        }
        return states;
    }

    public static BlockState decode(Tag entry) {
        BlockState state = DECODED.get(entry);
        if (state == null) {
            state = parse(entry);
            if (DECODED.size() < MAX_REMEMBERED) {
                DECODED.put(entry.detached(), state);
            }
        }
        return state;
    }

    /** From 26.3 a default state is a bare name, wrapped as {@code {"": name}} in a mixed list. */
    static boolean isBareName(Tag entry) {
        return entry.isText() || entry.get("").isText();
    }

    private static BlockState parse(Tag entry) {
        if (entry.byteCount() > MAX_ENTRY_BYTES) {
            throw new DamagedDataException("a palette entry is longer than " + MAX_ENTRY_BYTES + " bytes");
        }
        if (isBareName(entry)) {
            return BlockState.of((entry.isText() ? entry : entry.get("")).asText(), Map.of());
        }
        Compound fields = entry.asCompound();
        boolean lowerCase = fields.has("id");
        Tag name = fields.get(lowerCase ? "id" : "Name");
        Compound stored = fields.get(lowerCase ? "properties" : "Properties").asCompound();
        if (!name.isText() || stored.names().size() > Limits.PROPERTIES) {
            throw new DamagedDataException("a palette entry is not a block state");
        }
        Map<String, String> properties = new TreeMap<>();
        for (String property : stored.names()) {
            properties.put(property, stored.get(property).asText());
        }
        return BlockState.of(name.asText(), properties);
    }

    public static Tag encode(BlockState state, int dataVersion) {
        boolean lowerCase = dataVersion >= DataVersion.LOWER_CASE_PALETTES;
        Map<BlockState, Tag> encoded = lowerCase ? LOWER_CASE : CAPITALISED;
        Tag entry = encoded.get(state);
        if (entry == null) {
            entry = spell(state, lowerCase);
            if (encoded.size() < MAX_REMEMBERED) {
                encoded.put(state, entry);
            }
        }
        return entry;
    }

    private static Tag spell(BlockState state, boolean lowerCase) {
        Compound entry = new Compound().put(lowerCase ? "id" : "Name", Tag.of(state.id()));
        if (!state.properties().isEmpty()) {
            Compound properties = new Compound();
            state.properties().forEach((property, value) -> properties.put(property, Tag.of(value)));
            entry.put(lowerCase ? "properties" : "Properties", properties.toTag());
        }
        return entry.toTag();
    }
}
