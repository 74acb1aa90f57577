package dev.hamlet.world;

import dev.hamlet.anvil.Compound;
import dev.hamlet.anvil.Compression;
import dev.hamlet.anvil.DamagedDataException;
import dev.hamlet.anvil.Limits;
import dev.hamlet.error.WorkFailedException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the small files beside a world's chunks. Hamlet can do without each, so one that is damaged is a warning. */
final class SavedTags {
    private final List<String> warnings = new ArrayList<>();

    /** One compound of a file's root; nothing if the file is missing or damaged. */
    Optional<Compound> read(Path file, String name, String whatIsLost) {
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        try {
            if (!Files.isRegularFile(file)) {
                throw new DamagedDataException("it is not an ordinary file");
            }
            if (Files.size(file) > Limits.CHUNK_BYTES) {
                throw new DamagedDataException("it is larger than " + (Limits.CHUNK_BYTES >> 20) + " MiB");
            }
            Compound root = Compound.read(Compression.GZIP.unpack(Files.readAllBytes(file)));
            if (!root.get(name).isCompound()) {
                throw new DamagedDataException("it has no '" + name + "' tag");
            }
            return Optional.of(root.get(name).asCompound());
        } catch (IOException e) {
            warn(file, WorkFailedException.describe(e, file), whatIsLost);
        } catch (DamagedDataException e) {
            warn(file, String.valueOf(e.getMessage()), whatIsLost);
        }
        return Optional.empty();
    }

    /** One of the files in a {@code data} folder, which from 26.1 has a folder for each namespace. */
    Optional<Compound> savedData(Path holder, String fileName, String whatIsLost) {
        return Stream.of("data/minecraft", "data")
                .map(folder -> holder.resolve(folder).resolve(fileName))
                .filter(Files::exists)
                .findFirst()
                .flatMap(file -> read(file, "data", whatIsLost));
    }

    void warn(Path file, String reason, String whatIsLost) {
        String warning = file + " cannot be read (" + reason + "), so Hamlet does not know " + whatIsLost
                + ". Restore it from a backup.";
        if (!warnings.contains(warning)) {
            warnings.add(warning);
        }
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }
}
