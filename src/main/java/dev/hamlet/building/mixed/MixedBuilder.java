package dev.hamlet.building.mixed;

import dev.hamlet.building.Builder;
import dev.hamlet.building.Drawing;
import dev.hamlet.building.Lot;
import dev.hamlet.building.Workshop;
import dev.hamlet.building.crafted.CraftedBuilder;
import dev.hamlet.building.shape.KindNeeds;
import dev.hamlet.building.tiles.TileBuilder;
import dev.hamlet.geom.Rng;
import dev.hamlet.plan.PlotNeeds;
import dev.hamlet.settings.Omission;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Tiles make the buildings that are a set of different rooms, where the plot is large enough for that to show. Crafted houses
 * fit any plot to the block and take each style's own shapes, so they make the rest.
 */
public record MixedBuilder(CraftedBuilder crafted, TileBuilder tiled, boolean usesTiles) implements Builder {

    private static final int LEAST_BAYS = 4;

    /** The width of a plot of two bays. A wider one is seldom to be had in a grown village. */
    private static final int TILED_WIDTH = 15;

    public MixedBuilder(Workshop workshop) {
        this(
                new CraftedBuilder(
                        workshop.style(),
                        workshop.land(),
                        Optional.empty(),
                        !Omission.ORGANIC.isIn(workshop.settings())),
                new TileBuilder(workshop),
                !Omission.WFC.isIn(workshop.settings()));
    }

    @Override
    public PlotNeeds needs() {
        KindNeeds usual = crafted.needs();
        return usual.withSizes(kind -> kind.builders().tiledWhenMixed()
                ? Stream.concat(
                                tiled.needs().sizesFor(kind).stream()
                                        .filter(size -> size.width() == TILED_WIDTH)
                                        .limit(1),
                                usual.sizesFor(kind).stream())
                        .toList()
                : usual.sizesFor(kind));
    }

    @Override
    public Drawing draw(Lot lot, int dataVersion, Rng rng) {
        Optional<Drawing> fromTiles = usesTiles
                        && lot.kind().builders().tiledWhenMixed()
                        && !lot.plot().inRow()
                ? tiled.drawIfRoom(lot, LEAST_BAYS, dataVersion, rng)
                : Optional.empty();
        return fromTiles.orElseGet(() -> crafted.draw(lot, dataVersion, rng));
    }
}
