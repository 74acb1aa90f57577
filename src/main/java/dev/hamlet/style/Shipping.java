package dev.hamlet.style;

import java.util.List;

/**
 * How a style builds ships. Lists are drawn from, so an entry that is repeated is likelier.
 *
 * @param rigs of which the largest ships have the first
 * @param hulls woods
 * @param decks woods
 * @param sails dyes
 * @param isPointed whether both ends are sharp and carry tall posts
 * @param isStriped whether sails have stripes of a second colour
 */
public record Shipping(
        List<Rig> rigs,
        List<String> hulls,
        List<String> decks,
        List<String> sails,
        boolean isPointed,
        boolean isStriped) {
    /** Of a style that does not say. */
    static final Shipping USUAL = new Shipping(
            List.of(Rig.SQUARE, Rig.GAFF),
            List.of("dark_oak", "spruce"),
            List.of("oak"),
            List.of("white"),
            false,
            false);

    /** The cut of the sails. */
    public enum Rig {
        SQUARE,
        LATEEN,
        GAFF,
        BATTEN
    }
}
