package dev.hamlet.batch;

import dev.hamlet.world.commit.Disk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The pictures of a results folder. Only some villages get one, so that a large batch does not pay for them. */
record ContactSheet(Path results) {
    private static final int MOST_PER_PRESET = 8;

    /** The same number for each preset, spread evenly over its jobs. */
    static List<Job> choose(List<Job> jobs) {
        List<Job> all = new ArrayList<>(jobs);
        Collection<List<Job>> presets = jobs.stream()
                .filter(job -> job.problem().isEmpty())
                .collect(Collectors.groupingBy(job -> job.row().preset()))
                .values();
        for (List<Job> group : presets) {
            int count = Math.min(group.size(), MOST_PER_PRESET);
            for (long i = 0; i < count; i++) {
                Job chosen = group.get((int) (i * group.size() / count));
                all.set(chosen.number() - 1, chosen.withPicture());
            }
        }
        return List.copyOf(all);
    }

    void keep(List<Result> finished) throws IOException {
        for (Result result : finished) {
            if (!result.picture().isEmpty()) {
                Path file = results.resolve(nameOf(result));
                Files.createDirectories(Disk.parentOf(file));
                Files.write(file, Base64.getDecoder().decode(result.picture()));
            }
        }
    }

    /** The address of a village's picture from the summary page, if it has one. */
    Optional<String> link(Result result) {
        return Optional.of(nameOf(result)).filter(name -> Files.isRegularFile(results.resolve(name)));
    }

    private static String nameOf(Result result) {
        return "pictures/" + result.key() + ".png";
    }
}
