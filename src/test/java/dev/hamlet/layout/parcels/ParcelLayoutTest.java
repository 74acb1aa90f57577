package dev.hamlet.layout.parcels;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.catalogue.Catalogue;
import dev.hamlet.experiment.PathNetworks;
import dev.hamlet.experiment.RollingLand;
import dev.hamlet.geom.Rng;
import dev.hamlet.plan.Plot;
import dev.hamlet.terrain.Surface;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParcelLayoutTest {
    @ParameterizedTest
    @ValueSource(ints = {4, 12, 30})
    void openLandHoldsTheHousesAskedForWithRoomForPathsBetween(int wanted) {
        for (int seed = 0; seed < 4; seed++) {
            Surface land = new RollingLand(256, new Rng(seed));
            List<Plot> plots = new ParcelLayout(land, wanted, Catalogue.builtIn(), centre -> PathNetworks.usualPlots())
                    .plan(8, new Rng(seed))
                    .orElseThrow()
                    .plots();
            assertThat(plots).hasSize(wanted).allSatisfy(plot -> {
                assertThat(plot.bounds().any(land::isWet)).isFalse();
                assertThat(plots)
                        .filteredOn(
                                other -> other.bounds().overlaps(plot.bounds().grown(4)))
                        .containsExactly(plot);
            });
        }
    }
}
