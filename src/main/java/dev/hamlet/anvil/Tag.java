package dev.hamlet.anvil;

import java.io.ByteArrayOutputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import org.jspecify.annotations.Nullable;

/**
 * One NBT value, as a slice of the bytes that it was read from. Nothing is decoded until it is asked for, and what is
 * never opened is written back byte for byte. Asking for the wrong type gives that type's empty value, as in the game.
 */
public final class Tag {
    public static final Tag ABSENT = new Tag(TagType.END, new byte[0], 0, 0);

    private final int type;
    private final byte[] bytes;
    private final int start;
    private final int end;

    Tag(int type, byte[] bytes, int start, int end) {
        this.type = type;
        this.bytes = bytes;
        this.start = start;
        this.end = end;
    }

    static Tag whole(int type, byte[] bytes) {
        return new Tag(type, bytes, 0, bytes.length);
    }

    public static Tag ofByte(int value) {
        return whole(TagType.BYTE, new byte[] {(byte) value});
    }

    public static Tag ofInt(int value) {
        return whole(TagType.INT, ByteBuffer.allocate(4).putInt(value).array());
    }

    public static Tag of(String text) {
        byte[] ascii = new byte[2 + text.length()];
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (letter == 0 || letter > Byte.MAX_VALUE || i >= Byte.MAX_VALUE) {
                return written(TagType.STRING, out -> out.writeUTF(text));
            }
            ascii[2 + i] = (byte) letter;
        }
        ascii[1] = (byte) text.length();
        return whole(TagType.STRING, ascii);
    }

    public static Tag of(byte[] values) {
        ByteBuffer buffer = ByteBuffer.allocate(4 + values.length).putInt(values.length);
        return whole(TagType.BYTE_ARRAY, buffer.put(values).array());
    }

    public static Tag of(int[] values) {
        ByteBuffer buffer = ByteBuffer.allocate(4 + 4 * values.length).putInt(values.length);
        buffer.asIntBuffer().put(values);
        return whole(TagType.INT_ARRAY, buffer.array());
    }

    public static Tag of(long[] values) {
        ByteBuffer buffer = ByteBuffer.allocate(4 + 8 * values.length).putInt(values.length);
        buffer.asLongBuffer().put(values);
        return whole(TagType.LONG_ARRAY, buffer.array());
    }

    /** The items must be of one type. */
    public static Tag list(List<Tag> items) {
        int size = 5;
        for (Tag item : items) {
            size += item.byteCount();
        }
        ByteBuffer out = ByteBuffer.allocate(size)
                .put((byte) (items.isEmpty() ? TagType.END : items.get(0).type))
                .putInt(items.size());
        for (Tag item : items) {
            item.writeTo(out);
        }
        return whole(TagType.LIST, out.array());
    }

    /** Takes over a compound that was put together with the tag library. */
    public static Tag of(CompoundBinaryTag compound) {
        return written(TagType.COMPOUND, out -> SortedWriter.write(compound, out));
    }

    public boolean isPresent() {
        return type != TagType.END;
    }

    public boolean isText() {
        return type == TagType.STRING;
    }

    public boolean isCompound() {
        return type == TagType.COMPOUND;
    }

    public int asInt() {
        return (int) asLong();
    }

    public long asLong() {
        return switch (type) {
            case TagType.BYTE -> bytes[start];
            case TagType.SHORT -> buffer().getShort();
            case TagType.INT -> buffer().getInt();
            case TagType.LONG -> buffer().getLong();
            default -> 0;
        };
    }

    public double asDouble() {
        return type == TagType.DOUBLE ? buffer().getDouble() : (double) asLong();
    }

    public String asText() {
        if (!isText()) {
            return "";
        }
        return TagType.isAscii(bytes, start + 2, end)
                ? new String(bytes, start + 2, end - start - 2, StandardCharsets.ISO_8859_1)
                : TagType.modifiedUtf8(bytes, start, end);
    }

    /** The number of entries of an array. */
    public int length() {
        return type == TagType.BYTE_ARRAY || type >= TagType.INT_ARRAY ? buffer().getInt() : 0;
    }

    public byte[] asBytes() {
        return type == TagType.BYTE_ARRAY ? Arrays.copyOfRange(bytes, start + 4, end) : new byte[0];
    }

    public int[] asInts() {
        int[] values = new int[type == TagType.INT_ARRAY ? length() : 0];
        if (values.length > 0) {
            buffer().position(start + 4).asIntBuffer().get(values);
        }
        return values;
    }

    public long[] asLongs() {
        long[] values = new long[type == TagType.LONG_ARRAY ? length() : 0];
        if (values.length > 0) {
            buffer().position(start + 4).asLongBuffer().get(values);
        }
        return values;
    }

    /** A new list, which the caller may change. */
    public List<Tag> asList() {
        List<Tag> items = new ArrayList<>();
        int count = type == TagType.LIST ? buffer().getInt(start + 1) : 0;
        int at = start + 5;
        for (int i = 0; i < count; i++) {
            int next = TagType.skip(bytes, bytes[start], at);
            items.add(new Tag(bytes[start], bytes, at, next));
            at = next;
        }
        return items;
    }

    /** A new compound, which the caller may change. */
    public Compound asCompound() {
        Compound compound = new Compound();
        int at = start;
        while (isCompound() && bytes[at] != TagType.END) {
            int value = TagType.skip(bytes, TagType.STRING, at + 1);
            int next = TagType.skip(bytes, bytes[at], value);
            compound.put(
                    new Tag(TagType.STRING, bytes, at + 1, value).asText(), new Tag(bytes[at], bytes, value, next));

            at = next;
        }
        return compound;
    }

    /** One entry of a compound, without opening the others. Of two with one name the last counts, as in the game. */
    public Tag get(String name) {
        byte[] wanted = of(name).bytes;
        Tag found = ABSENT;
        int at = start;
        while (isCompound() && bytes[at] != TagType.END) {
            int value = TagType.skip(bytes, TagType.STRING, at + 1);
            int next = TagType.skip(bytes, bytes[at], value);
            if (value - at - 1 == wanted.length && Arrays.equals(bytes, at + 1, value, wanted, 0, wanted.length)) {
                found = new Tag(bytes[at], bytes, value, next);
            }
            at = next;
        }
        return found;
    }

    int type() {
        return type;
    }

    int byteCount() {
        return end - start;
    }

    /** The same value, no longer keeping the rest of its chunk in memory. */
    Tag detached() {
        return whole(type, Arrays.copyOfRange(bytes, start, end));
    }

    void writeTo(ByteBuffer out) {
        out.put(bytes, start, end - start);
    }

    private ByteBuffer buffer() {
        return ByteBuffer.wrap(bytes, start, end - start);
    }

    private interface Writing {
        void to(DataOutput out) throws IOException;
    }

    private static Tag written(int type, Writing writing) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            writing.to(new DataOutputStream(bytes));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return whole(type, bytes.toByteArray());
    }

    /** Equal bytes; compounds that differ only in order are not equal. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Tag tag
                && type == tag.type
                && Arrays.equals(bytes, start, end, tag.bytes, tag.start, tag.end);
    }

    @Override
    public int hashCode() {
        int hash = type;
        for (int i = start; i < end; i++) {
            hash = 31 * hash + bytes[i];
        }
        return hash;
    }
}
