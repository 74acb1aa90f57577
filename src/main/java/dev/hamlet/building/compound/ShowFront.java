package dev.hamlet.building.compound;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.wall.Foundation;
import dev.hamlet.catalogue.CompoundPart.Sort;
import dev.hamlet.catalogue.CompoundPart.Trait;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;
import dev.hamlet.style.Temple;
import java.util.List;

/** The wall with the great door of a place of worship, in one of the ways that a style has. */
record ShowFront(CompoundDraft draft, Face face) {
    /** Whether it is windows in a buttressed wall, and not something built before the wall. */
    static boolean isFlat(Temple.Front front) {
        return front == Temple.Front.ROSE || front == Temple.Front.WINDOW || front == Temple.Front.LANCETS;
    }

    /** Where beams stand out of the front, they do of the towers too. */
    static void studTowers(CompoundDraft draft) {
        if (draft.front != Temple.Front.BEAMS || !new Glazing(draft).isStained()) {
            return;
        }
        draft.composition.masses.stream()
                .filter(mass -> mass.is(Sort.TOWER))
                .flatMap(mass -> draft.faces(mass).stream())
                .forEach(face -> {
                    for (int y = 6; y < face.mass().eave; y += 3) {
                        for (int u = face.clear().from(); u <= face.clear().to(); u += 2) {
                            if (face.isExposed(u, y) && draft.isCube(face.at(u, y, 0))) {
                                face.adorn(u, y, 1, draft.palette.fence());
                            }
                        }
                    }
                });
    }

    /** Returns false if the door is to have the usual frame. */
    boolean surroundDoor() {
        switch (draft.front) {
            case ROSE, WINDOW -> {
                return false;
            }
            case LANCETS -> pentRoof();
            case NICHE -> niche();
            case GABLES -> gables();
            case VERANDA -> veranda();
            case BEAMS -> beams();
        }
        return true;
    }

    /** The windows over the door. Returns the height of their top. */
    int glaze() {
        Glazing glazing = new Glazing(draft);
        int sill = Portal.HEIGHT + 2;
        if (draft.front == Temple.Front.ROSE) {
            return glazing.rose(face, sill - 1);
        }
        if (draft.front == Temple.Front.WINDOW) {
            Face.Stretch across = face.clear().narrowedTo(5);
            int head = face.mass().eave + 1;
            if (head > sill + 1 && face.takesWindow(across, head - 2)) {
                glazing.lancet(face, across, new Face.Stretch(sill, head));
            }
            return head + 1;
        }
        if (draft.front != Temple.Front.LANCETS || !face.mass().has(Trait.FRONT)) {
            return lancets(sill, 2);
        }
        if (varies() && glazing.clock(face, sill + 1)) {
            return lancets(sill + 4, 3);
        }
        int hub = lancets(sill - 1, 3) + 2;
        glazing.clock(face, hub);
        return hub + 2;
    }

    /** Each front comes in two kinds. */
    private boolean varies() {
        return draft.rng.fork("front").chance(0.5);
    }

    private int half() {
        return Math.min(4, face.whole().fromEnd(0));
    }

    /** Three, of which the middle one is the highest. Returns the height above it. */
    private int lancets(int sill, int height) {
        for (int u = -2; u <= 2; u += 2) {
            light(u, sill, sill + height - Math.abs(u) / 2);
        }
        return sill + height + 1;
    }

    private void light(int u, int sill, int head) {
        if (head < face.top(u)) {
            new Glazing(draft).lancet(face, new Face.Stretch(u, u), new Face.Stretch(sill, head));
        }
    }

