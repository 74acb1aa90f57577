package dev.hamlet.building.mixed;

import dev.hamlet.building.Builder;
import dev.hamlet.building.Drawing;
import dev.hamlet.building.Lot;
import dev.hamlet.building.crafted.CraftedBuilder;
import dev.hamlet.building.crafted.ResizedPlots;
import dev.hamlet.building.tiles.TileBuilder;
import dev.hamlet.geom.Rng;
import dev.hamlet.plan.PlotNeeds;
import dev.hamlet.plan.Purpose;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Tiles make the buildings that are a set of different rooms, where the plot is large enough for that to show. Crafted houses
 * fit any plot to the block and take each style's own shapes, so they make the rest.
 */
record MixedBuilder(CraftedBuilder crafted, TileBuilder tiled) implements Builder {
    private static final Set<Purpose> TILED = EnumSet.of(Purpose.SCHOOL, Purpose.FARMHOUSE, Purpose.BAKERY);
    private static final int LEAST_BAYS = 4;

    /** The width of a plot of two bays. A wider one is seldom to be had in a grown village. */
    private static final int TILED_WIDTH = 15;

    @Override
    public PlotNeeds needs() {
        PlotNeeds usual = crafted.needs();
        return new ResizedPlots(
                usual,
                purpose -> TILED.contains(purpose)
                        ? Stream.concat(
                                        tiled.needs().sizes(purpose).stream()
                                                .filter(size -> size.width() == TILED_WIDTH)
                                                .limit(1),
                                        usual.sizes(purpose).stream())
                                .toList()
                        : usual.sizes(purpose));
    }

    @Override
    public Drawing draw(Lot lot, int dataVersion, Rng rng) {
        Optional<Drawing> fromTiles =
                TILED.contains(lot.purpose()) ? tiled.drawIfRoom(lot, LEAST_BAYS, dataVersion, rng) : Optional.empty();
        return fromTiles.orElseGet(() -> crafted.draw(lot, dataVersion, rng));
    }
}
