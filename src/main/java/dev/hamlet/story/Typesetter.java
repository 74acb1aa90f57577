package dev.hamlet.story;

import dev.hamlet.block.PlainText;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Breaks text into the lines of signs and the pages of books, by the widths of the game's font. */
public final class Typesetter {
    public static final int SIGN_WIDTH = 90;
    public static final int SIGN_LINES = 4;
    public static final int PAGE_WIDTH = 114;
    public static final int PAGE_LINES = 14;

    private static final int USUAL_WIDTH = 6;
    /** No glyph of the fallback font is wider. */
    private static final int FULL_WIDTH = 9;

    private Typesetter() {}

    /** In pixels. Where versions differ, or the glyph is not ASCII, it errs on the wide side. */
    public static int width(String text) {
        return text.codePoints().map(Typesetter::width).sum();
    }

    private static int width(int c) {
        return switch (c) {
            case '!', ',', '.', ':', ';', 'i', '|' -> 2;
            case '\'', '`', 'l' -> 3;
            case ' ', 'I', '[', ']', 't' -> 4;
            case '"', '(', ')', '*', '<', '>', 'f', 'k', '{', '}' -> 5;
            case '@', '~' -> 7;
            case 'Æ', 'æ', 'Œ', 'œ' -> 10;
            default -> c < 0x80 || (c >= 'À' && c <= 'ÿ') ? USUAL_WIDTH : FULL_WIDTH;
        };
    }

    /** Breaks at line breaks and spaces, and within a word only if the word is wider than a line. */
    public static List<String> lines(String text, int pixels) {
        List<String> lines = new ArrayList<>();
        for (String paragraph : PlainText.of(text).split("\n", -1)) {
            int start = 0;
            do {
                int end = lineEnd(paragraph, start, pixels);
                lines.add(paragraph.substring(start, end));
                start = paragraph.startsWith(" ", end) ? end + 1 : end;
            } while (start < paragraph.length());
        }
        return lines;
    }

    private static int lineEnd(String text, int start, int pixels) {
        int used = 0;
        int lastSpace = -1;
        for (int i = start; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            lastSpace = text.charAt(i) == ' ' ? i : lastSpace;
            used += width(text.codePointAt(i));
            if (used > pixels) {
                return lastSpace > start ? lastSpace : i;
            }
        }
        return text.length();
    }

    /**
     * One or two lines sit in the middle. Whatever follows the first text is added only if it fits whole; if the first
     * is too long by itself, it ends in an ellipsis.
     */
    public static List<String> sign(String text, String... extras) {
        List<String> lines = lines(text.strip(), SIGN_WIDTH);
        if (lines.size() > SIGN_LINES) {
            String last =
                    lines(lines.get(SIGN_LINES - 1), SIGN_WIDTH - FULL_WIDTH).get(0);
            return List.of(lines.get(0), lines.get(1), lines.get(2), last + "…");
        }
        for (String extra : extras) {
            List<String> more = lines(extra, SIGN_WIDTH);
            if (!extra.isEmpty() && lines.size() + more.size() <= SIGN_LINES) {
                lines.addAll(more);
            }
        }
        if (lines.size() <= 2) {
            lines.add(0, "");
        }
        return lines;
    }

    /**
     * Only the text's own line breaks are kept, as the game wraps a page by itself: by the same rule, and with glyphs
     * no wider than ours, so in no more lines.
     */
    public static List<String> pages(String text) {
        List<String> pages = new ArrayList<>();
        StringBuilder page = new StringBuilder();
        int used = 0;
        for (String paragraph : PlainText.of(text).strip().split("\n", -1)) {
            int start = 0;
            do {
                int end = lineEnd(paragraph, start, PAGE_WIDTH);
                boolean strandedOpening = used == PAGE_LINES - 1 && start == 0 && end < paragraph.length();
                if (used == PAGE_LINES || strandedOpening) {
                    pages.add(page.toString().stripTrailing());
                    page.setLength(0);
                    used = 0;
                }
                int next = paragraph.startsWith(" ", end) ? end + 1 : end;
                if (used > 0 || !paragraph.isEmpty()) {
                    page.append(paragraph, start, next).append(next == paragraph.length() ? "\n" : "");
                    used++;
                }
                start = next;
            } while (start < paragraph.length());
        }
        if (used > 0) {
            pages.add(page.toString().stripTrailing());
        }
        return pages;
    }

    /** A book's pages as one text again: they break in the middle of sentences. */
    public static String joined(List<String> pages) {
        return pages.stream()
                .map(page -> page.strip() + (page.strip().matches("(?s).*[.!?]") ? "\n" : " "))
                .collect(Collectors.joining())
                .strip();
    }
}
