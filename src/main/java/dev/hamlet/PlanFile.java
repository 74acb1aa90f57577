package dev.hamlet;

import dev.hamlet.pipeline.StoredPlan;
import java.nio.file.Path;

/**
 * A plan as it was saved by {@link Blueprint#save} and perhaps edited since. {@link Land#fit} turns it back into a
 * blueprint. Immutable.
 */
public final class PlanFile {
    final StoredPlan stored;

    private PlanFile(StoredPlan stored) {
        this.stored = stored;
    }

    /**
     * Reads and checks the file, but not yet against the land.
     *
     * @throws UsageException with the line, if something in it is wrong
     */
    public static PlanFile read(Path file) {
        return new PlanFile(StoredPlan.read(file));
    }

    /** What to survey for it, with {@link OpenWorld#survey(Request)}. */
    public Request request() {
        return new Request(stored.spec());
    }

    /** The dimension that it was made in. */
    public String dimension() {
        return stored.dimension();
    }
}
