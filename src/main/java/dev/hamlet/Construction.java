package dev.hamlet;

import dev.hamlet.landscape.Works;
import dev.hamlet.metrics.Evaluation;
import dev.hamlet.metrics.Metrics;
import dev.hamlet.metrics.PlacedText;
import dev.hamlet.metrics.Settlement;
import dev.hamlet.pipeline.BuiltVillage;
import dev.hamlet.pipeline.Run;
import dev.hamlet.report.Report;
import java.util.List;

/** A village built in memory. Nothing is written until it is committed. */
public final class Construction {
    private final Blueprint blueprint;
    private final Run<BuiltVillage> run;
    private final Village village;

    Construction(Blueprint blueprint, Run<BuiltVillage> run) {
        this.blueprint = blueprint;
        this.run = run;
        this.village = Village.of(run, run.millis());
    }

    /** What was built, with its content hash. */
    public Village village() {
        return village;
    }

    /** Measures it. Each name is a metric's, a group's or an add-on's; no names mean all. */
    public Evaluation evaluate(String... metrics) {
        return Evaluation.of(Settlement.of(works().edit()), Metrics.named(List.of(metrics)));
    }

    /** Draws its report, which shows the command as the way to repeat the run. Call it before a commit in place. */
    public Report report(String command) {
        return new Report(
                works(),
                new Report.Run(
                        village.seed(),
                        village.arrival(),
                        village.villagers(),
                        village.content().hash(),
                        village.warnings(),
                        command));
    }

    /** Every sign, book and plate that it places. Call it before a commit in place. */
    public List<PlacedText> texts() {
        return PlacedText.in(works().edit());
    }

    /** What it was built from. */
    public Blueprint blueprint() {
        return blueprint;
    }

    /** Every block, for reports and metrics; good until the world is closed or changed in place. */
    public Works works() {
        return run.value().works();
    }

    /** Writes the village, and returns it with the time that took. */
    public Village commit(Target target) {
        return Village.of(run, OpenWorld.commit(run.with(run.value().changes()), target));
    }
}
