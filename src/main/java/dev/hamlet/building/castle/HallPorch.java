package dev.hamlet.building.castle;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.compound.Manner;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;
import java.util.List;

/** The way into the hall: a small porch with the great door, and behind it the screens passage under a terrace. */
record HallPorch(Masons masons, Palette fine, int door, Area passage) {
    /** The height of the terrace's floor. */
    static final int DECK = 5;

    HallPorch(Masons masons) {
        this(masons, masons.fine(), masons.wards().door().z(), masons.wards().passage());
    }

    void draw() {
        passage.forEach(this::shell);
        List.of(-1, 1).forEach(this::bay);
        porch();
        new HallPortal(masons, fine, door).draw();
        masons.draft().hangSign(new Pos(-3, 1, passage.minZ() - 1));
        masons.set(
                new Pos(passage.maxX() + 1, 2, passage.minZ() + 1),
                BlockState.of("bell[attachment=single_wall,facing=west]"));
    }

    private boolean isTimbered() {
        return masons.manner().isTimbered();
    }

    private Role dressing() {
        return isTimbered() ? Role.JOINERY : Role.DRESSING;
    }

    private BlockState pier() {
        return fine.plain(isTimbered() ? Role.FRAME : Role.DRESSING);
    }

    private BlockState walling(Pos pos) {
        return pos.y() == 0
                ? masons.rubble(pos)
                : isTimbered() ? fine.plain(Role.INFILL) : fine.weathered(Role.MASONRY, pos.up(4));
    }

    private void shell(Point p) {
        int aside = Math.abs(p.x());
        boolean outer = aside == passage.maxX() || p.z() == passage.minZ();
        masons.set(p.at(-1), masons.stone().plain(Role.STEPS));
        masons.fill(p, 0, DECK - 1, pos -> !outer ? BlockState.AIR : passage.isCorner(p) ? pier() : walling(pos));
        if (p.z() < passage.maxZ()) {
            masons.set(p.at(DECK), outer && !isTimbered() ? pier() : fine.plain(Role.FLOOR));
            if (outer) {
                parapet(p);
            }
        } else if (aside < passage.maxX()) {
            masons.set(
                    p.at(DECK),
                    aside == passage.maxX() - 1 ? fine.corbel(Role.JOINERY, Side.toward(p.x(), 0)) : BlockState.AIR);
        }
    }

    private void parapet(Point p) {
        boolean post = p.z() == passage.minZ() && (Math.abs(p.x()) == passage.maxX() || Math.abs(p.x()) == 3);
        masons.set(p.at(DECK + 1), post ? pier() : fine.fence());
        if (post) {
            masons.set(p.at(DECK + 2), Masons.LANTERN);
        }
    }

    /** To one side of the porch: a window over a bed of flowers, under a hood, and a buttress. */
    private void bay(int side) {
        int front = passage.minZ();
        masons.set(new Pos(side * (passage.maxX() - 1), DECK - 1, front + 1), Masons.HANGING_LANTERN);
        for (int aside = 3; aside <= passage.maxX(); aside++) {
            Point p = new Point(side * aside, front);
            Point before = p.step(Side.NORTH);

            if (aside == passage.maxX()) {
                masons.canvas().column(before, 0, 1, pier());
                masons.set(before.at(2), fine.stairs(dressing(), Side.SOUTH));
                masons.banner(before.at(DECK), Side.NORTH, true);
            } else {
                masons.canvas().column(p, 1, 3, fine.plain(Role.GLASS));
                masons.set(before.at(0), fine.patchy(Role.HEDGE, p));
                masons.set(before.at(DECK - 1), fine.slab(isTimbered() ? Role.SHUTTER : Role.ROOF));
            }
        }
    }

    /** Panelled, or in the desert latticed. */
    private BlockState leaf(String shape) {
        return masons.manner() == Manner.DOMED ? fine.shape(Role.JOINERY, shape) : BlockState.of("dark_oak_" + shape);
    }

    private void porch() {
        for (Point p : new Area(-2, door, 2, passage.minZ())) {
            boolean flank = Math.abs(p.x()) == 2;
            masons.set(p.at(-1), masons.stone().plain(Role.STEPS));
            masons.canvas().column(p, 0, 3, flank && p.z() < passage.minZ() ? pier() : BlockState.AIR);
            if (p.z() < passage.minZ()) {
                masons.set(p.at(4), pier());
            }
            if (flank && p.z() == door + 1) {
                masons.set(p.at(1), fine.plain(Role.GLASS));
            }
            if (p.z() == door && !flank) {
                masons.canvas()
                        .door(p.at(0), leaf("door").facing(Side.SOUTH).with("hinge", p.x() < 0 ? "right" : "left"));

                // Open trapdoors carry the leaves on up.
                masons.canvas()
                        .column(p, 2, 3, leaf("trapdoor").facing(Side.SOUTH).with("open", true));
                masons.draft()
                        .kept
                        .addAll(List.of(
                                p.step(Side.NORTH).at(0), p.step(Side.SOUTH).at(0)));
            }
        }
    }
}
