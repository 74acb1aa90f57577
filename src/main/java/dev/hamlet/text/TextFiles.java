package dev.hamlet.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.hamlet.error.UsageException;
import dev.hamlet.error.WorkFailedException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads text: Hamlet's own resources, and files as users really save them. */
public final class TextFiles {

    private static final Pattern SPACES = Pattern.compile("\\s+");

    private static final Pattern CODE_FENCE = Pattern.compile("(?s)(\\s*+)```\\w* *(\\n.*\\n)```\\s*");

    private TextFiles() {}

    public static String resource(Class<?> beside, String name) {
        try (InputStream in = requireNonNull(beside.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The lines of a resource, without blank ones and comments. */
    public static List<String> lines(Class<?> beside, String name) {
        return resource(beside, name)
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
    }

    /** A resource in which each line is a name, and then its words. */
    public static SortedMap<String, List<String>> lists(Class<?> beside, String name) {
        SortedMap<String, List<String>> lists = new TreeMap<>();
        lines(beside, name).stream()
                .map(TextFiles::words)
                .forEach(words -> lists.put(words.get(0), words.subList(1, words.size())));
        return Collections.unmodifiableSortedMap(lists);
    }

    public static List<String> words(String line) {
        return List.of(SPACES.split(line.strip(), -1));
    }

    /** A Mac may save an accent apart from its letter, which the game would draw apart too. */
    public static String tidy(String typed) {
        return Normalizer.normalize(typed, Normalizer.Form.NFC).strip();
    }

    /** Typed numbers in ASCII: East Asian keyboards give wide digits and commas, and word processors longer minus signs. */
    public static String plainNumbers(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replace('\u2212', '-')
                .replace('\u2013', '-');
    }

    /** Takes UTF-8, UTF-16 and UTF-32, with or without a byte-order mark, and otherwise Windows-1252. */
    public static String read(Path file) {
        return read(file, FileLimit.TOML);
    }

    /** The same, for a kind of file that may be larger than 1 MiB. */
    public static String read(Path file, FileLimit limit) {
        if (Files.isDirectory(file)) {
            throw new UsageException(file + " is a folder. Give the file itself.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            limit.check(file);
            // A pipe has no size to ask for.
            byte[] bytes = in.readNBytes(limit.bytes() + 1);
            limit.check(file, bytes.length);
            return unfenced(decode(bytes)
                    .replace("\uFEFF", "")
                    .replace("\r\n", "\n")
                    .replace('\r', '\n')
                    .replace('\u00A0', ' '));
        } catch (IOException e) {
            throw new UsageException("Cannot read " + file + ": " + WorkFailedException.describe(e, file) + ".");
        }
    }

    /** Text copied from a Markdown page may bring its fence along. Lines keep their numbers. */
    private static String unfenced(String text) {
        Matcher fenced = CODE_FENCE.matcher(text);
        return fenced.matches() ? fenced.group(1) + fenced.group(2) : text;
    }

    private static String decode(byte[] bytes) {
        int head = bytes.length < 4 ? -1 : ByteBuffer.wrap(bytes).getInt();
        if (head == 0xFFFE0000 || (head & 0x00FFFFFF) == 0) {
            return new String(bytes, Charset.forName("UTF-32LE"));
        }
        if (head >>> 16 == 0) {
            return new String(bytes, Charset.forName("UTF-32BE"));
        }
        if (head >>> 16 == 0xFFFE || (head & 0x00FF0000) == 0) {
            return new String(bytes, StandardCharsets.UTF_16LE);
        }
        if (head >>> 16 == 0xFEFF || head >>> 24 == 0) {
            return new String(bytes, StandardCharsets.UTF_16BE);
        }
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }
}
