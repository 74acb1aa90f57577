package dev.hamlet.building.template;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Face;
import dev.hamlet.block.Kind;
import dev.hamlet.block.NamePatterns;
import dev.hamlet.block.Shapes;
import dev.hamlet.block.Versions;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.schematic.BlockGrid;
import dev.hamlet.text.TextFiles;
import dev.hamlet.walk.Walk;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Puts right what cutting and joining leaves half done, and what a builder's own file may hold that the game would undo. */
record HouseRepair(BlockGrid grid) {
    private static final NamePatterns RESTING = new NamePatterns(TextFiles.lines(HouseRepair.class, "resting.txt"));

    static void apply(TemplateHouse house) {
        HouseRepair repair = new HouseRepair(house.blocks());
        repair.settle();
        repair.clearUnusable(house);
        repair.settle();
        repair.dropLoosePieces();
        BlockGrid grid = house.blocks();
        Gardens.dropDry(BuildParts.blocks(grid), grid.where(Gardens::isFarmland), grid::set);
        grid.removeDecor(piece -> !piece.staysAmong(grid::get));
    }

    private void settle() {
        for (boolean changed = true; changed; ) {
            changed = false;
            for (Pos pos : grid.where(state -> !state.isAir())) {
                BlockState settled = settled(pos, grid.get(pos));
                if (!settled.equals(grid.get(pos))) {
                    grid.set(pos, settled);
                    changed = true;
                }
            }
        }
    }

    private BlockState settled(Pos pos, BlockState state) {
        if (state.kind() == Kind.LEAVES) {
            return state.with("persistent", true);
        }
        if (state.name().endsWith("chest") && state.has("type") && !state.is("type", "single")) {
            boolean left = state.is("type", "left");
            BlockState other = grid.get(
                    pos.step(left ? state.facing().right() : state.facing().left()));
            return other.equals(state.with("type", left ? "right" : "left")) ? state : state.with("type", "single");
        }
        if ((state.isFluid() || state.is("waterlogged")) && wouldSpill(pos)) {
            return state.isFluid() ? BlockState.AIR : state.with("waterlogged", false);
        }
        boolean held = holder(pos, state).map(holder -> holds(holder, pos)).orElse(true);
        return held && isWhole(pos, state) ? state : BlockState.AIR;
    }

    private boolean wouldSpill(Pos pos) {
        return pos.neighbours().stream()
                .anyMatch(next -> next.y() <= pos.y()
                        && next.y() >= grid.box().minY()
                        && !grid.get(next).isSolid()
                        && !grid.get(next).isFluid());
    }

    private boolean isWhole(Pos pos, BlockState state) {
        if (state.kind() == Kind.BED) {
            boolean head = state.is("part", "head");
            return grid.get(pos.step(state.facing(), head ? -1 : 1)).equals(state.with("part", head ? "foot" : "head"));
        }
        if (state.is("half", "upper") || state.is("half", "lower")) {
            boolean upper = state.is("half", "upper");
            BlockState other = grid.get(pos.up(upper ? -1 : 1));
            return other.name().equals(state.name()) && other.is("half", upper ? "lower" : "upper");
        }
        return true;
    }

    private boolean holds(Pos holder, Pos held) {
        BlockState state = grid.get(holder);
        if (!grid.get(held).name().matches(".*(torch|lantern|ladder|_door|_button|_plate)")) {
            return !state.isAir() && !state.isFluid();
        }
        if (holder.y() == held.y()) {
            return Shapes.isSturdy(state, Face.of(holder.column().toward(held.column())));
        }
        // Fences, walls and chains hold by their middle.
        return EnumSet.of(Kind.SLAB, Kind.STAIRS, Kind.TRAPDOOR).contains(state.kind())
                ? Shapes.isSturdy(state, holder.y() < held.y() ? Face.UP : Face.DOWN)
                : state.isSolid() || state.kind() == Kind.DOOR;
    }

