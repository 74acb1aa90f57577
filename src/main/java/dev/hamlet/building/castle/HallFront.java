package dev.hamlet.building.castle;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.compound.Ensemble;
import dev.hamlet.building.compound.Manner;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;
import java.util.List;

/** The hall's face to the court: a porch with the great door, a gallery over it under a gabled roof, and corner turrets. */
record HallFront(Masons masons, Ensemble palace, Palette fine, int half, int front, int wall) {
    /** From the way in to the side walls of the porch. */
    private static final int PORCH = 4;

    /** The height at which one stands on the gallery, as on that of the lodgings. */
    private static final int GALLERY = 5;

    HallFront(Masons masons, Ensemble palace) {
        this(
                masons,
                palace,
                masons.fine(),
                masons.wards().hall().maxX(),
                masons.wards().door().z(),
                masons.wards().hall().minZ());
    }

    void draw() {
        palace.rose(GALLERY + 5);
        porch();
        portal();
        gallery();
        if (masons.manner() == Manner.DOMED) {
            awning();
        } else {
            pentRoof();
            gable();
        }
        if (!masons.manner().isTimbered()) {
            List.of(-half, half).forEach(x -> new Turret(masons, new Point(x, wall), 10, 15).draw());
        }
    }

    private static Side outward(int x) {
        return x < 0 ? Side.WEST : Side.EAST;
    }

    private void porch() {
        for (Point p : new Area(-PORCH, front, PORCH, wall)) {
            boolean outer = Math.abs(p.x()) == PORCH || p.z() == front;
            masons.set(p.at(-1), masons.stone().plain(Role.STEPS));
            masons.fill(p, 0, 3, pos -> outer ? masons.rubble(pos) : BlockState.AIR);
        }
        for (int x : List.of(-half, half)) {
            masons.set(new Pos(x, 0, front), masons.band());
            masons.canvas().column(new Point(x, front), 1, 3, fine.plain(Role.FRAME));
            masons.adorn(new Pos(x, 3, front).step(outward(x), -1), fine.corbel(Role.JOINERY, outward(x)));
            masons.adorn(new Pos((PORCH + 1) * Integer.signum(x), 3, front), fine.corbel(Role.JOINERY, outward(-x)));
            masons.sconce(new Pos(x - Integer.signum(x), 2, wall - 1), Side.NORTH);
        }
    }

    /** Three leaves deep in an arch, between buttresses that carry lamps. */
    private void portal() {
        Palette stone = masons.stone();
        for (int x = -PORCH; x <= PORCH; x++) {
            Point p = new Point(x, front);
            Point before = p.step(Side.NORTH);
            switch (Math.abs(x)) {
                case 0, 1 -> {
                    masons.canvas()
                            .door(
                                    p.at(0),
                                    fine.shape(Role.JOINERY, "door")
                                            .facing(Side.SOUTH)
                                            .with("hinge", x < 0 ? "right" : "left"));
                    masons.set(p.at(2), fine.plain(Role.BEAM).along(Side.EAST));
                    masons.set(p.at(3), BlockState.of("yellow_stained_glass_pane"));
                    masons.draft()
                            .kept
                            .addAll(List.of(before.at(0), p.step(Side.SOUTH).at(0)));
                    if (x != 0) {
                        masons.set(before.at(3), stone.corbel(Role.MASONRY, outward(x)));
                    }
                }
                case 2 -> {
                    masons.canvas().column(before, 0, 3, masons.band());
                    masons.canvas().column(before, 1, 2, stone.shape(Role.MASONRY, "wall"));
                }
                case 3 -> {
                    masons.set(before.at(0), fine.patchy(Role.HEDGE, p));
                    masons.banner(before.at(3), Side.NORTH, true);
                }
                default -> {
                    masons.fill(before, 0, 2, masons::rubble);
                    masons.set(before.at(3), fine.corbel(Role.JOINERY, Side.SOUTH));
                    masons.set(before.step(Side.NORTH).at(0), stone.stairs(Role.MASONRY, Side.SOUTH));
                    masons.sconce(before.step(Side.NORTH).at(1).above(), Side.NORTH);
                }
            }
        }
        masons.draft().hangSign(new Pos(-3, 1, front - 1));
    }

