package dev.hamlet.layout.mine;

import dev.hamlet.plan.Feature;
import java.util.List;

/**
 * A hillside into which a mine can be driven.
 *
 * @param works all that it has above ground
 * @param rise of the hill above the yard
 * @param bareShare how much of the hill is bare rock
 * @param merit from 0 to 1
 */
public record Lode(Pithead pithead, List<Feature> works, int rise, double bareShare, double merit) {
    public String reason() {
        return (bareShare > 0.4 ? "a face of bare rock, " : "a hillside, ") + rise + " blocks high";
    }
}
