package dev.hamlet.anvil.carry;

import static java.util.Objects.requireNonNull;

import dev.hamlet.block.NamePatterns;
import dev.hamlet.text.TextFiles;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * One row of {@code fields.txt}: a thing that can be carried.
 *
 * @param places from each DataVersion on; empty where the game has no such thing
 */
record Field(List<String> holders, Form form, NavigableMap<Integer, Optional<Place>> places) {
    static final String ITEM = "item";

    static final List<Field> ALL = TextFiles.lines(Field.class, "fields.txt").stream()
            .map(Field::parse)
            .toList();

    private static Field parse(String line) {
        List<String> words = TextFiles.words(line);
        NavigableMap<Integer, Optional<Place>> places = new TreeMap<>();
        for (String word : words.subList(2, words.size())) {
            int colon = places.isEmpty() ? -1 : word.indexOf(':');
            places.put(
                    colon < 0 ? Integer.MIN_VALUE : Integer.parseInt(word.substring(0, colon)),
                    Optional.of(word.substring(colon + 1))
                            .filter(text -> !text.equals("-"))
                            .map(Place::parse));
        }
        return new Field(List.of(words.get(0).split(",", -1)), Form.valueOf(words.get(1)), places);
    }

    boolean isOf(String id) {
        return holders.contains("*") || holders.contains(id);
    }

    boolean isOfItem(String name) {
        return holders.stream()
                .anyMatch(holder -> holder.equals(ITEM)
                        || (holder.startsWith(ITEM + "/")
                                && new NamePatterns(List.of(holder.substring(ITEM.length() + 1))).matches(name)));
    }

    Optional<Place> placeIn(int dataVersion) {
        return requireNonNull(places.floorEntry(dataVersion)).getValue();
    }

    boolean changesBetween(int one, int other) {
        return !requireNonNull(places.floorKey(one)).equals(places.floorKey(other));
    }

    /** Its own version's place first. A legacy file names no version, and tools stamp old tags with a new one. */
    Stream<Place> placesToSearch(int dataVersion) {
        Stream<Optional<Place>> others = form == Form.SAME ? Stream.empty() : places.values().stream();
        return Stream.concat(Stream.of(placeIn(dataVersion)), others).flatMap(Optional::stream);
    }
}
