package dev.hamlet.schematic;

import dev.hamlet.anvil.Chunk;
import dev.hamlet.anvil.Compound;
import dev.hamlet.anvil.DamagedDataException;
import dev.hamlet.anvil.Tag;
import dev.hamlet.block.BlockState;
import dev.hamlet.block.DataVersion;
import dev.hamlet.block.Kind;
import dev.hamlet.geom.Pos;
import dev.hamlet.text.TextFiles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** MCEdit's {@code .schematic} files, whose blocks are the numbers of 1.12 and before. They are read as the blocks of 1.13. */
final class LegacyFormat {
    private static final int V1_12_2 = 1343;
    private static final Map<String, String> BLOCKS = table("legacy.txt");

    private LegacyFormat() {}

    /** A resource with two words on each line. */
    static Map<String, String> table(String resource) {
        return TextFiles.lines(LegacyFormat.class, resource).stream()
                .map(TextFiles::words)
                .collect(Collectors.toMap(row -> row.get(0), row -> row.get(1)));
    }

    static boolean matches(Compound root) {
        return root.has("Blocks") && root.has("Width") && !root.has("Version");
    }

    static Schematic read(Compound root) {
        String materials = root.get("Materials").asText();
        if (!materials.isEmpty() && !materials.equals("Alpha")) {
            throw new DamagedDataException("its blocks are those of the " + materials + " edition, not of Java");
        }
        BlockGrid blocks = SpongeFormat.grid(root);
        byte[] ids = root.get("Blocks").asBytes();
        byte[] data = root.get("Data").asBytes();
        IntUnaryOperator highBits = highBits(root);
        if (Math.min(ids.length, data.length) < blocks.volume()) {
            throw new DamagedDataException("its blocks end before its size of " + blocks.size() + " is filled");
        }
        Compound mapping = root.get("SchematicaMapping").asCompound();

        Map<Integer, BlockState> known = new HashMap<>();
        for (int cell = 0; cell < blocks.volume(); cell++) {
            int number = highBits.applyAsInt(cell) << 12 | (ids[cell] & 0xFF) << 4 | (data[cell] & 15);
            blocks.fill(cell, known.computeIfAbsent(number, key -> block(key >> 4, key & 15, mapping)));
        }
        SortedMap<Pos, Compound> blockEntities = new TreeMap<>();
        for (Tag tag : root.get("TileEntities").asList()) {
            Pos pos = Chunk.positionOf(tag.asCompound());
            Compound fields = Schematic.unplaced(tag.asCompound());
            blocks.set(pos, LegacyLooks.of(blocks.get(pos), fields, mapping));
            fields.names().removeAll(LegacyLooks.FIELDS);
            blockEntities.put(pos, fields);
        }
        blocks.where(state -> state.is("half", "upper")).forEach(upper -> completeHalves(blocks, upper));
        blocks.where(state -> state.is("type", "single")).forEach(chest -> pairChest(blocks, chest));
        Pos corner = new Pos(
                root.get("WEOriginX").asInt(),
                root.get("WEOriginY").asInt(),
                root.get("WEOriginZ").asInt());
        List<Compound> entities = FileEntities.within(
                blocks,
                root.get("Entities").asList().stream().map(Tag::asCompound).toList(),
                List.of(corner, new Pos(0, 0, 0)));
        return new Schematic(blocks, DataVersion.V1_13, blockEntities, entities, V1_12_2);
    }

    /** What lies above the low byte of each cell's block number. Early Schematica gave it a byte of its own. */
    private static IntUnaryOperator highBits(Compound root) {
        byte[] whole = root.get("Add").asBytes();
        byte[] halves = root.get("AddBlocks").asBytes();
        if (halves.length == 0) {
            return cell -> cell < whole.length ? whole[cell] & 15 : 0;
        }
        // WorldEdit puts the first of two cells in the low half of a byte, and Schematica in the high half.
        int firstHalf = root.has("SchematicaMapping") ? 1 : 0;
        return cell -> cell / 2 < halves.length ? (halves[cell / 2] >> (4 * ((cell + firstHalf) & 1))) & 15 : 0;
    }

    /** A number that the game never had keeps the name that the file gives it, so that it can be reported. */
    static BlockState block(int id, int data, Compound mapping) {
        String text = BLOCKS.getOrDefault(id + ":" + data, BLOCKS.get(id + ":0"));
        if (text != null) {
            return BlockState.of(text);
        }
        Stream<String> named =
                mapping.names().stream().filter(name -> mapping.get(name).asInt() == id);
        return BlockState.of(named.findFirst().orElse("legacy:" + id));
    }

    /** An upper half knew only a door's hinge, and the lower half all the rest. */
    private static void completeHalves(BlockGrid blocks, Pos upper) {
        BlockState lower = blocks.get(upper.below());
        if (lower.is("half", "lower")) {
            BlockState whole = lower.kind() == Kind.DOOR
                    ? lower.with("hinge", blocks.get(upper).get("hinge"))
                    : lower;
            blocks.set(upper.below(), whole);
            blocks.set(upper, whole.with("half", "upper"));
        }
    }

    /** Two chests side by side were always one. */
    private static void pairChest(BlockGrid blocks, Pos pos) {
        BlockState chest = blocks.get(pos);
        Pos beside = pos.step(chest.facing().right());
        if (chest.is("type", "single") && blocks.get(beside).equals(chest)) {
            blocks.set(pos, chest.with("type", "left"));
            blocks.set(beside, chest.with("type", "right"));
        }
    }
}
