package dev.hamlet.style;

import dev.hamlet.text.TextFiles;
import java.util.List;
import java.util.Map;

/**
 * A style as its file gives it.
 *
 * @param biomes words of the names of the biomes where it is at home
 * @param wood used where no tree grows
 * @param schemes each gives every role its blocks; a building takes one scheme
 */
public record Style(
        String name,
        List<String> biomes,
        String wood,
        Form form,
        List<Map<Role, List<String>>> schemes,
        List<String> colours,
        List<String> flowers,
        List<String> crops,
        List<String> animals) {
    /** The game's dyes. */
    public static final List<String> COLOURS = TextFiles.words(
            "white orange magenta light_blue yellow lime pink gray light_gray cyan purple blue brown green red black");

    /** For churches and towers: only the schemes with a roof that cannot burn, if there are any. */
    public Style stately() {
        List<Map<Role, List<String>>> lasting = schemes.stream()
                .filter(scheme -> scheme.getOrDefault(Role.ROOF, List.of()).stream()
                        .noneMatch(block -> block.endsWith("_planks")))
                .toList();
        return lasting.isEmpty()
                ? this
                : new Style(name, biomes, wood, form, lasting, colours, flowers, crops, animals);
    }
}
