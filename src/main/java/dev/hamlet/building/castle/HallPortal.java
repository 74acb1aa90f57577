package dev.hamlet.building.castle;

import dev.hamlet.block.BlockState;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;

/** The frame before the great door, in the manner of its style. */
record HallPortal(Masons masons, Palette fine, int door) {
    void draw() {
        for (int x = -3; x <= 3; x++) {
            switch (masons.manner()) {
                case GOTHIC, ALPINE, MISSION, DOMED -> hoodedArch(x);
                case STAVE -> carvedBeam(x);
                case PAGODA -> lintels(x);
            }
        }
    }

    private void set(int x, int y, BlockState state) {
        masons.set(new Pos(x, y, door - 1), state);
    }

    private static Side outward(int x) {
        return Side.toward(x, 0);
    }

    /** Two shafts, and the haunches between them. */
    private void arch(int x) {
        if (Math.abs(x) == 2) {
            set(x, 0, fine.plain(Role.DRESSING));
            set(x, 1, fine.shape(Role.DRESSING, "wall"));
            set(x, 2, fine.shape(Role.DRESSING, "wall"));
            set(x, 3, fine.plain(Role.DRESSING));
        } else if (Math.abs(x) == 1) {
            set(x, 3, fine.corbel(Role.DRESSING, outward(x)));
        } else if (x != 0) {
            set(x, 2, Masons.HANGING_LANTERN);
            set(x, 3, fine.fence());
        }
    }

    /** Low, so that the window over it is seen whole. */
    private void hoodedArch(int x) {
        arch(x);
        if (Math.abs(x) < 3) {
            set(x, 4, x == 0 ? fine.plain(Role.DRESSING) : fine.slab(Role.DRESSING));
        }
    }

    /** A carved beam on two posts, whose ends rear up. */
    private void carvedBeam(int x) {
        int aside = Math.abs(x);
        if (aside == 3) {
            set(x, 2, Masons.HANGING_LANTERN);
            set(x, 3, fine.fence());
            set(x, 4, fine.stairs(Role.TRIM, outward(x)));
        } else {
            set(x, 4, fine.slab(Role.TRIM));
            if (aside == 2) {
                masons.canvas().column(new Point(x, door - 1), 0, 3, fine.plain(Role.FRAME));
            } else if (aside == 1) {
                set(x, 3, fine.corbel(Role.JOINERY, outward(x)));
            }
        }
    }

    /** A beam on two posts, under a roof that turns up at its ends. */
    private void lintels(int x) {
        int aside = Math.abs(x);
        set(x, 4, aside == 3 ? fine.stairs(Role.ROOF, outward(x)) : fine.slab(Role.ROOF));
        if (aside == 3) {
            set(x, 3, Masons.HANGING_LANTERN);
        } else if (aside == 2) {
            masons.canvas().column(new Point(x, door - 1), 0, 3, fine.plain(Role.FRAME));
        } else {
            set(x, 3, fine.slab(Role.SHUTTER).top());
        }
    }
}
