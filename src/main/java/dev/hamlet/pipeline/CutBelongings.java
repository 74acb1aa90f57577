package dev.hamlet.pipeline;

import dev.hamlet.anvil.BlockEntityCodec;
import dev.hamlet.anvil.Chunk;
import dev.hamlet.anvil.Compound;
import dev.hamlet.anvil.DamagedDataException;
import dev.hamlet.anvil.DecorCodec;
import dev.hamlet.anvil.EntityChunk;
import dev.hamlet.anvil.carry.Passage;
import dev.hamlet.geom.Box;
import dev.hamlet.geom.Pos;
import dev.hamlet.schematic.Schematic;
import dev.hamlet.schematic.Translation;
import dev.hamlet.world.World;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Gathers the block entities and the decor in a box of a world, for a file of one version. */
final class CutBelongings {
    final SortedMap<Pos, Compound> blockEntities = new TreeMap<>();
    final List<Compound> entities = new ArrayList<>();

    private final World world;
    private final Box box;
    private final int version;
    /** From each version that was met. */
    private final SortedMap<Integer, Passage> passages = new TreeMap<>();

    CutBelongings(World world, Box box, int version) {
        this.world = world;
        this.box = box;
        this.version = version;
    }

    void take(Chunk chunk) {
        try {
            for (Compound fields : chunk.blockEntities()) {
                Pos pos = Chunk.positionOf(fields);
                if (isInside(pos)) {
                    blockEntities.put(inFile(pos), upToDate(Schematic.unplaced(fields), chunk.dataVersion()));
                }
            }
            takeDecor(chunk.entities(), chunk.dataVersion());
            world.entityChunk(chunk.pos()).ifPresent(stored -> takeDecor(stored.entities(), stored.dataVersion()));
        } catch (DamagedDataException e) {
            from(chunk.dataVersion()).lose("what a damaged chunk holds");
        }
    }

    private Compound upToDate(Compound fields, int stored) {
        String id = fields.get("id").asText();
        if (stored == version || !id.startsWith("minecraft:") || id.endsWith("command_block")) {
            return fields;
        }
        return BlockEntityCodec.carry(fields, from(stored));
    }

    private void takeDecor(List<Compound> stored, int dataVersion) {
        for (Compound entity : stored) {
            if (EntityChunk.positionOf(entity).filter(this::isInside).isPresent()) {
                DecorCodec.decode(entity, from(dataVersion))
                        .map(piece -> DecorCodec.encode(piece.movedTo(inFile(piece.pos())), version))
                        .ifPresent(entities::add);
            }
        }
    }

    private Passage from(int dataVersion) {
        return passages.computeIfAbsent(dataVersion, from -> new Passage(from, version, true));
    }

    private boolean isInside(Pos pos) {
        return box.area().contains(pos.column()) && pos.y() >= box.minY() && pos.y() <= box.maxY();
    }

    private Pos inFile(Pos pos) {
        return pos.plus(-box.area().minX(), -box.minY(), -box.area().minZ());
    }

    List<String> warnings() {
        return passages.values().stream()
                .flatMap(way -> Translation.losses("In the area", way).stream())
                .toList();
    }
}
