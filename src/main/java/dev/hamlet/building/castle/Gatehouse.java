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

/** What lies between the two towers of the gate: the apron, the vaulted way with its portcullis, and a chamber over it. */
record Gatehouse(Masons masons) {
    static final int FRONT = 4;
    static final int BACK = 9;

    /** The least height of the chamber's floor over the lower ward. */
    static final int WALK = 7;

    private static final int WAY = Grounds.WAY;

    void draw() {
        new Area(-WAY - 1, FRONT, WAY + 1, BACK).forEach(this::pier);
        new Area(-WAY, 0, WAY, BACK).forEach(this::pave);
        new Area(-WAY, FRONT, WAY, BACK).forEach(this::vault);
        List.of(-1, 1).forEach(this::apron);
        chamber();
        List<Tower> towers = masons.castle().towers();
        List.of(towers.get(0), towers.get(towers.size() - 1)).forEach(this::enter);
    }

    private void pier(Point p) {
        int walk = masons.castle().gateWalk();
        if (!masons.castle().isTower(p)) {
            masons.fill(
                    p, Math.min(masons.land().ground(p) + 1, masons.wards().street() - 1), walk - 1, masons::rubble);
        }
    }

    /** The height at which one stands in a row; it climbs in every second. */
    private int level(int z) {
        return Math.min(masons.wards().lower(), masons.wards().street() + (z + 1) / 2);
    }

    private void pave(Point p) {
        int y = level(p.z());
        int ground = masons.land().ground(p);
        masons.fill(p, Math.min(ground + 1, y - 2), y - 2, masons::rubble);
        masons.set(
                p.at(y - 1),
                p.z() > 0 && y > level(p.z() - 1)
                        ? masons.stone().stairs(Role.STEPS, Side.SOUTH)
                        : masons.stone().patchy(Role.STEPS, p));
        masons.canvas().column(p, y, Math.max(y + 3, p.z() < FRONT ? ground + 2 : y), BlockState.AIR);
        masons.draft().kept.add(p.at(y));
    }

    private void vault(Point p) {
        int aside = Math.abs(p.x());
        int crown = masons.wards().lower() + (aside == WAY ? 3 : 4);
        Side toWall = p.x() < 0 ? Side.WEST : Side.EAST;
        masons.canvas().column(p, level(p.z()), crown, BlockState.AIR);
        if (aside > 0) {
            masons.set(p.at(crown), masons.stone().corbel(Role.MASONRY, toWall));
        }
        masons.set(p.at(crown + 1), masons.band());
        if (p.z() == FRONT + 1 && aside < WAY) {
            masons.canvas().column(p, masons.wards().lower() + 3, crown, Masons.BARS);
        } else if (p.z() == BACK - 1 && aside == 0) {
            masons.set(p.at(crown), Masons.HANGING_LANTERN);
        }
    }

