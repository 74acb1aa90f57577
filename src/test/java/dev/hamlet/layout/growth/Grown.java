package dev.hamlet.layout.growth;

import dev.hamlet.layout.Needs;
import dev.hamlet.layout.Planned;
import dev.hamlet.layout.Trial;
import dev.hamlet.settings.Setting;
import dev.hamlet.testworlds.Terrain;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The villages that the tests of the growth layout share, planned once. */
final class Grown {
    private static final int SEEDS = 4;
    private static final List<Planned> VILLAGES = IntStream.range(0, SEEDS)
            .boxed()
            .flatMap(seed -> Stream.of(
                    trial(Terrain.PLAIN, seed, 30),
                    trial(Terrain.VALLEY, seed, 44),
                    trial(Terrain.CRAGS, seed, 24),
                    trial(Terrain.ISLAND, seed, 24).with(seed % 2 == 0 ? Needs.ON_STILTS : Needs.ON_LAND),
                    trial(seed % 2 == 0 ? Terrain.PLAIN : Terrain.VALLEY, seed, 16)
                            .with(Setting.WALL, true)))
            .map(Trial::run)
            .toList();

    private Grown() {}

    static Trial trial(Terrain terrain, int seed, int houses) {
        return Trial.of(new GrowthMethod(), terrain, seed)
                .with(Setting.HOUSES, houses)
                .as(houses < 50 ? "village" : "town");
    }

    static Stream<Planned> all() {
        return VILLAGES.stream();
    }

    static Stream<Planned> on(Terrain... terrains) {
        return all().filter(village -> village.isOn(terrains));
    }

    static Stream<Planned> walled() {
        return all().filter(village -> village.get(Setting.WALL));
    }

    static Stream<Planned> unwalled() {
        return all().filter(village -> !village.get(Setting.WALL));
    }
}
