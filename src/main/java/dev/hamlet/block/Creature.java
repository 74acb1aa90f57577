package dev.hamlet.block;

import dev.hamlet.geom.Pos;

/** A living thing to be placed, standing in the middle of a block. */
public sealed interface Creature {
    Pos pos();

    /**
     * One of the village's people.
     *
     * @param type the game's name for the dress, such as {@code taiga}
     * @param name plain text; empty for none
     */
    record Villager(Pos pos, String type, String profession, String name, boolean child) implements Creature {}

    record Animal(Pos pos, String species) implements Creature {}
}
