package dev.hamlet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.Construction;
import dev.hamlet.Hamlet;
import dev.hamlet.Land;
import dev.hamlet.OpenWorld;
import dev.hamlet.Request;
import dev.hamlet.block.BlockData;
import dev.hamlet.block.Creature;
import dev.hamlet.building.Building;
import dev.hamlet.catalogue.Catalogue;
import dev.hamlet.geom.Pos;
import dev.hamlet.plan.Purpose;
import dev.hamlet.story.Story;
import dev.hamlet.style.Styles;
import dev.hamlet.testworlds.SavedWorld;
import dev.hamlet.testworlds.Scene;
import dev.hamlet.world.Edit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A kind of the user's own, by each way in. */
class OwnKindTest {
    private static final Path MEADERY = Path.of("examples/kinds/meadery.toml");

    @TempDir
    Path scratch;

    private Path world;

    @BeforeEach
    void makeWorld() throws IOException {
        world = SavedWorld.write(scratch.resolve("w"), Scene.flat(9), SavedWorld.V1_21_1);
        Files.copy(MEADERY, scratch.resolve("meadery.toml"));
    }

    private Cli generate(Object... more) {
        return Cli.run(Stream.concat(
                        Stream.of("generate", world, "--seed", 1, "--houses", 8, "--dry-run", "--json"),
                        Stream.of(more))
                .toArray());
    }

    @Test
    void theMeaderyStandsFurnishedStaffedAndNamed() {
        try (OpenWorld open = Hamlet.of(Path.of("testworlds/valley")).open()) {
            Land land = open.survey(Request.withSeed(1));
            for (int seed = 0; seed < Styles.NAMES.size(); seed++) {
                Construction built = land.build(land.plan(Request.withSeed(seed)
                        .kind(MEADERY)
                        .style(Styles.NAMES.get(seed))
                        .set("houses", "10")));
                List<Building> meaderies = built.village().buildings().stream()
                        .filter(building -> building.kind().name().equals("meadery"))
                        .toList();
                assertThat(meaderies).as("seed %d", seed).hasSize(1);
                Building meadery = meaderies.get(0);
                assertThat(meadery.purpose()).isEqualTo(Purpose.TAVERN);

                Edit edit = built.works().edit();
                List<Pos> blocks = edit.changes().stream()
                        .filter(pos -> meadery.bounds().area().grown(1).contains(pos.column()))
                        .toList();
                assertThat(blocks.stream().map(pos -> edit.get(pos).name()))
                        .contains("brewing_stand", "barrel", "water_cauldron")
                        .anyMatch(name -> name.endsWith("_bed"));

                Story.House house = built.village().story().houses().stream()
                        .filter(told -> told.plotId() == meadery.id())
                        .findFirst()
                        .orElseThrow();
                assertThat(house.name()).endsWith("Meadery");
                assertThat(house.narration()).contains("smells of malt");
                assertThat(blocks.stream().flatMap(pos -> edit.attached(pos).stream()))
                        .anyMatch(data -> data instanceof BlockData.SignText sign
                                && String.join(" ", sign.lines()).contains(house.name()));
                assertThat(edit.creatures())
                        .anyMatch(creature -> creature instanceof Creature.Villager villager
                                && villager.profession().equals("cleric")
                                && house.household().contains(villager.name())
                                && meadery.bounds()
                                        .area()
                                        .contains(villager.pos().column()));
            }
        }
    }

    @Test
    void flagsConfigsJobsAndPlansGiveTheSameVillage() throws IOException {
        Cli byFlag = generate("--set", "count.meadery=2", "--kind", MEADERY);
        assertThat(byFlag.json().findValuesAsText("function"))
                .filteredOn("meadery"::equals)
                .hasSize(2);

        Path config =
                Files.writeString(scratch.resolve("village.toml"), "count.meadery = 2\nkinds = [\"meadery.toml\"]\n");
        assertThat(generate("--config", config).hash()).isEqualTo(byFlag.hash());

        Path jobs =
                Files.writeString(scratch.resolve("jobs.csv"), "world,houses,count.meadery,kind\nw,8,2,meadery.toml\n");
        Object[] batch = {"batch", jobs, "--results", scratch.resolve("results"), "--metrics", "none", "--json"};
        Cli.run(batch).json();
        assertThat(scratch.resolve("results/results.csv")).content().contains(byFlag.hash());

        Path plan = scratch.resolve("plan.json");
        Cli.run("plan", world, "--seed", 1, "--houses", 8, "--config", config, "--plan", plan, "--json")
                .json();
        assertThat(plan).content().contains("\"kind\": [\"meadery.toml\"]");
        assertThat(Cli.run("build", world, "--plan", plan, "--dry-run", "--json")
                        .hash())
                .isEqualTo(byFlag.hash());

        Files.writeString(scratch.resolve("meadery.toml"), "\n# edited", StandardOpenOption.APPEND);
        Cli.run(batch).failed(2, "has changed");
    }

    @Test
    void aPrintedKindChangesNothingAndAnEditedOneReplacesHamlets() throws IOException {
        assertThat(Cli.run("kinds").out().lines())
                .hasSameSizeAs(Catalogue.BUILT_IN_NAMES)
                .anyMatch(line -> line.matches("tavern +An inn.*"));
        String printed = Cli.run("kinds", "Tavern").out();
        Path mine = Files.writeString(scratch.resolve("mine.toml"), printed);
        assertThat(generate("--kind", mine).hash()).isEqualTo(generate().hash());
        Files.writeString(mine, printed.replace("storeys = 2", "storeys = 1"));
        assertThat(generate("--kind", mine).hash()).isNotEqualTo(generate().hash());
    }

    @Test
    void aPapersLayoutBuildsItWhenAskedAndElseSaysHow() throws IOException {
        assertThat(generate("--kind", MEADERY, "--preset", "leiden")
                        .json()
                        .get("warnings")
                        .toString())
                .contains("--set count.meadery=1");
        assertThat(generate("--kind", MEADERY, "--preset", "leiden", "--set", "count.meadery=1")
                        .json()
                        .findValuesAsText("function"))
                .containsOnlyOnce("meadery");
    }

    @Test
    void aKindThatWasNotGivenIsNamed() {
        generate("--set", "count.meadery=1").failed(2, "no kind of building 'meadery'", "--kind");
        generate("--kind", scratch.resolve("absent.toml")).failed(2, "absent.toml", "does not exist");
        Cli.run("kinds", "tavren").failed(2, "Did you mean 'tavern'?");
    }
}