    /** It runs on to that of the lodgings, from which it is reached. */
    private void gallery() {
        int side = -masons.wards().keepSide();
        for (Point p : Wards.across(side, -half, half + 2, front, wall - 1)) {
            masons.set(
                    p.at(GALLERY - 1),
                    p.z() == front ? fine.plain(Role.BEAM).along(Side.EAST) : fine.plain(Role.FLOOR));
            masons.canvas().column(p, GALLERY, GALLERY + 2, BlockState.AIR);
            boolean edge = p.z() == front || p.x() == -side * half;
            if (edge && (Math.abs(p.x()) >= half || Math.abs(p.x()) == PORCH) && p.z() == front) {
                masons.canvas().column(p, GALLERY, GALLERY + 2, fine.plain(Role.FRAME));
            } else if (edge && (Math.abs(p.x()) > PORCH || p.z() > front)) {
                masons.set(p.at(GALLERY), fine.fence());
                masons.set(p.at(GALLERY + 2), fine.slab(Role.JOINERY).top());
            }
        }
        for (int x = -PORCH; x <= PORCH; x++) {
            Point p = new Point(x, front - 1);
            masons.set(p.at(GALLERY - 1), fine.plain(Role.BEAM).along(x % 2 == 0 ? Side.SOUTH : Side.EAST));
            if (Math.abs(x) == PORCH || Math.abs(x) == 2) {
                masons.canvas().column(p, GALLERY, GALLERY + 2, fine.plain(Role.FRAME));
                masons.set(p.step(Side.NORTH).at(GALLERY - 1), fine.corbel(Role.JOINERY, Side.SOUTH));
                masons.banner(p.step(Side.NORTH).at(GALLERY + 2), Side.NORTH, Math.abs(x) == 2);
            } else {
                masons.set(p.at(GALLERY), fine.fence());
                if (x != 0) {
                    masons.set(p.at(GALLERY + 2), fine.corbel(Role.JOINERY, outward(x)));
                }
            }
        }
        for (int x = -3; x <= 3; x++) {
            masons.canvas()
                    .column(
                            new Point(x, wall),
                            GALLERY + 1,
                            GALLERY + 2,
                            x % 2 == 0 ? fine.plain(Role.FRAME) : fine.plain(Role.GLASS));
        }
    }

    private void pentRoof() {
        for (Point p : new Area(-half - 1, front - 1, half + 1, wall - 1)) {
            int halves = 2 * GALLERY + 6 + p.z() - front + 1;
            masons.fill(p, GALLERY + 3, (halves - 1) / 2, pos -> fine.patchy(Role.ROOF, p));
            if (halves % 2 == 0) {
                masons.set(p.at(halves / 2), fine.slab(Role.ROOF));
            }
        }
        List.of(1 - half, half - 1).forEach(x -> masons.draft().hangLantern(new Pos(x, GALLERY + 2, front + 1)));
    }

    /** Over the middle of the gallery, with its frame showing. */
    private void gable() {
        int eave = GALLERY + 3;
        for (Point p : new Area(-PORCH - 1, front - 2, PORCH + 1, wall - 1)) {
            int aside = Math.abs(p.x());
            int top = eave - 1 + PORCH + 1 - aside;
            if (p.z() == front - 2) {
                masons.set(p.at(top), aside == 0 ? fine.plain(Role.TRIM) : fine.stairs(Role.TRIM, outward(-p.x())));
                if (aside <= PORCH) {
                    masons.set(
                            p.at(top - 1),
                            aside == 0 ? Masons.HANGING_LANTERN : fine.corbel(Role.TRIM, outward(p.x())));
                }
            } else if (aside <= PORCH || p.z() == front - 1) {
                masons.fill(
                        p,
                        eave,
                        top - 1,
                        pos -> pos.y() == eave
                                ? fine.plain(Role.BEAM).along(Side.EAST)
                                : fine.plain(aside == 0 ? Role.FRAME : Role.GABLE));
                masons.set(p.at(top), aside == 0 ? fine.plain(Role.ROOF) : fine.stairs(Role.ROOF, outward(-p.x())));
            }
        }
        masons.draft().hangLantern(new Pos(0, GALLERY + 2, front));
    }

    /** Of striped cloth. */
    private void awning() {
        for (Point p : new Area(-half, front - 1, half, wall - 1)) {
            if (p.z() >= front || Math.abs(p.x()) <= PORCH) {
                masons.set(
                        p.at(GALLERY + 3), p.x() % 2 == 0 ? masons.cloth(true, "wool") : BlockState.of("white_wool"));
            }
        }
        List.of(1 - half, 0, half - 1).forEach(x -> masons.draft().hangLantern(new Pos(x, GALLERY + 2, front + 1)));
    }
}
