package dev.hamlet;

import dev.hamlet.geom.Area;
import dev.hamlet.pipeline.PlanWriter;
import dev.hamlet.pipeline.PlannedVillage;
import dev.hamlet.pipeline.Run;
import dev.hamlet.plan.Plan;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A planned village: everything that decides its blocks, but the world. Immutable. */
public final class Blueprint {
    final Run<PlannedVillage> run;

    Blueprint(Run<PlannedVillage> run) {
        this.run = run;
    }

    /** The seed of its request. */
    public long seed() {
        return run.value().spec().seed();
    }

    /** The land that it was planned on. */
    public Area area() {
        return run.value().land().survey().area();
    }

    /** The name that was asked for, or one that was made up. */
    public String name() {
        return run.value().name();
    }

    /** Its plots, roads, fields and history. */
    public Plan plan() {
        return run.value().plan();
    }

    /** What was amiss with the world, and each wish that could not be met. */
    public List<String> warnings() {
        return run.warnings();
    }

    /**
     * Writes it as JSON, to be edited and read with {@link PlanFile#read}. The world must still be open.
     *
     * @return the new name of the file that was there, unless there was none or it was an unedited plan
     */
    public Optional<Path> save(Path file) {
        return PlanWriter.save(run.value(), file);
    }
}
