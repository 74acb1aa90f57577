package dev.hamlet.building;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.block.Versions;
import dev.hamlet.building.crafted.CraftedBuilder;
import dev.hamlet.building.draw.Canvas;
import dev.hamlet.building.draw.Pieces;
import dev.hamlet.building.organic.OrganicRules;
import dev.hamlet.building.shape.KindNeeds;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.PlotNeeds;
import dev.hamlet.plan.Purpose;
import dev.hamlet.settings.Settings;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Style;
import dev.hamlet.style.Styles;
import dev.hamlet.terrain.LocalMaterials;
import dev.hamlet.terrain.Survey;
import dev.hamlet.testworlds.SavedWorld;
import dev.hamlet.testworlds.Scene;
import dev.hamlet.walk.Body;
import dev.hamlet.world.World;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Draws every kind of building in every style, and holds each against what a player needs of it. */
class HouseTest {
    @TempDir
    static Path root;

    private static Survey survey;

    @BeforeAll
    static void surveyFlatLand() throws IOException {
        try (World world = SavedWorld.open(SavedWorld.write(root, Scene.flat(4), 3955))) {
            survey = new Survey(world, new Area(16, 16, 47, 47));
        }
    }

    private static List<Drawing> drawAll(String styleName, boolean paper) {
        Style style = Styles.builtIn(styleName);
        CraftedBuilder builder = new CraftedBuilder(
                style,
                LocalMaterials.of(survey, survey.area()),
                Optional.of(OrganicRules.of(Settings.DEFAULTS)).filter(rules -> paper));
        List<Drawing> drawings = new ArrayList<>();
        for (Purpose purpose : Purpose.values()) {
            for (PlotNeeds.Size size : KindNeeds.usual(style.form()).sizes(purpose)) {
                Area bounds = Area.sized(20, 20, size.width(), size.depth());
                Plot plot = new Plot(
                        drawings.size(),
                        purpose,
                        bounds,
                        Side.NORTH,
                        new Point(bounds.centre().x(), 20),
                        64,
                        0,
                        drawings.size() % 3 / 2.0);
                drawings.add(builder.draw(
                        Lot.of(plot, builder.needs().rise(plot), survey, survey.groundHeights()),
                        3955,
                        new Rng(drawings.size()).fork(styleName)));
            }
        }
        return drawings;
    }

    @ParameterizedTest
    @CsvSource({
        "timber,false",
        "nordic,false",
        "desert,false",
        "savanna,false",
        "stilts,false",
        "mountain,false",
        "timber,true"
    })
    void everyBuildingIsValidLivedInAndWalkable(String style, boolean paper) {
        Set<BlockState> placed = new HashSet<>();
        for (Drawing drawing : drawAll(style, paper)) {
            Canvas canvas = drawing.canvas();
            Building building = drawing.building();
            String name = building.purpose() + " " + building.id();
            canvas.positions().forEach(pos -> placed.add(canvas.get(pos)));
            if (building.purpose() != Purpose.BARN && building.purpose() != Purpose.MARKET) {
                assertThat(building.workers()).as("workers of %s", name).isNotEmpty();
            }
            if (building.purpose() != Purpose.MARKET) {
                Lots.assertFitForVillagers(drawing, name);
            }
            Set<Pos> reached = Body.GUEST
                    .in(canvas)
                    .from(drawing.transform().toLocal(building.door().column()).at(0), pos -> true, false);
            for (Pos pos : canvas.positions()) {
                BlockState state = canvas.get(pos);
                if (state.kind() == Kind.DOOR && state.is("half", "lower")) {
                    assertThat(reached).as("door of %s", name).contains(pos);
                } else if (state.is("part", "foot") || state.name().equals("chest")) {
                    assertThat(Side.ALL.stream().map(pos::step))
                            .as("%s at %s in %s", state, pos, name)
                            .anyMatch(reached::contains);
                }
            }
        }
        assertThat(placed).hasSizeGreaterThan(200).allMatch(Versions::isValid);
        // What has no stand-in is left out, which only ornaments can bear.
        for (int version : List.of(1519, 1976, 2586, 2975, 3337, 5023)) {
            assertThat(placed.stream()
                            .filter(state -> !state.isAir()
                                    && (Versions.fit(state, version).isAir()
                                            || (state.isCube()
                                                    && !Versions.fit(state, version)
                                                            .isCube()))))
                    .as("lost in %d", version)
                    .isEmpty();
        }
    }

    @Test
    void thePapersHousesHaveGrownRoomsAndAutomatonGlass() {
        List<Canvas> houses = drawAll("timber", true).stream()
                .filter(drawing -> drawing.building().purpose() != Purpose.MARKET)
                .filter(drawing -> drawing.building().kind().compounds().isEmpty())
                .map(Drawing::canvas)
                .toList();
        assertThat(houses.stream()
                        .filter(house -> house.positions().stream()
                                        .filter(pos ->
                                                pos.y() == 0 && house.get(pos).kind() == Kind.DOOR)
                                        .count()
                                > 1))
                .hasSizeGreaterThan(houses.size() * 9 / 10);
        assertThat(houses.stream()
                        .filter(house -> house.positions().stream()
                                .anyMatch(pos -> house.get(pos).name().equals("glass"))))
                .hasSizeGreaterThan(houses.size() * 9 / 10);
    }

    @Test
    void everyPieceNamesRealBlocksInEveryStyle() {
        Rng rng = new Rng(1);
        for (String style : Styles.NAMES) {
            Palette palette = new Palette(Styles.builtIn(style), LocalMaterials.of(survey, survey.area()), rng);
            assertThat(Pieces.all().stream()
                            .flatMap(piece -> piece.parts().stream())
                            .flatMap(part -> part.options().stream())
                            .map(option -> palette.resolve(option, rng)))
                    .allMatch(Versions::isValid);
        }
    }
}
