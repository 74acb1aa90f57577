package dev.hamlet.style;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.block.BlockState;
import dev.hamlet.geom.Rng;
import dev.hamlet.terrain.LocalMaterials;
import dev.hamlet.text.TextFiles;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ColourTest {
    private static final int CLEARLY_APART = 14;

    /** Roughly how light each block's texture is, from 0 for black to 100 for white. */
    private static final Map<String, Integer> LIGHTNESS = TextFiles.words("""
                    nether_bricks=11 dark_oak_planks=20 polished_blackstone_bricks=18 deepslate_tiles=23
                    mangrove_planks=31 dark_prismarine=36 red_terracotta=38 spruce_planks=38 warped_planks=41
                    mud_bricks=46 bricks=47 stone_bricks=51 smooth_red_sandstone=51 stripped_warped_stem=56
                    yellow_terracotta=59 stripped_oak_log=61 stripped_bamboo_block=70 stripped_birch_log=72
                    birch_planks=72 white_terracotta=75 smooth_sandstone=85 end_stone_bricks=88 calcite=89
                    smooth_quartz=91""".replace('\n', ' ')).stream()
            .map(entry -> entry.split("=", -1))
            .collect(Collectors.toMap(entry -> entry[0], entry -> Integer.parseInt(entry[1])));

    private static final LocalMaterials LAND =
            new LocalMaterials(new TreeMap<>(Map.of("plains", 1)), Optional.empty(), "andesite", "grass_block", 0, 70);

    private static List<Palette> palettes(Style style, int count) {
        return IntStream.range(0, count)
                .mapToObj(seed -> new Palette(style, LAND, new Rng(seed)))
                .toList();
    }

    private static int lightness(Palette palette, Role role) {
        String block = palette.plain(role).name();
        return requireNonNull(LIGHTNESS.get(block), block);
    }

    @ParameterizedTest
    @ValueSource(strings = {"timber", "nordic", "mountain", "desert", "savanna", "stilts"})
    void everyWallIsClearlyLighterThanItsRoof(String name) {
        Style style = Styles.builtIn(name);
        List<Role> walls = style.form().walls() == Form.Walls.MASONRY
                ? List.of(Role.INFILL, Role.GABLE, Role.MASONRY)
                : List.of(Role.INFILL, Role.GABLE);
        for (Style rank : List.of(style, style.stately())) {
            for (Palette palette : palettes(rank, 200)) {
                assertThat(walls)
                        .allSatisfy(wall -> assertThat(lightness(palette, wall) - lightness(palette, Role.ROOF))
                                .as("%s under %s", palette.plain(wall), palette.plain(Role.ROOF))
                                .isGreaterThanOrEqualTo(CLEARLY_APART));
            }
        }
    }

    /** In a settlement where one building in five is stately. */
    @ParameterizedTest
    @ValueSource(strings = {"timber", "nordic", "mountain", "desert", "savanna", "stilts"})
    void oneRoofLeadsAndTwoFollow(String name) {
        Style style = Styles.builtIn(name);
        List<Palette> stately = palettes(style.stately(), 100);
        Map<BlockState, Long> roofs = Stream.concat(palettes(style, 400).stream(), stately.stream())
                .collect(Collectors.groupingBy(palette -> palette.plain(Role.ROOF), Collectors.counting()));
        assertThat(roofs).hasSize(3);
        assertThat(Collections.max(roofs.values())).isBetween(300L, 375L);
        assertThat(stately.stream().map(palette -> palette.plain(Role.ROOF)).distinct())
                .singleElement()
                .satisfies(roof -> assertThat(roofs.get(roof)).isLessThan(150));
    }

    @ParameterizedTest
    @ValueSource(strings = {"timber", "nordic", "mountain", "desert", "savanna", "stilts"})
    void neighboursInARowTakeDifferentSchemes(String name) {
        Style style = Styles.builtIn(name);
        for (int turn = 0; turn < style.schemes().size(); turn++) {
            assertThat(style.inTurn(turn).schemes())
                    .isNotEqualTo(style.inTurn(turn + 1).schemes());
        }
    }
}
