package dev.hamlet.world.derive;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Face;
import dev.hamlet.block.Kind;
import dev.hamlet.block.Shapes;
import dev.hamlet.geom.Flood;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.world.Edit;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Tidies the land round an edit, as the game would not: what lost its hold goes, and nothing is left to fall or flow. */
public final class Supports {
    /** Rock cut loose in pieces larger than this is taken to be the land itself. */
    private static final int LARGEST_FRAGMENT = 300;

    private final Edit edit;
    private final Deque<Pos> open;

    private Supports(Edit edit, List<Pos> changed) {
        this.edit = edit;
        this.open = new ArrayDeque<>(changed);
    }

    public static void apply(Edit edit) {
        apply(edit, edit.changes());
    }

    /** Round some later changes only. */
    public static void apply(Edit edit, List<Pos> changed) {
        Supports settling = new Supports(edit, changed);
        while (!settling.open.isEmpty()) {
            settling.settleAround(settling.open.remove());
        }
    }

    private void settleAround(Pos changed) {
        BlockState old = edit.world().get(changed);
        BlockState now = edit.get(changed);
        if (!now.isSolid() && !now.isFluid() && (old.isSolid() || old.isFluid()) && wouldFlood(changed)) {
            Set<Pos> pool = isFelled(changed) ? poolAround(changed) : Set.of();
            if (pool.isEmpty()) {
                replace(changed, BlockState.of("cobblestone"));
            }
            pool.forEach(pos -> replace(pos, BlockState.of("water")));
        }
        settle(changed);
        for (Pos next : changed.neighbours()) {
            settle(next);
            if (old.kind().isGround() && !now.isSolid()) {
                dropFragment(next);
            }
            if (old.holdsWater() || old.kind() == Kind.ICE) {
                settle(next.above());
            }
            // The game leaves some vines with no wall, hanging by a corner of a tree or of another vine.
            if (now.isAir()
                    && (old.kind().isTree() || old.kind() == Kind.CLINGER)
                    && edit.get(next).isAir()) {
                for (Pos corner : next.neighbours()) {
                    if (edit.get(corner).name().equals("vine")) {
                        settle(corner);
                    }
                }
            }
        }
    }

    private boolean wouldFlood(Pos pos) {
        for (Pos next : pos.neighbours()) {
            if (next.y() >= pos.y() && edit.get(next).isFluid()) {
                return true;
            }
        }
        return false;
    }

    /** The hole that a felled tree leaves in still water; nothing if water put there would run on. */
    private Set<Pos> poolAround(Pos start) {
        List<Pos> hole = Flood.from(start.column(), (from, to) -> isFelled(to.at(start.y()))).stream()
                .map(p -> p.at(start.y()))
                .toList();
        boolean held = hole.stream()
                .flatMap(pos -> pos.neighbours().stream())
                .filter(next -> next.y() <= start.y() && !hole.contains(next))
                .map(edit::get)
                .allMatch(state -> state.isSolid()
                        || (state.holdsWater() && !(state.name().equals("water") && state.number("level") > 0)));
        return held ? new LinkedHashSet<>(hole) : Set.of();
    }

    private boolean isFelled(Pos pos) {
        return !edit.get(pos).isSolid()
                && !edit.get(pos).isFluid()
                && edit.world().get(pos).kind().isTree();
    }

    private void settle(Pos pos) {
        BlockState state = edit.get(pos);
        if (state.isAir()) {
            return;
        }
        if (state.kind() == Kind.SAND) {
            if (!edit.get(pos.below()).isSolid() && (edit.isChanged(pos) || edit.isChanged(pos.below()))) {
                String sand = state.isListed() ? state.name() : "sand";
                replace(pos, BlockState.of(state.name().endsWith("gravel") ? "andesite" : sand + "stone"));
            }
        } else if (state.kind() == Kind.CLINGER && state.name().equals("vine")) {
            replace(pos, heldVine(pos, state));
        } else if ((state.kind().isCover() || state.kind() == Kind.WATER_PLANT)
                && !state.name().endsWith("_coral_block")
                && !isHeld(pos, state)) {
            replace(pos, state.holdsWater() ? BlockState.of("water") : BlockState.AIR);
        } else if (!state.isCube()
                && state.kind() == Kind.CRAFTED
                && state.name().endsWith("_path")
                && edit.isChanged(pos)
                && edit.get(pos.above()).isSolid()
                && edit.get(pos.above()).kind() != Kind.GATE) {
            replace(pos, BlockState.of("coarse_dirt"));
        }
    }

