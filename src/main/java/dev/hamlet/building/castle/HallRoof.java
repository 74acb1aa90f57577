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

/** What one sees overhead in the great hall: a truss or an arch on each pair of posts, with lamps and banners. */
record HallRoof(Masons masons, Ensemble palace, Area room) {
    private static final int BAY = 4;

    /** The height of the hammer beams. */
    private static final int HAMMER = Palace.HALL_EAVE - 1;

    /** Whether a row of the hall has posts. */
    static boolean isTrussed(Area room, int z) {
        return (z - room.minZ()) % BAY == 2 && z < room.maxZ() - 1;
    }

    void draw() {
        for (int z = room.minZ(); z <= room.maxZ(); z++) {
            for (int side : isTrussed(room, z) ? List.of(-1, 1) : List.<Integer>of()) {
                if (masons.manner() == Manner.DOMED) {
                    arch(side, z);
                } else {
                    truss(side, z);
                }
                post(side, z);
                if (z - room.minZ() < BAY || (masons.manner() == Manner.DOMED && z < room.maxZ() - BAY)) {
                    chandelier(new Point(side * 3, z));
                }
            }
        }
    }

    private void post(int side, int z) {
        Point p = new Point(side * room.maxX(), z);
        Side inward = Side.toward(-side, 0);
        boolean stands = masons.isFree(p.at(0));
        masons.fill(p, stands ? 0 : 3, HAMMER - 1, this::pier);
        if (masons.manner() == Manner.PAGODA) {
            masons.sconce(p.step(inward).at(3), inward);
        }
        masons.banner(p.step(inward).step(Side.NORTH).at(HAMMER - 1), Side.NORTH, true);
    }

    private BlockState pier(Pos pos) {
        return masons.fine()
                .plain(
                        switch (masons.manner()) {
                            case STAVE, PAGODA -> Role.FRAME;
                            case GOTHIC, ALPINE, MISSION ->
                                pos.y() == 0 || pos.y() >= HAMMER - 3 ? Role.DRESSING : Role.MASONRY;
                            case DOMED -> pos.y() == 0 || pos.y() == HAMMER - 3 ? Role.SPIRE : Role.MASONRY;
                        });
    }

    private void truss(int side, int z) {
        Palette fine = masons.fine();
        Side outward = Side.toward(side, 0);
        for (int x = room.maxX(); x >= 0; x--) {
            Point p = new Point(side * x, z);
            int fromWall = room.maxX() - x;
            int ceiling = palace.ceiling(p);
            int lowest = fromWall <= 2 ? HAMMER : Math.max(HAMMER + 1, Math.min(ceiling - 2, HAMMER + fromWall));
            masons.fill(
                    p,
                    lowest,
                    ceiling - 1,
                    pos -> pos.y() == lowest ? fine.plain(Role.BEAM).along(Side.EAST) : fine.plain(Role.BEAM));
            if (fromWall == 1) {
                masons.set(p.at(lowest - 1), fine.plain(Role.BEAM).along(Side.EAST));
            }
            if (fromWall > 0 && x > 0) {
                masons.set(p.at(lowest - (fromWall == 1 ? 2 : 1)), fine.corbel(Role.JOINERY, outward));
            }
        }
    }

    /** With a coloured soffit. */
    private void arch(int side, int z) {
        for (int x = room.maxX(); x >= 0; x--) {
            Point p = new Point(side * x, z);
            int ceiling = palace.ceiling(p);
            int lowest = Math.min(ceiling - 1, HAMMER - 2 + room.maxX() - x);
            masons.fill(
                    p, lowest, ceiling - 1, pos -> masons.fine().plain(pos.y() == lowest ? Role.TRIM : Role.DRESSING));
            if (x < room.maxX() && x > 0) {
                masons.set(p.at(lowest - 1), masons.fine().corbel(Role.DRESSING, Side.toward(side, 0)));
            }
        }
    }

    /** Between two trusses, over a table. */
    private void chandelier(Point beside) {
        Point p = beside.plus(0, 2);
        int y = 6;
        for (int link = y + 1; masons.canvas().isAir(p.at(link)) && link < palace.ceiling(p); link++) {
            masons.set(p.at(link), Masons.CHAIN);
        }
        if (masons.manner() == Manner.DOMED || masons.manner() == Manner.PAGODA) {
            // One lamp on a long chain.
            masons.canvas().column(p, y - 1, y, Masons.CHAIN);
            masons.set(p.at(y - 2), Masons.HANGING_LANTERN);
            return;
        }
        masons.set(p.at(y), masons.fine().fence());
        for (Side side : Side.ALL) {
            if (masons.isFree(p.step(side).at(y - 1))
                    && masons.adorn(p.step(side).at(y), masons.fine().fence())) {
                masons.set(p.step(side).at(y - 1), Masons.HANGING_LANTERN);
            }
        }
    }
}
