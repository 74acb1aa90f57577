package dev.hamlet.experiment;

import dev.hamlet.anvil.BitPacking;
import dev.hamlet.anvil.Compound;
import dev.hamlet.anvil.PackedChunk;
import dev.hamlet.anvil.PaletteEntries;
import dev.hamlet.anvil.RegionPatch;
import dev.hamlet.anvil.RegionPos;
import dev.hamlet.anvil.Section;
import dev.hamlet.anvil.Tag;
import dev.hamlet.block.BlockState;
import dev.hamlet.geom.ChunkPos;
import dev.hamlet.geom.Point;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** {@link RollingLand} as a world of one region in a temporary folder, which goes when this is closed. */
public final class MadeWorld implements AutoCloseable {
    /** Of 1.21.1. */
    private static final int VERSION = 3955;

    private static final int SECTIONS = 24;
    private static final int LOWEST_SECTION = -4;
    private static final int BITS = 4;
    private static final int SOIL = 3;

    private enum Layer {
        AIR("air"),
        WATER("water[level=0]"),
        TURF("grass_block[snowy=false]"),
        SOIL("dirt"),
        ROCK("stone");

        final String block;

        Layer(String block) {
            this.block = block;
        }
    }

    private static final List<Layer> LAYERS = List.of(Layer.values());

    private final Path root;

    public MadeWorld(RollingLand land) {
        SortedMap<ChunkPos, PackedChunk> chunks = new TreeMap<>();
        land.area().chunks().forEach(pos -> chunks.put(pos, PackedChunk.of(chunk(land, pos))));
        try {
            this.root = Files.createTempDirectory("hamlet-land");
            for (RegionPatch.FileChange change :
                    RegionPatch.plan(Files.createDirectory(root.resolve("region")), new RegionPos(0, 0), chunks, 1)) {
                try (FileChannel file =
                        FileChannel.open(change.file(), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                    change.content().orElseThrow().writeTo(file);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Path folder() {
        return root;
    }

    private static Compound chunk(RollingLand land, ChunkPos pos) {
        Tag palette = Tag.list(Stream.of(Layer.values())
                .map(layer -> PaletteEntries.encode(BlockState.of(layer.block), VERSION))
                .toList());
        Tag biomes = new Compound()
                .put("palette", Tag.list(List.of(Tag.of("minecraft:plains"))))
                .toTag();
        List<Tag> sections = new ArrayList<>();
        for (int section = LOWEST_SECTION; section < LOWEST_SECTION + SECTIONS; section++) {
            char[] layers = new char[Section.VOLUME];
            for (Point p : pos.area()) {
                for (int y = 16 * section; y < 16 * section + 16; y++) {
                    layers[Section.index(p.x(), y, p.z())] = (char) LAYERS.indexOf(layer(land, p, y));
                }
            }
            Compound blocks = new Compound()
                    .put("palette", palette)
                    .put("data", Tag.of(BitPacking.of(VERSION).pack(layers, BITS)));
            sections.add(new Compound()
                    .put("Y", Tag.ofByte(section))
                    .put("block_states", blocks.toTag())
                    .put("biomes", biomes)
                    .toTag());
        }
        return new Compound()
                .put("DataVersion", Tag.ofInt(VERSION))
                .put("xPos", Tag.ofInt(pos.x()))
                .put("zPos", Tag.ofInt(pos.z()))
                .put("yPos", Tag.ofInt(LOWEST_SECTION))
                .put("Status", Tag.of("full"))
                .put("sections", Tag.list(sections));
    }

    private static Layer layer(RollingLand land, Point p, int y) {
        int depth = land.ground(p) - y;
        if (depth < 0) {
            return y <= land.top(p) ? Layer.WATER : Layer.AIR;
        }
        return depth > SOIL ? Layer.ROCK : depth == 0 && !land.isWet(p) ? Layer.TURF : Layer.SOIL;
    }

    @Override
    public void close() {
        try (Stream<Path> paths = Files.walk(root)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
