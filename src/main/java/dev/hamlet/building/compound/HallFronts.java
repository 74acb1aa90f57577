package dev.hamlet.building.compound;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.wall.Foundation;
import dev.hamlet.catalogue.CompoundPart.Sort;
import dev.hamlet.catalogue.CompoundPart.Trait;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The outside of a hall or an aisle: buttresses, and tall windows between them. */
record HallFronts(CompoundDraft draft, Face face) {
    private static final int SILL = 2;

    void draw() {
        Mass mass = face.mass();
        Covering covering = draft.composition.covering(mass);
        boolean end =
                mass.is(Sort.HALL) && face.out().axis().equals(covering.along().axis());
        List<Integer> posts = end ? List.of(face.whole().from(), face.whole().to()) : face.posts();
        if (face.hasDoor() && mass.has(Trait.FRONT) && !ShowFront.isFlat(draft.front)) {
            return;
        }
        if (end) {
            endWall();
        } else {
            face.bays().forEach(bay -> glaze(bay.narrowedTo(3), mass.eave - 2));
        }
        if (end && mass.chamfer(face.out(), face.along()) == 2) {
            List.of(face.whole().from() - 1, face.whole().to() + 1).forEach(this::cornerLight);
        }
        posts.forEach(this::buttress);
        if (face.hasDoor() && !new Glazing(draft).isStained() && !mass.has(Trait.HOOD)) {
            List.of(face.whole().from(), face.whole().to()).forEach(this::banner);
        }
        for (int u = face.whole().from(); u <= face.whole().to(); u++) {
            ledge(u, end);
        }
    }

    /** In the slanting wall of an apse, where a pane would have nothing to join. */
    private void cornerLight(int u) {
        for (int y = SILL + 2; y <= face.mass().eave - 2; y++) {
            BlockState pane = new Glazing(draft).pane(0, y);
            draft.canvas.set(
                    face.at(u, y, -1),
                    BlockState.of(
                            pane.name().endsWith("glass_pane") ? pane.name().replace("_pane", "") : "glass"));
        }
    }

    private void banner(int u) {
        if (draft.isCube(face.at(u, Portal.HEIGHT, 1)) && draft.isClear(face.at(u, Portal.HEIGHT - 1, 2))) {
            draft.adorn(
                    face.at(u, Portal.HEIGHT, 2),
                    draft.resolve("{colour}_wall_banner").facing(face.out()));
        }
    }

    private void endWall() {
        Glazing glazing = new Glazing(draft);
        Mass mass = face.mass();
        Face.Stretch clear = face.clear();
        int middle = clear.middle();
        int highest = face.top(middle) > mass.eave + 2 ? mass.eave : mass.eave - 2;
        int glazed = highest + 1;
        if (face.hasDoor() && glazing.isStained()) {
            glazed = new ShowFront(draft, face).glaze();
        } else if (face.hasDoor()) {
            tiers();
            return;
        } else if (!glaze(clear.narrowedTo(clear.length() <= 5 ? 3 : clear.length() - 4), highest)) {
            face.bays().forEach(bay -> glaze(bay.narrowedTo(3), mass.eave - 2));
        }
        Face.Stretch slit = clear.narrowedTo(1);
        for (Face.Stretch blank : face.blanks(slit, face.top(middle) - 2)) {
            int from = Math.max(blank.from() + 1, Math.max(glazed + 1, mass.eave + 2));
            if (from <= blank.to()) {
                glazing.lancet(face, slit, new Face.Stretch(from, Math.min(blank.to(), from + 2)));
            }
        }
    }

    /** A worldly gable has windows in rows, as if there were floors behind. */
    private void tiers() {
        Face.Stretch clear = face.clear();
        for (int sill = Portal.HEIGHT + 1; sill < face.top(clear.middle()) - 2; sill += 5) {
            for (int u = clear.from(); u <= clear.to(); u++) {
                Face.Stretch light = new Face.Stretch(u, u);
                boolean mullion = Math.abs(u - clear.middle()) % 4 == 2;
                int head = Math.min(face.top(u) - 1, sill + 3);
                if (!mullion && head > sill + 1 && face.takesWindow(light, sill + 1) && face.takesWindow(light, head)) {
                    new Glazing(draft).lancet(face, light, new Face.Stretch(sill + 1, head));
                }
                // From the street, one over the portal would hide the windows.
                if (sill > Portal.HEIGHT + 1 && face.isExposed(u, sill)) {
                    draft.adorn(
                            face.at(u, sill, 1), draft.palette.corbel(draft.dressing(face.mass(), sill), Side.SOUTH));
                }
            }
        }
    }

    /** Returns whether there was room for a window. */
    private boolean glaze(Face.Stretch across, int highest) {
        boolean glazed = false;
        for (Face.Stretch blank : face.blanks(across, highest)) {
            int sill = face.mass().has(Trait.ALTAR) && highest > 7 ? SILL + 2 : SILL;
            Face.Stretch heights =
                    new Face.Stretch(Math.max(sill, blank.from()), blank.to() - (blank.to() < highest ? 1 : 0));
            if (heights.length() >= 2) {
                new Glazing(draft)
                        .lancet(
                                face,
                                heights.length() == 2 && heights.from() == SILL ? across.narrowedTo(2) : across,
                                heights);
                glazed = true;
            }
        }
        return glazed;
    }

