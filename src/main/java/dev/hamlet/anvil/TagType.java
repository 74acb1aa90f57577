package dev.hamlet.anvil;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;

/** The NBT type ids, and how far a value of each type reaches. */
final class TagType {
    static final int END = 0;
    static final int BYTE = 1;
    static final int SHORT = 2;
    static final int INT = 3;
    static final int LONG = 4;
    static final int FLOAT = 5;
    static final int DOUBLE = 6;
    static final int BYTE_ARRAY = 7;
    static final int STRING = 8;
    static final int LIST = 9;
    static final int COMPOUND = 10;
    static final int INT_ARRAY = 11;
    static final int LONG_ARRAY = 12;

    private TagType() {}

    /** The offset just after the value that starts at {@code at}, in bytes that were checked. Allocates nothing. */
    static int skip(byte[] bytes, int type, int at) {
        return switch (type) {
            case BYTE -> at + 1;
            case SHORT -> at + 2;
            case INT, FLOAT -> at + 4;
            case LONG, DOUBLE -> at + 8;
            case BYTE_ARRAY -> at + 4 + intAt(bytes, at);
            case INT_ARRAY -> at + 4 + 4 * intAt(bytes, at);
            case LONG_ARRAY -> at + 4 + 8 * intAt(bytes, at);
            case STRING -> at + 2 + shortAt(bytes, at);
            case LIST -> {
                int next = at + 5;
                for (int left = intAt(bytes, at + 1); left > 0; left--) {
                    next = skip(bytes, bytes[at], next);
                }
                yield next;
            }
            default -> {
                int next = at;
                while (bytes[next] != END) {
                    next = skip(bytes, bytes[next], next + 3 + shortAt(bytes, next + 1));
                }
                yield next + 1;
            }
        };
    }

    static int skipRootName(byte[] file) {
        return advance(file, advance(file, 1, 2), shortAt(file, 1));
    }

    /** Like {@link #skip} for anyone's bytes: checks all structure and text, so that opening any part later cannot fail. */
    static int check(byte[] bytes, int type, int at, int longest) {
        return check(bytes, type, at, longest, 0);
    }

    private static int check(byte[] bytes, int type, int at, int longest, int depth) {
        if (depth > Limits.TAG_DEPTH) {
            throw new DamagedDataException("its tags are nested more than " + Limits.TAG_DEPTH + " deep");
        }
        return switch (type) {
            case BYTE, SHORT, INT, FLOAT, LONG, DOUBLE -> advance(bytes, at, skip(bytes, type, at) - at);
            case BYTE_ARRAY -> checkArray(bytes, at, 1);
            case INT_ARRAY -> checkArray(bytes, at, 4);
            case LONG_ARRAY -> checkArray(bytes, at, 8);
            case STRING -> checkText(bytes, at);
            case LIST -> checkList(bytes, at, longest, depth);
            case COMPOUND -> checkCompound(bytes, at, longest, depth);
            default -> throw new DamagedDataException("it holds a tag of unknown type " + type);
        };
    }

    private static int shortAt(byte[] bytes, int at) {
        return (bytes[at] & 0xFF) << 8 | (bytes[at + 1] & 0xFF);
    }

    private static int intAt(byte[] bytes, int at) {
        return shortAt(bytes, at) << 16 | shortAt(bytes, at + 2);
    }

    private static int checkArray(byte[] bytes, int start, int itemBytes) {
        return advance(bytes, advance(bytes, start, 4), itemBytes * Integer.toUnsignedLong(intAt(bytes, start)));
    }

    private static int checkText(byte[] bytes, int start) {
        int end = advance(bytes, advance(bytes, start, 2), shortAt(bytes, start));
        if (!isAscii(bytes, start + 2, end)) {
            modifiedUtf8(bytes, start, end);
        }
        return end;
    }

    static boolean isAscii(byte[] bytes, int from, int to) {
        for (int i = from; i < to; i++) {
            if (bytes[i] < 0) {
                return false;
            }
        }
        return true;
    }

    static String modifiedUtf8(byte[] bytes, int start, int end) {
        try {
            return new DataInputStream(new ByteArrayInputStream(bytes, start, end - start)).readUTF();
        } catch (IOException notModified) {
            // Old WorldEdit wrote plain UTF-8, which differs for emoji.
            try {
                ByteBuffer text = ByteBuffer.wrap(bytes, start + 2, end - start - 2);
                return StandardCharsets.UTF_8.newDecoder().decode(text).toString();
            } catch (CharacterCodingException e) {
                throw new DamagedDataException("it holds malformed text", e);
            }
        }
    }

    private static int checkList(byte[] bytes, int start, int longest, int depth) {
        int at = advance(bytes, start, 5);
        int count = intAt(bytes, start + 1);
        requireShort(count, longest);
        for (int i = 0; i < count; i++) {
            at = check(bytes, bytes[start], at, longest, depth + 1);
        }
        return at;
    }

    private static int checkCompound(byte[] bytes, int start, int longest, int depth) {
        int at = start;
        for (int count = 1; bytes[advance(bytes, at, 1) - 1] != END; count++) {
            requireShort(count, longest);
            at = check(bytes, bytes[at], checkText(bytes, at + 1), longest, depth + 1);
        }
        return at + 1;
    }

    private static void requireShort(int count, int longest) {
        if (count > longest) {
            throw new DamagedDataException("it holds a list of more than " + longest + " tags");
        }
    }

    private static int advance(byte[] bytes, int at, long length) {
        if (at + length > bytes.length) {
            throw new DamagedDataException("its tags are cut short");
        }
        return (int) (at + length);
    }
}
