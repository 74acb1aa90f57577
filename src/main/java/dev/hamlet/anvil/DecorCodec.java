package dev.hamlet.anvil;

import static net.kyori.adventure.nbt.FloatBinaryTag.floatBinaryTag;

import dev.hamlet.anvil.carry.HeldTags;
import dev.hamlet.anvil.carry.Passage;
import dev.hamlet.block.DataVersion;
import dev.hamlet.block.Decor;
import dev.hamlet.block.GameNames;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import net.kyori.adventure.nbt.DoubleBinaryTag;
import net.kyori.adventure.nbt.ListBinaryTag;

/** Reads and writes item frames, paintings and armour stands. */
public final class DecorCodec {
    private static final int SIX_WAY_FRAMES = 1456;
    private static final int GLOWING_FRAMES = 2724;
    private static final int PAINTING_VARIANTS = 3090;
    private static final int BLOCK_POS_ARRAYS = 4314;

    private static final String FRAME = "item_frame";
    private static final String GLOWING_FRAME = "glow_item_frame";
    private static final String PAINTING = "painting";
    private static final String STAND = "armor_stand";

    /** From the middle of its cell to the middle of what hangs there. */
    private static final double TO_WALL = 15.0 / 32;

    /** By the number that a painting stores, which is also its yaw in quarters. */
    private static final List<Side> FOUR_WAYS = List.of(Side.SOUTH, Side.WEST, Side.NORTH, Side.EAST);

    /** By the number that a frame stores, less the two for down and up. */
    private static final List<Side> FRAME_WAYS = List.of(Side.NORTH, Side.SOUTH, Side.WEST, Side.EAST);

    private DecorCodec() {}

    /**
     * Decor by its {@code Pos} alone, as the cell that it also stores may be that of the world it was copied from.
     * Nothing for other entities, which the passage is told of.
     */
    public static Optional<Decor> decode(Compound entity, Passage way) {
        String id = entity.get("id")
                .asText()
                .replace("minecraft:", "")
                .replaceAll("(?<=[a-z])(?=[A-Z])", "_")
                .toLowerCase(Locale.ROOT);
        double[] at = EntityChunk.exactPositionOf(entity);
        if (!List.of(FRAME, GLOWING_FRAME, PAINTING, STAND).contains(id) || at.length != 3) {
            way.lose("entity " + id);
            return Optional.empty();
        }
        CompoundBinaryTag stored = TagTrees.of(entity);
        boolean dimmed = id.equals(GLOWING_FRAME) && way.to() < GLOWING_FRAMES;
        if (dimmed) {
            way.lose("the glow of an item frame");
        }
        HeldTags held = way.carry(dimmed ? FRAME : id, stored);
        Pos cell = cell(at[0], at[1], at[2]);
        int facing = stored.getInt("facing", stored.getInt("Facing", stored.getInt("Direction")));
        if (id.equals(STAND)) {
            ListBinaryTag rotation = stored.getList("Rotation");
            float yaw = rotation.size() > 0 && Float.isFinite(rotation.getFloat(0)) ? rotation.getFloat(0) : 0;
            return Optional.of(new Decor.Standing(
                    cell, at[0] - cell.x() - 0.5, at[1] - cell.y(), at[2] - cell.z() - 0.5, yaw, held));
        }
        if (id.equals(PAINTING)) {
            return painting(at, FOUR_WAYS.get(facing & 3), held);
        }
        if (way.from() < SIX_WAY_FRAMES) {
            return Optional.of(new Decor.OnWall(cell, FOUR_WAYS.get(facing & 3), Decor.Size.ONE, held));
        }
        return Optional.of(
                facing < 2
                        ? new Decor.Flat(cell, facing == 1, held)
                        : new Decor.OnWall(cell, FRAME_WAYS.get((facing - 2) & 3), Decor.Size.ONE, held));
    }

    /** The middle of a painting with an even side lies between two cells. */
    private static Optional<Decor> painting(double[] middle, Side facing, HeldTags held) {
        String subject = held.fields().getString("variant", held.fields().getString("Motive"));
        if (subject.isEmpty()) {
            return Optional.empty();
        }
        Decor.Size size = GameNames.paintingSize(subject.replace("minecraft:", ""))
                .orElseGet(() -> new Decor.Size(leastSide(middle[facing.dx() == 0 ? 0 : 2]), leastSide(middle[1])));
        double left = size.width() % 2 == 0 ? 0.25 : 0;
        Pos cell = cell(
                middle[0] - left * facing.left().dx(),
                middle[1] - (size.height() % 2 == 0 ? 0.25 : 0),
                middle[2] - left * facing.left().dz());
        return Optional.of(new Decor.OnWall(cell, facing, size, held));
    }

