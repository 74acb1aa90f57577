package dev.hamlet.building.castle;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.compound.Ensemble;
import dev.hamlet.building.compound.Manner;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;
import java.util.List;

/** The inside of the great hall: floor, panelling, hearths and hangings, the feast and the high end. */
record GreatHall(Masons masons, Ensemble palace, Palette fine, Area room) {

    GreatHall(Masons masons, Ensemble palace) {
        this(masons, palace, masons.fine(), masons.wards().hall().grown(-1));
    }

    void furnish() {
        room.forEach(this::floor);
        masons.wards().passage().forEach(this::floor);
        new Area(-1, masons.wards().door().z(), 1, room.minZ()).forEach(this::floor);
        new HighEnd(masons, palace, fine, room).draw();
        for (int side : List.of(-1, 1)) {
            if (masons.manner() == Manner.GOTHIC || masons.manner() == Manner.MISSION) {
                hearth(side);
            }
            if (masons.manner() != Manner.DOMED) {
                wall(side);
            }
            if (masons.manner() == Manner.ALPINE) {
                gallery(side);
            }
        }
        new HallRoof(masons, palace, room).draw();
        new Feast(masons, new Area(-room.maxX(), room.minZ() - 1, room.maxX(), room.maxZ() - HighEnd.DAIS)).lay();
    }

    private static Side outward(int side) {
        return side < 0 ? Side.WEST : Side.EAST;
    }

    private void floor(Point p) {
        boolean light = ((p.x() + p.z()) & 1) == 0;
        masons.set(
                p.at(-1),
                switch (masons.manner()) {
                    case GOTHIC, ALPINE -> BlockState.of(light ? "polished_diorite" : "polished_deepslate");
                    case DOMED -> BlockState.of("smooth_quartz");
                    case MISSION -> BlockState.of(light ? "white_terracotta" : "terracotta");
                    case STAVE, PAGODA -> fine.plain(p.z() % 3 == 0 ? Role.JOINERY : Role.FLOOR);
                });
    }

    /** Against the side wall, under a hood. */
    private void hearth(int side) {
        int x = side * room.maxX();
        int middle = room.minZ() + 4;
        Palette stone = masons.stone();
        if (!new Area(x, middle - 1, x, middle + 1).all(p -> masons.isFree(p.at(0)))) {
            return;
        }
        for (int z = middle - 1; z <= middle + 1; z++) {
            int aside = Math.abs(z - middle);
            Point p = new Point(x, z);
            int top = aside == 1 ? 5 : Palace.HALL_EAVE - 1;
            masons.canvas().column(p, -1, top, stone.plain(Role.CHIMNEY));
            masons.canvas().column(p.step(outward(side)), 0, top, stone.plain(Role.CHIMNEY));
            if (aside == 1) {
                masons.set(p.at(top), stone.stairs(Role.CHIMNEY, z < middle ? Side.SOUTH : Side.NORTH));
            }
            masons.set(p.at(0), aside == 0 ? BlockState.of("campfire") : Masons.BARS);
            masons.set(p.at(1), BlockState.AIR);
            masons.adorn(p.step(outward(-side)).at(2), stone.slab(Role.MASONRY).top());
        }
    }

    /** A railed gallery, the length of the wall. */
    private void gallery(int side) {
        Side inward = outward(-side);
        for (int z = room.minZ(); z <= room.maxZ(); z++) {
            Point p = new Point(side * room.maxX(), z);
            masons.adorn(p.at(4), fine.slab(Role.JOINERY).top());
            if (masons.adorn(p.step(inward).at(4), fine.corbel(Role.JOINERY, inward.opposite()))) {
                masons.adorn(p.step(inward).at(5), fine.fence());
            }
        }
    }

    /** Where it has no window it is panelled, and hung with tapestry between the posts. */
    private void wall(int side) {
        Side out = outward(side);
        for (int z = room.minZ(); z <= room.maxZ(); z++) {
            Point p = new Point(side * (room.maxX() + 1), z);
            boolean blind = masons.draft().footprint().contains(p.step(out))
                    || masons.wards().keep().contains(p.step(out));
            for (int y = 0; blind && y <= 6; y++) {
                if (masons.draft().isCube(p.at(y))
                        && masons.canvas().isAir(p.step(out, -1).at(y))
                        && y != 2) {
                    boolean device = (z - room.minZ()) % 4 == 0 && y == 5;
                    masons.set(p.at(y), y < 2 ? fine.plain(Role.JOINERY) : masons.cloth(!device, "wool"));
                }
            }
        }
    }
}
