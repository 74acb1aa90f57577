package dev.hamlet.batch;

import dev.hamlet.Release;
import dev.hamlet.text.Plural;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** Counts the rows that another release of Hamlet made, as this one may build other villages from their seeds. */
public final class OtherReleases {
    private final SortedMap<String, Integer> rows = new TreeMap<>();

    static boolean made(String version) {
        return !version.isEmpty() && !version.equals(Release.version());
    }

    void add(String version) {
        if (made(version)) {
            rows.merge(version, 1, Integer::sum);
        }
    }

    public List<String> versions() {
        return List.copyOf(rows.keySet());
    }

    /** Nothing if there are no such rows. */
    public Optional<String> notice(String consequence) {
        int count = rows.values().stream().mapToInt(Integer::intValue).sum();
        return count == 0
                ? Optional.empty()
                : Optional.of(Plural.of(count, "row is", "rows are") + " from Hamlet "
                        + String.join(" and ", versions()) + ", and this is " + Release.version()
                        + ". A seed's village may change between releases. " + consequence);
    }
}