    /** Of a data pack's painting, whose size only its pack knows. */
    private static int leastSide(double middle) {
        return Math.abs(middle - Math.rint(middle)) < 0.25 ? 2 : 1;
    }

    private static Pos cell(double x, double y, double z) {
        return new Pos((int) Math.floor(x), (int) Math.floor(y), (int) Math.floor(z));
    }

    /** The cell by which the game sorts it into a chunk, which for a wide painting may be the next one. */
    public static Pos storedAt(Decor decor) {
        double[] middle = middle(decor);
        return cell(middle[0], middle[1], middle[2]);
    }

    private static double[] middle(Decor decor) {
        double x = decor.pos().x() + 0.5;
        double y = decor.pos().y();
        double z = decor.pos().z() + 0.5;
        if (decor instanceof Decor.OnWall hung) {
            Side facing = hung.facing();
            double left = hung.size().width() % 2 == 0 ? 0.5 : 0;
            return new double[] {
                x - TO_WALL * facing.dx() + left * facing.left().dx(),
                y + (hung.size().height() % 2 == 0 ? 1 : 0.5),
                z - TO_WALL * facing.dz() + left * facing.left().dz()
            };
        }
        if (decor instanceof Decor.Standing stand) {
            return new double[] {within(x, stand.east()), y + stand.up(), within(z, stand.south())};
        }
        return new double[] {x, y + 0.5 + (decor instanceof Decor.Flat flat && flat.facingUp() ? -TO_WALL : TO_WALL), z
        };
    }

    /** Turning may bring a stand from its cell's near edge to the far one, which belongs to the next. */
    private static double within(double middle, double offset) {
        return middle + Math.min(offset, 0.499);
    }

    /** For a world. */
    public static Tag encode(Decor decor, UUID uuid, int dataVersion) {
        long high = uuid.getMostSignificantBits();
        long low = uuid.getLeastSignificantBits();
        CompoundBinaryTag tag = fields(decor, dataVersion);
        return Tag.of(
                dataVersion < DataVersion.INT_ARRAY_UUIDS
                        ? tag.putLong("UUIDMost", high).putLong("UUIDLeast", low)
                        : tag.putIntArray(
                                "UUID", new int[] {(int) (high >> 32), (int) high, (int) (low >> 32), (int) low}));
    }

    /** For a file, with no UUID: whatever pastes it gives it a new one. */
    public static Compound encode(Decor decor, int dataVersion) {
        return Tag.of(fields(decor, dataVersion)).asCompound();
    }

    private static CompoundBinaryTag fields(Decor decor, int dataVersion) {
        String id = decor.held().id();
        CompoundBinaryTag.Builder tag = CompoundBinaryTag.builder()
                .put(Passage.fieldsFor(decor.held(), dataVersion))
                .putString("id", "minecraft:" + (id.equals(GLOWING_FRAME) && dataVersion < GLOWING_FRAMES ? FRAME : id))
                .put("Pos", doubles(middle(decor)))
                .put("Motion", doubles(0, 0, 0));
        if (decor instanceof Decor.Standing stand) {
            return tag.put("Rotation", rotation(stand.yaw(), 0)).build();
        }
        if (decor instanceof Decor.OnWall hung) {
            int quarters = FOUR_WAYS.indexOf(hung.facing());
            boolean painting = id.equals(PAINTING);
            tag.put("Rotation", rotation(90f * quarters, 0))
                    .putByte(painting && dataVersion >= PAINTING_VARIANTS ? "facing" : "Facing", (byte)
                            (painting ? quarters : 2 + FRAME_WAYS.indexOf(hung.facing())));
        } else if (decor instanceof Decor.Flat flat) {
            tag.put("Rotation", rotation(0, flat.facingUp() ? -90 : 90)).putBoolean("Facing", flat.facingUp());
        }
        Pos pos = decor.pos();
        if (dataVersion < BLOCK_POS_ARRAYS) {
            tag.putInt("TileX", pos.x()).putInt("TileY", pos.y()).putInt("TileZ", pos.z());
        } else {
            tag.putIntArray("block_pos", new int[] {pos.x(), pos.y(), pos.z()});
        }
        return tag.build();
    }

    private static ListBinaryTag rotation(float yaw, float pitch) {
        return ListBinaryTag.from(List.of(floatBinaryTag(yaw), floatBinaryTag(pitch)));
    }

    static ListBinaryTag doubles(double... values) {
        return ListBinaryTag.from(
                Arrays.stream(values).mapToObj(DoubleBinaryTag::doubleBinaryTag).toList());
    }
}
