package dev.hamlet.building.compound;

import dev.hamlet.block.BlockState;
import dev.hamlet.catalogue.Exterior;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.style.Role;
import java.util.List;

/** Tall windows and roses, in plain glass or in one building's three colours. */
record Glazing(CompoundDraft draft) {

    boolean isStained() {
        return draft.lot.kind().exterior().windows() == Exterior.Windows.STAINED;
    }

    /** By its distance from the middle of its window, and its course. */
    BlockState pane(int fromMiddle, int course) {
        if (!isStained()) {
            return draft.palette.plain(Role.GLASS);
        }

        int index = fromMiddle % 2 == 1 ? 1 : course % 3 == 1 ? 0 : 2;
        return BlockState.of(draft.glass(index) + "_stained_glass_pane");
    }

    /** Pointed if it is three wide or more, with a sill and a dressed head. */
    void lancet(Face face, Face.Stretch across, Face.Stretch heights) {
        Mass mass = face.mass();
        Role dressing = draft.dressing(mass, heights.from());
        int point = Math.min((across.length() - 1) / 2, Math.max(0, heights.length() - 2));
        for (int u = across.from(); u <= across.to(); u++) {
            int top = heights.to() - Math.max(0, point - across.fromEnd(u));
            for (int y = heights.from(); y <= top; y++) {
                face.set(u, y, pane((across.length() - 1) / 2 - across.fromEnd(u), y - heights.from()));
            }
            if (draft.isCube(face.at(u, top + 1, 0)) && top < face.top(u)) {
                face.set(
                        u,
                        top + 1,
                        top < heights.to()
                                ? draft.palette.corbel(dressing, face.toEnd(across, u))
                                : draft.palette.plain(dressing));
            }
            if (heights.from() > 2 && !draft.isCube(face.at(u, heights.from() - 2, 1))) {
                draft.adorn(
                        face.at(u, heights.from() - 1, 1),
                        draft.palette.corbel(dressing, face.out().opposite()));
            }
        }
    }

    /** The widest round window that the wall takes above a height. Returns the height of its top, or the one given. */
    int rose(Face face, int above) {
        int middle = face.whole().middle();
        for (int radius = Math.min(3, (face.clear().length() - (face.mass().isLofty() ? 1 : 3)) / 2);
                radius >= 1;
                radius--) {
            Point hub = new Point(middle, above + 1 + radius);
            double reach = radius + (radius == 1 ? 0 : 0.3);
            Area square = Area.around(hub, 2 * radius + 1);
            if (square.all(p -> p.distance(hub) > reach || face.takesWindow(new Face.Stretch(p.x(), p.x()), p.z()))) {
                square.grown(1).forEach(p -> roseBlock(face, hub, reach, p));
                return hub.z() + radius + 1;
            }
        }
        return above;
    }

    private void roseBlock(Face face, Point hub, double reach, Point p) {
        double out = p.distance(hub);
        if (out <= reach) {
            boolean spoke = p.x() == hub.x() || p.z() == hub.z();
            boolean rim = out > reach - 0.9;
            face.set(
                    p.x(),
                    p.z(),
                    out == 0 || (spoke && rim && reach > 2)
                            ? pane(0, 1)
                            : out < 1.5 || spoke ? pane(0, 0) : pane(1, 0));
        } else if (out <= reach + 1 && face.isExposed(p.x(), p.z())) {
            face.set(p.x(), p.z(), draft.palette.plain(draft.dressing(face.mass(), p.z())));
        }
    }

    /** A white dial with dark hands. Returns whether the wall had room. */
    boolean clock(Face face, int y) {
        Point hub = new Point(face.clear().middle(), y);
        Area dial = Area.around(hub, 3);
        if (face.clear().length() < 3
                || !dial.all(p -> face.isExposed(p.x(), p.z()) && draft.isCube(face.at(p.x(), p.z(), 0)))) {
            return false;
        }
        dial.forEach(p -> face.set(p.x(), p.z(), BlockState.of(p.equals(hub) ? "black_concrete" : "white_concrete")));
        for (Point p : dial.grown(1)) {
            if (!dial.contains(p)
                    && !dial.grown(1).isCorner(p)
                    && face.isExposed(p.x(), p.z())
                    && !draft.isFramed(face.mass(), y)) {
                face.set(p.x(), p.z(), draft.palette.plain(Role.ROOF));
            }
        }
        for (Point hand : List.of(hub, hub.plus(0, 1), hub.plus(1, 0))) {
            draft.adorn(face.at(hand.x(), hand.z(), 1), BlockState.of("dark_oak_fence"));
        }
        return true;
    }
}
