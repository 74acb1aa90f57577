package dev.hamlet.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hamlet.Generated;
import dev.hamlet.Request;
import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.catalogue.Catalogue;
import dev.hamlet.catalogue.CompoundPart;
import dev.hamlet.catalogue.Demand;
import dev.hamlet.catalogue.Exterior;
import dev.hamlet.catalogue.KindReader;
import dev.hamlet.catalogue.PartName;
import dev.hamlet.catalogue.Siting;
import dev.hamlet.error.Choices;
import dev.hamlet.error.UsageException;
import dev.hamlet.geom.Point;
import dev.hamlet.plan.Purpose;
import dev.hamlet.text.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KindFilesTest {
    private static final Path MEADERY = Path.of("examples/kinds/meadery.toml");

    private static BuildingKind read(String text) {
        return KindFiles.check(KindReader.read("mine.toml", text));
    }

    @Test
    void theIndexListsEveryFile() throws IOException {
        Path folder = Path.of("src/main/resources/dev/hamlet/catalogue");
        try (Stream<Path> files = Files.list(folder.resolve("kinds"))) {
            Generated.assertCurrent(
                    folder.resolve("kinds.txt"),
                    files.map(file -> file.getFileName().toString().replace(".toml", "\n"))
                            .sorted()
                            .collect(Collectors.joining(
                                    "",
                                    "# The files in kinds/, which a jar cannot list; made by scripts/regenerate\n",
                                    "")));
        }
    }

    @Test
    void everyBuiltInKindPassesTheChecksOfAUsersFile() {
        for (String name : Catalogue.BUILT_IN_NAMES) {
            assertThat(read(Catalogue.source(name)).name()).isEqualTo(name);
        }
        for (Purpose purpose : Purpose.values()) {
            assertThat(Purpose.of(purpose.kind())).isEqualTo(purpose);
            assertThat(purpose.kind().household().isHome()).isEqualTo(purpose.isDwelling());
        }
    }

    @Test
    void theManualNamesEveryPart() throws IOException {
        String page = Files.readString(Path.of("docs/kinds.md"));
        BuildingKind plain = Purpose.COTTAGE.kind();
        Stream<String> named = Stream.of(PartName.Sort.values())
                .filter(sort -> sort != PartName.Sort.BANNER)
                .flatMap(sort -> KindFiles.choices(sort, plain).stream());
        Stream<String> provided = Stream.of(Exterior.class, CompoundPart.class, Siting.class, BuildingKind.class)
                .flatMap(type -> Stream.of(type.getClasses()))
                .filter(Class::isEnum)
                .flatMap(type -> Stream.of(type.getEnumConstants()))
                .map(part -> Choices.plain(part.toString()));
        assertThat(Stream.concat(named, provided).filter(part -> !page.contains("`" + part + "`")))
                .isEmpty();
    }

    @Test
    void aKindOfFormatOneStillOpensWhole() {
        BuildingKind kind = read(TextFiles.read(Path.of("src/test/fixtures/kind-1.toml")));
        assertThat(kind.siting().sizes()).containsExactly(new Point(17, 15), new Point(15, 15), new Point(13, 13));
        assertThat(kind.demand().wanted())
                .extracting(Demand.Wanted::land)
                .containsExactly(Demand.Land.ANY, Demand.Land.SOIL);
        assertThat(kind.exterior().cellar()).isEqualTo(Exterior.Cellar.ALWAYS);
        assertThat(kind.rooms().furniture().get("malt_loft")).containsExactly("hay", "flour", "harvest", "stores");
        assertThat(kind.builders().template()).contains("hall");
        assertThat(kind.words()).containsKeys("built.KIND.fever", "musing.KIND");
    }

    @Test
    void keysAndWordsReadTheSameHoweverTheyAreTyped() {
        BuildingKind kind = read("""
                Format = 1
                NAME = " Wine Press "
                nearest = "Town-House"
                [Plot]
                sizes = [13, "11"]
                draws-homes = TRUE
                [rooms]
                ground = "Press Room"
                [furniture]
                "press room" = "Kegs | Side Table > urn"
                """);
        assertThat(kind.name()).isEqualTo("wine_press");
        assertThat(Purpose.of(kind)).isEqualTo(Purpose.TOWN_HOUSE);
        assertThat(kind.siting().sizes()).containsExactly(new Point(13, 11));
        assertThat(kind.siting().drawsHomes()).isTrue();
        assertThat(kind.rooms().furniture())
                .containsEntry(kind.rooms().ground().get(0), List.of("kegs|side_table>urn"));
        assertThat(kind.words().get("name.KIND").get(0).text()).isEqualTo("{word} Wine press");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '~', textBlock = """
            "meadery"; "../meadery"; name must be up to 32 letters
            "tavern"; "tavren"; Did you mean 'tavern'?
            near = "centre"; naer = "centre"; Did you mean 'near'?
            "centre"; ["centre", "edge"]; takes one word
            "centre"; centre; 'hamlet kinds tavern' prints
            [17, 15]; [17, 99]; from 9 to 41
            [17, 15]; [17]; [width, depth]
            "harvest"; "thirst"; The choices are: none, water
            from = 8; from = 61; from 1 to 60
            storeys = 2; storeys = [3, 1]; lower number first
            storeys = 2; storeys = 1.5; whole number
            banner = "yellow"; emblems = "sails"; sails needs one of these as its massing: [mill]
            "yellow"; "gold"; no choice for banner
            "brewhouse", "store"; "brewhose", "store"; Did you mean 'brewhouse'?
            "apothecary"; "kegs"; no choice for workstations
            "range>stove"; "range>stoove"; Did you mean 'stove'?
            "crates"; "well"; no choice for props
            {family}'s; {famly}'s; Did you mean 'family'?
            "{word} Meadery"; "{village} Ales"; Add a choice with no other blank
            when {house} is; when {house is; a brace is not closed
            "always"; true; The choices are: never, sometimes, always
            [yard]; workstations = "apothecary"\\n[yard]; nothing uses the room 'workstations'
            """)
    void aMistakeIsReportedWithItsLine(String right, String wrong, String complaint) {
        String text = TextFiles.read(MEADERY);
        int at = text.indexOf(right);
        long line = text.substring(0, at + 1).lines().count();
        assertThatThrownBy(() ->
                        read(text.substring(0, at) + wrong.replace("\\n", "\n") + text.substring(at + right.length())))
                .isInstanceOf(UsageException.class)
                .hasMessageStartingWith("mine.toml, line " + line + ": ")
                .hasMessageContaining(complaint);
    }

    @Test
    void aNewerFormatAndANameThatIsTakenAreRefused(@TempDir Path scratch) throws IOException {
        String text = TextFiles.read(MEADERY);
        assertThatThrownBy(() -> read(text.replace("format = 1", "format = 2"))).hasMessageContaining("newer Hamlet");
        assertThatThrownBy(() -> read(text.replace("\"meadery\"", "\"home\""))).hasMessageContaining("another name");
        Path twin = Files.copy(MEADERY, scratch.resolve("twin.toml"));
        assertThatThrownBy(() -> Request.withSeed(1).kind(MEADERY).kind(MEADERY).kind(twin))
                .hasMessageContaining("twin.toml both have the name 'meadery'");
    }
}
