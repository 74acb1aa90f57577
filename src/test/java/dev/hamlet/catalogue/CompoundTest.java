package dev.hamlet.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hamlet.error.UsageException;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompoundTest {
    private static Compound read(String measures, String part) {
        return KindReader.read("keep.toml", """
                format = 1
                name = "keep"
                nearest = "watchtower"
                [plot]
                sizes = [[21, 21]]
                [[compound]]
                least = [21, 21]
                measures = { %s }
                parts = [
                  { %s },
                ]
                """.formatted(measures, part))
                .compounds()
                .get(0);
    }

    @Test
    void partsStretchWithThePlot() {
        Compound compound = read("half = 'right/2 + 1', gap = '2|3'", "x = '-half..half', z = '1..back-gap'");
        CompoundPart part = compound.parts().get(0);
        assertThat(part.walls(compound.lengths(new Point(21, 21), values -> values.get(0))))
                .isEqualTo(new Area(-5, 1, 5, 16));
        assertThat(part.walls(compound.lengths(new Point(27, 31), values -> values.get(values.size() - 1))))
                .isEqualTo(new Area(-7, 1, 7, 25));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            x = '-4..4', z = '0..bakc'; back
            x = '-4..4', z = '0..2*back'; is no length
            x = '-4..4', z = '..8'; is no length
            x = '-4..4', z = '8'; two lines of wall
            x = '4..-4', z = '0..8'; less than 3 blocks
            x = '-4..12', z = '0..8'; reaches beyond
            x = '-4..4', z = '0..8', with = 'pews'; pews is only for
            x = '-4..4', z = '0..8', eave = 9; eave is only for
            is = 'tower', x = '-4..4', z = '0..8', eave = 6; an eave from 10
            is = 'hall', x = '-4..4', z = '0..8', storeys = 2; only for a range
            x = '-4..4', z = '0..8', paired = true; its own mirror image
            x = '-4..4', z = '0..8' }, { x = '3..8', z = '0..8'; overlaps part 2
            x = '-4..4', z = '0..8' }, { x = '5..9', z = '0..8'; shares no wall
            """)
    void aMistakeIsReportedWithItsLine(String part, String complaint) {
        assertThatThrownBy(() -> read("", part))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining("keep.toml, line 10")
                .hasMessageContaining(complaint);
    }

    @Test
    void aCompoundNeedsAWallForItsDoor() {
        assertThatThrownBy(() -> read("", "is = 'court', x = '-4..4', z = '0..8'"))
                .hasMessageContaining("the door needs");
    }
}
