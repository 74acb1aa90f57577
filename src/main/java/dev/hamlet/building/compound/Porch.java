package dev.hamlet.building.compound;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.wall.Foundation;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;
import java.util.List;

/** A roof before the front door: on walls or posts, or on brackets as at a house. */
record Porch(CompoundDraft draft, Face face) {
    private static final int DEEPEST = 3;

    /** Its outer posts may stand on the top step. */
    int depth() {
        return Math.min(DEEPEST, draft.door().z() - Math.max(1, draft.lot.rise()) + 1);
    }

    static Side inward(int u) {
        return u < 0 ? Side.EAST : Side.WEST;
    }

    void draw() {
        int depth = depth();
        if (depth < 2) {
            hood();
            return;
        }
        Palette palette = draft.palette;
        Mass mass = face.mass();
        // A porch of stone would look like the portal of a great church.
        boolean wooden = draft.manner == Manner.GOTHIC;
        Role dressing = wooden ? Role.JOINERY : draft.dressing(mass, 1);
        BlockState rail = wooden ? palette.fence() : draft.shaft(mass, 1);
        boolean flat = draft.manner == Manner.DOMED;
        for (Point p : new Area(-1, 0, 1, 2)) {
            if (p.x() != 0 || p.z() == 2) {
                face.set(
                        p.x(),
                        p.z(),
                        p.x() == 0 ? new Glazing(draft).pane(0, 0) : palette.plain(draft.dressing(mass, 1)));
            }
        }
        for (int u : List.of(-2, 2)) {
            for (int out = 1; out < depth; out++) {
                face.adorn(u, 0, out, palette.plain(draft.manner.isTimbered() ? Role.JOINERY : Role.MASONRY));
                face.adorn(u, 1, out, rail);
                face.adorn(u, 2, out, rail);
                face.adorn(u, 3, out, palette.plain(dressing));
            }
            post(u, depth, wooden ? 0 : 3);
            for (int y = 1; wooden && y <= 3; y++) {
                face.adorn(u, y, depth, palette.plain(Role.FRAME));
            }
            face.adorn(u / 2, 3, depth, palette.corbel(dressing, inward(u).opposite()));
        }
        if (flat) {
            for (Point p : new Area(-2, 1, 2, depth)) {
                face.adorn(p.x(), 4, p.z(), palette.plain(Role.SPIRE));
                boolean merlon = p.z() == depth && p.x() % 2 == 0;
                face.adorn(p.x(), 5, p.z(), merlon ? palette.plain(dressing) : palette.slab(dressing));
            }
        } else {
            for (int out = 1; out <= depth; out++) {
                for (int u = -1; u <= 1; u++) {
                    face.adorn(u, 4, out, palette.plain(dressing));
                }
                face.adorn(0, 5, out, palette.plain(wooden ? Role.GABLE : dressing));
            }
            gable(3, 3, depth, dressing);
        }
        draft.hangLantern(face.at(0, 3, depth - 1));
    }

    /** A house's door: a light on either side, and a little roof with lamps under it. */
    void hood() {
        Palette palette = draft.palette;
        for (int u = -2; u <= 2; u++) {
            face.adorn(u, 3, 1, palette.plain(Role.BEAM).along(Side.EAST));
            face.adorn(u, 3, 2, palette.slab(Role.ROOF).top());
            face.adorn(u, 4, 1, palette.slab(Role.ROOF));
            for (int y = 0; y <= 3; y++) {
                draft.blind.add(face.at(u, y, 0));
                if (Math.abs(u) == 1 && y < 3) {
                    face.set(u, y, palette.plain(Role.FRAME));
                } else if (y == 2 || (y == 1 && u != 0)) {
                    face.set(u, y, palette.plain(Role.GLASS));
                }
            }
        }
        for (int u : List.of(-2, 2)) {
            draft.hangLantern(face.at(u, 2, 1));
            if (draft.isCube(face.at(u, -1, 1)) && face.adorn(u, 0, 1, palette.plain(Role.HEDGE))) {
                face.adorn(u + u / 2, 0, 1, palette.stairs(Role.JOINERY, Side.SOUTH));
            }
        }
    }

    /** From the ground up to a height. */
    void post(int u, int out, int top) {
        Point p = face.at(u, 0, out).column();
        if (!draft.isCube(p.at(-1))) {
            if (draft.isOnPosts()) {
                Foundation.post(draft, p, -1);
            } else {
                Foundation.plinth(draft, p, -1);
            }
        }
        for (int y = 0; y <= top; y++) {
            draft.adorn(p.at(y), draft.pier(face.mass(), y));
        }
    }

    /** A roof that reaches so far to either side and so far out, with a board along its edge. */
    void gable(int half, int eave, int depth, Role board) {
        Palette palette = draft.palette;

        for (Point p : new Area(-half, 1, half, depth)) {
            int u = p.x();
            int y = eave + half - Math.abs(u);
            face.adorn(u, y, p.z(), u == 0 ? palette.plain(Role.ROOF) : palette.stairs(Role.ROOF, inward(u)));
            if (p.z() == depth && y > eave) {
                face.adorn(
                        u,
                        y - 1,
                        depth,
                        u == 0
                                ? palette.plain(board)
                                : palette.corbel(board, inward(u).opposite()));
            }
            if (draft.manner == Manner.PAGODA && y == eave && p.z() == depth) {
                Roofs.turnUp(draft, face.at(u, y, depth));
            }
            draft.blind.add(face.at(u, y, 0));
        }
        face.adorn(
                0,
                eave + half + 1,
                depth,
                draft.manner.isTimbered() ? palette.stairs(board, Side.NORTH) : draft.shaft(face.mass(), eave));
    }
}
