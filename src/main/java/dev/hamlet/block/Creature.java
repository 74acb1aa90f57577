package dev.hamlet.block;

import dev.hamlet.geom.Pos;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A living thing to be placed, standing in the middle of a block. */
public sealed interface Creature {
    Pos pos();

    /**
     * One of the village's people.
     *
     * @param type the game's name for the dress, such as {@code taiga}
     * @param name plain text; empty for none
     */
    record Villager(Pos pos, String type, String profession, String name, boolean child, Memories memories)
            implements Creature {
        public Villager(Pos pos, String type, String profession, String name, boolean child) {
            this(pos, type, profession, name, child, Memories.NONE);
        }
    }

    /**
     * What a villager holds as its own.
     *
     * @param home the head of its bed
     */
    record Memories(Optional<Pos> home, Optional<Pos> work, Optional<Pos> bell) {
        public static final Memories NONE = new Memories(Optional.empty(), Optional.empty(), Optional.empty());

        public List<Pos> sites() {
            return Stream.of(home, work, bell).flatMap(Optional::stream).toList();
        }
    }

    /**
     * Livestock, a cat or a golem.
     *
     * @param biome which decides its looks; an edit fills it in
     */
    record Animal(Pos pos, String species, String biome) implements Creature {
        public Animal(Pos pos, String species) {
            this(pos, species, "");
        }
    }
}
