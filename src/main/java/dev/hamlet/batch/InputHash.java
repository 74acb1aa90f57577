package dev.hamlet.batch;

import dev.hamlet.anvil.DamagedDataException;
import dev.hamlet.error.UsageException;
import dev.hamlet.error.WorkFailedException;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.ChunkPos;
import dev.hamlet.world.RegionFolder;
import dev.hamlet.world.World;
import dev.hamlet.world.commit.Hashes;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** A SHA-256 over what a village is made from, whatever the files' names, dates and compression. */
final class InputHash {
    private InputHash() {}

    /** The terrain and entities of the area's chunks, and of the ring round them. */
    static String ofLand(World world, Area area) {
        MessageDigest digest = Hashes.sha256();
        for (RegionFolder files : Stream.concat(Stream.of(world.terrain()), world.entityFiles().stream())
                .toList()) {
            for (ChunkPos pos : area.grown(16).chunks()) {
                try {
                    files.bytes(pos).ifPresent(digest::update);
                } catch (DamagedDataException e) {
                    digest.update(("damaged " + pos.x() + " " + pos.z()).getBytes(StandardCharsets.UTF_8));
                }
            }
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    /** With the row's style, kind, template and selection files, if it has any. */
    static String of(String land, JobRow row) {
        List<Path> files = row.files();
        if (files.isEmpty()) {
            return land;
        }
        StringBuilder all = new StringBuilder(land);
        for (Path file : files) {
            try {
                all.append(Hashes.of(file));
            } catch (IOException e) {
                throw new UsageException("Cannot read " + file + ": " + WorkFailedException.describe(e, file) + ".");
            }
        }
        return HexFormat.of().formatHex(Hashes.sha256().digest(all.toString().getBytes(StandardCharsets.UTF_8)));
    }
}
