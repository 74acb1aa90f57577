package dev.hamlet.building.template;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.block.Optics;
import dev.hamlet.block.Versions;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.schematic.BlockGrid;
import dev.hamlet.style.Role;
import dev.hamlet.style.Roofs;
import dev.hamlet.style.Style;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The blocks that play each role in a template, so that what is built beside it can match. */
final class Materials {
    private Materials() {}

    /** The style with the template's blocks in every role for which it has one. */
    static Style restyle(Style style, Template template) {
        BlockGrid grid = template.house().blocks();
        Map<Role, List<String>> scheme = new EnumMap<>(style.schemes().get(0));
        Predicate<Pos> outerWall = pos -> pos.y() >= 0
                && grid.get(pos).isCube()
                && BuildParts.isRoofed(grid, pos)
                && Side.ALL.stream().anyMatch(side -> BuildParts.obstacles(grid, pos, side) == 0);
        Predicate<Pos> timber = pos -> grid.get(pos).name().matches(".*_(log|wood|stem)");
        Predicate<Pos> plain = pos -> Optics.of(grid.get(pos)).opacity() > 0 && !BuildParts.isInUse(grid.get(pos));
        Predicate<Pos> roof = pos -> pos.y() > 1
                && !BuildParts.isRoofed(grid, pos)
                && EnumSet.of(Kind.STAIRS, Kind.SLAB).contains(grid.get(pos).kind());
        assign(scheme, commonest(grid, outerWall.and(timber.negate()).and(plain)), Role.INFILL, Role.GABLE);
        assign(scheme, commonest(grid, timber), Role.FRAME, Role.BEAM);
        assign(scheme, commonest(grid, roof).flatMap(Materials::whole), Role.ROOF, Role.TRIM);
        assign(scheme, whole(template.stairs().name()), Role.JOINERY, Role.SHUTTER);
        return new Style(
                style.name(),
                style.biomes(),
                style.wood(),
                style.form(),
                List.of(scheme),
                Roofs.NONE,
                List.of(),
                style.temple(),
                style.ships(),
                style.colours(),
                style.flowers(),
                style.crops(),
                style.animals());
    }

    private static void assign(Map<Role, List<String>> scheme, Optional<String> block, Role... roles) {
        block.ifPresent(name -> List.of(roles).forEach(role -> scheme.put(role, List.of(name))));
    }

    private static Optional<String> commonest(BlockGrid grid, Predicate<Pos> test) {
        Map<String, Long> counts = grid.where(BlockState::isSolid).stream()
                .filter(test)
                .map(pos -> grid.get(pos).name())
                .filter(Versions.names()::contains)
                .collect(Collectors.groupingBy(Function.identity(), TreeMap::new, Collectors.counting()));
        return counts.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
    }

    /** The block that stairs or a slab are made of, if it comes as both. */
    private static Optional<String> whole(String shaped) {
        String stem = shaped.substring(0, shaped.lastIndexOf('_'));
        return Stream.of(stem + "_planks", stem + "s", stem + "_block", stem)
                .filter(name -> Versions.names().containsAll(List.of(name, stem + "_stairs", stem + "_slab")))
                .findFirst();
    }
}
