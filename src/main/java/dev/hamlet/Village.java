package dev.hamlet;

import dev.hamlet.building.Building;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Pos;
import dev.hamlet.landscape.Works;
import dev.hamlet.pipeline.BuiltVillage;
import dev.hamlet.pipeline.Run;
import dev.hamlet.plan.Plan;
import dev.hamlet.story.Story;
import dev.hamlet.world.commit.ContentSummary;
import java.util.List;
import java.util.Map;

/**
 * What a run built.
 *
 * @param seed of the request
 * @param area what was surveyed; nothing outside it changed
 * @param name as given, or made up
 * @param style the style's name
 * @param arrival a place to stand near the centre
 * @param buildings in the order of the plan's plots
 * @param villagers how many were spawned
 * @param content how much changed, and its hash
 * @param warnings what was amiss, each in a sentence
 * @param timingsMs by stage
 * @param plan where everything lies
 * @param story its names and chronicle
 */
public record Village(
        long seed,
        Area area,
        String name,
        String style,
        Pos arrival,
        List<Building> buildings,
        int villagers,
        ContentSummary content,
        List<String> warnings,
        Map<String, Long> timingsMs,
        Plan plan,
        Story story) {

    static Village of(Run<BuiltVillage> run, Map<String, Long> timings) {
        BuiltVillage built = run.value();
        Works works = built.works();
        return new Village(
                built.planned().spec().seed(),
                works.survey().area(),
                works.story().name(),
                works.style().name(),
                built.arrival(),
                works.buildings(),
                built.villagers(),
                built.changes().content(),
                run.warnings(),
                timings,
                works.plan(),
                works.story());
    }
}
