package dev.hamlet.building.exterior;

import static java.util.Objects.requireNonNull;

import dev.hamlet.text.TextFiles;
import java.util.List;
import java.util.Map;

/**
 * What shows a trade to the street, as {@code shops.txt} gives it. The blocks are templates for a palette.
 *
 * @param sign hangs from a bracket
 * @param wares lie on the counter
 */
public record Shop(String sign, List<String> wares) {
    private static final Map<String, List<String>> ALL = TextFiles.lists(Shop.class, "shops.txt");
    public static final List<String> NAMES = ALL.keySet().stream().sorted().toList();

    public static Shop named(String name) {
        List<String> blocks = requireNonNull(ALL.get(name), name);
        return new Shop(blocks.get(0), blocks.subList(1, blocks.size()));
    }
}
