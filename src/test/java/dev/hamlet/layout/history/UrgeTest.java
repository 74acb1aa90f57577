package dev.hamlet.layout.history;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UrgeTest {
    @ParameterizedTest
    @CsvSource({
        "1.0, true, true, 0, 5, true, HUNGER",
        "1.4, false, false, 0, 5, false, HUNGER",
        "3.0, false, false, 0, 0.9, false, SHELTER",
        "3.0, false, false, 0, 1.0, false, TRADE",
        "3.0, true, false, 0, 1.0, true, CARE",
        "3.0, false, false, 0, 0, true, SHELTER",
        "3.0, true, true, 0, 1.0, true, CHILDREN",
        "3.0, true, true, 2, 1.0, false, TRADE",
        "1.8, true, true, 0, 0, false, HUNGER",
        "3.0, true, false, 0, 0, false, REST"
    })
    void theStrongestUrgeWins(
            double food, boolean housed, boolean fertile, int children, double means, boolean needed, Urge urge) {
        assertThat(Urge.strongest(new Urge.State(food, housed, fertile, children, means, needed)))
                .isEqualTo(urge);
    }
}
