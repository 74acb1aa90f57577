package dev.hamlet.building;

import dev.hamlet.settings.Settings;
import dev.hamlet.style.Style;
import dev.hamlet.terrain.LocalMaterials;
import java.nio.file.Path;
import java.util.List;

/**
 * What a builder works with.
 *
 * @param templates the files of {@code --template}
 * @param dataVersion of the land at the village's centre
 */
public record Workshop(Style style, LocalMaterials land, Settings settings, List<Path> templates, int dataVersion) {
    public Workshop in(Style other) {
        return new Workshop(other, land, settings, templates, dataVersion);
    }
}
