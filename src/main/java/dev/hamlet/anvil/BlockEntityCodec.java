package dev.hamlet.anvil;

import dev.hamlet.anvil.carry.HeldTags;
import dev.hamlet.anvil.carry.Passage;
import dev.hamlet.block.BlockData;
import dev.hamlet.block.BlockState;
import dev.hamlet.block.DataVersion;
import dev.hamlet.block.Kind;
import dev.hamlet.block.NameTable;
import dev.hamlet.geom.Pos;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import net.kyori.adventure.nbt.BinaryTag;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import net.kyori.adventure.nbt.ListBinaryTag;
import org.jspecify.annotations.Nullable;

/** Writes block entities in the form that a version expects. */
public final class BlockEntityCodec {
    private static final int LONGEST_MESSAGE = 2500;
    private static final int SIGN_LINES = 4;
    private static final NameTable IDS = new NameTable(BlockEntityCodec.class, "block-entities.txt");
    private static final Set<String> CONTAINERS = Set.of("chest", "trapped_chest", "barrel");

    private BlockEntityCodec() {}

    /** Nothing if the block has no block entity in that version. Data that the block cannot hold is left out. */
    public static Optional<Tag> encode(Pos pos, BlockState state, @Nullable BlockData data, int dataVersion) {
        return idOf(state, dataVersion).map(id -> {
            CompoundBinaryTag.Builder tag = CompoundBinaryTag.builder()
                    .putString("id", "minecraft:" + id)
                    .putInt("x", pos.x())
                    .putInt("y", pos.y())
                    .putInt("z", pos.z());
            if (data instanceof BlockData.Carried carried && carried.id().equals(id)) {
                tag.put(Passage.fieldsFor(carried, dataVersion));
            } else if (state.kind() == Kind.SIGN) {
                List<String> lines = data instanceof BlockData.SignText text ? text.lines() : List.of();
                putSign(tag, lines, state.has("rotation") ? lines : List.of(), dataVersion);
            } else if (data instanceof BlockData.Book book && id.equals("lectern")) {
                tag.put("Book", ItemCodec.onLectern(book, dataVersion)).putInt("Page", 0);
            } else if (data instanceof BlockData.Message message && id.equals("command_block")) {
                // Villagers tread on the plate too, and should not be heard from afar.
                tag.putString("Command", "tellraw @p[distance=..4] " + TextCodec.literal(shortened(message.text())))
                        .putBoolean("auto", false)
                        .putBoolean("powered", false)
                        .putBoolean("conditionMet", false)
                        .putBoolean("TrackOutput", false);
            } else if (data instanceof BlockData.Command kept && id.equals("command_block")) {
                tag.putString("Command", kept.command()).putBoolean("auto", kept.alwaysActive());
            } else if (data instanceof BlockData.Contents contents && CONTAINERS.contains(id)) {
                tag.put("Items", ItemCodec.inSlots(contents.stacks(), dataVersion));
            }
            return Tag.of(tag.build());
        });
    }

    /** A stored block entity as another version would store it, less its position. */
    public static Compound carry(Compound stored, Passage way) {
        String id = stored.get("id").asText();
        HeldTags held = way.carry(id.substring(id.indexOf(':') + 1), TagTrees.of(stored));
        return Tag.of(held.fields().putString("id", id)).asCompound();
    }

    /** The block entity that a block has in a version, with no namespace. */
    public static Optional<String> idOf(BlockState state, int dataVersion) {
        String name = state.name();
        if (state.kind() == Kind.BED) {
            return dataVersion < DataVersion.NO_BED_ENTITIES ? Optional.of("bed") : Optional.empty();
        }
        if (state.kind() == Kind.SIGN) {
            return Optional.of(name.endsWith("hanging_sign") ? "hanging_sign" : "sign");
        }
        return name.equals("piston_head") || name.contains(":")
                ? Optional.empty()
                : IDS.labelsOf(name).findFirst();
    }

    private static void putSign(CompoundBinaryTag.Builder tag, List<String> lines, List<String> back, int dataVersion) {
        if (dataVersion < DataVersion.TWO_SIDED_SIGNS) {
            List<BinaryTag> texts = texts(lines, dataVersion);
            for (int i = 0; i < SIGN_LINES; i++) {
                tag.put("Text" + (i + 1), texts.get(i));
            }
        } else {
            tag.put("front_text", signFace(lines, dataVersion))
                    .put("back_text", signFace(back, dataVersion))
                    .putBoolean("is_waxed", false);
        }
    }

    private static CompoundBinaryTag signFace(List<String> lines, int dataVersion) {
        return CompoundBinaryTag.builder()
                .put("messages", ListBinaryTag.from(texts(lines, dataVersion)))
                .putString("color", "black")
                .putBoolean("has_glowing_text", false)
                .build();
    }

    private static List<BinaryTag> texts(List<String> lines, int dataVersion) {
        List<String> four = new ArrayList<>();
        for (int i = 0; i < SIGN_LINES; i++) {
            four.add(i < lines.size() ? lines.get(i).replace('\n', ' ') : "");
        }
        return TextCodec.components(four, dataVersion);
    }

    /** A tag holds 65,535 bytes of text, and an escaped character can take twelve. */
    private static String shortened(String message) {
        int characters = Math.min(LONGEST_MESSAGE, message.codePointCount(0, message.length()));
        return message.substring(0, message.offsetByCodePoints(0, characters));
    }
}
