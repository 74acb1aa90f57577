package dev.hamlet;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RequestTest {
    @Test
    void aNameReadsTheSameHoweverItsAccentsAreStored() {
        assertThat(Request.withSeed(1).name(" Mu\u0308hlen ").spec.name()).contains("Mühlen");
    }

    @Test
    void aBlankNameLeavesTheChoiceToHamlet() {
        assertThat(Request.withSeed(1).name(" ").spec.name()).isEmpty();
    }

    @Test
    void anyNumberOfThreadsMayBeAllowed() {
        assertThat(Request.withSeed(1).threads(Integer.MAX_VALUE).threads()).isEqualTo(Integer.MAX_VALUE);
    }
}