    private boolean isHeld(Pos pos, BlockState state) {
        if (state.has("half")
                && !edit.get(pos.up(state.is("half", "upper") ? -1 : 1)).name().equals(state.name())) {
            return false;
        }
        if (edit.isChanged(pos)) {
            return isPlantedWell(pos, state);
        }
        if (state.kind() == Kind.CLINGER) {
            return state.name().equals("cocoa")
                    ? !isReplaced(pos.step(state.facing()))
                    : pos.neighbours().stream()
                            .noneMatch(next -> isReplaced(next)
                                    && (next.y() > pos.y()
                                            || edit.world().get(next).isSolid()));
        }
        if (state.name().equals("cactus")
                && Side.ALL.stream()
                        .anyMatch(side -> edit.isChanged(pos.step(side))
                                && !edit.get(pos.step(side)).isAir())) {
            return false;
        }
        if (state.name().equals("sugar_cane")
                && edit.get(pos.below()).kind().isGround()
                && Side.ALL.stream().anyMatch(side -> isReplaced(pos.below().step(side)))
                && Side.ALL.stream()
                        .noneMatch(side -> edit.get(pos.below().step(side)).holdsWater())) {
            return false;
        }
        return !isReplaced(pos.below());
    }

    private boolean isPlantedWell(Pos pos, BlockState state) {
        BlockState below = edit.get(pos.below());
        if (state.kind() == Kind.SNOW) {
            return Shapes.isSturdy(below, Face.UP) && !below.name().endsWith("ice");
        }
        if (state.name().equals("dead_bush")) {
            return below.kind() == Kind.SOIL
                    || below.name().endsWith("sand")
                    || below.name().endsWith("terracotta");
        }
        return state.kind() != Kind.PLANT
                || state.isCube()
                || state.is("half", "upper")
                || below.kind() == Kind.SOIL
                || below.holdsWater();
    }

    private boolean isReplaced(Pos pos) {
        return edit.isChanged(pos)
                && !edit.get(pos).name().equals(edit.world().get(pos).name());
    }

    /** A vine keeps each side that has a wall, or the same side of a vine above. */
    private BlockState heldVine(Pos pos, BlockState vine) {
        BlockState above = edit.get(pos.above());
        BlockState held = vine.is("up") && !above.isCube() ? vine.with("up", false) : vine;
        for (Side side : Side.ALL) {
            if (vine.is(side.id())
                    && !edit.get(pos.step(side)).isCube()
                    && !(above.name().equals("vine") && above.is(side.id()))) {
                held = held.with(side.id(), false);
            }
        }
        return held.properties().containsValue("true") ? held : BlockState.AIR;
    }

    private void dropFragment(Pos start) {
        if (!edit.get(start).kind().isGround() || isBedded(start)) {
            return;
        }
        Set<Pos> fragment = new LinkedHashSet<>(List.of(start));
        Deque<Pos> stack = new ArrayDeque<>(fragment);
        while (!stack.isEmpty()) {
            Pos here = stack.pop();
            if (fragment.size() > LARGEST_FRAGMENT || !edit.get(here).kind().isGround() || isBedded(here)) {
                return;
            }
            here.neighbours().stream()
                    .filter(next ->
                            edit.get(next).isSolid() && !edit.get(next).kind().isCover() && fragment.add(next))
                    .forEach(stack::push);
        }
        fragment.forEach(pos -> replace(pos, BlockState.AIR));
    }

    private boolean isBedded(Pos pos) {
        for (int depth = 0; depth < 8; depth++) {
            BlockState below = edit.get(pos.up(-depth));
            if (!below.kind().isGround() || below.name().equals("bedrock")) {
                return below.kind().isGround();
            }
        }
        return true;
    }

    private void replace(Pos pos, BlockState state) {
        BlockState before = edit.get(pos);
        edit.set(pos, state);
        if (!edit.get(pos).equals(before)) {
            open.add(pos);
        }
    }
}
