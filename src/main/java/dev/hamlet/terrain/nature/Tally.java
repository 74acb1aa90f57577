package dev.hamlet.terrain.nature;

/** How the blocks of one name lie, in a chunk or in several, and what that makes them. */
final class Tally {
    /** A road, a floor or a yard has no such reach. */
    private static final int CHUNKS_OF_A_LANDSCAPE = 12;

    private static final int CHUNKS_OF_A_MEADOW = 4;
    private static final int CHUNKS_OF_A_VEIN = 3;

    int chunks = 1;
    int blocks;
    int blockEntities;
    /** At the top of the ground. */
    int cover;
    /** Of the cover, those amid a patch of their like that is wider than a road. */
    int amidPatch;
    /** Of the cover, those one block higher or lower than the next. */
    int steps;
    /** Right under soil or rock of another name. */
    int capped;
    /** With their like on all six sides. */
    int enclosed;

    int standing;
    /** Of those standing, the ones that are in no row or heap, or that a player walks through. */
    int scattered;
    /** Of those standing, the ones that stop a player. */
    int solid;

    Tally plus(Tally other) {
        Tally sum = new Tally();
        sum.chunks = chunks + other.chunks;
        sum.blocks = blocks + other.blocks;
        sum.blockEntities = blockEntities + other.blockEntities;
        sum.cover = cover + other.cover;
        sum.amidPatch = amidPatch + other.amidPatch;
        sum.steps = steps + other.steps;
        sum.capped = capped + other.capped;
        sum.enclosed = enclosed + other.enclosed;
        sum.standing = standing + other.standing;
        sum.scattered = scattered + other.scattered;
        sum.solid = solid + other.solid;
        return sum;
    }

    /** Soil need only lie in patches. Rock is built with too, so it must roll over a whole landscape. */
    boolean coversLand(Guess guess) {
        boolean broad = amidPatch > 0 && 12 * amidPatch >= cover;
        return (guess == Guess.SOIL || guess == Guess.SAND)
                ? broad
                : broad && chunks >= CHUNKS_OF_A_LANDSCAPE && cover >= 600 && 33 * steps >= cover;
    }

    boolean liesInBeds(Guess guess) {
        return guess == Guess.UNTOLD
                ? chunks >= CHUNKS_OF_A_VEIN && enclosed >= 16 && (capped >= 16 || chunks >= CHUNKS_OF_A_LANDSCAPE)
                : capped >= 8;
    }

    /** What is named as a plant is one unless it stands in rows, as a hedge does. */
    boolean growsWild(Guess guess) {
        return guess == Guess.PLANT
                ? 5 * scattered >= standing
                : chunks >= CHUNKS_OF_A_MEADOW && scattered >= 12 && 2 * scattered >= blocks && 10 * solid <= standing;
    }
}