    private void chamber() {
        Palette fine = masons.fine();
        int walk = masons.castle().gateWalk();
        boolean flat = masons.manner() == Manner.DOMED;
        boolean towered = masons.castle().towers().get(0).highest() == walk;
        for (Point p : new Area(-WAY - 1, FRONT - 1, WAY + 1, BACK + 1)) {
            int fromFace = Math.min(p.z() - FRONT + 1, BACK + 1 - p.z());
            Side inward = p.z() <= Wards.GATE ? Side.SOUTH : Side.NORTH;
            if (masons.castle().isTower(p) && !towered) {
                continue;
            }
            masons.set(p.at(walk - 1), fromFace == 0 ? fine.plain(Role.BEAM).along(Side.EAST) : fine.plain(Role.FLOOR));
            masons.canvas().column(p, walk, walk + 2, BlockState.AIR);
            if (fromFace == 0) {
                boolean post = Math.abs(p.x()) >= WAY || p.x() == 0;
                masons.canvas().column(p, walk, walk + 2, fine.plain(post ? Role.FRAME : Role.INFILL));
                if (post) {
                    masons.adorn(p.at(walk - 2), fine.corbel(Role.JOINERY, inward));
                    masons.banner(p.step(inward, -1).at(walk + 1), inward.opposite(), p.x() != 0);
                } else {
                    masons.set(p.at(walk + 1), fine.fence());
                }
            }
            if (towered) {
                if (fromFace > 0 && Math.abs(p.x()) > WAY) {
                    masons.canvas().column(p, walk, walk + 2, fine.plain(Role.INFILL));
                }
                masons.set(p.at(walk + 3), fine.plain(Role.BEAM).along(Side.EAST));
            } else if (flat) {
                masons.set(p.at(walk + 3), masons.band());
                Battlements.merlon(masons, p.at(walk + 4), fromFace == 0 && p.x() % 2 == 0);
            } else {
                masons.fill(p, walk + 3, walk + 2 + fromFace, pos -> fine.plain(Role.ROOF));
                masons.set(p.at(walk + 3 + fromFace), fine.stairs(Role.ROOF, inward));
            }
        }
        for (int x = -WAY - 2; x <= WAY + 2; x++) {
            masons.canvas().column(new Point(x, Wards.GATE), walk, walk + 1, BlockState.AIR);
        }
        masons.draft().hangLantern(new Pos(0, walk + 2, Wards.GATE + 1));
        if (towered) {
            tower(walk + 4);
        }
    }

    /** Over the chamber: a blind storey of timber under a roof, or under two. */
    private void tower(int foot) {
        Palette fine = masons.fine();
        Outline loft = new Outline(new Point(0, Wards.GATE), WAY + 1, false);
        Role role = masons.manner() == Manner.ALPINE ? Role.SPIRE : Role.ROOF;
        new Cap(masons, loft.grown(2), foot, fine, role).shallow(2);
        for (Point p : loft.columns()) {
            masons.canvas().column(p, foot, foot + 3, fine.plain(loft.aside(p) % 2 == 1 ? Role.FRAME : Role.INFILL));
            if (loft.aside(p) == 0 && !loft.isInside(p)) {
                masons.canvas().column(p, foot + 2, foot + 3, Masons.BARS);
            }
        }
        masons.flag(
                new Cap(masons, loft.grown(1), foot + 4, fine, role).spire(masons.manner() == Manner.PAGODA ? 4 : 9),
                3);
    }

    /** Low walls lead up to the gate, from two piers with lamps. */
    private void apron(int side) {
        for (int z = 0; z < FRONT; z++) {
            Point p = new Point(side * (WAY + 1), z);
            int top = Math.max(level(z), masons.land().ground(p) + 1) + (z == 0 ? 1 : 0);
            if (!masons.castle().masonry().has(p)) {
                masons.fill(p, masons.land().ground(p) + 1, top, masons::rubble);
                masons.adorn(
                        p.at(top + 1), z == 0 ? Masons.LANTERN : masons.stone().slab(Role.MASONRY));
            }
        }
    }

    /** By a door from the lower ward. */
    private void enter(Tower tower) {
        int radius = tower.outline().radius();
        Pos door = tower.middle().plus(0, radius).at(tower.lowest());
        masons.canvas().door(door, masons.fine().shape(Role.JOINERY, "door").facing(Side.NORTH));
        masons.set(door.up(2), masons.band());
        masons.draft().kept.add(door.step(Side.NORTH));
        for (int x = 0; x <= Math.abs(door.x()); x++) {
            masons.draft().kept.add(new Pos(x * Integer.signum(door.x()), door.y(), Wards.BAILEY));
        }
        masons.draft().kept.add(door.step(Side.SOUTH));
        masons.sconce(door.plus(1, 2, 1), Side.SOUTH);
        masons.banner(tower.middle().plus(0, -radius - 1).at(masons.castle().gateWalk() - 1), Side.NORTH, true);
        masons.sconce(
                new Pos(Grounds.WAY * Integer.signum(door.x()), masons.wards().lower() + 3, FRONT - 1), Side.NORTH);
    }
}
