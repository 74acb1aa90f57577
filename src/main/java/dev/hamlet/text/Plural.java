package dev.hamlet.text;

/** A number with its noun, in the form that the number takes. */
public final class Plural {
    private Plural() {}

    /** For a noun that takes an s. */
    public static String of(long count, String noun) {
        return of(count, noun, noun + "s");
    }

    /** For a number that is kept as text. */
    public static String of(String count, String noun) {
        return count + " " + noun + (count.equals("1") ? "" : "s");
    }

    /** The words may include a verb: "chunk is" and "chunks are". */
    public static String of(long count, String one, String several) {
        return count + " " + (count == 1 ? one : several);
    }
}