    /** A lean-to on two stout columns. */
    private void pentRoof() {
        Palette palette = draft.palette;
        Porch porch = new Porch(draft, face);
        int depth = Math.min(2, porch.depth());
        for (int u = -3; u <= 3; u++) {
            if (Math.abs(u) == 3) {
                porch.post(u, depth, 3);
            } else if (Math.abs(u) == 2) {
                face.adorn(
                        u,
                        3,
                        depth,
                        palette.corbel(Role.JOINERY, Porch.inward(u).opposite()));
            }
            face.adorn(u, 4, depth, palette.plain(Role.BEAM).along(Side.EAST));
            face.adorn(u, 5, depth, palette.slab(Role.SPIRE));
            face.adorn(u, 5, 1, palette.plain(Role.SPIRE));
            face.adorn(u, 4, depth + 1, palette.slab(Role.SPIRE).top());
        }
        List.of(-1, 1).forEach(u -> draft.hangLantern(face.at(u, 3, depth)));
    }

    /** A tiled screen higher than the roof, with a pointed recess in it that holds the door and a lattice. */
    private void niche() {
        Palette palette = draft.palette;
        Porch porch = new Porch(draft, face);
        int half = half();
        int depth = Math.min(2, porch.depth());
        int point = Math.max(Portal.HEIGHT + 2, face.mass().eave - 4);
        int top = point + 5;
        for (int u = -half; u <= half; u++) {
            int aside = Math.abs(u);
            for (int out = 1; out <= depth; out++) {
                int soffit = aside > 2 ? -1 : point - aside * (aside + 1) / 2 - (depth - out);
                if (aside > 2) {
                    porch.post(u, out, 0);
                } else if (aside > 0) {
                    face.adorn(
                            u,
                            soffit,
                            out,
                            palette.corbel(Role.TRIM, Porch.inward(u).opposite()));
                }
                for (int y = soffit + 1; y <= top; y++) {
                    boolean rim = aside == half || y == top;
                    Role role = rim ? Role.DRESSING : aside <= 2 && y == soffit + 1 ? Role.TRIM : Role.SPIRE;
                    face.adorn(u, y, out, palette.plain(role));
                }
            }
            face.adorn(u, top + 1, depth, u % 2 == 0 ? draft.shaft(face.mass(), top) : palette.slab(Role.DRESSING));
        }
        for (Point p : new Area(-2, Portal.HEIGHT - 1, 2, Math.min(point, face.mass().eave - 1))) {
            if (varies()) {
                face.set(p.x(), p.z(), new Glazing(draft).pane(0, 0));
                face.adorn(
                        p.x(),
                        p.z(),
                        1,
                        palette.shape(Role.SHUTTER, "trapdoor")
                                .facing(Side.NORTH)
                                .with("open", true));
            } else if (((p.x() + p.z()) & 1) == 0) {
                face.set(p.x(), p.z(), BlockState.of("iron_bars"));
            }
        }
        if (draft.isCube(face.at(0, point + 1, depth))) {
            draft.canvas.column(face.at(0, 0, depth).column(), point - 3, point, BlockState.of("iron_chain"));
            draft.canvas.set(face.at(0, point - 4, depth), BlockState.of("lantern[hanging=true]"));
        }
    }

    /** A deep porch on posts, and gables that step back above it. */
    private void gables() {
        Palette palette = draft.palette;
        Porch porch = new Porch(draft, face);
        int depth = porch.depth();
        for (int u = -3; u <= 3; u++) {
            for (int out = 1; Math.abs(u) == 3 && out <= depth; out++) {
                if ((depth - out) % 2 == 0) {
                    porch.post(u, out, 3);
                } else {
                    face.adorn(u, 0, out, palette.fence());
                    face.adorn(u, 3, out, palette.plain(Role.BEAM).along(Side.SOUTH));
                }
            }
        }

        Role board = draft.dressing(face.mass(), 1);
        porch.gable(4, 3, depth, board);
        draft.hangLantern(face.at(0, 5, depth));
        int step = varies() ? 6 : 5;
        for (int eave = 3 + step, out = depth - 1; eave + 3 <= face.top(0); eave += step, out--) {
            porch.gable(4, eave, Math.max(1, out), board);
            for (int u = -2; u <= 2; u++) {
                for (int y = eave - step + 5 - Math.abs(u); y < eave + 3 - Math.abs(u); y++) {
                    face.set(u, y, u % 2 == 0 ? palette.plain(Role.FRAME) : new Glazing(draft).pane(0, 0));
                }
            }
        }
    }

