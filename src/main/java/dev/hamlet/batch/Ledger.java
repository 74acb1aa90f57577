package dev.hamlet.batch;

import dev.hamlet.error.UsageException;
import dev.hamlet.text.Json;
import dev.hamlet.text.JsonText;
import dev.hamlet.world.SessionLock;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Every finished job, one line of JSON each, synced as it is added. Of two lines for one job the later counts, and a
 * line that a kill cut short is dropped. Its lock keeps a second batch out of the folder.
 */
final class Ledger implements AutoCloseable {
    static final String FILE = "ledger.jsonl";
    /** A longer one is cut, and so counts as damaged. */
    private static final int LONGEST_LINE = 1 << 20;

    private record Span(long start, int length) {}

    private final FileChannel channel;
    private final Map<String, Span> spans = new HashMap<>();
    private long end;

    Ledger(Path folder) throws IOException {
        channel = FileChannel.open(
                folder.resolve(FILE), StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
        try {
            if (!SessionLock.tryLock(channel, true)) {
                throw new UsageException(
                        "Another batch is running in " + folder + ". Wait for it, or choose another --results folder.");
            }
            index();
        } catch (IOException | RuntimeException e) {
            channel.close();
            throw e;
        }
    }

    private void index() throws IOException {
        InputStream in = new BufferedInputStream(Channels.newInputStream(channel));
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        long position = 0;
        for (int next = in.read(); next >= 0; next = in.read()) {
            position++;
            if (line.size() < LONGEST_LINE) {
                line.write(next);
            }
            if (next == '\n') {
                Span span = new Span(end, line.size());
                parse(line.toByteArray()).ifPresent(result -> spans.put(result.key(), span));
                end = position;
                line.reset();
            }
        }
        channel.truncate(end);
    }

    /** The job of a damaged line is simply done again. */
    private static Optional<Result> parse(byte[] line) {
        try {
            Json json = Json.parse(new String(line, StandardCharsets.UTF_8), FILE);
            Result result =
                    new Result(json.get("key").text(), texts(json.get("fields")), texts(json.get("metrics")), "");
            result.status();
            return Optional.of(result);
        } catch (UsageException damaged) {
            return Optional.empty();
        }
    }

    private static Map<String, String> texts(Json object) {
        Map<String, String> texts = new LinkedHashMap<>();
        object.fields().forEach((name, value) -> texts.put(name, value.text()));
        return texts;
    }

    Set<String> keys() {
        return Collections.unmodifiableSet(spans.keySet());
    }

    Optional<Result> find(String key) throws IOException {
        Span span = spans.get(key);
        if (span == null) {
            return Optional.empty();
        }
        ByteBuffer line = ByteBuffer.allocate(span.length());
        int read = 0;
        while (line.hasRemaining() && read >= 0) {
            read = channel.read(line, span.start() + line.position());
        }
        return parse(line.array());
    }

    void add(List<Result> results) throws IOException {
        for (Result result : results) {
            ByteBuffer line = ByteBuffer.wrap(format(result));
            while (line.hasRemaining()) {
                channel.write(line, end + line.position());
            }
            spans.put(result.key(), new Span(end, line.limit()));
            end += line.limit();
        }
        channel.force(false);
    }

    private static byte[] format(Result result) {
        return (JsonText.inline(JsonText.object(
                                "key", result.key(), "fields", result.fields(), "metrics", result.metrics()))
                        + "\n")
                .getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
