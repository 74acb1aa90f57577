package dev.hamlet.layout.port;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.Feature;
import dev.hamlet.terrain.Survey;
import dev.hamlet.testworlds.Bay;
import dev.hamlet.testworlds.SavedWorld;
import dev.hamlet.testworlds.Scene;
import dev.hamlet.testworlds.Terrain;
import dev.hamlet.world.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HavensTest {
    private static final String WATER = "water[level=0]";

    @TempDir
    Path scratch;

    private Survey survey(Scene scene) throws IOException {
        Path root = Files.createTempDirectory(scratch, "world");
        try (World world = SavedWorld.open(SavedWorld.write(root, scene, SavedWorld.V1_21_1))) {
            return new Survey(world, scene.area());
        }
    }

    private static Harbour harbour(Survey survey, int buildings) {
        return Harbour.in(Havens.of(survey).get(0), buildings, OptionalInt.of(11), part -> true, new Rng(1))
                .orElseThrow();
    }

    private static List<Craft> fleet(Harbour harbour) {
        return harbour.features().stream()
                .filter(feature -> feature.sort() == Feature.Sort.SHIP)
                .map(ship -> Craft.of(ship).orElseThrow())
                .toList();
    }

    @Test
    void dryLandIceAndShallowsGiveNoHaven() throws IOException {
        assertThat(Havens.of(Terrain.PLAIN.survey())).isEmpty();
        assertThat(Havens.of(survey(Bay.of(8, "ice")))).isEmpty();
        assertThat(Havens.of(survey(Bay.of(2, WATER)))).isEmpty();
    }

    @Test
    void theQuayFacesTheWaterAndTheFleetFollowsTheSizeOfThePlace() throws IOException {
        Survey survey = survey(Bay.of(8, WATER));
        Haven haven = Havens.of(survey).get(0);
        assertThat(haven.out()).isEqualTo(Side.SOUTH);
        assertThat(haven.merit()).isGreaterThan(0.5);
        assertThat(haven.reason()).doesNotContain("lake").contains("8 blocks deep");

        Harbour large = harbour(survey, 50);
        assertThat(fleet(large)).extracting(Craft::beam).contains(3, 5, 7, 9, 11);
        assertThat(fleet(harbour(survey, 8)))
                .hasSizeLessThan(fleet(large).size())
                .allMatch(craft -> craft.beam() <= 7);
        assertThat(large.beacon())
                .hasValueSatisfying(
                        plot -> assertThat(survey.isWet(plot.bounds().centre())).isTrue());
    }

    @Test
    void shallowWaterGetsSmallCraft() throws IOException {
        assertThat(fleet(harbour(survey(Bay.of(3, WATER)), 50))).isNotEmpty().noneMatch(Craft::isDecked);
    }

    @Test
    void nothingLiesWhereAShipDoes() throws IOException {
        List<Feature> features = harbour(survey(Bay.of(8, WATER)), 120).features();
        assertThat(features)
                .filteredOn(feature -> feature.sort() == Feature.Sort.SHIP)
                .hasSizeGreaterThan(8)
                .allSatisfy(ship -> assertThat(features)
                        .filteredOn(other -> other.bounds().overlaps(ship.bounds()))
                        .containsExactly(ship));
    }
}
