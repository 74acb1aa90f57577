package dev.hamlet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How the land chooses a type, and what a user is told of it. */
class TypesTest {
    private static final Path COAST = Path.of("testworlds/coast");
    private static final String INLAND = "150,0,255,100";

    @Test
    void autoSaysWhyAndThePlanKeepsTheReason(@TempDir Path scratch) throws IOException {
        Path plan = scratch.resolve("plan.json");
        Cli.run("plan", COAST, "--area", "100,60,255,255", "--seed", 1, "--plan", plan, "--json")
                .json();
        JsonNode built =
                Cli.run("build", COAST, "--plan", plan, "--dry-run", "--json").json();
        assertThat(built.get("type").asText()).isEqualTo("port");
        assertThat(built.get("typeReason").asText()).contains("deep").containsPattern("at \\d+,\\d+$");
        assertThat(Cli.run("generate", COAST, "--area", "100,60,255,255", "--seed", 1, "--dry-run", "--json")
                        .hash())
                .isEqualTo(built.get("contentHash").asText());
    }

    @Test
    void aTypeThatTheAreaCannotHoldIsRefusedWithTheReasonAndAPlaceThatHoldsIt(@TempDir Path scratch)
            throws IOException {
        Cli refused = Cli.run("generate", COAST, "--area", INLAND, "--type", "port", "--seed", 1, "--dry-run");
        refused.failed(4, "No room for a port", "sheltered open water", "hamlet sites --type port");
        Matcher hint = Pattern.compile("One fits at --area (\\S+)\\.").matcher(refused.err());
        assertThat(hint.find()).as(refused.err()).isTrue();
        assertThat(Cli.run(
                                "plan",
                                COAST,
                                "--area=" + hint.group(1),
                                "--type",
                                "port",
                                "--seed",
                                1,
                                "--plan",
                                scratch.resolve("plan.json"))
                        .exit())
                .isZero();
    }

    @Test
    void whereNoSiteHoldsTheTypeNoneIsPromised() {
        Cli refused = Cli.run(
                "generate",
                "testworlds/obstacle-course",
                "--area",
                "0,0,79,79",
                "--type",
                "port",
                "--seed",
                1,
                "--dry-run");
        refused.failed(4, "No room for a port", "--type auto");
        assertThat(refused.err()).doesNotContain("One fits");
        Cli.run("sites", "testworlds/obstacle-course", "--size", 64, "--type", "port")
                .failed(4, "No room for a port");
    }

    @Test
    void sitesNameTheTypeThatAutoBuildsThere() throws IOException {
        JsonNode site = Cli.run("sites", COAST, "--size", 128, "--count", 1, "--json")
                .json()
                .get("sites")
                .get(0);
        String area = site.get("area").toString().replaceAll("[\\[\\]]", "");
        assertThat(site.get("typeReason").asText()).isNotBlank();
        assertThat(Cli.run("generate", COAST, "--area=" + area, "--seed", 5, "--dry-run", "--json")
                        .json()
                        .get("type"))
                .isEqualTo(site.get("type"));
    }

    @Test
    void sitesOfATypeComeWithTheCommandForIt() throws IOException {
        JsonNode sites = Cli.run("sites", COAST, "--size", 160, "--count", 1, "--type", "mine", "--json")
                .json()
                .get("sites");
        assertThat(sites).singleElement().satisfies(site -> {
            assertThat(site.get("type").asText()).isEqualTo("mine");
            assertThat(site.get("command").asText()).contains("--type mine");
        });
        Cli.run("sites", COAST, "--type", "prot").failed(2, "port");
    }

    @Test
    void aPapersKeyThatTheDefaultDoesNotReadIsWarnedOf() throws IOException {
        JsonNode village = Cli.run(
                        "generate",
                        "testworlds/island",
                        "--seed",
                        1,
                        "--houses",
                        3,
                        "--set",
                        "settlers.count=4",
                        "--set",
                        "ants.rho=0.2",
                        "--dry-run",
                        "--json")
                .json();
        assertThat(village.get("warnings").toString())
                .contains("does not use settlers.count.")
                .doesNotContain("ants.rho");
        Cli.run("generate", "testworlds/island", "--set", "omit=fever,plague", "--dry-run")
                .failed(2, "omit", "flood");
    }

    @Test
    void theExperimentShowsEachPapersShareAndThatRoomsMoveNoRoad() throws IOException {
        Map<String, Double> rows = new HashMap<>();
        Cli.run("experiment", "causes", "--type", "village", "--set", "houses=8", "--json")
                .json()
                .get("rows")
                .forEach(row ->
                        rows.put(row.get("measure").asText(), row.get("ours").asDouble()));
        assertThat(rows).hasSize(20);
        assertThat(rows.get("no settlers: buildings of another kind, %")).isPositive();
        assertThat(rows.get("no ants: road columns gone, %")).isPositive();
        assertThat(rows.get("no organic: placed blocks that differ, %")).isPositive();
        assertThat(rows.get("no organic: road columns gone, %")).isZero();
    }

    @Test
    void aRegionGetsPlacesThatDifferAndTrade() throws IOException {
        JsonNode region = Cli.run(
                        "populate", COAST, "--villages", 3, "--seed", 1, "--set", "life=false", "--dry-run", "--json")
                .json();
        List<String> names = new ArrayList<>();
        Set<String> types = new HashSet<>();
        region.get("villages").forEach(place -> {
            names.add(place.get("name").asText());
            types.add(place.get("type").asText());
        });
        assertThat(types).hasSizeGreaterThan(1);
        assertThat(region.get("trade"))
                .isNotEmpty()
                .allSatisfy(supply -> assertThat(names)
                        .contains(supply.get("from").asText(), supply.get("to").asText()));
    }
}
