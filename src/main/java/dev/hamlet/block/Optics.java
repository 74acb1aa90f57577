package dev.hamlet.block;

import java.util.List;

/**
 * How a block treats light.
 *
 * @param opacity the levels that light loses on entering; one is lost anyway, except by daylight going straight down
 * @param shade the {@link Shapes#quarters} that stop light, four bits each for down, up, north, east, south and west
 */
public record Optics(int emission, int opacity, int shade) {

    private static final Optics OPAQUE = new Optics(0, 15, 0);

    public static Optics of(BlockState state) {
        Optics optics = state.optics;
        if (optics == null) {
            optics = state.kind() == Kind.UNKNOWN ? OPAQUE : new Optics(emission(state), opacity(state), shade(state));
            state.optics = optics;
        }
        return optics;
    }

    private static int opacity(BlockState state) {
        if (state.kind() == Kind.SLAB && state.isCube()) {
            return 15;
        }
        // The table gives the default state, which for corals and the like is under water.
        List<String> waterlogged = state.type().newestSchema().get("waterlogged");
        boolean wetByDefault = waterlogged != null && waterlogged.get(0).equals("true");
        return Math.max(wetByDefault ? 0 : state.type().opacity, state.holdsWater() ? 1 : 0);
    }

    private static int shade(BlockState state) {
        int shade = 0;
        if (!state.isCube()) {
            for (Face face : List.of(Face.WEST, Face.SOUTH, Face.EAST, Face.NORTH, Face.UP, Face.DOWN)) {
                shade = shade << 4 | Shapes.quarters(state, face);
            }
        }
        return shade;
    }

    private static int emission(BlockState state) {
        String name = state.name();
        if (state.is("lit", "false")) {
            return 0;
        }
        if (name.endsWith("candle") || name.endsWith("candle_cake")) {
            return 3 * Math.max(1, state.number("candles"));
        }
        if (name.endsWith("copper_bulb")) {
            return name.contains("oxidized") ? 4 : name.contains("weathered") ? 8 : name.contains("exposed") ? 12 : 15;
        }
        return switch (name) {
            case "furnace", "smoker", "blast_furnace" -> 13;
            case "redstone_lamp" -> 15;
            case "redstone_ore", "deepslate_redstone_ore" -> 9;
            case "glow_lichen" -> 7;
            case "cave_vines", "cave_vines_plant" -> state.is("berries") ? 14 : 0;
            case "sea_pickle" -> state.holdsWater() ? 3 + 3 * state.number("pickles") : 0;
            case "light" -> Math.min(15, state.number("level"));
            case "respawn_anchor" -> Math.min(15, state.number("charges") * 15 / 4);
            case "vault" -> state.is("vault_state", "inactive") ? 6 : 12;
            case "trial_spawner" ->
                switch (state.get("trial_spawner_state")) {
                    case "inactive", "cooldown" -> 0;
                    case "waiting_for_players" -> 4;
                    default -> 8;
                };
            default -> state.type().emission;
        };
    }
}
