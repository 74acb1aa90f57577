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

/** The way into the hall: a small gabled porch with the great door, and behind it the screens passage under a terrace. */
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
        if (masons.manner() == Manner.DOMED) {
            portal();
        } else {
            roof();
        }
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

    /** To one side of the porch: a window over a bed of flowers, under a hanging box of them, and a buttress. */
    private void bay(int side) {
        int front = passage.minZ();
        masons.set(new Pos(side * (passage.maxX() - 1), DECK - 1, front + 1), Masons.HANGING_LANTERN);
        for (int aside = 3; aside <= passage.maxX(); aside++) {
            Point p = new Point(side * aside, front);
            Point before = p.step(Side.NORTH);
            masons.set(
                    before.at(DECK - 1), fine.corbel(aside == passage.maxX() ? dressing() : Role.JOINERY, Side.SOUTH));
            if (aside == passage.maxX()) {
                masons.canvas().column(before, 0, 1, pier());
                masons.set(before.at(2), fine.stairs(dressing(), Side.SOUTH));
                masons.set(before.at(DECK), pier());
                masons.banner(before.step(Side.NORTH).at(DECK), Side.NORTH, true);
            } else {
                masons.canvas().column(p, 1, 3, fine.plain(Role.GLASS));
                masons.set(before.at(0), fine.patchy(Role.HEDGE, p));
                masons.set(
                        before.at(DECK),
                        BlockState.of(
                                fine.isSnowy()
                                        ? "spruce_leaves[persistent=true]"
                                        : "flowering_azalea_leaves[persistent=true]"));
            }
        }
    }

    private void porch() {
        for (Point p : new Area(-2, door, 2, passage.minZ())) {
            boolean flank = Math.abs(p.x()) == 2;
            masons.set(p.at(-1), masons.stone().plain(Role.STEPS));
            masons.canvas()
                    .column(
                            p,
                            0,
                            p.z() == passage.minZ() ? 3 : 2,
                            flank && p.z() < passage.minZ() ? pier() : BlockState.AIR);
            if (flank && p.z() == door + 1) {
                masons.set(p.at(1), fine.plain(Role.GLASS));
            }
            if (p.z() == door && !flank) {
                masons.canvas()
                        .door(
                                p.at(0),
                                fine.shape(Role.JOINERY, "door")
                                        .facing(Side.SOUTH)
                                        .with("hinge", p.x() < 0 ? "right" : "left"));

                masons.draft()
                        .kept
                        .addAll(List.of(
                                p.step(Side.NORTH).at(0), p.step(Side.SOUTH).at(0)));
            }
        }
    }

    /** Shallow, so that it hides no window. */
    private void roof() {
        Palette tiles = tiles();
        for (Point p : new Area(-3, door - 1, 3, passage.minZ() - 1)) {
            int aside = Math.abs(p.x());
            int halves = 9 - aside;
            Pos pos = p.at(halves / 2);
            if (p.z() >= door && aside < 3) {
                masons.canvas().column(p, 3, pos.y() - 1, fine.plain(Role.GABLE));
                masons.set(pos, halves % 2 == 0 ? tiles.slab(verge()) : tiles.plain(verge()));
            } else {
                masons.set(
                        pos,
                        halves % 2 == 0
                                ? tiles.slab(verge())
                                : tiles.slab(verge()).top());
            }
        }
        for (int x = -2; x <= 2; x++) {
            Point p = new Point(x, door);
            if (Math.abs(x) == 2) {
                masons.set(p.step(Side.NORTH).at(2), Masons.HANGING_LANTERN);
                masons.set(p.step(Side.NORTH).at(3), tiles.plain(verge()));
            } else {
                masons.set(p.at(2), x == 0 ? fine.plain(Role.GLASS) : fine.corbel(dressing(), Side.toward(x, 0)));
            }
        }
        masons.set(new Pos(0, 3, door), masons.cloth(true, "glazed_terracotta"));
    }

    private Role verge() {
        return masons.manner() == Manner.STAVE
                ? Role.SHUTTER
                : masons.manner() == Manner.ALPINE ? Role.SPIRE : Role.ROOF;
    }

    /** The brighter of the two roofs. */
    private Palette tiles() {
        return masons.manner() == Manner.GOTHIC ? masons.stone() : fine;
    }

    /** Of stone: a pointed arch between two shafts, under a row of teeth on corbels. */
    private void portal() {
        for (Point p : new Area(-2, door, 2, passage.minZ() - 1)) {
            int aside = Math.abs(p.x());
            masons.set(p.at(3), fine.plain(Role.SPIRE));
            if (p.z() == door) {
                Point before = p.step(Side.NORTH);
                masons.set(before.at(3), fine.corbel(Role.TRIM, Side.SOUTH));
                masons.set(before.at(4), aside == 1 ? fine.slab(Role.SPIRE) : fine.shape(Role.DRESSING, "wall"));
                if (aside == 2) {
                    masons.set(before.at(0), pier());
                    masons.set(before.at(1), fine.shape(Role.DRESSING, "wall"));
                    masons.set(before.at(2), Masons.LANTERN);
                } else if (aside == 1) {
                    masons.set(p.at(2), fine.corbel(Role.DRESSING, Side.toward(p.x(), 0)));
                } else {
                    masons.set(p.at(2), fine.plain(Role.GLASS));
                }
            }
        }
    }
}
