package dev.hamlet.layout.growth;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.testworlds.Terrain;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TerracesTest {
    /** Straights of 20 every way from places all over a hilly map. */
    private static List<Terraces.Profile> profiles(GrowthMap map) {
        Rng rng = new Rng(7);
        List<Point> land =
                map.area.grown(-26).points().filter(map.walkable::has).toList();
        List<Terraces.Profile> profiles = new ArrayList<>();
        for (int i = 0; i < 200; i++) {
            Point start = rng.pick(land);
            Side out = rng.pick(Side.ALL);
            Course course = Course.from(start, 3).then(out, 20).then(out.right(), 14);
            Terraces.of(map, course, map.roads.levels().natural(start), OptionalInt.empty())
                    .ifPresent(profiles::add);
        }
        return profiles;
    }

    private static List<Integer> rises(Terraces.Profile profile) {
        List<Pos> way = profile.way();
        return IntStream.range(1, way.size())
                .mapToObj(i -> way.get(i).y() - way.get(i - 1).y())
                .toList();
    }

    @Test
    void aStreetClimbsOneBlockAtATimeAndNeverAtACornerOrAnEnd() {
        assertThat(profiles(Clearing.of(Terrain.CRAGS, 0).map()))
                .hasSizeGreaterThan(20)
                .allSatisfy(profile -> {
                    List<Integer> rises = rises(profile);
                    for (int i = 0; i < rises.size(); i++) {
                        boolean isLanding = profile.course().isLanding(i)
                                || profile.course().isLanding(i + 1);
                        assertThat(Math.abs(rises.get(i))).isLessThanOrEqualTo(isLanding ? 0 : 1);
                        assertThat(rises.get(i) * rises.get(Math.max(0, i - 1))).isNotNegative();
                    }
                });
    }

    @Test
    void stepsComeInFlightsBetweenLevelStretches() {
        int steps = 0;
        int flights = 0;
        for (Terraces.Profile profile : profiles(Clearing.of(Terrain.CRAGS, 0).map())) {
            List<Integer> rises = rises(profile);
            for (int i = 1; i < rises.size(); i++) {
                steps += Math.abs(rises.get(i));
                flights += rises.get(i) != 0 && rises.get(i - 1) == 0 ? 1 : 0;
            }
        }
        assertThat(steps).isGreaterThan(2 * flights);
    }

    @Test
    void aStreetThatMustEndTooHighHasNoProfile() {
        GrowthMap map = Clearing.of(Terrain.PLAIN, 0).map();
        int level = map.roads.levels().natural(map.centre);
        Course course = Course.from(map.centre, 3).then(Side.EAST, 14);
        assertThat(Terraces.of(map, course, level, OptionalInt.of(level + 3))
                        .orElseThrow()
                        .endLevel())
                .isEqualTo(level + 3);
        assertThat(Terraces.of(map, course, level, OptionalInt.of(level + 4))).isEmpty();
    }
}
