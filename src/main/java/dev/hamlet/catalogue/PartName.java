package dev.hamlet.catalogue;

import dev.hamlet.error.Choices;
import dev.hamlet.text.TomlSection;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A name in a kind's file that only a later package can check.
 *
 * @param where the file and the line
 */
public record PartName(Sort sort, String name, String key, String where) {
    public enum Sort {
        PURPOSE,
        CAUSE,
        HARDSHIP,
        BANNER,
        SHOP,
        ROOM,
        FURNITURE,
        WORKSTATION,
        PROP,
        TILE_SET,
        TEMPLATE
    }

    /** Reads names from a file, and keeps a list of them. */
    static final class Reader {
        final List<PartName> read = new ArrayList<>();

        /** An entry may be several names: {@code a|b} is either, and {@code a>b} is b where a does not fit. */
        List<String> list(TomlSection table, String key, Sort sort, String... byDefault) {
            List<String> entries = new ArrayList<>();
            for (TomlSection.Line line : table.lines(key)) {
                String entry = Choices.plain(line.text().replaceAll("\\s*([|>])\\s*", "$1"));
                boolean mayChoose = sort == Sort.FURNITURE || sort == Sort.WORKSTATION;
                for (String name : mayChoose ? entry.split("[|>]", -1) : new String[] {entry}) {
                    read.add(new PartName(sort, name, key, line.where()));
                }
                entries.add(entry);
            }
            return entries.isEmpty() ? List.of(byDefault) : List.copyOf(entries);
        }

        Optional<String> one(TomlSection table, String key, Sort sort) {
            return table.has(key) ? Optional.of(note(table, key, sort, table.text(key))) : Optional.empty();
        }

        String note(TomlSection table, String key, Sort sort, String name) {
            read.add(new PartName(sort, Choices.plain(name), key, table.where(key)));
            return Choices.plain(name);
        }
    }
}
