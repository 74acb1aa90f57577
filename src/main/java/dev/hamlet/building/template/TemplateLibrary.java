package dev.hamlet.building.template;

import dev.hamlet.error.Spelling;
import dev.hamlet.error.UsageException;
import dev.hamlet.error.WorkFailedException;
import dev.hamlet.schematic.Schematic;
import dev.hamlet.schematic.SchematicFiles;
import dev.hamlet.world.WorldLocator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** A folder of saved templates, each known by the name of its file. */
public record TemplateLibrary(Path folder) {
    public static final String VARIABLE = "HAMLET_TEMPLATES";

    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N} _-]{0,63}");

    /** The folder that the environment names, or else one in the user's home. */
    public static TemplateLibrary usual() {
        String named = System.getenv(VARIABLE);
        return new TemplateLibrary(
                named == null || named.isBlank()
                        ? Path.of(System.getProperty("user.home"), ".hamlet", "templates")
                        : Path.of(named));
    }

    /** By name. */
    public List<Path> files() {
        try {
            return WorldLocator.children(folder).stream()
                    .filter(file -> Files.isRegularFile(file) && SchematicFiles.isNamedAsOne(file))
                    .toList();
        } catch (IOException e) {
            throw new WorkFailedException("list " + folder, e, "Check the folder's permissions.");
        }
    }

    /** A file, a saved template or a built-in one, in that order. */
    public Schematic read(Path nameOrFile) {
        return isBuiltIn(nameOrFile)
                ? BuiltInTemplates.schematic(nameOrFile.toString())
                : SchematicFiles.read(resolve(nameOrFile));
    }

    public boolean isBuiltIn(Path nameOrFile) {
        String name = nameOrFile.toString();
        return BuiltInTemplates.NAMES.contains(name)
                && !Files.isRegularFile(nameOrFile)
                && files().stream().noneMatch(file -> SchematicFiles.stem(file).equalsIgnoreCase(name));
    }

    private Path resolve(Path nameOrFile) {
        if (Files.isRegularFile(nameOrFile)
                || nameOrFile.getParent() != null
                || SchematicFiles.isNamedAsOne(nameOrFile)) {
            return nameOrFile;
        }
        String name = nameOrFile.toString();
        List<Path> files = files();
        List<String> names = files.stream().map(SchematicFiles::stem).toList();
        return files.stream()
                .filter(file -> SchematicFiles.stem(file).equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new UsageException(
                        "There is no file '%s', and no template of that name in %s.%s 'hamlet template list' shows those that are saved."
                                .formatted(name, folder, Spelling.didYouMean(name, names))));
    }

    /** Where a template of this name is saved. */
    public Path fileFor(String name) {
        if (!NAME.matcher(name).matches()) {
            throw new UsageException(
                    "A template's name has up to 64 letters, digits, spaces, hyphens and underscores, so not '" + name
                            + "'. To write a file, use 'hamlet export'.");
        }
        return folder.resolve(name + ".schem");
    }
}
