package dev.hamlet.building.castle;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.compound.Manner;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;

/** What ends a tower. Its top floor can always be walked round. */
record TowerTop(Masons masons, Tower tower, Outline platform, int floor) {
    TowerTop(Masons masons, Tower tower) {
        this(masons, tower, tower.outline().grown(tower.top() == Fashion.Top.SPIRE ? 0 : 1), tower.highest());
    }

    void draw() {
        switch (tower.top()) {
            case OPEN -> {
                battlements();
                beacon();
            }
            case SPIRE -> {
                garret();
                tip(cap(platform.grown(1), floor + 4).spire(2 * platform.radius() + 5));
            }
            case HOARDING -> {
                loft(true);
                tip(cap(platform.grown(1), floor + 3)
                        .spire(platform.radius() + (platform.round() || masons.manner() == Manner.STAVE ? 9 : 4)));
            }
            case MIRADOR -> {
                loft(false);
                tip(cap(platform.grown(1), floor + 3).shallow(platform.radius() + 1));
            }
            case TIERS -> {
                loft(false);
                tiers();
            }
            case DOME -> {
                battlements();
                pavilion();
            }
            case TURRETS -> {
                battlements();
                crown();
            }
        }
    }

    /** The keep has the roof of the hall, and the others that of the houses. */
    private Cap cap(Outline eaves, int foot) {
        boolean fine = tower.equals(masons.castle().keep()) || masons.manner() != Manner.GOTHIC;
        // Tiles would be lost against the red land of this style.
        fine &= masons.manner() != Manner.MISSION;
        boolean copper = masons.manner() == Manner.ALPINE && (tower.top() != Fashion.Top.HOARDING || platform.round());
        return new Cap(masons, eaves, foot, fine ? masons.fine() : masons.stone(), copper ? Role.SPIRE : Role.ROOF);
    }

    private void tip(Pos free) {
        if (tower.equals(masons.castle().keep())) {
            masons.flag(free, 4);
        } else if (floor - tower.lowest() >= 9 && tower.middle().z() > Wards.GATE) {
            masons.flag(free, 3);
        } else {
            masons.set(free, BlockState.of("dark_oak_fence"));
        }
    }

    private void battlements() {
        Palette stone = masons.stone();
        Outline shaft = tower.outline();
        for (Point p : shaft.rim()) {
            Side toWall = shaft.inward(p);
            if ((shaft.aside(p) + (shaft.round() ? 0 : platform.radius())) % 2 == 0) {
                masons.adorn(p.at(floor - 2), stone.corbel(Role.MASONRY, toWall));
                masons.set(p.at(floor - 1), masons.band());
            } else {
                masons.set(p.at(floor - 1), platform.isInside(p) ? masons.band() : stone.corbel(Role.MASONRY, toWall));
            }
        }
        Battlements.round(masons, platform, floor);
    }

    private void beacon() {
        Pos newel = tower.middle().at(floor);
        if (floor > masons.castle().gateWalk() && (tower.middle().z() == Wards.GATE || !platform.round())) {
            masons.set(newel, masons.band());
            masons.flag(newel.above(), 3);
        } else {
            masons.canvas().column(newel.column(), floor, floor + 1, masons.band());
            masons.set(newel.up(2), BlockState.of("campfire"));
        }
    }

    /** The walls go on up, with a window to each side, to a cornice. */
    private void garret() {
        for (Point p : platform.wall()) {
            BlockState below = masons.canvas().get(p.at(floor - 2));
            masons.set(p.at(floor - 1), masons.band());
            masons.fill(
                    p,
                    floor,
                    floor + 3,
                    pos -> masons.manner() == Manner.ALPINE && below.isCube()
                            ? masons.fine().plain(Role.MASONRY)
                            : masons.rubble(pos));
            if (platform.aside(p) == 0 || (platform.round() && platform.aside(p) == 3)) {
                masons.canvas().column(p, floor + 1, floor + 2, platform.aside(p) == 0 ? Masons.BARS : BlockState.AIR);
            }
        }
        for (Point p : platform.rim()) {
            if (platform.aside(p) % 2 == 1) {
                masons.adorn(p.at(floor + 3), masons.stone().corbel(Role.JOINERY, platform.inward(p)));
            }
        }
        masons.canvas().column(tower.middle(), floor, floor + 3, masons.stone().plain(Role.FRAME));
    }

