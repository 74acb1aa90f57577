package dev.hamlet.block;

import java.util.List;

/** Block names, in which a star at the start or the end stands for any text. */
public record NamePatterns(List<String> patterns) {
    public boolean matches(String name) {
        for (String pattern : patterns) {
            boolean anyStart = pattern.startsWith("*");
            boolean anyEnd = pattern.endsWith("*");
            String core = pattern.substring(anyStart ? 1 : 0, pattern.length() - (anyEnd ? 1 : 0));
            if (anyStart
                    ? (anyEnd ? name.contains(core) : name.endsWith(core))
                    : (anyEnd ? name.startsWith(core) : name.equals(core))) {
                return true;
            }
        }
        return false;
    }
}