    /** The block without which this one would drop. */
    private static Optional<Pos> holder(Pos pos, BlockState state) {
        String name = state.name();
        if (name.contains("wall_")
                || name.equals("ladder")
                || name.equals("tripwire_hook")
                || (state.is("face", "wall") && !state.isSolid())) {
            return name.endsWith("hanging_sign") ? Optional.empty() : Optional.of(pos.step(state.facing(), -1));
        }
        if (state.is("hanging") || (state.is("face", "ceiling") && !state.isSolid()) || name.endsWith("hanging_sign")) {
            return Optional.of(pos.above());
        }
        boolean rests = switch (state.kind()) {
            case CARPET, SIGN, PLANT, STALK, SAND, DOOR -> true;
            default -> RESTING.matches(name);
        };
        return rests && !(state.kind() == Kind.SAND && pos.y() < 0) ? Optional.of(pos.below()) : Optional.empty();
    }

    /** Doors that lead nowhere become panels, and a bed, chest or workstation that nobody can get at goes. */
    private void clearUnusable(TemplateHouse house) {
        Walk walk = BuildParts.walk(grid);
        Set<Pos> reached = house.walk();
        for (Pos pos : grid.where(state -> state.kind() == Kind.DOOR && state.is("half", "lower"))) {
            BlockState door = grid.get(pos);
            List<Pos> sides = List.of(pos.step(door.facing()), pos.step(door.facing(), -1));
            boolean front = house.isFrontDoor(pos) && reached.contains(pos.step(Side.SOUTH));
            boolean passable = sides.stream().allMatch(side -> walk.canStand(side) || walk.canStand(side.below()));
            if (!pos.equals(TemplateHouse.DOOR) && !((front || reached.contains(pos)) && passable)) {
                BlockState panel = panel(door);
                grid.set(pos, panel);
                grid.set(pos.above(), panel);
            }
        }
        Set<Pos> places = house.walk();
        for (Pos pos : grid.where(BuildParts::isInUse)) {
            BlockState state = grid.get(pos);
            boolean covered = (state.kind() == Kind.BED || state.name().endsWith("chest"))
                    && grid.get(pos.above()).isCube();
            boolean atHand = isAtHand(pos, places)
                    || (state.kind() == Kind.BED
                            && isAtHand(pos.step(state.facing(), state.is("part", "head") ? -1 : 1), places));
            if (covered || !atHand) {
                String filler = state.name().contains("furnace") ? "cobblestone" : "oak_planks";
                grid.set(pos, state.isCube() ? BlockState.of(filler) : BlockState.AIR);
            }
        }
    }

    private static BlockState panel(BlockState door) {
        String name = door.name().replace("_door", "_trapdoor");
        return BlockState.of(Versions.names().contains(name) ? name : "oak_trapdoor")
                .facing(door.facing())
                .with("open", true);
    }

    /** Within an arm's length of a place where one stands, and with a face that can be seen from there. */
    private boolean isAtHand(Pos pos, Set<Pos> places) {
        List<Pos> faces = pos.neighbours().stream()
                .filter(next -> BuildParts.walk(grid).passes(grid.get(next))
                        || grid.get(next).kind() == Kind.TRAPDOOR)
                .toList();
        return Area.around(pos.column(), 3)
                .points()
                .flatMap(p -> IntStream.rangeClosed(-2, 1).mapToObj(dy -> p.at(pos.y() + dy)))
                .filter(places::contains)
                .anyMatch(place -> faces.stream()
                        .anyMatch(face -> face.y() >= place.y()
                                && Area.around(place.column(), 3).contains(face.column())));
    }

    /** The cells that share a face or an edge with one. */
    private static List<Pos> touching(Pos pos) {
        List<Pos> touching = new ArrayList<>(pos.neighbours());
        for (Side side : Side.ALL) {
            Pos beside = pos.step(side);
            touching.addAll(List.of(beside.above(), beside.below(), beside.step(side.right())));
        }
        return touching;
    }

    /** Only what touches the ground stays, by a face or an edge, through any number of blocks. */
    private void dropLoosePieces() {
        List<Pos> filled = grid.where(state -> !state.isAir());
        List<Pos> grounded = filled.stream()
                .filter(pos -> pos.y() == grid.box().minY() && grid.get(pos).isSolid())
                .toList();
        Set<Pos> held = BuildParts.flood(
                grounded, HouseRepair::touching, pos -> !grid.get(pos).isAir());
        filled.stream().filter(pos -> !held.contains(pos)).forEach(pos -> grid.set(pos, BlockState.AIR));
    }
}
