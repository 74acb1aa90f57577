package dev.hamlet.batch;

import dev.hamlet.world.commit.Hashes;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;

/**
 * One village to make. It holds only text and numbers, so it can be sent to another machine.
 *
 * @param out empty for a dry run
 * @param key tells this job from every other, wherever in the file its row is moved
 * @param problem why it cannot run, if that is known beforehand; or empty
 */
public record Job(int number, JobRow row, String seed, String out, String key, String problem, boolean wantsPicture)
        implements Serializable {
    private static final int KEY_BYTES = 12;

    /** The occurrence counts earlier jobs that are the same in all else. */
    static String keyOf(JobRow row, String seed, String out, int occurrence) {
        List<String> parts = new ArrayList<>(List.of(row.world(), seed, out, String.valueOf(occurrence)));
        row.entries().stream()
                .sorted(Comparator.comparing(JobRow.Entry::key))
                .forEach(entry -> parts.add(entry.key() + "=" + entry.value()));
        return HexFormat.of()
                .formatHex(
                        Hashes.sha256().digest(String.join("\0", parts).getBytes(StandardCharsets.UTF_8)),
                        0,
                        KEY_BYTES);
    }

    Job withProblem(String why) {
        return new Job(number, row, seed, out, key, why, wantsPicture);
    }

    Job withPicture() {
        return new Job(number, row, seed, out, key, problem, true);
    }

    /** Such as "job 7 (line 3, seed 5)". */
    String label() {
        return "job " + number + " (line " + row.line() + ", seed " + seed + ")";
    }
}
