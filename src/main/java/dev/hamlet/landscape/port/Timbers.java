package dev.hamlet.landscape.port;

import dev.hamlet.block.BlockState;
import dev.hamlet.geom.Rng;
import dev.hamlet.style.Shipping;
import dev.hamlet.style.Style;

/** The woods and colours of one vessel. */
record Timbers(String hull, String deck, String sail, String colour) {
    static Timbers of(Style style, Rng rng) {
        Shipping ships = style.ships();
        return new Timbers(
                rng.pick(ships.hulls()), rng.pick(ships.decks()), rng.pick(ships.sails()), rng.pick(style.colours()));
    }

    /** Such as its {@code planks} or {@code stairs}. */
    BlockState hull(String shape) {
        return BlockState.of(hull + "_" + shape);
    }

    BlockState deck(String shape) {
        return BlockState.of(deck + "_" + shape);
    }

    /** The strakes that stand out from the planking. */
    BlockState wale(String shape) {
        return BlockState.of((hull.equals("dark_oak") ? "spruce_" : "dark_oak_") + shape);
    }

    BlockState paint() {
        return BlockState.of(colour + "_terracotta");
    }

    BlockState canvas() {
        return BlockState.of(sail + "_wool");
    }

    /** For flags and stripes. */
    BlockState bunting() {
        return BlockState.of((colour.equals(sail) ? "white" : colour) + "_wool");
    }

    static BlockState mast() {
        return BlockState.of("spruce_log");
    }

    static BlockState spar() {
        return BlockState.of("stripped_spruce_log");
    }

    static BlockState rope() {
        return BlockState.of("spruce_fence");
    }
}
