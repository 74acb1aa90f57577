package dev.hamlet.building.castle;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.compound.Manner;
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
                case GOTHIC -> gabledArch(x);
                case ALPINE, MISSION -> roundArch(x);
                case DOMED -> tiledArch(x);
                case STAVE -> bargeBoards(x);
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

    private void gabledArch(int x) {
        arch(x);
        int aside = Math.abs(x);
        if (aside < 2) {
            set(x, 4, aside == 0 ? BlockState.of("chiseled_stone_bricks") : fine.plain(Role.DRESSING));
        }
        if (aside == 0) {
            set(x, 5, fine.plain(Role.DRESSING));
            masons.banner(new Pos(x, 5, door - 2), Side.NORTH, true);
        } else if (aside < 3) {
            set(x, 6 - aside, fine.stairs(Role.DRESSING, outward(-x)));
        }
    }

    private void roundArch(int x) {
        arch(x);
        if (Math.abs(x) < 2) {
            set(x, 4, fine.slab(masons.manner() == Manner.ALPINE ? Role.SPIRE : Role.ROOF));
        } else if (Math.abs(x) == 2) {
            set(x, 4, fine.shape(Role.DRESSING, "wall"));
        }
    }

    private void tiledArch(int x) {
        arch(x);
        if (Math.abs(x) < 3) {
            set(x, 4, fine.plain(Math.abs(x) == 2 ? Role.DRESSING : Role.SPIRE));
            set(x, 5, x % 2 == 0 ? fine.shape(Role.DRESSING, "wall") : fine.slab(Role.DRESSING));
        }
    }

    /** They cross over the door, on two posts. */
    private void bargeBoards(int x) {
        int aside = Math.abs(x);
        set(x, 6 - aside, aside == 0 ? fine.plain(Role.ROOF) : fine.stairs(Role.ROOF, outward(-x)));
        if (aside == 3) {
            set(x, 2, Masons.HANGING_LANTERN);
        } else if (aside == 2) {
            masons.canvas().column(new Point(x, door - 1), 0, 3, fine.fence());
        } else if (aside == 1) {
            set(x, 4, fine.corbel(Role.JOINERY, outward(x)));
            set(x, 7, fine.fence());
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
