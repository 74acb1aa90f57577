package dev.hamlet.anvil;

import dev.hamlet.block.Optics;
import dev.hamlet.geom.ChunkPos;
import dev.hamlet.terrain.Column;
import dev.hamlet.testworlds.ChunkTags;
import dev.hamlet.testworlds.SavedWorld;
import dev.hamlet.testworlds.Scene;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The target of {@code scripts/fuzz}: any bytes, read as a chunk and as a region, may give only named errors. */
public final class ReaderFuzzer {
    private static final ChunkPos ORIGIN = new ChunkPos(0, 0);

    private ReaderFuzzer() {}

    /** Writes the starting inputs to a folder. */
    public static void main(String[] args) throws IOException {
        Path folder = Files.createDirectories(Path.of(args[0]));
        for (int version : List.of(1631, 2586, 3955, 5023)) {
            byte[] nbt = SavedWorld.bytes(ChunkTags.of(Scene.flat(1), ORIGIN, version));
            Files.write(folder.resolve("chunk-" + version), nbt);
            for (Compression compression : Compression.values()) {
                SavedWorld.writeRegions(folder, Map.of(ORIGIN, nbt), compression);
                Files.move(
                        folder.resolve("r.0.0.mca"),
                        folder.resolve("region-" + version + compression),
                        StandardCopyOption.REPLACE_EXISTING);
            }
        }
        String extras =
                "{block_entities:[{id:'chest',x:1,y:64,z:1}],entities:[{Pos:[1d,2d,3d],UUID:[I;1,2,3,4]}],block_ticks:[{x:1,y:2,z:3}],"
                        + "structures:{starts:{a:{Children:[{BB:[I;1,2,3,4,5,6]}]}},References:{a:[L;1L]}},Sections:{'4':{Records:[{pos:[I;1,2,3]}]}}}";
        Files.write(
                folder.resolve("chunk-furnished"),
                SavedWorld.bytes(ChunkTags.of(Scene.flat(1), ORIGIN, 3955).put(SavedWorld.tag(extras))));
    }

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        useChunk(input);
        if (input.length > RegionFile.HEADER && input[0] != TagType.COMPOUND) {
            Path file = Files.write(Files.createTempFile("fuzz", ".mca"), input);
            try (RegionFile region = RegionFile.open(
                    name -> name.endsWith(".mca") ? file : file.resolveSibling("absent"), new RegionPos(0, 0))) {
                for (ChunkPos pos : region.chunks().stream().limit(4).toList()) {
                    use(ChunkRead.from(region, pos));
                }
            } finally {
                Files.delete(file);
            }
        }
    }

    static void useChunk(byte[] nbt) {
        use(ChunkRead.decode(nbt, ORIGIN));
        try {
            Compound root = Compound.read(nbt);
            new EntityChunk(root).entities().forEach(EntityChunk::positionOf);
            PoiChunk poi = new PoiChunk(root);
            poi.entries().forEach(poi::put);
            poi.invalidate(Set.of(4), pos -> true);
            poi.edited();
        } catch (DamagedDataException expected) {
            // The named error.
        }
    }

    /** A chunk that was accepted must bear all that a run does to it. */
    private static void use(ChunkRead read) {
        if (read instanceof Chunk chunk) {
            Column.read(chunk, 3, 3, y -> {}).ifPresent(column -> chunk.biome(3, column.top(), 3));
            chunk.entities()
                    .forEach(entity -> EntityChunk.positionOf(entity).ifPresent(pos -> EntityChunk.uuidOf(entity)));
            Section section = chunk.section(chunk.minSection());
            section.palette().forEach(Optics::of);
            ChunkDraft draft = new ChunkDraft(chunk);
            draft.setBlocks(chunk.minSection(), section::get);
            draft.replaceBlockData(pos -> true, List.of());
            draft.clearLight();
            if (!(ChunkRead.decode(draft.toRoot().toFile(), chunk.pos()) instanceof Chunk)) {
                throw new AssertionError("A rewritten chunk cannot be read");
            }
        }
    }
}
