package dev.hamlet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.building.Building;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.ChunkPos;
import dev.hamlet.geom.Point;
import dev.hamlet.plan.Purpose;
import dev.hamlet.terrain.Survey;
import dev.hamlet.terrain.Tree;
import dev.hamlet.testworlds.MakeTestWorlds;
import dev.hamlet.testworlds.SavedWorld;
import dev.hamlet.testworlds.Scene;
import dev.hamlet.walk.Body;
import dev.hamlet.world.World;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class VillageTest {
    private static final Path VALLEY = Path.of("testworlds/valley");
    private static final Area AREA = new Area(16, 16, 239, 239);

    @TempDir
    Path scratch;

    private static Request request(long seed) {
        return Request.withSeed(seed).area(AREA).set("houses", "16");
    }

    @ParameterizedTest
    @EnumSource(Preset.class)
    void everyDoorIsJoinedWithoutAJumpAndNoTreeIsHalfCut(Preset preset) throws IOException {
        Map<String, String> untouched = SavedWorld.snapshot(VALLEY);
        Village village =
                Hamlet.of(VALLEY).generate(request(3).preset(preset).set("wall", "true"), new Target.Copy(scratch));
        assertThat(SavedWorld.snapshot(VALLEY)).isEqualTo(untouched);
        assertThat(village.buildings()).hasSizeBetween(preset == Preset.HAMLET ? 16 : 8, 16);
        if (EnumSet.of(Preset.HAMLET, Preset.ANTS, Preset.ORGANIC).contains(preset)) {
            assertThat(village.buildings())
                    .extracting(Building::purpose)
                    .contains(Purpose.TAVERN, Purpose.CHURCH, Purpose.FARMHOUSE)
                    .matches(purposes -> purposes.contains(Purpose.HOSPITAL) == (preset != Preset.HAMLET));
        }
        try (World before = SavedWorld.open(VALLEY);
                World after = SavedWorld.open(scratch)) {
            assertThat(village.arrival().column().distance(village.plan().centre()))
                    .isLessThan(20);
            assertThat(Body.GUEST.in(after).from(village.arrival(), pos -> AREA.contains(pos.column()), false))
                    .containsAll(
                            village.buildings().stream().map(Building::door).toList());
            int felled = 0;
            for (Tree tree : new Survey(before, AREA).forest().trees()) {
                boolean stands =
                        tree.logs().stream().allMatch(pos -> after.get(pos).equals(before.get(pos)));
                felled += stands ? 0 : 1;
                assertThat(tree.crown()).allMatch(pos -> after.get(pos).equals(before.get(pos)) == stands);
            }
            assertThat(felled)
                    .isBetween(1, new Survey(before, AREA).forest().trees().size() * 3 / 4);
        }
    }

    @Test
    void theSeedAloneDecidesTheVillage() {
        String hash = Hamlet.of(VALLEY)
                .generate(request(1).threads(1), new Target.DryRun())
                .content()
                .hash();
        assertThat(Hamlet.of(VALLEY)
                        .generate(request(1).threads(4), new Target.Copy(scratch))
                        .content()
                        .hash())
                .isEqualTo(hash);
        assertThat(Hamlet.of(VALLEY)
                        .generate(request(2), new Target.DryRun())
                        .content()
                        .hash())
                .isNotEqualTo(hash);
    }

    @Test
    void aFullVillageHasManyKindsOfBuildingAndLife() {
        Village village = Hamlet.of(VALLEY)
                .generate(Request.withSeed(1).type("village").set("houses", "44"), new Target.Copy(scratch));
        assertThat(village.buildings())
                .hasSize(44)
                .extracting(Building::purpose)
                .contains(Purpose.CHURCH, Purpose.FARMHOUSE, Purpose.COTTAGE, Purpose.FISHER_HUT);
        assertThat(village.buildings().stream().map(Building::kind).distinct()).hasSizeGreaterThan(14);
        try (World world = SavedWorld.open(scratch)) {
            assertThat(village.area().chunks().stream()
                            .flatMap(pos -> world.entities(pos).stream())
                            .map(entity -> entity.get("id").asText()))
                    .contains("minecraft:villager", "minecraft:iron_golem", "minecraft:cat")
                    .containsAnyOf("minecraft:cow", "minecraft:sheep", "minecraft:pig");
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"HAMLET", "ANTS"})
    void lavaIsKeptAtADistance(Preset preset) {
        Area nearLava = Area.around(new Point(110, 86), 7 + 2 * 2);
        Village village = Hamlet.of(Path.of("testworlds/island"))
                .generate(Request.withSeed(1).preset(preset).set("houses", "20"), new Target.DryRun());
        assertThat(village.buildings())
                .hasSizeGreaterThan(9)
                .noneMatch(building -> building.bounds().area().overlaps(nearLava));
    }

    @Test
    void aDamagedAndAnOldChunkAreBuiltAroundKeptAndNamed() throws IOException {
        Path root = SavedWorld.write(
                scratch.resolve("world"),
                Scene.flat(12),
                3955,
                (pos, tag) -> pos.equals(new ChunkPos(3, 6)) ? SavedWorld.tag("{DataVersion:1343,Level:{}}") : tag);
        SavedWorld.replace(root.resolve("region"), new ChunkPos(6, 6), new byte[] {10, 0, 0, 99});
        Village village = Hamlet.of(root).generate(request(1), new Target.InPlace());
        assertThat(village.warnings())
                .satisfiesExactly(
                        old -> assertThat(old).contains("Chunk 3,6", "1.12.2"),
                        damaged -> assertThat(damaged).contains("Chunk 6,6", "damaged"));
        assertThat(SavedWorld.nbt(root.resolve("region"), new ChunkPos(6, 6))).containsExactly(10, 0, 0, 99);
        assertThat(village.buildings())
                .noneMatch(building -> building.bounds()
                        .area()
                        .overlaps(new ChunkPos(6, 6).area().grown(16)));
    }

    @Test
    void theCommittedTestWorldsAreWhatTheScriptMakes() throws IOException {
        MakeTestWorlds.main(new String[] {scratch.toString()});
        for (String name : List.of("valley", "island", "obstacle-course")) {
            for (ChunkPos pos : new Area(0, 0, 79, 79).chunks()) {
                assertThat(SavedWorld.chunk(scratch.resolve(name).resolve("region"), pos))
                        .isEqualTo(SavedWorld.chunk(Path.of("testworlds", name, "region"), pos));
            }
        }
    }
}
