package dev.hamlet.building.compound;

import dev.hamlet.block.BlockState;
import dev.hamlet.catalogue.CompoundPart.Sort;
import dev.hamlet.catalogue.CompoundPart.Trait;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;
import java.util.List;

/** Covers the halls and ranges, and finishes their gables. */
record Roofs(CompoundDraft draft, Mass mass, Covering covering) {
    private static final int SKIRT = 7;

    static void draw(CompoundDraft draft) {
        List<Roofs> all = draft.composition.masses.stream()
                .map(mass -> new Roofs(draft, mass, draft.composition.covering(mass)))
                .toList();
        all.forEach(Roofs::cover);
        for (Roofs roofs : all) {
            roofs.covering.hosts().forEach(roofs::runInto);
            Side.ALL.stream().filter(roofs::isFreeGable).forEach(roofs::gable);
            boolean tallWindows = roofs.mass.has(Trait.ALTAR) || roofs.mass.equals(draft.composition.entered);
            if (draft.manner.isTimbered() && roofs.mass.is(Sort.HALL) && roofs.mass.eave > SKIRT + 3 && !tallWindows) {
                skirt(draft, roofs.mass, SKIRT);
            }
        }
    }

    /** A narrow roof round the walls. */
    static void skirt(CompoundDraft draft, Mass mass, int y) {
        mass.rim().forEach((p, toWall) -> {
            if (draft.adorn(p.at(y), draft.palette.stairs(Role.ROOF, toWall))) {
                draft.roofing.add(p.at(y));
                if (draft.manner == Manner.PAGODA && mass.walls.grown(1).isCorner(p)) {
                    turnUp(draft, p.at(y));
                }
            }
        });
    }

    static void turnUp(CompoundDraft draft, Pos corner) {
        draft.canvas.set(corner, draft.palette.slab(Role.ROOF).top());
        draft.adorn(corner.above(), draft.palette.slab(draft.manner == Manner.PAGODA ? Role.TRIM : Role.ROOF));
    }

    private boolean isFreeGable(Side end) {
        return covering.isGable(end) && !covering.hosts().containsKey(end);
    }

    /** A stone gable rises through the roof; others lie under its overhang. */
    private boolean isCoped() {
        return !draft.manner.isTimbered()
                && ((mass.isLofty() && !draft.isFramed(mass, mass.eave))
                        || mass.has(Trait.STEPPED)
                        || mass.has(Trait.STONE));
    }

    private void cover() {
        if (covering.isFlat()) {
            mass.columns().forEach(this::deck);
            return;
        }
        Side axis = covering.leans() ? covering.along().left() : covering.along();
        Area cover = mass.walls.grown(1);
        for (Side end : List.of(axis, axis.opposite())) {
            if (covering.hosts().containsKey(end)
                    || (isCoped() && !covering.hips().contains(end))) {
                cover = cover.grown(end, -1);
            }
        }
        cover = covering.leans() ? cover.grown(covering.along(), -1) : cover;
        for (Point p : cover) {
            Covering.Slope slope = covering.at(p);
            boolean verge = slope.run() > 0 && !mass.covers(p);
            if (slope.run() >= 0) {
                lay(p, slope, verge ? Role.TRIM : Role.ROOF);
            }
            if (verge
                    && !slope.ridge()
                    && covering.pitch() > Covering.LOW
                    && draft.roofing.contains(p.at(slope.bottom()))) {
                draft.adorn(
                        p.at(slope.bottom() - 1),
                        draft.palette.corbel(Role.TRIM, slope.uphill().opposite()));
            }
            if (draft.manner == Manner.PAGODA
                    && slope.run() == 0
                    && cover.isCorner(p)
                    && !mass.is(Sort.GALLERY)
                    && draft.roofing.contains(p.at(slope.top()))) {
                turnUp(draft, p.at(slope.top()));
            }
        }
    }

    /** Stairs hold no snow in the game, so the upper slopes of a snowy roof are built of it, where boards hide it from within. */
    private boolean isSnowed(Point p, Covering.Slope slope) {
        return draft.palette.isSnowy()
                && mass.covers(p)
                && covering.pitch() > Covering.LOW
                && !mass.is(Sort.AISLE)
                && slope.run() + 1.6 * draft.rng.noise(p.x(), p.z(), 3) > 2.6;
    }

    private void lay(Point p, Covering.Slope slope, Role given) {
        Palette palette = draft.palette;
        Role role = slope.ridge() ? (isCoped() ? Role.DRESSING : Role.TRIM) : given;
        if (isSnowed(p, slope) && role == Role.ROOF) {
            for (int y = slope.bottom(); y <= slope.top(); y++) {
                put(p.at(y), BlockState.of("snow_block"));
            }
            return;
        }
        for (int y = slope.bottom(); y < slope.top(); y++) {
            put(p.at(y), palette.patchy(role, p));
        }
        Pos top = p.at(slope.top());
        BlockState slab = palette.patchy(role, "slab", p);
        if (covering.pitch() == Covering.LOW) {
            put(top, slope.run() == 0 ? slab.top() : slope.run() % 2 == 1 ? slab : palette.patchy(role, p));
            if (slope.run() % 2 == 1 && !mass.covers(p)) {
                put(top.below(), slab.top());
            }
        } else if (slope.ridge()) {
            put(top, palette.plain(role));
            boolean crest = mass.is(Sort.HALL) && ((p.x() + p.z()) & 1) == 0;
            put(top.above(), crest && draft.manner != Manner.ALPINE ? draft.shaft(mass, top.y()) : slab);
        } else {
            put(top, palette.patchy(role, "stairs", p).facing(slope.uphill()));
        }
    }