    /** It stands on the ground or on the roof below, and steps back as it rises. */
    private void buttress(int u) {
        Mass mass = face.mass();
        Palette palette = draft.palette;
        Side toWall = face.out().opposite();
        boolean framed = draft.isFramed(mass, 1);
        Role dressing = draft.dressing(mass, 1);
        boolean crowded = Stream.of(u - 1, u + 1)
                .anyMatch(next -> draft.composition.masses.stream()
                        .anyMatch(other -> other.is(Sort.TOWER)
                                && other.covers(face.at(next, 0, 1).column())));
        if (crowded || (face.hasDoor() && Math.abs(u) <= 3)) {
            return;
        }
        boolean grounded = draft.isClear(face.at(u, 1, 1));
        if (grounded) {
            footing(face.at(u, 0, 1).column());
        }
        for (int y = grounded ? 0 : 3; y < mass.eave; y++) {
            if (face.isExposed(u, y)) {
                draft.adorn(face.at(u, y, 1), course(u, y, grounded));
            }
        }
        Point foot = face.at(u, 0, 2).column();
        if (grounded
                && !framed
                && mass.eave >= 7
                && !face.hasDoor()
                && foot.z() > 0
                && draft.isClear(foot.at(0))
                && !draft.footprint().contains(foot)) {
            footing(foot);
            int shoulder = mass.eave / 2 - 1;
            IntStream.range(0, shoulder)
                    .forEach(y -> draft.adorn(foot.at(y), palette.weathered(Role.DRESSING, foot.at(y))));
            draft.adorn(foot.at(shoulder), palette.stairs(dressing, toWall));
        }
        Pos head = face.at(u, mass.eave, 1);
        if (grounded && !framed && !draft.composition.holds(head) && draft.isCube(head.below())) {
            boolean pinnacled = draft.manner == Manner.GOTHIC && mass.is(Sort.AISLE);
            if (pinnacled) {
                draft.canvas.column(head.column(), head.y(), head.y() + 2, palette.plain(dressing));
                Crowns.pinnacle(draft, head.up(3));
                flyer(u);
            } else {
                draft.adorn(head, palette.stairs(dressing, toWall));
            }
        }
    }

    /** Beside the portal a buttress is only banded with dressed stone, so that the portal stands out. */
    private BlockState course(int u, int y, boolean grounded) {
        if (draft.isFramed(face.mass(), y)) {
            return draft.palette.plain(Role.FRAME);
        }
        if (!grounded) {
            return draft.shaft(face.mass(), y);
        }
        return face.hasDoor() && y % 4 != 0
                ? draft.palette.weathered(Role.MASONRY, face.at(u, y, 1))
                : draft.palette.plain(Role.DRESSING);
    }

    private void footing(Point p) {
        if (draft.lot.ground(p) < -1 && !draft.canvas.isDrawn(p.at(-1))) {
            if (draft.isOnPosts()) {
                Foundation.post(draft, p, -1);
            } else {
                Foundation.plinth(draft, p, -1);
            }
        }
    }

    /** An arch over an aisle's roof, from its pinnacle to the wall of the hall. */
    private void flyer(int u) {
        int steps = face.mass().walls.extent(face.out()) - 1;
        int start = face.mass().eave + 2;
        Side toHall = face.out().opposite();
        if (!draft.composition.covering(face.mass()).along().equals(toHall)
                || !draft.isCube(face.at(u, start + steps, -steps))
                || face.whole().fromEnd(u) == 0) {
            return;
        }
        for (int i = 0; i < steps; i++) {
            draft.adorn(face.at(u, start + i, -i), draft.palette.corbel(Role.DRESSING, face.out()));
            draft.adorn(face.at(u, start + i + 1, -i), draft.palette.stairs(Role.DRESSING, toHall));
        }
    }

    /** A sloped plinth at the foot of the wall, and a cornice under its eave. */
    private void ledge(int u, boolean end) {
        Mass mass = face.mass();
        Side toWall = face.out().opposite();
        Role dressing = draft.dressing(mass, 1);
        Pos foot = face.at(u, 0, 1);
        if (!draft.isOnPosts()
                && face.isExposed(u, 0)
                && draft.isClear(foot)
                && !draft.footprint().contains(foot.column())) {
            footing(foot.column());
            draft.adorn(foot, draft.palette.stairs(draft.manner.isTimbered() ? Role.BASE : dressing, toWall));
        }
        int y = draft.manner == Manner.DOMED ? mass.eave : mass.eave - 1;
        if ((!end || draft.manner == Manner.DOMED) && face.isExposed(u, y) && draft.isCube(face.at(u, y, 0)) && y > 4) {
            draft.adorn(face.at(u, y, 1), draft.palette.corbel(dressing, toWall));
        }
    }
}
