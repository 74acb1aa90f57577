package dev.hamlet.landscape.mine;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.DataVersion;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.geom.Transform;
import dev.hamlet.landscape.GradedLand;
import dev.hamlet.plan.Feature;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;
import dev.hamlet.terrain.Underground;
import dev.hamlet.world.Edit;
import java.util.List;
import java.util.stream.Stream;

/** The land and the materials that all parts of a mine are built from. */
final class Site {
    static final BlockState HANGING_LANTERN = BlockState.of("lantern[hanging=true]");
    static final BlockState LANTERN = BlockState.of("lantern");
    static final BlockState CHAIN = BlockState.of("iron_chain");

    private static final List<BlockState> WASTE = Stream.of(
                    "blackstone",
                    "cobbled_deepslate",
                    "cobbled_deepslate",
                    "deepslate",
                    "tuff",
                    "gravel",
                    "cobblestone")
            .map(BlockState::of)
            .toList();

    final GradedLand land;
    final Edit edit;
    final Palette palette;
    final Underground rock;
    final Rng rng;

    private final String wood;

    Site(GradedLand land, Rng rng) {
        this.land = land;
        this.edit = land.edit;
        this.palette = land.palette;
        this.rock = land.survey.underground();
        this.rng = rng;
        // Pit timber is tarred, whatever the houses are built of.
        this.wood = palette.style().wood().equals("spruce") ? "spruce" : "dark_oak";
    }

    List<Feature> all(Feature.Sort sort) {
        return land.plan.features().stream()
                .filter(feature -> feature.sort() == sort)
                .toList();
    }

    /** Whether its floor could be made as planned. */
    boolean isLevel(Feature feature) {
        return isOpen(feature.bounds()) && feature.bounds().all(p -> land.heights.get(p) == feature.level() - 1);
    }

    boolean isOpen(Area part) {
        return land.survey.area().contains(part) && part.all(land.survey::isOpenLand);
    }

    /** Whether the land is sand or snow. */
    boolean isPale() {
        return land.materials.soil().equals("sand") || palette.isSnowy();
    }

    BlockState log() {
        return BlockState.of(wood + "_log");
    }

    BlockState beam() {
        return BlockState.of("stripped_" + wood + "_log");
    }

    /** Such as {@code planks} or {@code fence}. */
    BlockState timber(String shape) {
        return BlockState.of(wood + "_" + shape);
    }

    /** Broken rock, in streaks. */
    BlockState waste(Pos pos) {
        double place = 0.7 * rng.noise(pos.x(), pos.z(), 4) + 0.3 * rng.at(pos.x(), pos.y(), pos.z());
        BlockState waste = WASTE.get((int) (place * WASTE.size()));
        // Its usual stand-in is a brick.
        return waste.name().equals("cobbled_deepslate") && edit.dataVersion(pos) < DataVersion.V1_18
                ? BlockState.of("gravel")
                : waste;
    }

    BlockState masonry(Pos pos, int foot) {
        return palette.weathered(Role.BASE, new Pos(pos.x(), pos.y() - foot, pos.z()));
    }

    /** Whether nothing but air, snow or a plant is there. */
    boolean isClear(Pos pos) {
        return edit.get(pos).isAir() || edit.get(pos).kind().isCover();
    }

    /** To draw with the front to the north. */
    Sketch sketch(Pos origin, Side front) {
        return new Sketch(this, Transform.facing(origin, front));
    }
}
