package dev.hamlet.schematic;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.hamlet.anvil.Compound;
import dev.hamlet.anvil.Tag;
import dev.hamlet.block.BlockData;
import dev.hamlet.block.BlockState;
import dev.hamlet.block.DataVersion;
import dev.hamlet.block.Kind;
import dev.hamlet.block.Versions;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Takes from a file's block entity what any version can hold. Only plain words and plain items pass, so a sign or book can run no command. */
final class StoredData {
    private static final int SLOTS = 27;
    private static final int LARGEST_STACK = 64;
    private static final int SIGN_LINES = 4;
    private static final int LONGEST_LINE = 90;
    private static final String NAMESPACE = "minecraft:";

    private StoredData() {}

    static Optional<BlockData> of(BlockState state, Compound fields, int fileVersion, int dataVersion) {
        if (state.kind() == Kind.SIGN) {
            return Optional.of(new BlockData.SignText(lines(fields, fileVersion)));
        }
        if (state.name().endsWith("command_block")) {
            return Optional.of(new BlockData.Command(
                    fields.get("Command").asText(), fields.get("auto").asInt() != 0));
        }
        // There is no table of items, so only a game as new as the file is sure to have them.
        return fields.has("Items") && dataVersion >= fileVersion
                ? Optional.of(new BlockData.Contents(stacks(fields.get("Items"), dataVersion)))
                : Optional.empty();
    }

    private static List<BlockData.Stack> stacks(Tag items, int dataVersion) {
        SortedMap<Integer, BlockData.Stack> stacks = new TreeMap<>();
        for (Tag tag : items.asList()) {
            Compound item = tag.asCompound();
            String id = item.get("id").asText();
            int slot = item.get("Slot").asInt();
            int count = item.get(item.has("Count") ? "Count" : "count").asInt();
            if (id.matches(NAMESPACE + "[a-z0-9_]+") && slot >= 0 && slot < SLOTS) {
                BlockState fitted = Versions.fit(BlockState.of(id.substring(NAMESPACE.length())), dataVersion);
                stacks.put(slot, new BlockData.Stack(slot, fitted.name(), Math.min(LARGEST_STACK, Math.max(1, count))));
            }
        }
        return List.copyOf(stacks.values());
    }

    private static List<String> lines(Compound sign, int fileVersion) {
        List<Tag> stored = sign.has("front_text")
                ? sign.get("front_text").get("messages").asList()
                : IntStream.rangeClosed(1, SIGN_LINES)
                        .mapToObj(line -> sign.get("Text" + line))
                        .toList();
        return stored.stream()
                .limit(SIGN_LINES)
                .map(line -> fileVersion >= DataVersion.NBT_TEXT ? words(line) : words(line.asText()))
                .map(line -> line.substring(0, Math.min(line.length(), LONGEST_LINE)))
                .toList();
    }

    private static String words(Tag component) {
        if (component.isText()) {
            return component.asText();
        }
        List<Tag> parts = component.isCompound()
                ? List.of(component.get(""), component.get("text"), component.get("extra"))
                : component.asList();
        return parts.stream().map(StoredData::words).collect(Collectors.joining());
    }

    /** Before 1.8 a line was no JSON, but the words themselves. */
    private static String words(String json) {
        StringBuilder words = new StringBuilder();
        try (JsonParser parser = new JsonFactory().createParser(json)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                String field = parser.currentName();
                if (token == JsonToken.FIELD_NAME && !field.equals("text") && !field.equals("extra")) {
                    parser.nextToken();
                    parser.skipChildren();
                } else if (token == JsonToken.VALUE_STRING || token.isNumeric()) {
                    words.append(parser.getText());
                }
            }
            return words.toString();
        } catch (IOException notJson) {
            return json;
        }
    }
}