    /** Carries the roof on into a neighbour's, as far as that one's ridge, where it comes down as a hip if it is higher. */
    private void runInto(Side end, Mass host) {
        Covering other = draft.composition.covering(host);
        if (other.isFlat() || other.leans() || other.along().axis().equals(end.axis())) {
            return;
        }
        int reach = host.walls.extent(end) / 2;
        for (Point p :
                mass.walls.edge(end).grown(end, reach).grown(end.left(), 1).grown(end.right(), 1)) {
            Covering.Slope slope = covering.at(p);
            int limit = 2 * (other.ridgeHeight() - mass.eave) / covering.pitch() + reach + mass.walls.stepsTo(end, p);
            if (slope.run() > limit) {
                slope = covering.slope(limit, end.opposite(), false);
            }
            if (host.covers(p) && !mass.covers(p) && slope.top() > other.at(p).top()) {
                for (int y = other.at(p).top(); y < slope.bottom(); y++) {
                    put(p.at(y), draft.palette.patchy(Role.ROOF, p));
                }
                lay(p, slope, Role.ROOF);
            }
        }
    }

    private void gable(Side end) {
        Palette palette = draft.palette;
        Area line = mass.walls.edge(end);
        Pos peak = line.centre().at(covering.ridgeHeight());
        if (!isCoped()) {
            finial(peak.step(end), end);
            return;
        }
        boolean stepped = mass.has(Trait.STEPPED) || draft.manner == Manner.MISSION;
        for (Point p : line) {
            Covering.Slope slope = covering.at(p);
            boolean shallow = covering.pitch() == Covering.LOW;
            int top = slope.top() + 1 + (shallow ? (slope.run() - 1) / 2 : 0);
            if (!draft.roofing.contains(p.at(slope.top()))) {
                continue;
            }
            for (int y = slope.bottom(); y <= top; y++) {
                boolean coping = y >= top - (stepped ? 0 : 1);
                draft.canvas.set(
                        p.at(y), coping ? palette.plain(Role.DRESSING) : palette.weathered(Role.MASONRY, p.at(y)));
            }
            if (slope.ridge()) {
                Crowns.finial(draft, p.at(top + 1), end.right());
            } else if (slope.run() == 1 && mass.is(Sort.HALL)) {
                Crowns.pinnacle(draft, p.at(top + 1));
            } else if (stepped) {
                draft.adorn(
                        p.at(top + 1),
                        shallow ? palette.stairs(Role.DRESSING, slope.uphill()) : palette.slab(Role.ROOF));
            } else {
                draft.canvas.set(p.at(top), palette.stairs(Role.DRESSING, slope.uphill()));
            }
        }
    }

    /** The end of the ridge turns up; on a stave roof it rears like a dragon's neck. */
    private void finial(Pos tip, Side end) {
        if (covering.pitch() == Covering.LOW
                || !draft.roofing.contains(tip)
                || mass.walls.extent(end.right()) % 2 == 0) {
            return;
        }
        draft.canvas.set(tip.above(), draft.palette.stairs(Role.TRIM, end));
        if (draft.manner.isTimbered()
                && mass.is(Sort.HALL)
                && draft.adorn(tip.above().step(end), draft.palette.corbel(Role.TRIM, end.opposite()))) {
            draft.adorn(tip.up(2).step(end), draft.palette.stairs(Role.TRIM, end));
        }
    }

    private void deck(Point p) {
        Palette palette = draft.palette;
        Pos pos = p.at(mass.eave);
        boolean crowned = mass.is(Sort.TOWER) || mass.is(Sort.LANTERN);
        if (mass.isInside(p)) {
            put(pos, palette.patchy(crowned ? draft.dressing(mass, pos.y()) : Role.ROOF, p));
        } else if (!crowned && !mass.is(Sort.GALLERY)) {
            boolean merlon = ((p.x() - mass.walls.minX() + p.z() - mass.walls.minZ()) & 1) == 0;
            boolean tall = mass.has(Trait.BATTLEMENTS);
            put(pos.above(), merlon || tall ? palette.plain(Role.MASONRY) : palette.slab(Role.MASONRY));
            if (merlon && (tall || mass.is(Sort.HALL))) {
                put(pos.up(2), tall ? palette.plain(Role.DRESSING) : palette.slab(Role.MASONRY));
            }
        }
    }

    /** Not into another mass, and not over a roof that is there, unless this block is whole and that one is not. */
    private void put(Pos pos, BlockState state) {
        boolean taken = draft.composition.masses.stream()
                .anyMatch(other -> !other.equals(mass) && draft.composition.holds(other, pos));
        BlockState there = draft.canvas.get(pos);
        if (!taken && !draft.composition.taken.test(pos) && (there.isAir() || (state.isCube() && !there.isCube()))) {
            draft.canvas.set(pos, state);
            draft.roofing.add(pos);
        }
    }
}
