package dev.hamlet.layout.growth;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.catalogue.Catalogue;
import dev.hamlet.geom.Point;
import dev.hamlet.layout.Planned;
import dev.hamlet.plan.CastleGround;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.Wishes;
import dev.hamlet.testworlds.Terrain;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StrongholdTest {
    private static final BuildingKind CASTLE = Catalogue.builtIn().named("castle");
    private static final Point CRAG = new Point(62, 150);

    private static Plot castleOf(Planned place) {
        List<Plot> castles = place.plan().plots().stream()
                .filter(plot -> plot.kind().equals(CASTLE))
                .toList();
        assertThat(castles).as("%s", place).hasSize(1);
        Plot castle = castles.get(0);
        assertThat(CastleGround.of(place.survey(), castle))
                .as("a whole castle in %s", place)
                .isPresent();
        assertThat(place.plan().roads())
                .anyMatch(cell -> cell.at().equals(castle.doorstep()) && cell.level() == castle.streetY())
                .noneMatch(cell -> castle.bounds().contains(cell.at()));
        assertThat(place.bounds()).filteredOn(castle.bounds()::overlaps).hasSize(1);
        return castle;
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 30, 120})
    void theCastleTakesTheCragAndTheHousesLieBelowIt(int houses) {
        Planned place = Grown.trial(Terrain.COAST, 1, houses).as("castle").run();
        Plot castle = castleOf(place);
        assertThat(castle.bounds().contains(CRAG)).isTrue();
        int ward = castle.streetY()
                + CastleGround.of(place.survey(), castle).orElseThrow().rise();
        assertThat(ward - place.survey().top(place.plan().centre())).isGreaterThan(8);
    }

    @Test
    void aVillageHasOneWhenItIsCounted() {
        Wishes wishes = new Wishes(List.of(new Wishes.Count(CASTLE, 1)), List.of(), List.of());
        Planned place =
                Grown.trial(Terrain.STEPPE, 1, 30).as("village").with(wishes).run();
        assertThat(castleOf(place).bounds().contains(place.plan().centre())).isFalse();
    }

    @Test
    void aPinnedOneStandsOverItsPin() {
        Point pin = new Point(150, 150);
        Wishes wishes = new Wishes(List.of(), List.of(new Wishes.Pin(CASTLE, pin)), List.of());
        Planned place =
                Grown.trial(Terrain.STEPPE, 2, 30).as("castle").with(wishes).run();
        assertThat(castleOf(place).bounds().contains(pin)).isTrue();
    }
}
