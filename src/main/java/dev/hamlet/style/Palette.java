package dev.hamlet.style;

import static java.util.Objects.requireNonNull;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Versions;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.terrain.LocalMaterials;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The blocks of one building, or of the streets: a style's scheme with the land's wood and stone filled in. */
public final class Palette {

    /** The height over which a list of blocks runs from its first entry to its last. */
    private static final double GRADIENT_HEIGHT = 9;

    private final Style style;
    private final Map<Role, List<BlockState>> blocks = new EnumMap<>(Role.class);
    private final Map<Role, Map<String, List<BlockState>>> shaped = new EnumMap<>(Role.class);
    private final String colour;
    private final boolean snowy;
    private final Rng texture;

    public Palette(Style style, LocalMaterials land, Rng rng) {
        this.style = style;
        this.texture = rng.fork("texture");
        this.colour = rng.pick(style.colours());
        this.snowy = land.isSnowy();
        String wood = land.wood().orElse(style.wood());
        boolean redSand = land.soil().equals("red_sand") || land.soil().contains("terracotta");
        style.roofs().drawFor(rng.pick(style.schemes()), rng.fork("roof")).forEach((role, names) -> {
            List<BlockState> states = new ArrayList<>();
            for (String name : names) {
                String local = Family.local(name, wood, land.stone(), redSand);
                states.add(
                        state(Versions.names().contains(local) ? local : Family.local(name, "oak", "andesite", false)));
            }
            blocks.put(role, states);
        });
    }

    public Style style() {
        return style;
    }

    public Form form() {
        return style.form();
    }

    /** Whether snow lies on the roofs. */
    public boolean isSnowy() {
        return snowy;
    }

    /** The role's last block, which is its cleanest. */
    public BlockState plain(Role role) {
        List<BlockState> states = requireNonNull(blocks.get(role));
        return states.get(states.size() - 1);
    }

    /** What stands out as a band in a wall of the role's plain block: the role's first. A carved one is too loud at eye level. */
    public BlockState band(Role role) {
        return requireNonNull(blocks.get(role)).get(0);
    }

    /** For walls: the role's list runs from the ground up, with ragged borders. */
    public BlockState weathered(Role role, Pos pos) {
        double height = (pos.y() + 2) / GRADIENT_HEIGHT * 0.6 + 0.75 * texture.at(pos.x(), pos.y(), pos.z()) - 0.1;
        return pick(requireNonNull(blocks.get(role)), height);
    }

    /** For roofs and roads: the role's blocks lie in patches, the later ones more of them. */
    public BlockState patchy(Role role, Point at) {
        return pick(requireNonNull(blocks.get(role)), patch(at));
    }

    public BlockState patchy(Role role, String shape, Point at) {
        return pick(shapes(role, shape), patch(at));
    }

    public BlockState stairs(Role role, Side uphill) {
        return shape(role, "stairs").facing(uphill);
    }

    /** Stairs upside down, as a bracket or the haunch of an arch. */
    public BlockState corbel(Role role, Side toWall) {
        return stairs(role, toWall).top();
    }

    public BlockState slab(Role role) {
        return shape(role, "slab");
    }

    public BlockState fence() {
        return shape(Role.JOINERY, "fence");
    }

    /** A relative of the role's last block that has one, such as its {@code wall} or {@code door}. */
    public BlockState shape(Role role, String shape) {
        List<BlockState> options = shapes(role, shape);
        return options.get(options.size() - 1);
    }

    private List<BlockState> shapes(Role role, String shape) {
        Map<String, List<BlockState>> known = shaped.computeIfAbsent(role, key -> new HashMap<>());
        return known.computeIfAbsent(shape, key -> {
            List<BlockState> found = new ArrayList<>();
            for (BlockState block : requireNonNull(blocks.get(role))) {
                Family.member(block.name(), shape).map(BlockState::of).ifPresent(found::add);
            }
            if (found.isEmpty()) {
                found.add(BlockState.of(Family.member("cobblestone", shape).orElse("oak_" + shape)));
            }
            return found;
        });
    }

    private double patch(Point at) {
        return 0.9 * texture.noise(at.x(), at.z(), 4) + 0.35 * texture.at(at.x(), 0, at.z());
    }

    private static <T> T pick(List<T> options, double place) {
        return options.get(Math.max(0, Math.min(options.size() - 1, (int) (place * options.size()))));
    }

    private static BlockState state(String name) {
        return BlockState.of(name.endsWith("_leaves") ? name + "[persistent=true]" : name);
    }

    /** Resolves a block written with {@code {role}}, {@code {role:shape}}, {@code {colour}} or {@code {flower}}. */
    public BlockState resolve(String template, Rng rng) {
        String text = template;
        for (int open = text.indexOf('{'); open >= 0; open = text.indexOf('{')) {
            int close = text.indexOf('}', open);
            text = text.substring(0, open) + fill(text.substring(open + 1, close), rng) + text.substring(close + 1);
        }
        return state(text);
    }

    private String fill(String placeholder, Rng rng) {
        return switch (placeholder) {
            case "colour" -> colour;
            case "flower" -> rng.pick(style.flowers());
            default -> {
                String[] roleAndShape = placeholder.split(":", 2);
                Role role = Role.valueOf(roleAndShape[0].toUpperCase(Locale.ROOT));
                yield (roleAndShape.length == 1 ? plain(role) : shape(role, roleAndShape[1])).name();
            }
        };
    }
}
