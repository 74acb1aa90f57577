package dev.hamlet.layout.growth;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.catalogue.Catalogue;
import dev.hamlet.catalogue.SettlementType;
import dev.hamlet.catalogue.SettlementTypes;
import dev.hamlet.geom.Rng;
import dev.hamlet.layout.Commission;
import dev.hamlet.layout.Needs;
import dev.hamlet.layout.history.Surroundings;
import dev.hamlet.plan.Wishes;
import dev.hamlet.settings.Setting;
import dev.hamlet.settings.Settings;
import dev.hamlet.testworlds.Terrain;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FoundingTest {
    private static final List<SettlementType> TYPES = SettlementTypes.builtIn(Catalogue.builtIn());

    private static Founding on(Terrain terrain, int seed, Settings settings, String type) {
        Prospect prospect = new Prospect(terrain.survey());
        return Founding.of(
                        new Commission(
                                terrain.survey(),
                                settings,
                                centre -> Needs.IN_ROWS,
                                Wishes.NONE,
                                "worn",
                                new Rng(seed),
                                Catalogue.builtIn(),
                                SettlementTypes.find(type, Catalogue.builtIn())),
                        prospect,
                        new Anchors(prospect))
                .get(0);
    }

    @ParameterizedTest
    @CsvSource({
        ", 16000, 0, town", ", 13500, 0.1, town", ", 13500, 0, village", ", 9000, 0.1, village",
        "30, 16000, 0.1, village", "44, 16000, 0.1, village", "60, 5000, 0, town", "200, 5000, 0, town"
    })
    void theNumberAskedForDecidesTheTypeAndElseTheLand(Integer asked, double gentle, double water, String type) {
        Surroundings land = new Surroundings(water, 0.8, 0, 0, false, false);
        OptionalInt houses = asked == null ? OptionalInt.empty() : OptionalInt.of(asked);
        List<Offer> offers = TYPES.stream()
                .filter(one -> one.calling().isEmpty())
                .map(one -> Offer.onOpenLand(one, gentle, land))
                .sorted(Comparator.comparing(offer -> -offer.merit()))
                .toList();
        assertThat(Founding.suiting(offers, houses).get(0).type().name()).isEqualTo(type);
    }

    @ParameterizedTest
    @CsvSource({"village, 15, 35", "town, 60, 100"})
    void theSizeFollowsTheTypeAndGrowsWithTheLand(String type, int least, int most) {
        for (int seed = 0; seed < 5; seed++) {
            int tight = on(Terrain.RIVERSIDE, seed, Settings.DEFAULTS, type).buildings();
            assertThat(tight).isGreaterThanOrEqualTo(least);
            assertThat(on(Terrain.PLAIN, seed, Settings.DEFAULTS, type).buildings())
                    .isBetween(tight + 1, most);
        }
    }

    @Test
    void theTypeSaysWhetherThereIsAWallUnlessTheUserDoes() {
        assertThat(on(Terrain.PLAIN, 0, Settings.DEFAULTS, "town").isWalled()).isTrue();
        assertThat(on(Terrain.PLAIN, 0, Settings.DEFAULTS, "village").isWalled())
                .isFalse();
        assertThat(on(Terrain.PLAIN, 0, Settings.DEFAULTS.with(Setting.WALL, false), "town")
                        .isWalled())
                .isFalse();
        assertThat(on(Terrain.PLAIN, 0, Settings.DEFAULTS.with(Setting.WALL, true), "village")
                        .isWalled())
                .isTrue();
    }
}
