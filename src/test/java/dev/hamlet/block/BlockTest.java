package dev.hamlet.block;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Transform;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BlockTest {
    private static final List<Integer> VERSIONS = List.of(
            1519, 1631, 1976, 2230, 2567, 2586, 2730, 2975, 3337, 3465, 3700, 3955, 4189, 4325, 4671, 4903, 5023);

    @Test
    void everyBlockFitsEveryVersion() {
        for (int version : VERSIONS) {
            for (String name : Versions.names()) {
                BlockState fitted = Versions.fit(BlockState.of(name), version);
                Map<String, List<String>> schema = fitted.type().schema(version).orElseThrow();
                assertThat(fitted.properties().keySet())
                        .as("%s in %d", name, version)
                        .isEqualTo(schema.keySet());
                assertThat(fitted.properties().entrySet())
                        .allMatch(property -> schema.get(property.getKey()).contains(property.getValue()));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "dirt_path;2586;grass_path",
                "grass;3700;short_grass",
                "short_grass;3465;grass",
                "iron_chain;3465;chain",
                "iron_chain;2230;iron_bars",
                "spruce_wall_sign;1631;wall_sign",
                "cherry_planks;3337;birch_planks",
                "deepslate_tile_stairs;2586;polished_blackstone_brick_stairs",
                "lantern;1631;glowstone",
                "mangrove_trapdoor;2975;jungle_trapdoor",
                "bamboo_mosaic_slab;3218;oak_slab",
                "mod:thing;1631;mod:thing"
            })
    void aMissingBlockHasItsStandIn(String wanted, int version, String standIn) {
        assertThat(Versions.fit(BlockState.of(wanted), version).name()).isEqualTo(standIn);
    }

    @Test
    void wallSidesTakeTheFormOfTheirVersion() {
        assertThat(Versions.fit(BlockState.of("cobblestone_wall[east=tall]"), 2230)
                        .properties())
                .containsEntry("east", "true")
                .containsEntry("west", "false");
        assertThat(Versions.fit(BlockState.of("cobblestone_wall[east=true]"), 2586)
                        .properties())
                .containsEntry("east", "low")
                .containsEntry("west", "none");
    }

    @Property(seed = "3", tries = 1500)
    void turningAndMirroringKeepAStateValidAndCanBeUndone(
            @ForAll long seed, @ForAll @IntRange(max = 3) int turns, @ForAll boolean mirrored) {
        Rng rng = new Rng(seed);
        String name = rng.pick(List.copyOf(Versions.names()));
        Map<String, String> properties = new TreeMap<>();
        BlockType.of(name).newestSchema().forEach((property, values) -> properties.put(property, rng.pick(values)));
        BlockState state = BlockState.of(name, properties);
        BlockState moved = Rotation.apply(new Transform(new Pos(0, 0, 0), turns, mirrored), state);
        assertThat(Versions.isValid(moved)).as("%s", moved).isTrue();
        assertThat(Rotation.apply(new Transform(new Pos(0, 0, 0), mirrored ? turns : 4 - turns, mirrored), moved))
                .isEqualTo(state);
    }

    @Test
    void aQuarterTurnIsClockwise() {
        Transform quarter = new Transform(new Pos(0, 0, 0), 1, false);
        assertThat(Rotation.apply(quarter, BlockState.of("oak_stairs[facing=north]"))
                        .get("facing"))
                .isEqualTo("east");
        assertThat(Rotation.apply(quarter, BlockState.of("oak_log[axis=x]")).get("axis"))
                .isEqualTo("z");
        assertThat(Rotation.apply(quarter, BlockState.of("oak_fence[west=true]"))
                        .is("north"))
                .isTrue();
    }

    @Test
    void aModsBlockIsSolidAndNotNatural() {
        BlockState state = BlockState.of("mod:magic_leaves");
        assertThat(state.isCube()).isTrue();
        assertThat(state.kind()).isEqualTo(Kind.UNKNOWN);
        assertThat(BlockState.of("oak_leaves[persistent=true]").kind().isNatural())
                .isFalse();
    }
}
