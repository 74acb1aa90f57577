package dev.hamlet.pipeline;

import dev.hamlet.anvil.RegionPatch;
import dev.hamlet.error.WorkFailedException;
import dev.hamlet.world.Edit;
import dev.hamlet.world.commit.ContentSummary;
import dev.hamlet.world.commit.EntityChanges;
import dev.hamlet.world.commit.Rewrite;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * All that a run changes, ready to be written.
 *
 * @param description what {@code undo --list} shows
 */
public record Changes(
        LockedWorld world, Edit edit, EntityChanges entities, ContentSummary content, String description) {
    static Changes of(LockedWorld world, Edit edit, EntityChanges entities, int threads, String description) {
        ContentSummary content =
                ContentSummary.of(edit, entities, world.parallel().atMost(threads));
        return new Changes(world, edit, entities, content, description);
    }

    List<RegionPatch.FileChange> encode() {
        Path region = world.world().folder().region();
        try {
            return Rewrite.of(edit, entities, world.parallel());
        } catch (IOException e) {
            throw new WorkFailedException("read " + region, e, "The world is as it was.");
        }
    }

    Path write(List<RegionPatch.FileChange> files, Optional<Path> copy) {
        try {
            return world.write(files, copy, description);
        } catch (WorkFailedException e) {
            throw e.getCause() instanceof InterruptedIOException stop && stop.getSuppressed().length == 0
                    ? new WorkFailedException("finish", stop, "The world is as it was.")
                    : e;
        }
    }
}
