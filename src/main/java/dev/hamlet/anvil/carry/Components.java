package dev.hamlet.anvil.carry;

import dev.hamlet.block.DataVersion;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import net.kyori.adventure.nbt.BinaryTag;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import net.kyori.adventure.nbt.ListBinaryTag;
import net.kyori.adventure.nbt.NumberBinaryTag;
import org.jspecify.annotations.Nullable;

/** Rebuilds a text component for a version, with its words and their looks, and with nothing that runs a command. */
record Components(Passage way) {
    private static final int SHADOWS = 4189;

    /** Always a compound, whether it was that, a string or a list. */
    CompoundBinaryTag of(@Nullable BinaryTag stored) {
        if (stored instanceof ListBinaryTag) {
            // The first of a list lends its looks to the rest.
            List<CompoundBinaryTag> parts = all(stored);
            CompoundBinaryTag first = parts.isEmpty() ? of(null) : parts.get(0);
            List<BinaryTag> extra = new ArrayList<>(Tags.list(first.get("extra")));
            parts.stream().skip(1).forEach(extra::add);
            return extra.isEmpty() ? first : first.put("extra", ListBinaryTag.from(extra));
        }
        if (!(stored instanceof CompoundBinaryTag fields)) {
            return CompoundBinaryTag.empty().putString("text", words(stored));
        }
        if (fields.get("") != null) {
            return of(fields.get(""));
        }
        CompoundBinaryTag.Builder kept = CompoundBinaryTag.builder();
        if (fields.get("translate") == null && fields.get("keybind") == null) {
            kept.putString("text", "");
        }
        Tags.names(fields).forEach(name -> keep(name, fields.get(name), kept));
        return kept.build();
    }

    private List<CompoundBinaryTag> all(@Nullable BinaryTag list) {
        return Tags.list(list).stream().map(this::of).toList();
    }

    private static String words(@Nullable BinaryTag tag) {
        return tag instanceof NumberBinaryTag number ? String.valueOf(number.longValue()) : Tags.text(tag);
    }

    private void keep(String name, @Nullable BinaryTag value, CompoundBinaryTag.Builder kept) {
        boolean snakeCase = way.to >= DataVersion.NBT_TEXT;
        switch (name) {
            case "text", "translate", "fallback", "keybind", "insertion", "font" -> kept.putString(name, words(value));
            case "bold", "italic", "underlined", "strikethrough", "obfuscated" ->
                kept.putBoolean(name, words(value).matches("1|true"));
            case "extra", "with" -> Items.listOf(all(value)).ifPresent(parts -> kept.put(name, parts));
            case "color" -> {
                if (words(value).startsWith("#") && way.to < DataVersion.V1_16) {
                    way.lose("a colour of text that has no name");
                } else if (!words(value).equals("reset")) {
                    kept.putString(name, words(value));
                }
            }
            case "shadow_color" -> {
                if (way.to >= SHADOWS && words(value).matches("-?\\d{1,10}")) {
                    kept.putInt(name, (int) Long.parseLong(words(value)));
                } else {
                    way.lose("the shadow of text");
                }
            }
            case "clickEvent", "click_event" ->
                click(Tags.compound(value), snakeCase)
                        .ifPresent(event -> kept.put(snakeCase ? "click_event" : "clickEvent", event));
            case "hoverEvent", "hover_event" ->
                hover(Tags.compound(value))
                        .ifPresent(event -> kept.put(snakeCase ? "hover_event" : "hoverEvent", event));
            case "type" -> {}
            default -> way.lose(name + " in text");
        }
    }

    private Optional<CompoundBinaryTag> click(CompoundBinaryTag stored, boolean snakeCase) {
        String action = stored.getString("action");
        String value = words(stored.get("value")) + words(stored.get("page")) + words(stored.get("url"));
        CompoundBinaryTag event = CompoundBinaryTag.empty().putString("action", action);
        if (action.equals("change_page") && value.matches("[1-9]\\d{0,3}")) {
            return Optional.of(
                    snakeCase ? event.putInt("page", Integer.parseInt(value)) : event.putString("value", value));
        }
        if (action.equals("open_url") && value.matches("https?://[\\w./?=&#%:~+-]+")) {
            return Optional.of(event.putString(snakeCase ? "url" : "value", value));
        }
        if (action.equals("copy_to_clipboard")) {
            return Optional.of(event.putString("value", value));
        }
        way.lose(action + " on a click");
        return Optional.empty();
    }

    private Optional<CompoundBinaryTag> hover(CompoundBinaryTag stored) {
        String action = stored.getString("action");
        if (!action.equals("show_text")) {
            way.lose(action + " in text");
            return Optional.empty();
        }
        BinaryTag shown = stored.get(stored.get("contents") != null ? "contents" : "value");
        boolean contents = way.to >= DataVersion.V1_16 && way.to < DataVersion.NBT_TEXT;
        return Optional.of(
                CompoundBinaryTag.empty().putString("action", action).put(contents ? "contents" : "value", of(shown)));
    }
}
