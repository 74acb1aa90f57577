package dev.hamlet.layout.growth;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Rng;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TakenLandTest {
    /** Rows are packed into words of 64 columns, so the widths lie round those. */
    @ParameterizedTest
    @ValueSource(ints = {1, 63, 64, 65, 128, 200})
    void itAnswersAsASetOfColumnsWould(int width) {
        for (int seed = 0; seed < 20; seed++) {
            Rng rng = new Rng(seed);
            Area area = Area.sized(rng.between(-100, 100), rng.between(-100, 100), width, 9);
            TakenLand taken = new TakenLand(area);
            Set<Point> expected = new HashSet<>();
            for (int i = 0; i < 6; i++) {
                Area part = Area.around(anywhere(area, rng), rng.between(1, 4));
                taken.add(part);
                part.points().filter(area::contains).forEach(expected::add);
            }
            assertThat(area.grown(2).points().filter(taken::has))
                    .as("seed %d", seed)
                    .containsExactlyInAnyOrderElementsOf(expected);
            for (int i = 0; i < 100; i++) {
                Area asked = Area.between(anywhere(area, rng), anywhere(area, rng));
                assertThat(taken.hasAny(asked.minX(), asked.minZ(), asked.maxX(), asked.maxZ()))
                        .as("seed %d: %s among %s", seed, asked, expected)
                        .isEqualTo(expected.stream().anyMatch(asked::contains));
            }
        }
    }

    private static Point anywhere(Area area, Rng rng) {
        Area wider = area.grown(2);
        return wider.point(rng.nextInt(wider.size()));
    }
}
