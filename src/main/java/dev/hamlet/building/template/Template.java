package dev.hamlet.building.template;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.block.Versions;
import dev.hamlet.error.UsageException;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Box;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.schematic.BlockGrid;
import dev.hamlet.schematic.Translation;
import dev.hamlet.settings.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Predicate;

/**
 * A house to make others like.
 *
 * @param doorless the drawing of a built-in template, which has no door to take out
 */
public record Template(String name, TemplateHouse house, Optional<BlockGrid> doorless, List<String> warnings) {

    /** The largest house, in blocks. */
    public static final int MAX_SIDE = 64;

    private static final BlockState OAK_DOOR = BlockState.of("oak_door");

    /** The share of the lowest layer's rim that is ground, from which on a build counts as cut out with its land. */
    private static final double LAND_RIM = 0.6;

    /** Throws {@link UsageException} if the file cannot be read, is too large, or holds no house. */
    public static Template read(Path file, int dataVersion, Settings settings) {
        String name = String.valueOf(file.getFileName());
        Translation translation =
                Translation.of(TemplateLibrary.usual().read(file), name, dataVersion, Translation.Keep.of(settings));
        return of(name, translation.blocks(), translation.warnings());
    }

    public static Template of(String name, BlockGrid build, List<String> warnings) {
        BlockGrid grid =
                withoutLand(build.mapped(Template::withoutMarker).trimmed()).trimmed();
        if (Math.max(grid.height(), Math.max(grid.width(), grid.depth())) > MAX_SIDE) {
            throw new UsageException(name + " is " + grid.size() + " blocks, and a house may have " + MAX_SIDE
                    + " a side. Save a single house, or place this one whole with 'hamlet template load'.");
        }
        TemplateHouse house = TemplateHouse.of(floored(grid), OAK_DOOR)
                .orElseThrow(() -> new UsageException(name + " is no house: it has no floor under a roof that a player"
                        + " could walk into. 'hamlet template load' and 'replicate' take any build."));
        HouseRepair.apply(house);
        SortedMap<String, Integer> missing = Inventory.of(build).missingFrom(house.blocks());
        List<String> all = new ArrayList<>(warnings);
        if (!missing.isEmpty()) {
            all.add(name + ": these are out of reach, or have nothing to hold them or no water, and were left out: "
                    + Translation.listed(missing) + ".");
        }
        return new Template(name, house, Optional.empty(), List.copyOf(all));
    }

    /** What only guides the game's own placing becomes air, of which there is then one kind. */
    private static BlockState withoutMarker(BlockState state) {
        boolean marker = state.name().startsWith("structure_") || state.name().equals("jigsaw");
        return marker || state.isAir() ? BlockState.AIR : state;
    }

    /** A house that was saved from a world loses the ground and trees round it, and the ground under its lowest block. */
    private static BlockGrid withoutLand(BlockGrid grid) {
        Area area = grid.area();
        int bottom = grid.box().minY();
        Predicate<BlockState> wild = state -> state.kind().isNatural();
        Predicate<BlockState> land = wild.and(state -> !state.isAir());
        if (area.count(p -> area.isEdge(p) && land.test(grid.get(p.at(bottom))))
                < LAND_RIM * area.count(area::isEdge)) {
            return grid;
        }
        List<Pos> crafted = grid.where(wild.negate());
        Map<Point, Integer> lowest = new HashMap<>();
        crafted.forEach(pos -> lowest.putIfAbsent(pos.column(), pos.y()));
        int lowestCrafted = crafted.isEmpty() ? bottom : crafted.get(0).y();
        int floor = lowestCrafted - (hasDoorAt(grid, lowestCrafted) ? 1 : 0);
        Set<Pos> channels = Gardens.channels(grid);
        for (Pos pos : grid.positions()) {
            Integer from = lowest.get(pos.column());
            boolean underEaves = from != null
                    && pos.y() < from - 1
                    && !grid.get(pos).kind().isTree()
                    && !BuildParts.isIndoors(grid, pos.above());
            if (pos.y() < floor || ((from == null || underEaves) && !channels.contains(pos))) {
                grid.set(pos, BlockState.AIR);
            }
        }
        return grid;
    }

    private static boolean hasDoorAt(BlockGrid grid, int y) {
        return grid.area().any(p -> grid.get(p.at(y)).kind() == Kind.DOOR);
    }

    /** A house that was saved without its floor gets one of planks. */
    private static BlockGrid floored(BlockGrid grid) {
        int bottom = grid.box().minY();
        Predicate<Point> filled = p -> !grid.get(p.at(bottom)).isAir();
        Predicate<Point> bare = p -> !filled.test(p) && BuildParts.isIndoors(grid, p.at(bottom));
        if (!hasDoorAt(grid, bottom) && grid.area().count(bare) <= grid.area().count(filled)) {
            return grid;
        }
        BlockGrid deeper =
                grid.within(new Box(grid.area(), bottom - 1, grid.box().maxY()));
        BlockState planks = BlockState.of("oak_planks");
        grid.area().points().filter(filled.or(bare)).forEach(p -> deeper.set(p.at(bottom - 1), planks));
        return deeper;
    }

    /** The kind of door that new doorways get. */
    BlockState door() {
        BlockState front = house.blocks().get(TemplateHouse.DOOR);
        return front.kind() == Kind.DOOR && !front.name().equals("iron_door") ? BlockState.of(front.name()) : OAK_DOOR;
    }

    /** Of the same wood as the door. */
    BlockState stairs() {
        String name = door().name().replace("_door", "_stairs");
        return BlockState.of(Versions.names().contains(name) ? name : "oak_stairs");
    }
}