    /** Open along the whole front, under roofs that turn up, with a gallery above it. */
    private void veranda() {
        Palette palette = draft.palette;
        Porch porch = new Porch(draft, face);
        int depth = Math.min(2, porch.depth());
        int wide = half() + (varies() ? 4 : 1);
        for (Point p : new Area(-wide, 0, wide, depth)) {
            Pos deck = face.at(p.x(), -1, p.z());
            if (!draft.footprint().contains(deck.column()) && !draft.isCube(deck) && Math.abs(p.x()) > 3) {
                draft.canvas.set(deck, palette.plain(Role.JOINERY));
            }
        }
        for (int u = -wide; u <= wide; u++) {
            if (Math.abs(u) % 3 == 2) {
                Foundation.post(draft, face.at(u, 0, depth).column(), -1);
                porch.post(u, depth, 0);
                for (int y = 1; y <= 3; y++) {
                    face.adorn(u, y, depth, draft.shaft(face.mass(), y));
                }
            } else if (Math.abs(u) > 2) {
                face.adorn(u, 0, depth, palette.fence());
            }
            face.adorn(u, 4, depth, palette.plain(Role.BEAM).along(Side.EAST));
            if (Math.abs(u) % 3 == 0 && u != 0) {
                draft.hangLantern(face.at(u, 3, depth));
            }
        }
        awning(wide + 1, 4, depth + 1);
        for (int sill = 7; sill + 4 <= face.mass().eave + 2; sill += 5) {
            for (Point p : new Area(1 - half(), sill, half() - 1, sill + 2)) {
                boolean post = Math.abs(p.x()) == 2;
                face.set(p.x(), p.z(), post ? palette.plain(Role.FRAME) : palette.fence());
            }
            awning(half() + 1, sill + 3, sill == 7 ? 2 : 1);
        }
    }

    /** It rises by half blocks from its edge to the wall. */
    private void awning(int half, int eave, int depth) {
        for (Point p : new Area(-half, 0, half, depth)) {
            int halves = 1 + Math.min(depth - p.z(), half - Math.abs(p.x()));
            BlockState slab = draft.palette.slab(Role.ROOF);
            Pos pos = face.at(p.x(), eave + halves / 2, p.z());
            if (draft.adorn(pos, halves == 1 ? slab.top() : halves % 2 == 0 ? slab : draft.palette.plain(Role.ROOF))
                    && Math.abs(p.x()) == half
                    && p.z() == depth) {
                Roofs.turnUp(draft, pos);
            }
        }
    }

    /** Ribs that rise to points above the roof, with rows of beam ends, over a heavy lintel. */
    private void beams() {
        Palette palette = draft.palette;
        Porch porch = new Porch(draft, face);
        int half = half();
        int rows = varies() ? 2 : 3;
        for (int u = -half; u <= half; u++) {
            int aside = Math.abs(u);
            if (aside == half) {
                porch.post(u, 1, 0);
            }
            if ((half - aside) % 2 == 0) {
                int top = face.top(0) + 4 - aside;
                for (int y = aside == half ? 1 : 5; y <= top; y++) {
                    face.adorn(u, y, 1, palette.plain(Role.SPIRE));
                    if (y > 5 && y < top && y % rows == 0) {
                        face.adorn(u, y, 2, palette.fence());
                    }
                }
                Crowns.pinnacle(draft, face.at(u, top + 1, 1));
            } else {
                for (int sill = Portal.HEIGHT + 1; sill < face.mass().eave; sill += 4) {
                    light(u, sill, sill + 1);
                }
            }
            if (aside < half) {
                face.adorn(u, 4, 1, palette.plain(Role.BEAM).along(Side.EAST));
                if (u % 2 != 0) {
                    face.adorn(u, 4, 2, palette.plain(Role.BEAM).along(Side.SOUTH));
                }
            }
        }
        List.of(-3, 3).forEach(u -> draft.hangLantern(face.at(u, 3, 2)));
    }
}
