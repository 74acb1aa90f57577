package dev.hamlet.layout.ants;

import dev.hamlet.layout.Planned;
import dev.hamlet.layout.Trial;
import dev.hamlet.settings.Setting;
import dev.hamlet.testworlds.Terrain;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The villages that the tests of the ant layout share, planned once. */
final class AntVillages {
    private static final List<Planned> VILLAGES = IntStream.range(0, 3)
            .boxed()
            .flatMap(seed -> Stream.of(
                    trial(Terrain.PLAIN, seed, 15).with(Setting.ANTS_HOUSES_PER_CYCLE, 3 + seed % 3),
                    trial(Terrain.CRAGS, seed, 12).with(Setting.ANTS_MAX_RELIEF, 6 - seed % 3),
                    trial(Terrain.RIVERSIDE, seed, 10).with(Setting.ANTS_HOUSE_SIZE, 9 + 2 * (seed % 3)),
                    trial(Terrain.LAVA_POOL, seed, 10)
                            .with(Setting.ANTS_MARGIN, 1 + seed % 3)
                            .with(Setting.ANTS_LAVA_MARGIN, 3 + 5 * (seed % 3))))
            .map(Trial::run)
            .toList();

    private AntVillages() {}

    static Trial trial(Terrain terrain, int seed, int houses) {
        return Trial.of(new AntMethod(), terrain, seed).with(Setting.HOUSES, houses);
    }

    /** For rules about the houses alone, which need no worn paths. */
    static Trial hasty(Terrain terrain, int seed, int houses) {
        return trial(terrain, seed, houses)
                .with(Setting.ANTS_SIMULATION_CYCLES, 1)
                .with(Setting.ANTS_PER_VILLAGER, 1);
    }

    static Stream<Planned> all() {
        return VILLAGES.stream();
    }

    static Stream<Planned> on(Terrain... terrains) {
        return all().filter(village -> village.isOn(terrains));
    }
}
