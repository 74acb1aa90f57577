package dev.hamlet.building.template;

import static java.util.Objects.requireNonNull;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.DataVersion;
import dev.hamlet.block.Kind;
import dev.hamlet.building.draw.Legend;
import dev.hamlet.building.draw.Stencil;
import dev.hamlet.building.draw.StencilFile;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Box;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.schematic.BlockGrid;
import dev.hamlet.schematic.Schematic;
import dev.hamlet.style.Form;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;
import dev.hamlet.style.Styles;
import dev.hamlet.text.TextFiles;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Hamlet's own templates. The solver works on them in stand-in blocks, one for each role, and each house is given its materials
 * afterwards.
 */
public final class BuiltInTemplates {
    public static final List<String> NAMES = List.of("cottage", "town_house", "hall");

    private static final Map<Role, String> STAND_INS = new EnumMap<>(Role.class);

    static {
        TextFiles.lists(BuiltInTemplates.class, "stand-ins.txt")
                .forEach((role, block) -> STAND_INS.put(Role.valueOf(role), block.get(0)));
    }

    private static final Map<String, Role> SHAPED =
            Map.of("brick", Role.ROOF, "dark_oak", Role.TRIM, "spruce", Role.JOINERY);
    private static final double FLOWER_CHANCE = 0.4;

    private BuiltInTemplates() {}

    /** The style decides only whether the roof is flat. */
    public static Template template(String name, Form form) {
        StencilFile file = StencilFile.named("template/" + name);
        Map<Pos, Character> symbols = file.stencil("house", form).symbols();
        BlockGrid grid = new BlockGrid(
                symbols.keySet().stream().map(Box::of).reduce(Box::union).orElseThrow());
        symbols.forEach((pos, symbol) ->
                grid.set(pos, standIn(requireNonNull(file.legend().get(symbol)))));
        Template template = new Template(
                name, TemplateHouse.of(grid, BlockState.of("spruce_door")).orElseThrow(), Optional.of(grid), List.of());
        Doorways.connect(template.house(), template.door(), Optional.of(template.stairs()));
        return template;
    }

    /** With its door, in the stand-in blocks. */
    public static Schematic schematic(String name) {
        BlockGrid blocks =
                template(name, Styles.builtIn("timber").form()).house().blocks();
        return new Schematic(blocks.movedTo(new Pos(0, 0, 0)), DataVersion.V1_18, new TreeMap<>(), List.of());
    }

    private static BlockState standIn(String entry) {
        String text = entry.replace("{glass}", "glass_pane");
        for (Map.Entry<Role, String> role : STAND_INS.entrySet()) {
            text = text.replace("{" + role.getKey().id() + "}", role.getValue());
        }
        for (Map.Entry<String, Role> stem : SHAPED.entrySet()) {
            text = text.replaceFirst("\\{" + stem.getValue().id() + ":(\\w+)}", stem.getKey() + "_$1");
        }
        return BlockState.of(text);
    }

    /** In a palette's blocks, with a hood over the door, a chimney, and flowers on the sills. */
    static TemplateHouse dress(TemplateHouse house, Palette palette, Rng rng) {
        BlockGrid plain = house.blocks();
        Area withHood = plain.area().union(Area.around(TemplateHouse.DOOR.column(), 3));
        BlockGrid grid =
                plain.within(new Box(withHood, plain.box().minY(), plain.box().maxY() + 3));
        for (Pos pos : plain.where(state -> !state.isAir())) {
            grid.set(pos, recoloured(plain.get(pos), pos, palette));
            if (plain.get(pos).kind() == Kind.TRAPDOOR
                    && !palette.isSnowy()
                    && rng.chance(FLOWER_CHANCE)
                    && pos.column().manhattan(TemplateHouse.DOOR.column()) > 2) {
                grid.set(pos.above(), palette.resolve("potted_{flower}", rng));
            }
        }
        StencilFile parts = StencilFile.named("tiles/common");
        Legend legend = new Legend(parts, palette, rng);
        stamp(grid, parts.stencil("hood", palette.form()), new Pos(-3, -1, 0), legend);
        List<Pos> ridge = plain.where(state -> state.name().equals("brick_slab")
                || (palette.form().isFlatRoofed() && state.name().equals("bricks")));
        if (!ridge.isEmpty() && palette.form().wants(Form.Feature.CHIMNEY, rng)) {
            Pos foot = rng.pick(ridge);
            grid.set(foot, palette.plain(Role.CHIMNEY));
            stamp(grid, parts.stencil("pot", palette.form()), foot, legend);
        }
        return new TemplateHouse(grid.trimmed());
    }

    private static void stamp(BlockGrid grid, Stencil stencil, Pos origin, Legend legend) {
        stencil.symbols().forEach((local, symbol) -> {
            Pos pos = origin.plus(local.x(), local.y(), local.z());
            if (grid.get(pos).isAir()) {
                grid.set(pos, legend.at(symbol, pos));
            }
        });
    }

    private static BlockState recoloured(BlockState state, Pos pos, Palette palette) {
        for (Map.Entry<Role, String> role : STAND_INS.entrySet()) {
            if (role.getValue().equals(state.name())) {
                BlockState block = role.getKey() == Role.FLOOR
                        ? palette.plain(Role.FLOOR)
                        : palette.weathered(role.getKey(), pos.up(2));
                return block.has("axis") && state.has("axis") ? block.with("axis", state.get("axis")) : block;
            }
        }
        int gap = state.name().lastIndexOf('_');
        Role role = gap < 0 ? null : SHAPED.get(state.name().substring(0, gap));
        if (role == null) {
            return state.kind() == Kind.PANE ? palette.plain(Role.GLASS) : state;
        }
        String shape = state.name().substring(gap + 1);
        BlockState shaped = role == Role.ROOF ? palette.patchy(role, shape, pos.column()) : palette.shape(role, shape);
        return BlockState.of(shaped.name(), state.properties());
    }
}
