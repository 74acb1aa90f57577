package dev.hamlet;

import dev.hamlet.geom.Pos;
import dev.hamlet.metrics.PlacedText;
import dev.hamlet.pipeline.LinkedVillages;
import dev.hamlet.pipeline.Run;
import dev.hamlet.world.commit.ContentSummary;
import java.util.List;
import java.util.Map;

/** Several villages and the roads between them, built in memory, to be committed as one run. */
public final class Province {
    /**
     * A road between two villages, by their names.
     *
     * @param length in blocks
     * @param signposts where its signs stand
     */
    public record Road(String from, String to, int length, List<Pos> signposts) {}

    /** Goods that one place needs and another gives, with the names of both. */
    public record Supply(String from, String to, String goods) {}

    private final Run<LinkedVillages> run;

    Province(Run<LinkedVillages> run) {
        this.run = run;
    }

    /** The one on the best site first. Their seeds count up from the request's. */
    public List<Village> villages() {
        return run.value().villages().stream()
                .map(built -> Village.of(built, built.millis()))
                .toList();
    }

    /** At most one fewer than the villages. */
    public List<Road> roads() {
        return run.value().links().stream()
                .map(link -> new Road(link.from(), link.to(), link.length(), link.signposts()))
                .toList();
    }

    /** For each need of a place's type, the nearest place that meets it. */
    public List<Supply> supplies() {
        return run.value().supplies().stream()
                .map(supply -> new Supply(supply.from(), supply.to(), supply.goods()))
                .toList();
    }

    /** Every sign, book and plate of the villages and their roads. Call it before a commit in place. */
    public List<PlacedText> texts() {
        return PlacedText.in(run.value().edit());
    }

    /** Of all villages and roads together. */
    public ContentSummary content() {
        return run.value().changes().content();
    }

    /** Of the run as a whole; each village has its own too. */
    public List<String> warnings() {
        return run.warnings();
    }

    /** Writes everything, and returns the milliseconds that each stage took. */
    public Map<String, Long> commit(Target target) {
        return OpenWorld.commit(run.with(run.value().changes()), target);
    }
}
