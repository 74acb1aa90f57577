package dev.hamlet.landscape.port;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.building.draw.Canvas;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.layout.port.Craft;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Style;
import dev.hamlet.style.Styles;
import dev.hamlet.terrain.LocalMaterials;
import dev.hamlet.walk.Body;
import dev.hamlet.walk.Walk;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Every size of ship in every style, on its own canvas. */
class ShipTest {
    private static final LocalMaterials LAND =
            new LocalMaterials(new TreeMap<>(Map.of("plains", 1)), Optional.empty(), "andesite", "dirt", 0, 64);

    private static final List<Drawn> SHIPS = ships();

    private record Drawn(String name, Craft craft, Lines lines, List<Pos> gangplank, Canvas canvas) {
        @Override
        public String toString() {
            return name;
        }
    }

    private static List<Drawn> ships() {
        List<Drawn> ships = new ArrayList<>();
        for (String name : Styles.NAMES) {
            Style style = Styles.builtIn(name);
            for (Craft craft : Craft.SIZES) {
                for (int side : craft.beam() > 3 ? List.of(-1, 1) : List.of(0)) {
                    List<Pos> plank = IntStream.rangeClosed(1, side == 0 ? 0 : 2)
                            .mapToObj(i -> new Pos(
                                    side * (craft.half() + 3 - i), Math.min(craft.deck(), 1 + i), craft.gangway()))
                            .toList();
                    Rng rng = new Rng(ships.size());
                    ships.add(new Drawn(
                            name + " " + craft + " from " + side,
                            craft,
                            new Lines(craft, style.ships().isPointed()),
                            plank,
                            Ship.draw(craft, new Palette(style, LAND, rng), plank, rng)));
                }
            }
        }
        return ships;
    }

    @Test
    void noRoomBelowTheWaterlineTouchesTheWater() {
        assertThat(SHIPS).allSatisfy(ship -> {
            Canvas canvas = ship.canvas();
            Predicate<Pos> isWet = pos ->
                    pos.y() <= 0 && (!canvas.isDrawn(pos) || canvas.get(pos).holdsWater());
            assertThat(canvas.positions())
                    .filteredOn(
                            pos -> !canvas.get(pos).isCube() && !canvas.get(pos).holdsWater() && pos.y() <= 0)
                    .noneMatch(pos -> pos.neighbours().stream().anyMatch(isWet));
            assertThat(canvas.positions())
                    .allMatch(pos -> pos.y() >= -ship.craft().draught());
        });
    }

    @Test
    void aVillagerWalksFromTheGangplankToEveryDeckAndRoomAndBackWithoutAJump() {
        assertThat(SHIPS).filteredOn(ship -> ship.craft().isDecked()).allSatisfy(ship -> {
            Craft craft = ship.craft();
            Walk walk = Body.VILLAGER.in(ship.canvas());
            Pos ashore = ship.gangplank().get(0).above();
            int fore = ship.lines().forecastle() - 1;
            for (Pos place : List.of(
                    new Pos(1, Hull.FLOOR + 1, craft.gangway() + 2),
                    new Pos(0, craft.deck() + 1, craft.quarter() + 1),
                    new Pos(0, craft.deck() + craft.castle() + 1, craft.quarter() + 1),
                    new Pos(1, ship.lines().deck(fore) + 1, fore))) {
                assertThat(walk.from(ashore, pos -> true, false).contains(place))
                        .as("to %s", place)
                        .isTrue();
                assertThat(walk.from(place, pos -> true, false).contains(ashore))
                        .as("from %s", place)
                        .isTrue();
            }
        });
    }

    @Test
    void eachHullTapersAndEachShipCarriesSail() {
        assertThat(SHIPS).allSatisfy(ship -> {
            Craft craft = ship.craft();
            int deck = craft.deck();
            assertThat(ship.lines().half(0, deck + 1)).isZero();
            assertThat(ship.lines().half(craft.gangway(), deck)).isEqualTo(craft.half());
            assertThat(ship.canvas().positions())
                    .filteredOn(pos ->
                            pos.y() > deck + 1 && ship.canvas().get(pos).name().endsWith("_wool"))
                    .hasSizeGreaterThan(craft.length() / 2 + craft.beam());
        });
    }
}
