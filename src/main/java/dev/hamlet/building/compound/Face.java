package dev.hamlet.building.compound;

import dev.hamlet.block.BlockState;
import dev.hamlet.catalogue.CompoundPart.Sort;
import dev.hamlet.catalogue.CompoundPart.Trait;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One wall of a mass. A place on it is so far along (its x or its z), so high, and so far out from it. */
record Face(CompoundDraft draft, Mass mass, Side out) {
    private static final double BAY = 4;

    /** A stretch along a wall or up it, both ends included. */
    record Stretch(int from, int to) {
        int length() {
            return to - from + 1;
        }

        int middle() {
            return Math.floorDiv(from + to, 2);
        }

        /** Its middle, at most so long. */
        Stretch narrowedTo(int most) {
            int cut = Math.max(0, Math.min((length() - most + 1) / 2, (length() - 1) / 2));
            return new Stretch(from + cut, to - cut);
        }

        int fromEnd(int u) {
            return Math.min(u - from, to - u);
        }
    }

    /** The direction in which places count up. */
    Side along() {
        return out.dx() == 0 ? Side.EAST : Side.SOUTH;
    }

    Stretch stretchOf(Area area) {
        return out.dx() == 0 ? new Stretch(area.minX(), area.maxX()) : new Stretch(area.minZ(), area.maxZ());
    }

    /** From corner to corner. */
    Stretch whole() {
        Stretch line = stretchOf(mass.walls);
        return new Stretch(line.from() + mass.chamfer(out, along().opposite()), line.to() - mass.chamfer(out, along()));
    }

    /** Between its corners. */
    Stretch clear() {
        return new Stretch(whole().from() + 1, whole().to() - 1);
    }

    Pos at(int u, int y, int outward) {
        Area walls = mass.walls;
        return switch (out) {
            case NORTH -> new Pos(u, y, walls.minZ() - outward);
            case SOUTH -> new Pos(u, y, walls.maxZ() + outward);
            case WEST -> new Pos(walls.minX() - outward, y, u);
            case EAST -> new Pos(walls.maxX() + outward, y, u);
        };
    }

    void set(int u, int y, BlockState state) {
        draft.canvas.set(at(u, y, 0), state);
    }

    /** Before the wall, where that is free. */
    boolean adorn(int u, int y, int outward, BlockState state) {
        return draft.adorn(at(u, y, outward), state);
    }

    /** Toward the nearer end of a stretch. */
    Side toEnd(Stretch stretch, int u) {
        return u - stretch.from() < stretch.to() - u ? along().opposite() : along();
    }

    int top(int u) {
        return Math.max(mass.eave, draft.composition.ceiling(mass, at(u, 0, 0).column()) - 1);
    }

    boolean hasDoor() {
        return mass.equals(draft.composition.entered) && out == Side.NORTH;
    }

    /** Whether there is wall here, with daylight on it. */
    boolean isExposed(int u, int y) {
        Pos before = at(u, y, 1);
        return draft.composition.holds(mass, at(u, y, 0))
                && !mass.isOpenAt(y)
                && !draft.roofing.contains(before)
                && !draft.composition.encloses(before)
                && draft.lot.isAboveLand(before);
    }

    boolean takesWindow(Stretch across, int y) {
        return IntStream.rangeClosed(across.from(), across.to())
                .allMatch(u -> isExposed(u, y)
                        && draft.isCube(at(u, y, 0))
                        && !draft.blind.contains(at(u, y, 0))
                        && !draft.isCube(at(u, y, 1))
                        && (mass.has(Trait.ALTAR) || !draft.isCube(at(u, y, -1))));
    }

    /** The heights, up to a limit, at which a stretch could be glazed. */
    List<Stretch> blanks(Stretch across, int highest) {
        List<Stretch> blanks = new ArrayList<>();
        int from = 0;
        for (int y = 0; y <= highest + 1; y++) {
            if (y > highest || !takesWindow(across, y)) {
                if (y > from) {
                    blanks.add(new Stretch(from, y - 1));
                }
                from = y + 1;
            }
        }
        return blanks;
    }

    /** Its corners, those of the parts that it meets, and evenly between them. */
    List<Integer> posts() {
        Stretch whole = whole();
        TreeSet<Integer> fixed = new TreeSet<>(List.of(whole.from(), whole.to()));
        for (Mass other : draft.composition.masses) {
            if (!other.is(Sort.GALLERY) && mass.sideToward(other).equals(Optional.of(out))) {
                Stretch met = stretchOf(other.walls);
                Stream.of(met.from(), met.to())
                        .filter(u -> whole.fromEnd(u) > 0)
                        .forEach(fixed::add);
            }
        }
        List<Integer> posts = new ArrayList<>(List.of(whole.from()));
        for (int end : fixed.tailSet(whole.from(), false)) {
            int start = posts.get(posts.size() - 1);
            int length = end - start;
            int bays = (int) Math.max(1, Math.floor(length / BAY + 0.5));
            // A door needs a bay to itself, and an odd length has no middle post.
            if (bays % 2 == 0 && (length % 2 == 1 || (out.dx() == 0 && start == -end))) {
                bays += length >= 3 * (bays + 1) || (length > 6 && length % 2 == 0) ? 1 : -1;
            }
            for (int i = 1; i <= bays; i++) {
                posts.add(2 * i <= bays ? start + length * i / bays : end - length * (bays - i) / bays);
            }
        }
        return posts;
    }

    List<Stretch> bays() {
        List<Integer> posts = posts();
        return IntStream.range(1, posts.size())
                .mapToObj(i -> new Stretch(posts.get(i - 1) + 1, posts.get(i) - 1))
                .filter(bay -> bay.length() > 0)
                .toList();
    }

    /** Cuts an arch through the wall, and dresses its jambs and its head. */
    void arch(Stretch across, int floor, int top) {
        int rise = Math.min(Math.max(1, (across.length() - 1) / 2), Math.max(1, top - floor - 2));
        for (int u = across.from(); u <= across.to(); u++) {
            int fromEnd = across.fromEnd(u);
            int head = top - Math.max(0, rise - 1 - fromEnd);
            Role dressing = draft.dressing(mass, floor);
            draft.canvas.column(at(u, 0, 0).column(), floor, head, BlockState.AIR);
            if (fromEnd < rise && across.length() > 1) {
                set(u, head, draft.palette.corbel(dressing, toEnd(across, u)));
            }
            if (draft.isCube(at(u, head + 1, 0)) && dressing == Role.DRESSING) {
                set(u, head + 1, draft.palette.plain(dressing));
            }
        }
        int spring = top - rise + 1;
        for (int y = floor; y <= spring; y++) {
            boolean shaft = mass.isLofty()
                    && y > floor
                    && y < spring
                    && !draft.isFramed(mass, y)
                    && draft.manner != Manner.DOMED;
            BlockState jamb = shaft ? draft.palette.plain(Role.MASONRY) : draft.pier(mass, y);
            set(across.from() - 1, y, jamb);
            set(across.to() + 1, y, jamb);
        }
    }
}
