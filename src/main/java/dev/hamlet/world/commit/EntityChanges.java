package dev.hamlet.world.commit;

import dev.hamlet.anvil.Chunk;
import dev.hamlet.anvil.Compound;
import dev.hamlet.anvil.CreatureCodec;
import dev.hamlet.anvil.DecorCodec;
import dev.hamlet.anvil.EntityChunk;
import dev.hamlet.anvil.Tag;
import dev.hamlet.block.Creature;
import dev.hamlet.block.Decor;
import dev.hamlet.geom.ChunkPos;
import dev.hamlet.geom.Rng;
import dev.hamlet.world.Edit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The entities that a commit adds, each with its UUID, and those that it takes away. */
public record EntityChanges(
        SortedMap<ChunkPos, List<Newcomer>> added,
        SortedMap<ChunkPos, Set<UUID>> removed,
        SortedMap<ChunkPos, List<Ornament>> decor) {
    public record Newcomer(Creature creature, UUID uuid) {}

    public record Ornament(Decor piece, UUID uuid) {}

    public EntityChanges(SortedMap<ChunkPos, List<Newcomer>> added, SortedMap<ChunkPos, Set<UUID>> removed) {
        this(added, removed, new TreeMap<>());
    }

    /** UUIDs come from the seed and the area as it was read, so that a second run repeats none. */
    public static EntityChanges of(Edit edit, Rng rng) {
        long fingerprint = 0;
        Set<UUID> taken = new HashSet<>();
        for (ChunkPos pos : edit.area().chunks()) {
            Chunk chunk = edit.world().chunk(pos);
            fingerprint = fingerprint * 1_000_003 + (chunk == null ? 0 : chunk.checksum());
            edit.world().entities(pos).forEach(entity -> taken.add(EntityChunk.uuidOf(entity)));
        }
        Rng uuids = rng.fork("uuids " + fingerprint);
        SortedMap<ChunkPos, List<Newcomer>> added = new TreeMap<>();
        for (Creature creature : edit.creatures()) {
            added.computeIfAbsent(creature.pos().chunk(), pos -> new ArrayList<>())
                    .add(new Newcomer(creature, fresh(uuids, taken)));
        }
        SortedMap<ChunkPos, List<Ornament>> decor = new TreeMap<>();
        for (Decor piece : edit.decor()) {
            // Its place counts too, as decor that is added with no block leaves the fingerprint as it was.
            decor.computeIfAbsent(DecorCodec.storedAt(piece).chunk(), pos -> new ArrayList<>())
                    .add(new Ornament(piece, fresh(uuids.fork("decor " + piece.pos()), taken)));
        }
        return new EntityChanges(added, new TreeMap<>(), decor);
    }

    private static UUID fresh(Rng uuids, Set<UUID> taken) {
        UUID uuid;
        do {
            // Marked as version 4, variant 2, like the game's own.
            uuid = new UUID((uuids.nextLong() & ~0xF000L) | 0x4000L, uuids.nextLong() >>> 2 | Long.MIN_VALUE);
        } while (!taken.add(uuid));
        return uuid;
    }

    /** Takes in what another part of the same commit adds. */
    public void addAll(EntityChanges other) {
        other.added.forEach((chunk, more) ->
                added.computeIfAbsent(chunk, key -> new ArrayList<>()).addAll(more));
        other.decor.forEach((chunk, more) ->
                decor.computeIfAbsent(chunk, key -> new ArrayList<>()).addAll(more));
    }

    boolean addsTo(ChunkPos chunk) {
        return added.containsKey(chunk) || decor.containsKey(chunk);
    }

    SortedSet<ChunkPos> chunks() {
        SortedSet<ChunkPos> chunks = new TreeSet<>(added.keySet());
        chunks.addAll(removed.keySet());
        chunks.addAll(decor.keySet());
        return chunks;
    }

    /** The dimension is the one that villagers remember. */
    List<Tag> encode(ChunkPos chunk, int dataVersion, Optional<String> dimension) {
        return Stream.concat(
                        added.getOrDefault(chunk, List.of()).stream()
                                .map(newcomer -> CreatureCodec.encode(
                                        newcomer.creature(), newcomer.uuid(), dataVersion, dimension)),
                        decor.getOrDefault(chunk, List.of()).stream()
                                .map(ornament -> DecorCodec.encode(ornament.piece(), ornament.uuid(), dataVersion)))
                .toList();
    }

    Predicate<Compound> removedFrom(ChunkPos chunk) {
        return entity -> removed.getOrDefault(chunk, Set.of()).contains(EntityChunk.uuidOf(entity));
    }
}
