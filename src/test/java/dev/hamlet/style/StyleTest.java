package dev.hamlet.style;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hamlet.error.UsageException;
import dev.hamlet.terrain.LocalMaterials;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StyleTest {
    private static final String TIMBER = Styles.source("timber");

    @TempDir
    Path folder;

    private Style read(byte[] bytes) throws IOException {
        return Styles.find(Files.write(folder.resolve("mine.toml"), bytes).toString());
    }

    @Test
    void chancesMayBeLeftOut() throws IOException {
        String plain = TIMBER.replaceFirst("\\[chances][^\\[]*", "");
        assertThat(read(plain.getBytes(UTF_8)).form().chances()).isEmpty();
    }

    @Test
    void aMissingRoleIsAskedForInTheBlocks() {
        long line = TIMBER.substring(0, TIMBER.indexOf("[blocks]") + 1).lines().count();
        assertThatThrownBy(() -> read(TIMBER.replaceFirst("hedge = .*", "").getBytes(UTF_8)))
                .hasMessageContainingAll("line " + line + ": 'hedge' is missing", "hamlet styles timber");
    }

    @Test
    void theStylesDifferInForm() {
        assertThat(Styles.NAMES.stream().map(name -> Styles.builtIn(name).form()))
                .hasSize(6)
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-32LE", "windows-1252"})
    void aFileReadsTheSameHoweverItWasSaved(String encoding) throws IOException {
        String saved = (encoding.equals("UTF-8") ? "\uFEFF" : "")
                + TIMBER.replace("Temperate", "Tempéré")
                        .replace("\n", "\r\n\r\n")
                        .replace("walls = \"framed\"", "Walls = \"Framed\"");
        assertThat(read(saved.getBytes(Charset.forName(encoding)))).isEqualTo(Styles.builtIn("timber"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "walls = \"framed\";walls = \"farmed\";Did you mean 'framed'",
                "rise = 1;rise = 9;from 0 to 3",
                "stilts = false;stilt = false;Did you mean 'stilts'",
                "glass = \"light_blue_stained_glass_pane\";glass = \"glas_pane\";Did you mean 'glass_pane'",
                "trim = \"spruce_planks\";trim = \"hay_block\";stairs and slabs",
                "rise = 1;rise = ;Unexpected",
                "storeys = [2, 4];storeys = [2, 5];from 1 to 4",
                "fronts = [\"jetty\";fronts = [\"jety\";Did you mean 'jetty'",
                "infill = \"smooth_quartz\";infill = \"sand\";do not fall"
            })
    void aMistakeIsNamedWithItsLine(String right, String wrong, String complaint) {
        long line = TIMBER.substring(0, TIMBER.indexOf(right) + 1).lines().count();
        assertThatThrownBy(() ->
                        read(TIMBER.replaceFirst(Pattern.quote(right), wrong).getBytes(UTF_8)))
                .isInstanceOf(UsageException.class)
                .hasMessageContainingAll("mine.toml, line " + line + ":", complaint);
    }

    @ParameterizedTest
    @CsvSource({
        "plains,0.2,timber",
        "plains,0.9,mountain",
        "snowy_taiga,0.2,nordic",
        "desert,0.9,desert",
        "eroded_badlands,0.2,savanna",
        "mangrove_swamp,0.1,stilts",
        "meadow,0.2,mountain",
        "mod:odd,0.1,timber"
    })
    void theLandChoosesTheStyle(String biome, double slope, String style) {
        assertThat(Styles.suiting(new LocalMaterials(
                                new TreeMap<>(Map.of(biome, 9, "river", 2)),
                                Optional.empty(),
                                "andesite",
                                "grass_block",
                                slope,
                                70))
                        .name())
                .isEqualTo(style);
    }

    @Test
    void aStyleOfFormat1StillReads() {
        Style style = Styles.fromFile(Path.of("src/test/fixtures/style-1.toml"));
        assertThat(style.form().walls()).isEqualTo(Form.Walls.LOG);
        assertThat(style.roofs()).isEqualTo(Roofs.NONE);
        assertThat(style.form().town().walls()).isEqualTo(Form.Walls.LOG);
        assertThat(style.schemes()).hasSize(4).allMatch(scheme -> scheme.size() == Role.values().length);
    }

    @Test
    void aBlankBiomeIsAllowed() {
        assertThat(StyleReader.read("mine", "biomes = \"\"\n" + Styles.source("timber"))
                        .name())
                .isEqualTo("timber");
    }

    @Test
    void aStyleOfFormat2StillReads() {
        Style style = Styles.fromFile(Path.of("src/test/fixtures/style-2.toml"));
        assertThat(style.form().town().mostStoreys()).isEqualTo(4);
        assertThat(style.roofs().accent()).containsEntry(Role.ROOF, List.of("dark_oak_planks"));
    }
}
