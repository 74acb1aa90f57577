package dev.hamlet.style;

import dev.hamlet.geom.Rng;
import java.util.List;
import java.util.Map;

/**
 * How a style's buildings are shaped. Lists are drawn from, so an entry that is repeated is likelier.
 *
 * @param storeys the most that a home has
 * @param rise of the ground floor above the street
 * @param chances of each feature, where a building has room for it
 */
public record Form(
        Walls walls,
        List<RoofShape> roofs,
        List<Pitch> pitches,
        int storeys,
        int rise,
        boolean stilts,
        Defence defence,
        List<Centrepiece> centrepieces,
        Steeple steeple,
        Map<Feature, Double> chances,
        Town town) {
    public enum Walls {
        FRAMED,
        LOG,
        ADOBE,
        MASONRY
    }

    public enum RoofShape {
        GABLE,
        HALF_HIP,
        HIP,
        FLAT
    }

    public enum Pitch {
        LOW,
        NORMAL,
        STEEP
    }

    /** What stands in the middle of the square; each has water to draw. */
    public enum Centrepiece {
        WELL,
        FOUNTAIN,
        SHED_WELL,
        CISTERN,
        TREE_WELL
    }

    /** What crowns a church's tower, where its roof is not flat. */
    public enum Steeple {
        SPIRE,
        TIERS,
        CAP
    }

    public enum Defence {
        WALL,
        PALISADE
    }

    public enum Feature {
        JETTY,
        PORCH,
        BALCONY,
        DORMER,
        CHIMNEY,
        CELLAR,
        SHUTTERS,
        STONE_STOREY,
        /** A canopy from a house in a row, out over the street. */
        SHADE
    }

    public boolean isFlatRoofed() {
        return roofs.stream().allMatch(shape -> shape == RoofShape.FLAT);
    }

    public boolean wants(Feature feature, Rng rng) {
        return rng.chance(chances.getOrDefault(feature, 0.0));
    }
}
