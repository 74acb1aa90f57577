package dev.hamlet.world.commit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.hamlet.anvil.Compound;
import dev.hamlet.anvil.Tag;
import dev.hamlet.geom.ChunkPos;
import dev.hamlet.geom.Pos;
import dev.hamlet.world.Edit;
import dev.hamlet.world.Parallel;
import dev.hamlet.world.WorldFolder;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;

/** What an edit amounts to. The hash is a SHA-256 over every block, block entity and entity placed. */
public record ContentSummary(int changedBlocks, int changedChunks, String hash) {
    private static final int CHUNKS_AT_ONCE = 512;
    private static final int LINE_LENGTH = 56;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record ChunkText(int blocks, byte[] bytes) {}

    public static ContentSummary of(Edit edit, EntityChanges entities) {
        return of(edit, entities, new Parallel(1));
    }

    public static ContentSummary of(Edit edit, EntityChanges entities, Parallel parallel) {
        MessageDigest digest = Hashes.sha256();
        int blocks = 0;
        int chunks = 0;
        List<ChunkPos> all = edit.area().chunks();
        for (int first = 0; first < all.size(); first += CHUNKS_AT_ONCE) {
            List<ChunkPos> part = all.subList(first, Math.min(all.size(), first + CHUNKS_AT_ONCE));
            for (ChunkText text : parallel.map(part, chunk -> describe(chunk, edit, entities))) {
                blocks += text.blocks();
                chunks += text.blocks() == 0 ? 0 : 1;
                digest.update(text.bytes());
            }
        }
        return new ContentSummary(blocks, chunks, HexFormat.of().formatHex(digest.digest()));
    }

    private static ChunkText describe(ChunkPos chunk, Edit edit, EntityChanges entities) {
        List<Pos> changes = edit.changes(chunk);
        StringBuilder text = new StringBuilder(LINE_LENGTH * changes.size());
        for (Pos pos : changes) {
            text.append(pos.x()).append(',').append(pos.y()).append(',').append(pos.z());
            text.append(' ').append(edit.get(pos)).append('\n');
            edit.blockEntity(pos).ifPresent(tag -> describe(tag, text));
        }
        if (entities.addsTo(chunk)) {
            // The hash is the same wherever the files lie.
            entities.encode(
                            chunk,
                            requireNonNull(edit.world().chunk(chunk)).dataVersion(),
                            Optional.of(WorldFolder.OVERWORLD))
                    .forEach(tag -> describe(tag, text));
        }
        return new ChunkText(changes.size(), text.toString().getBytes(UTF_8));
    }

    /** Names are sorted, as the order of a compound means nothing. */
    private static void describe(Tag tag, StringBuilder text) {
        text.append('(');
        if (tag.isCompound()) {
            Compound compound = tag.asCompound();
            new TreeSet<>(compound.names()).forEach(name -> describe(compound.get(name), text.append(name)));
        } else if (tag.asList().isEmpty()) {
            text.append(HexFormat.of().formatHex(new Compound().put("", tag).toFile()));
        } else {
            tag.asList().forEach(item -> describe(item, text));
        }
        text.append(')');
    }
}
