package dev.hamlet.world.commit;

import dev.hamlet.anvil.Chunk;
import dev.hamlet.anvil.ChunkRead;
import dev.hamlet.anvil.Compound;
import dev.hamlet.anvil.DamagedDataException;
import dev.hamlet.anvil.EntityChunk;
import dev.hamlet.anvil.PoiChunk;
import dev.hamlet.anvil.RegionFile;
import dev.hamlet.anvil.RegionPatch;
import dev.hamlet.anvil.Section;
import dev.hamlet.anvil.VillagerCodec;
import dev.hamlet.block.BlockState;
import dev.hamlet.block.Sites;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.ChunkPos;
import dev.hamlet.geom.Pos;
import dev.hamlet.world.Edit;
import dev.hamlet.world.Parallel;
import dev.hamlet.world.Suitability;
import dev.hamlet.world.World;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Collectors;

/** Undoes a run in a world that has been played since, by comparing three states: before the run, as it left it, and now. */
final class Merge {
    /** How far from the village its creatures are looked for. */
    private static final int WANDER_BLOCKS = 128;

    private final World world;
    private final Map<ChunkPos, Path> touchedTerrain = new TreeMap<>();
    private final Map<UUID, Compound> ourEntities = new HashMap<>();
    private final SortedMap<ChunkPos, Set<UUID>> removed = new TreeMap<>();
    /** The sites that each get a ticket back. */
    private final List<Pos> tickets = new ArrayList<>();

    private final Edit edit;
    private final String description;
    private int revertedBlocks;
    private int keptBlocks;
    private int keptEntities;

    Merge(RunFolder run, World world, SortedSet<Path> regions) throws IOException {
        this.world = world;
        this.description = run.manifest().description();
        Path terrain = run.root().resolve(run.manifest().regionFolder());
        Set<ChunkPos> touched = new TreeSet<>();
        for (Path region : regions) {
            boolean isTerrain = Disk.parentOf(region).equals(terrain);
            if (isTerrain || Disk.parentOf(region).endsWith("entities")) {
                touched.addAll(findChanges(run, region, isTerrain));
            } else {
                findTakenBarrels(run, region);
            }
        }
        Area area = touched.stream().map(ChunkPos::area).reduce(Area::union).orElse(new ChunkPos(0, 0).area());
        this.edit = new Edit(world, area);
        for (Map.Entry<ChunkPos, Path> entry : touchedTerrain.entrySet()) {
            try (RegionFile before = run.openRegion(entry.getValue(), false);
                    RegionFile asLeft = run.openRegion(entry.getValue(), true)) {
                if (ChunkRead.from(before, entry.getKey()) instanceof Chunk old
                        && ChunkRead.from(asLeft, entry.getKey()) instanceof Chunk ours) {
                    noteEntities(old.entities(), ours.entities());
                    revertBlocks(old, ours);
                }
            }
        }
        // A fisherman's barrel is given back with the fisherman, and no other.
        ourEntities.values().forEach(entity -> VillagerCodec.claims(entity).forEach(tickets::remove));
        if (!ourEntities.isEmpty()) {
            area.grown(WANDER_BLOCKS).chunks().forEach(this::findOurEntities);
        }
    }

    private List<ChunkPos> findChanges(RunFolder run, Path region, boolean isTerrain) throws IOException {
        List<ChunkPos> changed = new ArrayList<>();
        try (RegionFile before = run.openRegion(region, false);
                RegionFile asLeft = run.openRegion(region, true)) {
            for (ChunkPos pos : asLeft.chunks()) {
                try {
                    Optional<byte[]> old = before.read(pos);
                    byte[] ours = asLeft.read(pos).orElseThrow();
                    if (old.isPresent() && Arrays.equals(old.get(), ours)) {
                        continue;
                    }
                    changed.add(pos);
                    if (isTerrain) {
                        touchedTerrain.put(pos, region);
                    } else {
                        noteEntities(old.map(Merge::entitiesIn).orElse(List.of()), entitiesIn(ours));
                    }
                } catch (DamagedDataException ignored) {
                    // A run never changes a damaged chunk.
                }
            }
        }
        return changed;
    }

    private void findTakenBarrels(RunFolder run, Path region) throws IOException {
        try (RegionFile before = run.openRegion(region, false);
                RegionFile asLeft = run.openRegion(region, true)) {
            for (ChunkPos pos : asLeft.chunks()) {
                try {
                    List<PoiChunk.Entry> old = sitesIn(before, pos);
                    sitesIn(asLeft, pos).stream()
                            .filter(site -> site.type().equals(Sites.FISHERMAN)
                                    && site.freeTickets() == 0
                                    && !old.contains(site))
                            .forEach(site -> tickets.add(site.pos()));
                } catch (DamagedDataException ignored) {
                    // A run never changes a damaged chunk.
                }
            }
        }
    }

    private static List<PoiChunk.Entry> sitesIn(RegionFile file, ChunkPos pos) throws IOException {
        return file.read(pos)
                .map(nbt -> new PoiChunk(Compound.read(nbt)).entries())
                .orElse(List.of());
    }

    private static List<Compound> entitiesIn(byte[] nbt) {
        return new EntityChunk(Compound.read(nbt)).entities();
    }

    private void noteEntities(List<Compound> old, List<Compound> asLeft) {
        Set<UUID> others = old.stream().map(EntityChunk::uuidOf).collect(Collectors.toSet());
        asLeft.stream()
                .filter(entity -> !others.contains(EntityChunk.uuidOf(entity)))
                .forEach(entity -> ourEntities.put(EntityChunk.uuidOf(entity), entity));
    }

    private void revertBlocks(Chunk old, Chunk ours) {
        if (world.read(old.pos()) instanceof ChunkRead.Unsupported) {
            Suitability.checkChunks(world, List.of(old.pos()));
        }
        Chunk now = world.chunk(old.pos());
        Area area = old.pos().area();
        for (int sectionY = ours.minSection(); sectionY <= ours.maxSection(); sectionY++) {
            for (int i = 0; i < Section.VOLUME; i++) {
                BlockState was = old.section(sectionY).get(i);
                if (was.equals(ours.section(sectionY).get(i))) {
                    continue;
                }
                Pos pos = area.point(i & 255).at(sectionY * 16 + (i >> 8));
                if (now != null && NaturalChanges.block(pos, ours, now)) {
                    edit.restore(pos, was);
                    revertedBlocks++;
                } else {
                    keptBlocks++;
                }
            }
        }
    }

    private void findOurEntities(ChunkPos pos) {
        for (Compound entity : world.entities(pos)) {
            UUID uuid = EntityChunk.uuidOf(entity);
            Compound asLeft = ourEntities.get(uuid);
            if (asLeft != null && NaturalChanges.entity(asLeft, entity)) {
                removed.computeIfAbsent(pos, chunk -> new HashSet<>()).add(uuid);
                tickets.addAll(VillagerCodec.claims(entity));
            } else if (asLeft != null) {
                keptEntities++;
            }
        }
    }

    List<RegionPatch.FileChange> files() throws IOException {
        return Rewrite.of(
                edit, new EntityChanges(new TreeMap<>(), removed), Tickets.givenBack(edit, tickets), new Parallel(1));
    }

    UndoReport report() {
        int removedEntities = removed.values().stream().mapToInt(Set::size).sum();
        return new UndoReport(description, false, revertedBlocks, keptBlocks, removedEntities, keptEntities);
    }
}
