package dev.hamlet.schematic;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.hamlet.anvil.Compound;
import dev.hamlet.anvil.DamagedDataException;
import dev.hamlet.anvil.Tag;
import dev.hamlet.block.BlockState;
import dev.hamlet.block.DataVersion;
import dev.hamlet.geom.Pos;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import net.kyori.adventure.nbt.CompoundBinaryTag;

/** Sponge {@code .schem} files, as WorldEdit writes them. Versions 1 to 3 are read, and 2, which most tools read, is written. */
final class SpongeFormat {
    /** The version of what Hamlet writes, kept in the metadata. */
    private static final int HAMLET_FORMAT = 1;

    private static final int WRITTEN = 2;
    private static final int NEWEST = 3;
    private static final String ROOT = "Schematic";
    private static final int MAX_STATE_LENGTH = 2048;

    private SpongeFormat() {}

    /** Version 3 puts everything one level down, though not all of its writers do. */
    private static Compound body(Compound root) {
        return root.get(ROOT).isCompound() ? root.get(ROOT).asCompound() : root;
    }

    static boolean matches(Compound root) {
        return body(root).has("Version") && body(root).has("Width");
    }

    static Schematic read(Compound root) {
        Compound body = body(root);
        int version = body.get("Version").asInt();
        if (version > NEWEST) {
            throw new DamagedDataException(
                    "it is a Sponge schematic of version " + version + ", and versions up to " + NEWEST + " are known");
        }
        if (body.get("Metadata").get("HamletFormat").asInt() > HAMLET_FORMAT) {
            throw new DamagedDataException("it was saved by a newer Hamlet");
        }
        BlockGrid blocks = grid(body);
        Compound container = version == NEWEST ? body.get("Blocks").asCompound() : body;
        byte[] varints = container.get(version == NEWEST ? "Data" : "BlockData").asBytes();
        unpack(varints, palette(container.get("Palette").asCompound()), blocks);
        SortedMap<Pos, Compound> blockEntities = new TreeMap<>();
        Tag stored = container.get(container.has("BlockEntities") ? "BlockEntities" : "TileEntities");
        for (Tag tag : stored.asList()) {
            int[] at = tag.get("Pos").asInts();
            Compound fields = Schematic.unplaced(
                    (version == NEWEST && tag.get("Data").isCompound() ? tag.get("Data") : tag).asCompound());
            fields.names().removeAll(List.of("Pos", "Id"));
            fields.put("id", Tag.of(tag.get("Id").asText()));
            if (at.length == 3) {
                blockEntities.put(new Pos(at[0], at[1], at[2]), fields);
            }
        }
        // Version 1 names no version of the game, and WorldEdit writes -1 where it knows none.
        int dataVersion = body.get("DataVersion").asInt();
        return new Schematic(
                blocks,
                dataVersion > 0 ? dataVersion : DataVersion.V1_13,
                blockEntities,
                entities(body, blocks, version));
    }

    /** In version 2, WorldEdit keeps the world's coordinates, and gives the build's corner as its offset. */
    private static List<Compound> entities(Compound body, BlockGrid blocks, int version) {
        List<Compound> entities = new ArrayList<>();
        for (Tag tag : body.get("Entities").asList()) {
            Compound fields = (tag.get("Data").isCompound() ? tag.get("Data") : tag).asCompound();
            fields.put("id", Tag.of(tag.get("Id").asText()));
            entities.add(tag.get("Pos").isPresent() ? fields.put("Pos", tag.get("Pos")) : fields);
        }
        Pos zero = new Pos(0, 0, 0);
        Pos offset = triple(body.get("Offset"));
        Pos corner =
                triple(body.get("Metadata").get("WorldEdit").get("Origin")).plus(offset.x(), offset.y(), offset.z());
        return FileEntities.within(blocks, entities, version == NEWEST ? List.of(zero, corner) : List.of(offset, zero));
    }

    private static Pos triple(Tag tag) {
        int[] xyz = Arrays.copyOf(tag.asInts(), 3);
        return new Pos(xyz[0], xyz[1], xyz[2]);
    }

    /** Air of the size that the file gives. */
    static BlockGrid grid(Compound body) {
        return Schematic.grid(side(body, "Width"), side(body, "Height"), side(body, "Length"));
    }

