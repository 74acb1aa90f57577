package dev.hamlet.batch;

import dev.hamlet.world.commit.Hashes;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;

/** One village to make. It holds only text and numbers, so it can be sent to another machine. */
public final class Job implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int KEY_BYTES = 12;

    final int number;
    final JobRow order;
    final String seed;
    /** Empty for a dry run. */
    final String out;
    /** Tells this job from every other, wherever in the file its row is moved. */
    final String key;
    /** Why it cannot run, if that is known beforehand; or empty. */
    String problem = "";

    boolean wantsPicture;

    /** The occurrence counts earlier jobs that are the same in all else. */
    Job(int number, JobRow order, String seed, String out, int occurrence) {
        this.number = number;
        this.order = order;
        this.seed = seed;
        this.out = out;
        List<String> parts = new ArrayList<>(List.of(order.world(), seed, out, String.valueOf(occurrence)));
        order.entries().stream()
                .sorted(Comparator.comparing(JobRow.Entry::key))
                .forEach(entry -> parts.add(entry.key() + "=" + entry.value()));
        this.key = HexFormat.of()
                .formatHex(
                        Hashes.sha256().digest(String.join("\0", parts).getBytes(StandardCharsets.UTF_8)),
                        0,
                        KEY_BYTES);
    }

    /** Such as "job 7 (line 3, seed 5)". */
    String label() {
        return "job " + number + " (line " + order.line() + ", seed " + seed + ")";
    }
}
