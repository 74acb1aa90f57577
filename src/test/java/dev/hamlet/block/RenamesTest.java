package dev.hamlet.block;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.text.TextFiles;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenamesTest {
    @Test
    void everyBlockThatVanishedHasANewName() {
        List<String> gone = Versions.names().stream()
                .filter(name -> !Versions.exists(name, DataVersion.NEWEST))
                .toList();
        assertThat(gone).isNotEmpty().allSatisfy(name -> {
            String newest =
                    Renames.newest(BlockState.of(name), DataVersion.V1_13).name();
            assertThat(Versions.exists(newest, DataVersion.NEWEST)).isTrue();
            assertThat(Versions.fit(BlockState.of(name), DataVersion.NEWEST).name())
                    .isEqualTo(newest);
        });
    }

    @Test
    void everyItemAndEnchantmentThatVanishedHasANewNameFromThatRelease() {
        List<List<String>> rows = TextFiles.lines(GameNames.class, "names.tsv").stream()
                .map(TextFiles::words)
                .toList();
        assertThat(rows.stream().filter(row -> !row.get(3).equals("-")))
                .isNotEmpty()
                .allSatisfy(row -> {
                    int first = Integer.parseInt(row.get(2));
                    int gone = Integer.parseInt(row.get(3));
                    String name = GameNames.translate(row.get(0), row.get(1), first, gone)
                            .orElseThrow();
                    assertThat(rows).contains(List.of(row.get(0), name, row.get(3), "-"));
                    assertThat(GameNames.translate(row.get(0), name, gone, first))
                            .contains(row.get(1));
                });
    }

    @ParameterizedTest
    @CsvSource({
        "chain,3953,4671,iron_chain",
        "iron_chain,4671,3953,chain",
        "iron_chain,4671,2230,iron_bars",
        "stone_slab,1631,3953,smooth_stone_slab",
        "stone_slab,1976,3953,stone_slab",
        "cauldron[level=2],2586,3953,water_cauldron",
        "cauldron[level=0],2586,3953,cauldron",
        "water_cauldron,3953,2586,cauldron",
        "spruce_wall_sign,3953,1631,wall_sign"
    })
    void aBlockGetsItsNameInTheOtherVersion(String stored, int from, int to, String expected) {
        assertThat(Versions.fit(Renames.newest(BlockState.of(stored), from), to).name())
                .isEqualTo(expected);
    }
}
