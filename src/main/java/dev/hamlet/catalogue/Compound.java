package dev.hamlet.catalogue;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.text.TomlSection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One way to compose a large building. Its parts are measured across from the way in, and back from the top of the steps.
 *
 * @param least the smallest plot that it is meant for
 * @param measures named lengths, each with the values of which a building draws one
 */
public record Compound(Point least, Map<String, List<Measure>> measures, List<CompoundPart> parts) {
    private static final List<String> PLOT_LINES = List.of("left", "right", "back");
    private static final int LOWEST_EAVE = 4;
    private static final int LOWEST_TOWER = 10;
    private static final int HIGHEST_EAVE = 40;

    static List<Compound> readAll(TomlSection file, PartName.Reader parts) {
        return file.tables("compound", "least measures parts").stream()
                .map(table -> read(table, parts))
                .toList();
    }

    private static Compound read(TomlSection table, PartName.Reader names) {
        TomlSection given = table.table("measures", "");
        Map<String, List<Measure>> measures = new TreeMap<>();
        for (String name : given.keys()) {
            if (PLOT_LINES.contains(name) || !name.matches("[a-z_]+")) {
                throw given.wrong(name, "a measure needs a name of letters other than left, right and back.");
            }
            measures.put(
                    name,
                    Stream.of(given.written(name).split("\\|", -1))
                            .map(text -> Measure.read(given, name, text, PLOT_LINES))
                            .toList());
        }
        List<String> known =
                Stream.concat(PLOT_LINES.stream(), measures.keySet().stream()).toList();
        List<TomlSection> tables = table.tables("parts", CompoundPart.KEYS);
        Compound compound = new Compound(
                table.sizes("least", Siting.SMALLEST_SIDE, Siting.LARGEST_SIDE).get(0),
                Collections.unmodifiableMap(measures),
                tables.stream()
                        .map(part -> CompoundPart.read(part, known, names))
                        .toList());
        compound.check(table, tables);
        return compound;
    }

    /** On its least plot, with the first value of each measure. */
    private void check(TomlSection table, List<TomlSection> tables) {
        Map<String, Integer> lengths = lengths(least, values -> values.get(0));
        for (int i = 0; i < parts.size(); i++) {
            Optional<String> fault = fault(i, lengths);
            if (fault.isPresent()) {
                throw tables.get(i)
                        .wrong(
                                "x",
                                "on a plot of " + least.x() + " by " + least.z() + " this part " + fault.get() + ".");
            }
        }
        if (!hasWayIn(lengths)) {
            throw table.wrong(
                    "parts",
                    "the door needs a hall, a tower or a closed range that lies across x = 0 and has no chance.");
        }
    }

    /** What each name stands for on a plot of a width and a depth. */
    public Map<String, Integer> lengths(Point plot, Function<List<Measure>, Measure> choice) {
        int right = (plot.x() - 1) / 2 - 1;
        Map<String, Integer> lengths = new TreeMap<>(Map.of("left", -right, "right", right, "back", plot.z() - 3));
        measures.forEach(
                (name, values) -> lengths.put(name, choice.apply(values).in(lengths)));
        return lengths;
    }

    public boolean isSound(Map<String, Integer> lengths) {
        return hasWayIn(lengths)
                && IntStream.range(0, parts.size())
                        .allMatch(i -> fault(i, lengths).isEmpty());
    }

    private boolean hasWayIn(Map<String, Integer> lengths) {
        return parts.stream().anyMatch(part -> part.chance() == 1 && part.takesDoor(part.walls(lengths)));
    }

    private Optional<String> fault(int index, Map<String, Integer> lengths) {
        CompoundPart part = parts.get(index);
        return misfit(part, lengths).or(() -> part.standsOnGround() ? misjoin(index, lengths) : Optional.empty());
    }

    /** A court may run under a gallery; all other parts meet wall to wall. */
    private Optional<String> misjoin(int index, Map<String, Integer> lengths) {
        CompoundPart part = parts.get(index);
        List<Area> own = part.places(lengths);
        if (own.size() > 1 && own.get(0).overlaps(own.get(1).grown(-1))) {
            return Optional.of("overlaps its own mirror image");
        }
        boolean alone = parts.stream().filter(CompoundPart::standsOnGround).count() > 1;
        for (int i = 0; i < parts.size(); i++) {
            CompoundPart other = parts.get(i);
            boolean mayOverlap = EnumSet.of(part.sort(), other.sort()).contains(CompoundPart.Sort.COURT);
            for (Area place : i != index && other.standsOnGround() ? other.places(lengths) : List.<Area>of()) {
                Area shared = own.get(0).intersection(place);
                if (shared.width() > 1 && shared.depth() > 1 && !mayOverlap) {
                    return Optional.of("overlaps part " + (i + 1) + " by more than a wall");
                }
                alone &= shared.size() < 3;
            }
        }
        return alone ? Optional.of("shares no wall with another") : Optional.empty();
    }

    private static Optional<String> misfit(CompoundPart part, Map<String, Integer> lengths) {
        Area walls = part.walls(lengths);
        Area room = new Area(
                lengths.getOrDefault("left", 0), 0, lengths.getOrDefault("right", 0), lengths.getOrDefault("back", 0));
        int eave = part.eave().in(lengths);
        int lowest = switch (part.sort()) {
            case TOWER -> LOWEST_TOWER;
            case HALL, AISLE -> LOWEST_EAVE;
            case LANTERN -> 1;
            case RANGE, GALLERY, COURT, CELLAR -> 0;
        };
        if (Math.min(walls.width(), walls.depth()) < part.sort().narrowest()) {
            return Optional.of("is less than " + part.sort().narrowest() + " blocks wide or deep");
        }
        if (!room.contains(walls)) {
            return Optional.of("reaches beyond left..right or 0..back");
        }
        return eave < lowest || eave > HIGHEST_EAVE
                ? Optional.of("needs an eave from " + lowest + " to " + HIGHEST_EAVE)
                : Optional.empty();
    }
}
