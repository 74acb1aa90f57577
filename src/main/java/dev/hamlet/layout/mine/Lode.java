package dev.hamlet.layout.mine;

/**
 * A hillside into which a mine can be driven.
 *
 * @param rise of the hill above the yard
 * @param bareShare how much of the hill is bare rock
 * @param merit from 0 to 1
 */
public record Lode(Pithead pithead, int rise, double bareShare, double merit) {
    public String reason() {
        return (bareShare > 0.4 ? "a face of bare rock, " : "a steep hillside, ") + rise + " blocks high";
    }
}
