package dev.hamlet.anvil.carry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.kyori.adventure.nbt.BinaryTag;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import net.kyori.adventure.nbt.ListBinaryTag;
import org.jspecify.annotations.Nullable;

/** A path into a compound, as {@code fields.txt} writes it. */
record Place(List<String> steps) {
    private static final Pattern INDEX = Pattern.compile("(\\d)of(\\d)");

    static Place parse(String text) {
        return new Place(List.of(text.replace("@", "components/minecraft:").split("/", -1)));
    }

    /** For warnings. */
    String name() {
        return String.join(
                " ",
                steps.stream()
                        .filter(step -> !step.matches("tag|components|\\dof\\d"))
                        .map(Tags::bare)
                        .toList());
    }

    private Place rest() {
        return new Place(steps.subList(1, steps.size()));
    }

    private List<String> spread() {
        return List.of(steps.get(0).split(",", -1));
    }

    @Nullable
    BinaryTag in(@Nullable BinaryTag holder) {
        if (steps.isEmpty() || holder == null) {
            return holder;
        }
        Matcher index = INDEX.matcher(steps.get(0));
        if (index.matches()) {
            List<BinaryTag> list = Tags.list(holder);
            int at = Integer.parseInt(index.group(1));
            return at < list.size() ? list.get(at) : null;
        }
        CompoundBinaryTag compound = Tags.compound(holder);
        if (spread().size() == 1) {
            return rest().in(compound.get(steps.get(0)));
        }
        return spread().stream().noneMatch(compound.keySet()::contains)
                ? null
                : ListBinaryTag.from(spread().stream()
                        .map(name -> Tags.of(compound.getString(name)))
                        .toList());
    }

    /** The holder with a value here, or with none. */
    CompoundBinaryTag set(CompoundBinaryTag holder, @Nullable BinaryTag value) {
        return Tags.compound(replaced(holder, value));
    }

    private @Nullable BinaryTag replaced(@Nullable BinaryTag holder, @Nullable BinaryTag value) {
        if (steps.isEmpty()) {
            return value;
        }
        Matcher index = INDEX.matcher(steps.get(0));
        if (index.matches()) {
            List<BinaryTag> list =
                    new ArrayList<>(Collections.nCopies(Integer.parseInt(index.group(2)), CompoundBinaryTag.empty()));
            List<BinaryTag> old = Tags.list(holder);
            for (int i = 0; i < Math.min(list.size(), old.size()); i++) {
                list.set(i, Tags.compound(old.get(i)));
            }
            list.set(Integer.parseInt(index.group(1)), Tags.compound(value));
            return ListBinaryTag.from(list);
        }
        CompoundBinaryTag compound = Tags.compound(holder);
        List<String> names = spread();
        for (int i = 0; i < names.size(); i++) {
            BinaryTag part = names.size() == 1
                    ? rest().replaced(compound.get(names.get(i)), value)
                    : value == null ? null : Tags.list(value).get(i);
            compound = part == null ? compound.remove(names.get(i)) : compound.put(names.get(i), part);
        }
        return compound.size() == 0 ? null : compound;
    }
}
