package dev.hamlet.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hamlet.error.UsageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettlementTypesTest {
    private static final String TOWN = SettlementTypes.source("town");

    private static SettlementType read(String text) {
        return SettlementTypes.read("mine.toml", text, Catalogue.builtIn());
    }

    @Test
    void everyBuiltInTypeBearsTheNameOfItsFile() {
        assertThat(SettlementTypes.builtIn(Catalogue.builtIn()))
                .extracting(SettlementType::name)
                .isEqualTo(SettlementTypes.NAMES);
    }

    @Test
    void aTypeNeedsOnlyANameASizeAndAHome() {
        SettlementType type = read("format = 1\nname = 'Small Holding'\nbuildings = 8\nhomes = 'Cottage'");
        assertThat(type.name()).isEqualTo("small_holding");
        assertThat(type.buildingsOn(9000)).isEqualTo(8);
        assertThat(type.core()).isEmpty();
    }

    @Test
    void aFileSavedByNotepadReadsTheSame(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("my town.toml"), "\uFEFF" + TOWN.replace("\n", "\r\n"));
        assertThat(SettlementTypes.find(file.toString(), Catalogue.builtIn())).contains(read(TOWN));
    }

    @Test
    void theStoredFileOfFormatOneStillReads() {
        SettlementType type = SettlementTypes.find("src/test/fixtures/type-1.toml", Catalogue.builtIn())
                .orElseThrow();
        assertThat(type.name()).isEqualTo("town");
        assertThat(type.core().orElseThrow().trades()).hasSize(3);
        assertThat(type.wanted().get(0).insteadOf().orElseThrow().name()).isEqualTo("church");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "kind = \"town_hall\" | kind = \"town_hal\" | Did you mean",
                "street = 5 | street = 12 | street must be a number from 3 to 7",
                "buildings = [60, 100] | buildings = [100, 60] | the lower number first",
                "wall = true | walls = true | there is no key 'walls'",
                "homes = [\"cottage\", \"cottage\", \"hovel\"] | homes = [\"church\"] | nobody lives in a church",
                "homes = [\"cottage\", \"cottage\", \"hovel\"] | homes = [] | at least one kind"
            })
    void aMistakeIsToldWithItsLine(String right, String wrong, String message) {
        int line = TOWN.lines().toList().indexOf(right) + 1;
        assertThatThrownBy(() -> read(TOWN.replace(right, wrong)))
                .isInstanceOf(UsageException.class)
                .hasMessageStartingWith("mine.toml, line " + line + ":")
                .hasMessageContaining(message);
    }

    @Test
    void anUnknownNameGetsTheChoices() {
        assertThatThrownBy(() -> SettlementTypes.find("twon", Catalogue.builtIn()))
                .hasMessageContainingAll("no type or type file 'twon'", "town, village", "auto");
    }
}