    /** Sides are unsigned shorts. */
    private static int side(Compound body, String name) {
        int stored = body.get(name).asInt();
        return stored < 0 ? stored & 0xFFFF : stored;
    }

    private static Map<Integer, BlockState> palette(Compound stored) {
        Map<Integer, BlockState> palette = new HashMap<>();
        for (String text : stored.names()) {
            if (text.length() > MAX_STATE_LENGTH) {
                throw new DamagedDataException("a palette entry is not a block state");
            }
            palette.put(stored.get(text).asInt(), BlockState.of(text));
        }
        return palette;
    }

    private static void unpack(byte[] varints, Map<Integer, BlockState> palette, BlockGrid blocks) {
        int at = 0;
        for (int cell = 0; cell < blocks.volume(); cell++) {
            int number = 0;
            for (int shift = 0; ; shift += 7) {
                if (at == varints.length || shift > 28) {
                    throw new DamagedDataException("its blocks end before its size of " + blocks.size() + " is filled");
                }
                number |= (varints[at] & 0x7F) << shift;
                if (varints[at++] >= 0) {
                    break;
                }
            }
            BlockState state = palette.get(number);
            if (state == null) {
                throw new DamagedDataException("it uses block number " + number + ", which its palette lacks");
            }
            blocks.fill(cell, state);
        }
    }

    static byte[] write(Schematic schematic) {
        BlockGrid grid = schematic.blocks();
        Map<BlockState, Integer> palette = schematic.palette();
        CompoundBinaryTag.Builder metadata = CompoundBinaryTag.builder()
                .putInt("HamletFormat", HAMLET_FORMAT)
                .putInt("WEOffsetX", 0)
                .putInt("WEOffsetY", 0)
                .putInt("WEOffsetZ", 0);
        Compound root = Tag.of(CompoundBinaryTag.builder()
                        .putInt("Version", WRITTEN)
                        .putInt("DataVersion", schematic.dataVersion())
                        .putShort("Width", (short) grid.width())
                        .putShort("Height", (short) grid.height())
                        .putShort("Length", (short) grid.depth())
                        .putIntArray("Offset", new int[3])
                        .putInt("PaletteMax", palette.size())
                        .put("Metadata", metadata.build())
                        .build())
                .asCompound();
        Compound names = new Compound();
        palette.forEach((state, number) ->
                names.put(state.id() + state.toString().substring(state.name().length()), Tag.ofInt(number)));
        root.put("Palette", names.toTag());
        root.put("BlockData", Tag.of(pack(grid, palette)));
        List<Tag> blockEntities = new ArrayList<>();
        schematic.blockEntities().forEach((pos, fields) -> blockEntities.add(placed(pos, fields)));
        root.put("BlockEntities", Tag.list(blockEntities));
        if (!schematic.entities().isEmpty()) {
            root.put(
                    "Entities",
                    Tag.list(schematic.entities().stream()
                            .map(entity -> withId(entity).toTag())
                            .toList()));
        }
        return named(root.toFile());
    }

    private static Tag placed(Pos pos, Compound blockEntity) {
        return withId(blockEntity)
                .put("Pos", Tag.of(new int[] {pos.x(), pos.y(), pos.z()}))
                .toTag();
    }

    private static Compound withId(Compound stored) {
        Compound fields = stored.copy();
        fields.remove("id");
        return fields.put("Id", Tag.of(stored.get("id").asText()));
    }

    private static byte[] pack(BlockGrid grid, Map<BlockState, Integer> palette) {
        ByteArrayOutputStream varints = new ByteArrayOutputStream(grid.volume());
        for (int cell = 0; cell < grid.volume(); cell++) {
            int rest = requireNonNull(palette.get(grid.at(cell)));
            for (; rest > 0x7F; rest >>>= 7) {
                varints.write((rest & 0x7F) | 0x80);
            }
            varints.write(rest);
        }
        return varints.toByteArray();
    }

    /** WorldEdit knows version 2 by the name of its root. */
    private static byte[] named(byte[] nameless) {
        return ByteBuffer.allocate(nameless.length + ROOT.length())
                .put(nameless[0])
                .putShort((short) ROOT.length())
                .put(ROOT.getBytes(UTF_8))
                .put(nameless, 3, nameless.length - 3)
                .array();
    }
}
