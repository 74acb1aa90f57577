package dev.hamlet.world.commit;

import dev.hamlet.anvil.Chunk;
import dev.hamlet.anvil.PackedChunk;
import dev.hamlet.anvil.PoiChunk;
import dev.hamlet.block.Creature;
import dev.hamlet.block.Sites;
import dev.hamlet.geom.ChunkPos;
import dev.hamlet.geom.Pos;
import dev.hamlet.world.Edit;
import dev.hamlet.world.RegionFolder;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** What a commit does to the game's index of beds, bells and job sites. A memory reserves nothing without its ticket there. */
final class Tickets {
    private final Edit edit;
    /** How many tickets of each site are taken; below zero, given back. */
    private final SortedMap<ChunkPos, SortedMap<Pos, Integer>> taken = new TreeMap<>();

    private Tickets(Edit edit) {
        this.edit = edit;
    }

    /**
     * Those of the new villagers. Every barrel is a fisherman's workstation to the game, so the new ones at which
     * nobody works are taken too, or each child would grow up to fish in the larder.
     */
    static Tickets takenBy(Edit edit) {
        Tickets tickets = new Tickets(edit);
        for (Creature creature : edit.creatures()) {
            if (creature instanceof Creature.Villager villager) {
                villager.memories().sites().forEach(site -> tickets.add(site, 1));
            }
        }
        if (!tickets.taken.isEmpty()) {
            edit.changes().stream()
                    .filter(pos -> Sites.is(edit.get(pos), Sites.FISHERMAN))
                    .forEach(barrel -> tickets.in(barrel.chunk()).putIfAbsent(barrel, 1));
        }
        return tickets;
    }

    /** One for each time that a site is listed. */
    static Tickets givenBack(Edit edit, List<Pos> sites) {
        Tickets tickets = new Tickets(edit);
        sites.forEach(site -> tickets.add(site, -1));
        return tickets;
    }

    private void add(Pos site, int count) {
        in(site.chunk()).merge(site, count, Integer::sum);
    }

    private SortedMap<Pos, Integer> in(ChunkPos chunk) {
        return taken.computeIfAbsent(chunk, unused -> new TreeMap<>());
    }

    /** The chunks that change, given the blocks that do. */
    Map<ChunkPos, PackedChunk> chunks(RegionFolder folder, Map<ChunkPos, List<Pos>> changes) {
        Map<ChunkPos, PackedChunk> packed = new TreeMap<>();
        SortedSet<ChunkPos> all = new TreeSet<>(changes.keySet());
        all.addAll(taken.keySet());
        for (ChunkPos pos : all) {
            Chunk terrain = edit.world().chunk(pos);
            if (terrain != null && edit.world().sideChunkProblem(pos).isEmpty()) {
                PoiChunk chunk =
                        folder.read(pos).map(PoiChunk::new).orElseGet(() -> PoiChunk.empty(terrain.dataVersion()));
                Set<Integer> sections = new TreeSet<>();
                changes.getOrDefault(pos, List.of()).forEach(block -> sections.add(block.y() >> 4));
                chunk.invalidate(sections, edit::isChanged);
                taken.getOrDefault(pos, Collections.emptySortedMap())
                        .forEach((site, count) -> book(chunk, site, count));
                chunk.edited().ifPresent(root -> packed.put(pos, PackedChunk.of(root)));
            }
        }
        return packed;
    }

    private void book(PoiChunk chunk, Pos site, int count) {
        Optional<PoiChunk.Entry> stored = chunk.entries().stream()
                .filter(entry -> entry.pos().equals(site))
                .findFirst();
        Sites.typeOf(edit.get(site))
                .filter(type -> count > 0 || stored.isPresent())
                .ifPresent(type -> {
                    int free = stored.map(PoiChunk.Entry::freeTickets).orElse(Sites.tickets(type)) - count;
                    chunk.put(new PoiChunk.Entry(site, type, Math.max(0, Math.min(Sites.tickets(type), free))));
                });
    }
}
