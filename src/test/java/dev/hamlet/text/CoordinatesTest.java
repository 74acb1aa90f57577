package dev.hamlet.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hamlet.error.UsageException;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CoordinatesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "1200,-35",
                "1200, -35",
                "1200 64 -35",
                "1200,64,-35",
                "1200.5, 64.0, -34.3",
                "(1200, -35)",
                "XYZ: 1200.512 / 64.00000 / -34.300",
                "1200,512 / 64,00000 / -34,300",
                "Block: 1200 64 -35 [0 0 13]",
                "Targeted Block: 1200, 64, -35",
                "[1200, ~, -35]",
                "/tp @s 1200 ~ -35",
                "/tp Steve 1200 64 -35",
                "/tp 1200 64 -35 90 0",
                "/execute in minecraft:overworld run tp @s 1200.50 64.00 -34.70 -12.3 4.5",
                "X: 1,200 Z: -35",
                "x=1200, y=64, z=-35",
                "１２００，－３５",
                "1200,\u201335",
                "1200,\u00A0\u221235"
            })
    void aPlaceIsReadAsTheGameAndMapsShowIt(String text) {
        assertThat(Coordinates.point("center", text)).isEqualTo(new Point(1200, -35));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,200, -350", "120 -35,5", "Z: -35 X: 120", "~ 64 ~", "120,,-35", "Chunk: 7 4 -3", "120"})
    void whatMightBeAnotherPlaceIsRefused(String text) {
        assertThatThrownBy(() -> Coordinates.point("center", text))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0,-5 100,90", "100,64,90 0,70,-5", "[0, ~, -5] [100, ~, 90]", "X: 0 Z: -5, X: 100 Z: 90"})
    void anAreaIsTwoSuchPlaces(String text) {
        assertThat(Coordinates.area("area", text)).isEqualTo(new Area(0, -5, 100, 90));
    }

    @Test
    void thousandsInAnAreaAreNotTakenForHeights() {
        assertThatThrownBy(() -> Coordinates.area("area", "1,200, 300, 1,400, 500"))
                .hasMessageContaining("two ways");
    }

    @Test
    void aTildeIsNoHeight() {
        assertThat(Coordinates.heights("10, ~, 20", 1)).isEmpty();
        assertThat(Coordinates.heights("x=10 y=-3 z=20", 1)).containsExactly(-3);
    }
}
