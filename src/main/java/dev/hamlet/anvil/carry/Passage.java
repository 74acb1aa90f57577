package dev.hamlet.anvil.carry;

import dev.hamlet.block.BlockData;
import dev.hamlet.block.DataVersion;
import dev.hamlet.block.GameNames;
import dev.hamlet.block.NamePatterns;
import dev.hamlet.text.TextFiles;
import java.util.Collections;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import net.kyori.adventure.nbt.BinaryTag;
import net.kyori.adventure.nbt.CompoundBinaryTag;

/**
 * The way from one version's tags to another's, with a tally of what was lost on it. Only what {@code fields.txt} lists
 * gets through, so nothing that arrives can run a command.
 */
public final class Passage {
    /** The DataVersion at which names took the place of numbers. */
    public static final int FLATTENING = 1451;

    private static final NamePatterns PASSING = new NamePatterns(TextFiles.lines(Passage.class, "passing.txt").stream()
            .flatMap(line -> TextFiles.words(line).stream())
            .toList());

    final int from;
    final int to;
    private final boolean modded;
    private final SortedMap<String, Integer> lost = new TreeMap<>();

    /** @param modded whether names that Hamlet does not know are kept */
    public Passage(int from, int to, boolean modded) {
        this.from = from;
        this.to = to;
        this.modded = modded;
    }

    /** For a chunk of another version than the one that the data was made ready for. */
    public static CompoundBinaryTag fieldsFor(BlockData.Carried carried, int dataVersion) {
        HeldTags held = (HeldTags) carried;
        return held.dataVersion() == dataVersion
                ? held.fields()
                : new Passage(held.dataVersion(), dataVersion, true)
                        .carry(held.id(), held.fields())
                        .fields();
    }

    public int from() {
        return from;
    }

    public int to() {
        return to;
    }

    /** What could not be carried, in words, and how often. */
    public SortedMap<String, Integer> lost() {
        return Collections.unmodifiableSortedMap(lost);
    }

    public void lose(String what) {
        lost.merge(what, 1, Integer::sum);
    }

    /** The fields of a block entity or an entity with this id, less its id and position. */
    public HeldTags carry(String id, CompoundBinaryTag stored) {
        CompoundBinaryTag fields = move(id, field -> field.isOf(id), stored);
        return new HeldTags(id, id.endsWith("sign") ? Texts.wholeSign(fields, this) : fields, to);
    }

    /** Whether the fields of a block entity amount to more than a new one has. */
    public static boolean holdsAnything(String id, CompoundBinaryTag stored, int dataVersion) {
        Passage trial = new Passage(dataVersion, Math.max(dataVersion, DataVersion.NEWEST_IN_TABLE), true);
        return !Tags.isBlank(trial.carry(id, stored).fields()) || !trial.lost.isEmpty();
    }

    CompoundBinaryTag move(String owner, Predicate<Field> applies, CompoundBinaryTag stored) {
        CompoundBinaryTag left = stored;
        CompoundBinaryTag moved = CompoundBinaryTag.empty();
        for (Field field : Field.ALL) {
            CompoundBinaryTag source = left;
            Optional<Place> found = applies.test(field)
                    ? field.placesToSearch(from)
                            .filter(place -> place.in(source) != null)
                            .findFirst()
                    : Optional.empty();
            BinaryTag value = found.map(place -> place.in(source)).orElse(null);
            if (value == null) {
                continue;
            }
            left = found.get().set(left, null);
            Optional<BinaryTag> converted = field.form().convert(value, this);
            Optional<Place> target = field.placeIn(to);
            boolean blocked = field.form() == Form.NEVER
                    || target.isEmpty()
                    || (field.form() == Form.SAME && field.changesBetween(from, to));
            if (converted.isPresent() && blocked) {
                lose(found.get().name() + " of " + owner);
            } else if (converted.isPresent()) {
                moved = put(moved, target.orElseThrow(), converted.get());
            }
        }
        nameLeftovers(owner, "", left);
        return moved;
    }

    /** Before 1.20.5, a plugin's data shares one compound with the game's own. */
    private static CompoundBinaryTag put(CompoundBinaryTag holder, Place place, BinaryTag value) {
        return place.set(
                holder,
                place.in(holder) instanceof CompoundBinaryTag earlier && value instanceof CompoundBinaryTag more
                        ? more.put(earlier)
                        : value);
    }

    private void nameLeftovers(String owner, String parent, CompoundBinaryTag left) {
        for (String name : Tags.names(left)) {
            BinaryTag value = left.get(name);
            if (name.matches("components|front_text|back_text")) {
                nameLeftovers(owner, name, Tags.compound(value));
            } else if (parent.equals("components") || !(PASSING.matches(name) || Tags.isBlank(value))) {
                lose(Tags.bare(name) + " of " + owner);
            }
        }
    }

    /** The id of an item, an enchantment or the like at the end of the way; nothing, and a loss, if there is none. */
    Optional<String> id(String kind, String stored) {
        String name = Tags.bare(stored);
        // The table of names ends before the newest games do.
        boolean newerThanTable = !name.contains(":") && from > DataVersion.NEWEST_IN_TABLE && to >= from;
        Optional<String> there = GameNames.isKnown(kind, name)
                ? GameNames.translate(kind, name, from, to)
                : Optional.of(name)
                        .filter(unknown -> (modded || newerThanTable) && unknown.matches("([\\w.-]+:)?[\\w./-]+"));
        if (there.isEmpty()) {
            lose(kind.replace('_', ' ') + " " + name);
        }
        return there.map(Tags::id);
    }

    boolean hasComponents() {
        return to >= DataVersion.ITEM_COMPONENTS;
    }
}
