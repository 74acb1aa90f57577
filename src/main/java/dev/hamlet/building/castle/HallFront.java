package dev.hamlet.building.castle;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.compound.Ensemble;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;
import java.util.List;

/** The hall's face to the court, over its porch: tall windows between hangings, and the gable in the manner of its style. */
record HallFront(Masons masons, Ensemble palace, Palette fine, int half, int wall) {
    private static final int SILL = HallPorch.DECK + 2;

    /** From the middle of a tiled screen to its edge. */
    private static final int SCREEN = 4;

    HallFront(Masons masons, Ensemble palace) {
        this(
                masons,
                palace,
                masons.fine(),
                masons.wards().hall().maxX(),
                masons.wards().hall().minZ());
    }

    void draw() {
        windows();
        switch (masons.manner()) {
            case GOTHIC, STAVE -> timberGable(Palace.HALL_EAVE + 3);
            case ALPINE, MISSION -> {
                crest();
            }
            case PAGODA -> {
                pentRoof(Palace.HALL_EAVE + 2);
            }
            case DOMED -> screen();
        }
        for (int x : List.of(-half, half)) {
            if (masons.manner().isTimbered()) {
                masons.canvas().column(new Point(x, wall - 1), 0, Palace.HALL_EAVE - 1, fine.plain(Role.FRAME));
            } else {
                masons.fill(new Point(x, wall - 1), 0, 7, pos -> fine.plain(Role.DRESSING));
                new Turret(masons, new Point(x + Integer.signum(x), wall), 8, 13).draw();
            }
        }
        new HallPorch(masons).draw();
    }

    private void windows() {
        for (int x = 1 - half; x < half; x++) {
            int aside = Math.abs(x);
            Point p = new Point(x, wall);
            if (aside <= 1 || aside == 3 || aside == 4) {
                masons.fill(p, SILL, Palace.HALL_EAVE + 1, pos -> palace.pane(aside, pos.y()));
            } else if (aside == 2) {
                masons.canvas()
                        .column(
                                p,
                                SILL - 1,
                                Palace.HALL_EAVE + 1,
                                fine.plain(masons.manner().isTimbered() ? Role.FRAME : Role.DRESSING));
            }
        }
    }

    /** The middle window goes on up into the gable, between two long hangings. */
    private void crest() {
        int head = Math.min(Palace.HALL_EAVE + 5, palace.ceiling(new Point(1, wall)) - 1);
        for (int x = -2; x <= 2; x++) {
            int aside = Math.abs(x);
            Point p = new Point(x, wall);
            masons.fill(
                    p,
                    SILL,
                    head + 1 - aside,
                    pos -> aside == 2 || pos.y() > head - aside
                            ? fine.plain(Role.DRESSING)
                            : palace.pane(aside, pos.y()));
            if (aside == 2) {
                masons.banner(p.step(Side.NORTH).at(Palace.HALL_EAVE + 2), Side.NORTH, true);
            }
        }
    }

    /** It oversails the wall on brackets, and the roof oversails it. */
    private void timberGable(int foot) {
        for (int x = -half; x <= half; x++) {
            int aside = Math.abs(x);
            Point face = new Point(x, wall - 1);
            Point verge = face.step(Side.NORTH);
            int top = palace.ceiling(new Point(x, wall));
            int upper = aside == 0 ? top + 1 : palace.ceiling(new Point(aside - 1, wall));
            if (top >= foot) {
                masons.set(face.at(foot - 1), fine.corbel(Role.JOINERY, Side.SOUTH));
            }
            masons.fill(face, foot, top - 1, pos -> framing(aside, pos.y() - foot));
            for (Point p : List.of(new Point(x, wall), face, verge)) {
                Role role = p.equals(verge) ? Role.TRIM : Role.ROOF;
                masons.canvas().column(p, top, upper - 1, fine.plain(role));
                masons.canvas().column(p, upper, upper + 4, BlockState.AIR);
                masons.set(p.at(upper - 1), aside == 0 ? fine.plain(role) : fine.stairs(role, Side.toward(-x, 0)));
            }
            masons.set(verge.at(top - 1), aside == 0 ? fine.fence() : fine.corbel(Role.TRIM, Side.toward(x, 0)));
            if (aside == 0) {
                masons.set(verge.at(top - 2), Masons.HANGING_LANTERN);
                masons.set(verge.at(upper), fine.stairs(Role.TRIM, Side.NORTH));
            }
        }
    }

    private BlockState framing(int aside, int course) {
        if (course % 4 == 0) {
            return fine.plain(Role.BEAM).along(Side.EAST);
        }
        if (course < 4 ? aside == 2 : aside == 0) {
            return fine.plain(Role.FRAME);
        }
        return aside == 0 && course < 4 ? fine.plain(Role.GLASS) : fine.plain(Role.GABLE);
    }

    /** With its corners turned up. */
    private void pentRoof(int y) {
        for (int x = -half - 1; x <= half + 1; x++) {
            boolean end = Math.abs(x) > half;
            masons.set(new Pos(x, y + 1, wall - 1), fine.slab(Role.ROOF));
            masons.set(new Pos(x, y, wall - 1), fine.plain(Role.BEAM).along(Side.EAST));
            masons.set(new Pos(x, y, wall - 2), end ? fine.slab(Role.ROOF).top() : fine.stairs(Role.ROOF, Side.SOUTH));
            if (x % 3 == 0 && x != 0 && Math.abs(x) < half) {
                masons.adorn(new Pos(x, y - 1, wall - 2), Masons.HANGING_LANTERN);
            }
        }
    }

    /** Tiled, and higher than the roof, round a pointed recess. */
    private void screen() {
        int top = Palace.HALL_EAVE + 9;
        for (int x = -SCREEN; x <= SCREEN; x++) {
            int aside = Math.abs(x);
            Point p = new Point(x, wall - 1);
            int soffit = aside == SCREEN ? HallPorch.DECK : top - 3 - aside * (aside + 1) / 4 - (aside + 1) / 2;
            masons.fill(
                    p.step(Side.SOUTH),
                    Palace.HALL_EAVE + 2,
                    top,
                    pos -> pos.y() <= soffit && (aside + pos.y()) % 2 == 0
                            ? BlockState.of("blue_glazed_terracotta")
                            : fine.plain(Role.MASONRY));
            masons.fill(
                    p,
                    soffit + 1,
                    top,
                    pos -> fine.plain(
                            aside == SCREEN || pos.y() == top
                                    ? Role.DRESSING
                                    : pos.y() == soffit + 1 ? Role.TRIM : Role.SPIRE));
            if (aside > 0 && aside < SCREEN) {
                masons.set(p.at(soffit), fine.corbel(Role.TRIM, Side.toward(x, 0)));
            }
            masons.set(p.at(top + 1), x % 2 == 0 ? fine.shape(Role.DRESSING, "wall") : fine.slab(Role.DRESSING));
        }
    }
}
