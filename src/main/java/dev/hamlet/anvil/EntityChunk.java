package dev.hamlet.anvil;

import dev.hamlet.geom.ChunkPos;
import dev.hamlet.geom.Pos;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import net.kyori.adventure.nbt.CompoundBinaryTag;

/** A chunk of the {@code entities} folder (1.17 and later). */
public final class EntityChunk {
    private static final String ENTITIES = "Entities";

    private final Compound root;
    private final List<Compound> entities;

    public EntityChunk(Compound root) {
        this.root = root;
        this.entities =
                root.get(ENTITIES).asList().stream().map(Tag::asCompound).toList();
    }

    public static EntityChunk empty(ChunkPos pos, int dataVersion) {
        Compound root = new Compound().put("DataVersion", Tag.ofInt(dataVersion));
        return new EntityChunk(root.put("Position", Tag.of(new int[] {pos.x(), pos.z()})));
    }

    public int dataVersion() {
        return root.get("DataVersion").asInt();
    }

    public List<Compound> entities() {
        return entities;
    }

    /** Nothing if the chunk stays as it is. */
    public Optional<Compound> edited(Predicate<Compound> removed, List<Tag> added) {
        Compound copy = root.copy();
        return ChunkDraft.editList(copy, ENTITIES, removed, added) ? Optional.of(copy) : Optional.empty();
    }

    /** The block that an entity's feet are in. */
    public static Optional<Pos> positionOf(Compound entity) {
        int[] xyz = Arrays.stream(exactPositionOf(entity))
                .mapToInt(value -> (int) Math.floor(value))
                .toArray();
        return xyz.length == 3 ? Optional.of(new Pos(xyz[0], xyz[1], xyz[2])) : Optional.empty();
    }

    /** Three numbers, unless the entity is damaged. */
    public static double[] exactPositionOf(Compound entity) {
        return entity.get("Pos").asList().stream()
                .mapToDouble(Tag::asDouble)
                .filter(Double::isFinite)
                .toArray();
    }

    /** A copy with another {@code Pos}. */
    public static Compound moved(Compound entity, int dx, int dy, int dz) {
        double[] at = exactPositionOf(entity);
        if (at.length != 3) {
            return entity;
        }
        CompoundBinaryTag holder =
                CompoundBinaryTag.empty().put("Pos", DecorCodec.doubles(at[0] + dx, at[1] + dy, at[2] + dz));
        return entity.copy().put("Pos", Tag.of(holder).get("Pos"));
    }

    public static UUID uuidOf(Compound entity) {
        int[] parts = entity.get("UUID").asInts();
        if (parts.length != 4) {
            return new UUID(
                    entity.get("UUIDMost").asLong(), entity.get("UUIDLeast").asLong());
        }
        return new UUID(
                (long) parts[0] << 32 | Integer.toUnsignedLong(parts[1]),
                (long) parts[2] << 32 | Integer.toUnsignedLong(parts[3]));
    }
}
