package dev.hamlet.schematic;

import static java.util.Objects.requireNonNull;

import dev.hamlet.anvil.Compound;
import dev.hamlet.anvil.Compression;
import dev.hamlet.anvil.DamagedDataException;
import dev.hamlet.error.UsageException;
import dev.hamlet.error.WorkFailedException;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Reads and writes the files. A file's format is told by its content, whatever its name. */
public final class SchematicFiles {
    public static final List<String> ENDINGS = List.of(".nbt", ".schem", ".litematic", ".schematic");
    private static final int MAX_UNPACKED_MIB = 96;
    /** The bytes are gathered and then joined, and a list takes as much again when it is opened. */
    private static final int HEAP_PER_BYTE = 4;

    private static final int GZIP_FIRST_BYTE = 0x1F;
    private static final int ZIP_FIRST_BYTE = 'P';
    private static final int COMPOUND = 10;
    private static final String KINDS =
            "Hamlet reads Java Edition structures (.nbt), Sponge schematics (.schem), Litematica files (.litematic) and legacy schematics (.schematic).";

    private SchematicFiles() {}

    /** Throws {@link UsageException} if the file is missing, damaged, of another kind or too large. */
    public static Schematic read(Path file) {
        if (Files.isDirectory(file)) {
            throw new UsageException(file + " is a folder. " + KINDS);
        }
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            return parse(Compound.read(unpack(in), StructureFormat.MAX_BLOCKS));
        } catch (DamagedDataException e) {
            throw new UsageException("Cannot use " + file + ": " + e.getMessage() + ". " + KINDS);
        } catch (IOException e) {
            throw new UsageException(
                    "Cannot read " + file + ": " + WorkFailedException.describe(e, file) + ". Check the path.");
        }
    }

    private static byte[] unpack(InputStream in) throws IOException {
        in.mark(1);
        int first = in.read();
        in.reset();
        if (first != GZIP_FIRST_BYTE && first != COMPOUND) {
            String other = first == ZIP_FIRST_BYTE
                    ? "it looks like a zip archive, which must be unpacked first"
                    : "it is not an NBT file";
            throw new DamagedDataException(first < 0 ? "it is empty" : other);
        }
        try (InputStream plain = first == COMPOUND ? in : new GZIPInputStream(in)) {
            long limit = (long) MAX_UNPACKED_MIB << 20;
            byte[] bytes = plain.readNBytes((int) Math.min(limit, Heap.spare() / HEAP_PER_BYTE));
            // The rest is only counted.
            long size = bytes.length;
            byte[] scrap = new byte[1 << 16];
            for (int read = plain.read(scrap); read >= 0 && size <= limit; read = plain.read(scrap)) {
                size += read;
            }
            if (size > limit) {
                throw new DamagedDataException("it unpacks to more than the limit of " + MAX_UNPACKED_MIB + " MiB");
            }
            Heap.require(size * HEAP_PER_BYTE, "A file that unpacks to " + (size >> 20) + " MB");
            return bytes;
        } catch (EOFException | ZipException e) {
            throw new DamagedDataException("it is damaged or cut short; save or download it again", e);
        }
    }

    private static Schematic parse(Compound root) {
        if (StructureFormat.matches(root)) {
            return StructureFormat.read(root);
        }
        if (LitematicFormat.matches(root)) {
            return LitematicFormat.read(root);
        }
        if (SpongeFormat.matches(root)) {
            return SpongeFormat.read(root);
        }
        if (LegacyFormat.matches(root)) {
            return LegacyFormat.read(root);
        }
        throw new DamagedDataException("it is an NBT file, but holds no build");
    }

    /** Whether the name ends as that of a readable file does. */
    public static boolean isNamedAsOne(Path file) {
        return ENDINGS.contains(ending(file));
    }

    /** The file's name without its ending. */
    public static String stem(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.substring(0, name.length() - ending(file).length());
    }

    private static String ending(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.contains(".") ? name.substring(name.lastIndexOf('.')).toLowerCase(Locale.ROOT) : "";
    }

    /** Refuses a name that asks for no format that can be written, and a file that is there already unless it may be replaced. */
    public static void checkTarget(Path file, boolean replace) {
        if (!List.of(".schem", ".nbt").contains(ending(file))) {
            throw new UsageException("Cannot write " + file + ": the name must end in .schem or .nbt.");
        }
        if (Files.isDirectory(file) || (Files.exists(file) && !replace)) {
            throw new UsageException(file + " exists already. Choose another name"
                    + (Files.isDirectory(file) ? "." : ", or add --replace."));
        }
    }

    /** In the format that the name asks for. The file appears whole or not at all. */
    public static void write(Schematic schematic, Path file) {
        checkTarget(file, true);
        byte[] packed = Compression.GZIP.pack(
                ending(file).equals(".nbt") ? StructureFormat.write(schematic) : SpongeFormat.write(schematic));
        Path part = file.resolveSibling(
                file.getFileName() + "." + ProcessHandle.current().pid() + ".part");
        try {
            Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
            try {
                Files.write(part, packed);
                Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(part);
            }
        } catch (IOException e) {
            throw new WorkFailedException("write " + file, e, "Choose another place, or make room.");
        }
    }
}
