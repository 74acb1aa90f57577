package dev.hamlet.schematic;

import static java.util.Objects.requireNonNull;

import dev.hamlet.anvil.Compound;
import dev.hamlet.anvil.DamagedDataException;
import dev.hamlet.anvil.EntityChunk;
import dev.hamlet.anvil.PaletteEntries;
import dev.hamlet.anvil.Tag;
import dev.hamlet.anvil.carry.Passage;
import dev.hamlet.block.BlockState;
import dev.hamlet.block.DataVersion;
import dev.hamlet.error.UsageException;
import dev.hamlet.geom.Pos;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The game's own {@code .nbt} structures: a palette, and a list of the blocks with their positions. */
final class StructureFormat {
    /** Each block takes 36 bytes here, against one in the other formats. */
    static final int MAX_BLOCKS = 1 << 21;

    /** For each block that is written: its own bytes, and those of the list and the file that it is copied into. */
    private static final int BYTES_PER_BLOCK = 240;

    private StructureFormat() {}

    static boolean matches(Compound root) {
        return root.has("size") && root.has("blocks");
    }

    static Schematic read(Compound root) {
        int version = root.get("DataVersion").asInt();
        if (root.has("DataVersion") && version < Passage.FLATTENING) {
            throw new DamagedDataException(
                    "it is a structure from before 1.13, whose blocks have other names; load it in a newer game and save it again");
        }
        Pos size = triple(root.get("size"));
        BlockGrid blocks = Schematic.grid(size.x(), size.y(), size.z()).mapped(air -> BlockGrid.VOID);
        // Shipwrecks and the like have several palettes, of which any will do.
        Tag entries = root.has("palette")
                ? root.get("palette")
                : root.get("palettes").asList().stream().findFirst().orElse(Tag.ABSENT);
        List<BlockState> palette = PaletteEntries.decodeAll(entries.asList());
        SortedMap<Pos, Compound> blockEntities = new TreeMap<>();
        for (Tag tag : root.get("blocks").asList()) {
            Compound block = tag.asCompound();
            Pos pos = triple(block.get("pos"));
            if (!blocks.contains(pos)) {
                throw new DamagedDataException("its block at " + pos + " lies outside its size");
            }
            blocks.set(pos, Schematic.entry(palette, block.get("state").asInt()));
            String finalState = block.get("nbt").get("final_state").asText();
            if (blocks.get(pos).name().equals("jigsaw") && !finalState.isBlank()) {
                // As the game does when it places a village's house.
                blocks.set(
                        pos, BlockState.of(finalState.replaceFirst("\\{.*", "").strip()));
            } else if (block.has("nbt")) {
                blockEntities.put(pos, Schematic.unplaced(block.get("nbt").asCompound()));
            }
        }
        List<Compound> entities = root.get("entities").asList().stream()
                .map(entry -> entry.get("nbt")
                        .asCompound()
                        .put("Pos", entry.get("pos").isPresent() ? entry.get("pos") : Tag.list(List.of())))
                .toList();
        return new Schematic(blocks, version == 0 ? DataVersion.V1_14 : version, blockEntities, entities);
    }

    private static Pos triple(Tag tag) {
        int[] numbers = tag.length() > 0
                ? tag.asInts()
                : tag.asList().stream().mapToInt(Tag::asInt).toArray();
        if (numbers.length != 3) {
            throw new DamagedDataException("a size or position is not three numbers");
        }
        return new Pos(numbers[0], numbers[1], numbers[2]);
    }

    private static Tag triple(int x, int y, int z) {
        return Tag.list(List.of(Tag.ofInt(x), Tag.ofInt(y), Tag.ofInt(z)));
    }

    static byte[] write(Schematic schematic) {
        BlockGrid grid = schematic.blocks();
        if (grid.volume() > MAX_BLOCKS) {
            throw new UsageException("The build is " + grid.size() + " blocks, and a .nbt file may hold " + MAX_BLOCKS
                    + " in all. Choose a smaller part, or write a .schem file.");
        }
        Heap.require(
                (long) grid.volume() * BYTES_PER_BLOCK, "Writing " + grid.size() + " blocks as .nbt and not as .schem");
        Map<BlockState, Integer> palette = schematic.palette();
        List<Tag> blocks = new ArrayList<>();
        for (Pos pos : grid.where(state -> !state.equals(BlockGrid.VOID))) {
            Compound block = new Compound().put("pos", triple(pos.x(), pos.y(), pos.z()));
            block.put("state", Tag.ofInt(requireNonNull(palette.get(grid.get(pos)))));
            Compound held = schematic.blockEntities().get(pos);
            if (held != null) {
                block.put("nbt", held.toTag());
            }
            blocks.add(block.toTag());
        }
        Compound root = new Compound();
        root.put("DataVersion", Tag.ofInt(schematic.dataVersion()));
        root.put("size", triple(grid.width(), grid.height(), grid.depth()));
        List<Tag> entries = new ArrayList<>();
        palette.keySet().forEach(state -> entries.add(PaletteEntries.encode(state, schematic.dataVersion())));
        root.put("palette", Tag.list(entries));
        root.put("blocks", Tag.list(blocks));
        root.put(
                "entities",
                Tag.list(schematic.entities().stream()
                        .map(StructureFormat::entry)
                        .toList()));
        return root.toFile();
    }

    private static Tag entry(Compound entity) {
        Pos cell = EntityChunk.positionOf(entity).orElseThrow();
        return new Compound()
                .put("pos", entity.get("Pos"))
                .put("blockPos", triple(cell.x(), cell.y(), cell.z()))
                .put("nbt", entity.toTag())
                .toTag();
    }
}
