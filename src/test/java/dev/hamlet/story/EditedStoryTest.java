package dev.hamlet.story;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.hamlet.Blueprint;
import dev.hamlet.Construction;
import dev.hamlet.Hamlet;
import dev.hamlet.Land;
import dev.hamlet.OpenWorld;
import dev.hamlet.PlanFile;
import dev.hamlet.Request;
import dev.hamlet.Village;
import dev.hamlet.block.BlockState;
import dev.hamlet.building.shape.KindNeeds;
import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.catalogue.Catalogue;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Rng;
import dev.hamlet.metrics.PlacedText;
import dev.hamlet.plan.Event;
import dev.hamlet.plan.History;
import dev.hamlet.plan.Mark;
import dev.hamlet.plan.Person;
import dev.hamlet.plan.Plan;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.PlotNeeds;
import dev.hamlet.plan.WallGap;
import dev.hamlet.settings.Settings;
import dev.hamlet.style.Styles;
import dev.hamlet.testworlds.SavedWorld;
import dev.hamlet.testworlds.Scene;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The story follows a plan that has been edited, and land that has changed under it. */
class EditedStoryTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Area SITE = new Area(16, 16, 175, 175);

    @TempDir
    static Path scratch;

    private static OpenWorld world;
    private static Land land;
    private static Path saved;
    private static Plan plan;

    @BeforeAll
    static void plan() throws IOException {
        world = Hamlet.of(SavedWorld.write(scratch.resolve("world"), Scene.flat(12), SavedWorld.V1_21_1))
                .open();
        land = world.survey(SITE);
        Blueprint blueprint = land.plan(Request.withSeed(4)
                .type("village")
                .style("timber")
                .set("houses", "12")
                .set("wall", "true"));
        saved = scratch.resolve("plan.json");
        blueprint.save(saved);
        plan = blueprint.plan();
    }

    @AfterAll
    static void close() {
        world.close();
    }

    private static Construction build(Consumer<ObjectNode> edit) throws IOException {
        ObjectNode json = (ObjectNode) JSON.readTree(saved.toFile());
        edit.accept(json);
        return land.build(
                land.fit(PlanFile.read(Files.writeString(scratch.resolve("edited.json"), json.toPrettyString()))));
    }

    private static FactFinder finder(Plan told) {
        Findable all = new Findable(
                told.history().people().stream().map(Person::id).collect(Collectors.toSet()),
                told.plots().stream().map(Plot::id).collect(Collectors.toSet()),
                List.of());
        return new FactFinder(
                new Names(Phrasebook.of(Settings.DEFAULTS, Catalogue.builtIn()), told, new Rng(1)), "Ash", "moor", all);
    }

    @Test
    void nobodyLivesInOrInvitesToARuinAndAPlanWithNoNameGetsOne() throws IOException {
        Construction built = build(
                json -> json.put("name", "").get("buildings").forEach(one -> ((ObjectNode) one).put("ruined", true)));
        assertThat(built.village().name()).isNotBlank();
        assertThat(built.village().villagers()).isZero();
        assertThat(built.village().story().houses())
                .allMatch(house -> house.household().isEmpty());
        assertThat(built.texts().stream().map(PlacedText::text).collect(Collectors.joining(" ")))
                .contains("nobody lives in " + built.village().name())
                .doesNotContain("lives here", "welcomes", "Welcome", "family", "sk for", "there is a bed");
    }

    @Test
    void aGapThatABuildForcesIsWarnedOfAndNotDenied() throws IOException {
        assertThat(plan.wall()).isNotEmpty();
        assertThat(WallGap.in(plan)).isEmpty();
        Point blocked = plan.wall().stream()
                .filter(p -> plan.roads().stream().allMatch(cell -> cell.at().distance(p) > 12))
                .findFirst()
                .orElseThrow();
        Path played = SavedWorld.copy(scratch.resolve("world"), scratch.resolve("played"));
        SavedWorld.play(
                played, SITE, edit -> edit.set(blocked.at(plan.plots().get(0).streetY()), BlockState.of("bricks")));
        try (OpenWorld open = Hamlet.of(played).open()) {
            PlanFile file = PlanFile.read(saved);
            Land changed = open.survey(file.request());
            Village village = changed.build(changed.fit(file)).village();
            assertThat(village.warnings()).anyMatch(warning -> warning.startsWith("The wall is not closed"));
            assertThat(String.join(" ", village.story().chronicle()))
                    .containsPattern("has a gap in it|have yet to meet");
        }
    }

    @Test
    void onlyTheFirstOfAKindIsToldInItsOwnWords() {
        BuildingKind school = Catalogue.builtIn().named("school");
        List<Plot> schools = plan.plots().stream()
                .limit(2)
                .map(plot -> new Plot(
                        plot.id(),
                        school,
                        plot.bounds(),
                        plot.facing(),
                        plot.gate(),
                        plot.streetY(),
                        0,
                        0,
                        false,
                        Optional.empty(),
                        false))
                .toList();
        FactFinder finder = finder(plan.withPlots(schools));
        assertThat(finder.events(Event.Type.BUILT)
                        .filter(event -> finder.plot(event).isPresent())
                        .map(new Episodes(finder)::topic))
                .satisfiesExactly(
                        first -> assertThat(first).startsWith("built.school."),
                        second -> assertThat(second).startsWith("built.another."));
    }

    @Test
    void aMarkIsKeptOnlyWhereItCanBeFound() {
        List<Integer> burnt = List.of(plan.plots().get(0).id(), 999);
        History history = plan.history();
        Plan marked = plan.withHistory(new History(
                history.people(),
                history.events(),
                history.present(),
                List.of(
                        new Mark(9, Mark.Sort.REBUILT_IN_STONE, List.of(), burnt),
                        new Mark(9, Mark.Sort.ENLARGED, List.of(), List.of(999)),
                        new Mark(9, Mark.Sort.DYKE, List.of(), burnt))));
        Function<String, PlotNeeds> needs =
                style -> KindNeeds.usual(Styles.builtIn(style).form());
        assertThat(StandingMarks.of(marked, needs.apply("timber")).history().marks())
                .containsExactly(new Mark(9, Mark.Sort.REBUILT_IN_STONE, List.of(), burnt.subList(0, 1)));
        assertThat(StandingMarks.of(marked, needs.apply("desert")).history().marks())
                .isEmpty();
    }

    @Test
    void newcomersRememberNothingFromBeforeTheyCame() {
        FactFinder finder = finder(plan);
        List<Event> arrivals = finder.events(Event.Type.ARRIVAL).toList();
        assertThat(arrivals).isNotEmpty();
        for (Event arrival : arrivals) {
            Memoir memoir = Memoir.of(
                    finder,
                    finder.plot(arrival).orElseThrow(),
                    finder.people(arrival).get(0));
            assertThat(memoir.memories())
                    .isNotEmpty()
                    .allMatch(memory -> memory.episode().year() >= arrival.year());
        }
    }
}
