package dev.hamlet.building.template;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.NamePatterns;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Pos;
import dev.hamlet.schematic.BlockGrid;
import dev.hamlet.text.TextFiles;
import dev.hamlet.world.Blocks;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Keeps a template's farmland and its water together: a house has both or neither. */
final class Gardens {
    /** The side of the square that one block of water keeps wet. */
    private static final int WET_SQUARE = 9;

    private static final NamePatterns CROPS = new NamePatterns(TextFiles.lines(Gardens.class, "crops.txt"));

    private Gardens() {}

    static boolean isFarmland(BlockState state) {
        return state.name().equals("farmland");
    }

    private static Stream<Pos> waterFor(Blocks blocks, Pos farmland) {
        return Area.around(farmland.column(), WET_SQUARE)
                .points()
                .flatMap(p -> Stream.of(p.at(farmland.y()), p.at(farmland.y() + 1)))
                .filter(pos -> blocks.get(pos).holdsWater());
    }

    /** The water that the farmland lives on, and the banks that hold it. */
    static Set<Pos> channels(BlockGrid grid) {
        Blocks blocks = BuildParts.blocks(grid);
        Set<Pos> channels = new TreeSet<>();
        grid.where(Gardens::isFarmland).stream()
                .flatMap(farmland -> waterFor(blocks, farmland))
                .forEach(water -> {
                    channels.add(water);
                    water.neighbours().stream()
                            .filter(bank ->
                                    bank.y() == water.y() && grid.get(bank).isSolid())
                            .forEach(channels::add);
                });
        return channels;
    }

    /** Turns farmland with no water into dirt, as the game would, and takes its crop. */
    static void dropDry(Blocks blocks, List<Pos> cells, BiConsumer<Pos, BlockState> set) {
        for (Pos pos : cells) {
            if (isFarmland(blocks.get(pos)) && waterFor(blocks, pos).findAny().isEmpty()) {
                set.accept(pos, BlockState.of("dirt"));
                for (Pos crop = pos.above(); CROPS.matches(blocks.get(crop).name()); crop = crop.above()) {
                    set.accept(crop, BlockState.AIR);
                }
            }
        }
    }
}
