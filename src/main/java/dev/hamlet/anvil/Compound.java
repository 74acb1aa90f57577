package dev.hamlet.anvil;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One opened level of an NBT compound, in its stored order. */
public final class Compound {
    private final Map<String, Tag> entries = new LinkedHashMap<>();

    /** Opens the root of an uncompressed NBT file, after checking the structure of all of it. */
    public static Compound read(byte[] file) {
        return read(file, Limits.LIST_LENGTH);
    }

    /** For files whose lists may be longer than a chunk's. */
    public static Compound read(byte[] file, int longestList) {
        if (file.length == 0 || file[0] != TagType.COMPOUND) {
            throw new DamagedDataException("it does not start with a compound tag");
        }
        int start = TagType.skipRootName(file);
        return new Tag(TagType.COMPOUND, file, start, TagType.check(file, TagType.COMPOUND, start, longestList))
                .asCompound();
    }

    /** {@link Tag#ABSENT} if there is no such entry. */
    public Tag get(String name) {
        return entries.getOrDefault(name, Tag.ABSENT);
    }

    public boolean has(String name) {
        return entries.containsKey(name);
    }

    public Compound put(String name, Tag value) {
        entries.put(name, value);
        return this;
    }

    public void remove(String name) {
        entries.remove(name);
    }

    /** A live view: removing a name removes its entry. */
    public Set<String> names() {
        return entries.keySet();
    }

    public Compound copy() {
        Compound copy = new Compound();
        copy.entries.putAll(entries);
        return copy;
    }

    public Tag toTag() {
        return Tag.whole(TagType.COMPOUND, entriesAfter());
    }

    /** An uncompressed NBT file with this as its nameless root. */
    public byte[] toFile() {
        return entriesAfter((byte) TagType.COMPOUND, (byte) 0, (byte) 0);
    }

    private byte[] entriesAfter(byte... head) {
        List<Tag> names = new ArrayList<>(entries.size());
        int size = head.length + 1;
        for (Map.Entry<String, Tag> entry : entries.entrySet()) {
            Tag name = Tag.of(entry.getKey());
            names.add(name);
            size += 1 + name.byteCount() + entry.getValue().byteCount();
        }
        ByteBuffer out = ByteBuffer.allocate(size).put(head);
        Iterator<Tag> name = names.iterator();
        for (Tag value : entries.values()) {
            out.put((byte) value.type());
            name.next().writeTo(out);
            value.writeTo(out);
        }
        return out.put((byte) TagType.END).array();
    }
}