    /** A storey of timber on brackets, panelled or open. */
    private void loft(boolean panelled) {
        Palette fine = masons.fine();
        for (Point p : tower.outline().rim()) {
            Side toWall = platform.inward(p);
            masons.set(p.at(floor - 1), fine.plain(Role.BEAM).along(platform.isPost(p) ? toWall : toWall.right()));
            if (platform.isPost(p) || platform.aside(p) % 2 == 0) {
                masons.adorn(p.at(floor - 2), fine.corbel(Role.JOINERY, toWall));
            }
        }
        for (Point p : platform.wall()) {
            boolean window = platform.aside(p) <= 1;
            if (platform.isPost(p) || (panelled && platform.aside(p) == 2)) {
                masons.canvas().column(p, floor, floor + 2, fine.plain(Role.FRAME));
            } else if (panelled) {
                masons.canvas().column(p, floor, floor + 2, fine.plain(Role.INFILL));
                if (window) {
                    masons.canvas().column(p, floor + 1, floor + 2, fine.fence());
                }
            } else {
                masons.set(p.at(floor), fine.fence());
                masons.set(p.at(floor + 2), fine.shape(Role.SHUTTER, "slab").top());
            }
        }
        masons.canvas().column(tower.middle(), floor, floor + 2, fine.plain(Role.FRAME));
    }

    private void tiers() {
        Palette fine = masons.fine();
        Outline core = platform;
        int y = floor + 3;
        while (core.radius() > 2) {
            cap(core.grown(1), y).shallow(3);
            core = core.grown(-2);
            for (Point p : core.columns()) {
                masons.canvas().column(p, y + 1, y + 3, fine.plain(core.isPost(p) ? Role.FRAME : Role.INFILL));
                if (!core.isInside(p) && core.aside(p) == 0) {
                    masons.set(p.at(y + 3), fine.plain(Role.SHUTTER));
                }
            }
            y += 4;
        }
        tip(cap(core.grown(1), y).spire(masons.manner() == Manner.STAVE ? 7 : 4));
    }

    /** On four piers round the stairs. */
    private void pavilion() {
        Palette fine = masons.fine();
        Outline piers = new Outline(tower.middle(), platform.radius() > 5 ? 3 : 2, false);
        for (Point p : piers.columns()) {
            int fromCorner = piers.radius() - piers.aside(p);
            if (!piers.isInside(p) && (fromCorner == 0 || (piers.radius() > 2 && piers.aside(p) == 2))) {
                masons.canvas().column(p, floor, floor + 3, fine.plain(Role.MASONRY));
            } else if (!piers.isInside(p)) {
                masons.set(p.at(floor + 3), fine.corbel(Role.TRIM, piers.inward(p)));
            }
            masons.set(p.at(floor + 4), fine.plain(Role.DRESSING));
        }
        for (Point p : piers.rim()) {
            masons.set(
                    p.at(floor + 4),
                    piers.radius() > 2
                            ? fine.plain(Role.DRESSING)
                            : fine.slab(Role.DRESSING).top());
        }
        masons.canvas().column(tower.middle(), floor, floor + 3, fine.shape(Role.DRESSING, "wall"));
        tip(new Cap(masons, piers.grown(piers.radius() > 2 ? 1 : 0), floor + 5, fine, Role.SPIRE).dome());
    }

    /** A roofed storey within the battlements, and a turret on each corner. */
    private void crown() {
        Palette fine = masons.fine();
        Outline house = platform.grown(-3);
        for (Point p : house.wall()) {
            masons.canvas()
                    .column(
                            p,
                            floor,
                            floor + 3,
                            fine.plain(
                                    house.aside(p) % 2 == 1 && house.aside(p) < house.radius() && house.aside(p) > 1
                                            ? Role.INFILL
                                            : Role.FRAME));
            if (house.aside(p) == 0) {
                masons.canvas().column(p, floor, floor + 2, BlockState.AIR);
            }
        }
        masons.canvas().column(tower.middle(), floor, floor + 3, fine.plain(Role.FRAME));
        tip(cap(house.grown(1), floor + 4)
                .spire(masons.manner() == Manner.MISSION ? house.radius() + 2 : 2 * house.radius() + 5));
        platform.bounds().corners().forEach(corner -> new Turret(masons, corner, floor - 3, floor + 3).draw());
    }
}
