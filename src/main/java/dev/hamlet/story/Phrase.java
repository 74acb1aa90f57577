package dev.hamlet.story;

import dev.hamlet.catalogue.BuildingKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/**
 * One choice of a list: text with names in braces.
 *
 * @param texts before, between and after the names
 * @param source the file and line, for errors
 */
record Phrase(List<String> texts, List<Slot> slots, String source) {
    /** A blank or another list. Written with a capital, it gives its words one. */
    record Slot(String name, boolean capital) {}

    static Phrase parse(String line, String source) {
        List<String> texts = new ArrayList<>();
        List<Slot> slots = new ArrayList<>();
        int start = 0;
        for (int open = line.indexOf('{'); open >= 0; open = line.indexOf('{', open + 1)) {
            int close = line.indexOf('}', open);
            String name = close < 0 ? "" : line.substring(open + 1, close).strip();
            if (isName(name)) {
                texts.add(line.substring(start, open));
                slots.add(new Slot(plain(name), Character.isUpperCase(name.charAt(0))));
                start = close + 1;
            }
        }
        texts.add(line.substring(start));
        return new Phrase(texts, slots, source);
    }

    private static boolean isName(String text) {
        return !text.isEmpty() && text.chars().allMatch(c -> Character.isLetterOrDigit(c) || "-_.".indexOf(c) >= 0);
    }

    static String plain(String name) {
        return name.strip().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** A constant as the names of lists spell it. */
    static String id(Enum<?> constant) {
        return plain(constant.name());
    }

    /** A kind as the names of lists spell it. */
    static String id(BuildingKind kind) {
        return plain(kind.name());
    }

    /** What is filled in is never read again, so braces in a name stay braces. */
    String fill(Function<String, String> words) {
        StringBuilder text = new StringBuilder(texts.get(0));
        for (int i = 0; i < slots.size(); i++) {
            String filled = words.apply(slots.get(i).name());
            text.append(slots.get(i).capital() ? capitalised(filled) : filled).append(texts.get(i + 1));
        }
        return text.toString();
    }

    private static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toTitleCase(text.charAt(0)) + text.substring(1);
    }
}
