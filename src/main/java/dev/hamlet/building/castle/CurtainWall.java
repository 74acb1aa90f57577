package dev.hamlet.building.castle;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.compound.Manner;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;

/** One stretch of wall: its battered foot and buttresses, the walk, and battlements, a stockade or a hoarding. */
record CurtainWall(Masons masons, Rampart wall) {
    private static final int BAY = 6;

    void draw() {
        wall.strip(-Rampart.HALF, Rampart.HALF).forEach(this::body);
        for (Point p : wall.rim(true)) {
            if (masons.castle().isOutside(p)) {
                foot(p);
                if (wall.hoarded()) {
                    hoarding(p);
                } else if (masons.manner().isTimbered()) {
                    stockade(p);
                } else {
                    battlement(p);
                }
            }
        }
        wall.rim(false).stream().filter(masons.castle().ward()::has).forEach(this::gallery);
        if (wall.hoarded()) {
            wall.strip(-Rampart.HALF - 1, Rampart.HALF + 2).forEach(this::roof);
        }
    }

    private void body(Point p) {
        Palette stone = masons.stone();
        int halves = wall.halves(p);
        int top = Math.floorDiv(halves, 2) - 1;
        int base = Math.min(masons.land().ground(p) + 1, masons.wards().level(p) - 2);
        boolean timbered = masons.manner().isTimbered();
        masons.fill(p, base, top, pos -> timbered && pos.y() > plinth(p) ? masons.stake(p) : masons.rubble(pos));
        Role deck = switch (masons.manner()) {
            case DOMED -> Role.ROOF;
            case PAGODA, MISSION -> Role.STEPS;
            case GOTHIC, ALPINE, STAVE -> Role.JOINERY;
        };
        if (!timbered) {
            relieve(p, top);
        }
        masons.set(p.at(top), stone.plain(deck));
        masons.canvas().column(p, top + 1, top + 4, BlockState.AIR);
        if (Math.floorMod(halves, 2) == 1) {
            masons.set(p.at(top + 1), stone.slab(deck));
        }
    }

    /** A high face has a band and a row of loopholes for each storey. */
    private void relieve(Point p, int top) {
        Point before = p.step(wall.inward(), -1);
        boolean outer = masons.castle().isOutside(before);
        for (int y = top - 5;
                outer
                        && y
                                > Math.max(
                                                masons.land().ground(before),
                                                masons.land().ground(p))
                                        + 1;
                y -= BAY) {
            masons.set(p.at(y), masons.band());
            if (wall.station(p) % BAY == 4) {
                masons.set(p.at(y + 1), masons.stone().stairs(Role.MASONRY, wall.inward()));
                masons.set(p.at(y + 2), Masons.BARS);
                masons.set(p.at(y + 3), masons.stone().corbel(Role.MASONRY, wall.inward()));
            }
        }
    }

    /** The top of the stone under a wall of timber. */
    private int plinth(Point p) {
        return wall.walk(p) - (masons.manner() == Manner.PAGODA ? 6 : 3);
    }

    private boolean isPier(Point p) {
        return wall.station(p) % BAY == 1;
    }

    /** The higher the wall, the higher its foot. */
    private void foot(Point p) {
        int ground = masons.land().ground(p);
        int top = Math.min(wall.walk(p) - 6, (2 * ground + wall.walk(p)) / 3 + 1);
        if (isPier(p)) {
            masons.fill(
                    p,
                    ground + 1,
                    wall.walk(p) - 2,
                    pos -> masons.manner().isTimbered() && pos.y() > plinth(p)
                            ? masons.stone().plain(Role.FRAME)
                            : masons.rubble(pos));
            Point toe = p.step(wall.inward(), -1);
            if (masons.castle().isOutside(toe) && wall.outside(toe) > Rampart.HALF + 1) {
                slope(toe, Math.min(wall.walk(p) - 6, top + 2));
            }
        } else {
            slope(p, top);
        }
    }

    private void slope(Point p, int top) {
        if (top > masons.land().ground(p) && masons.land().isAboveLand(p.at(top))) {
            masons.fill(p, masons.land().ground(p) + 1, top - 1, masons::rubble);
            masons.set(p.at(top), masons.stone().stairs(Role.MASONRY, wall.inward()));
        }
    }

    /** Carried out on corbels. */
    private void battlement(Point p) {
        Palette stone = masons.stone();
        int walk = wall.walk(p);
        if (wall.station(p) % 2 == 1) {
            masons.adorn(p.at(walk - 2), stone.corbel(Role.MASONRY, wall.inward()));
        }
        masons.set(
                p.at(walk - 1), wall.station(p) % 2 == 1 ? masons.band() : stone.corbel(Role.MASONRY, wall.inward()));
        masons.set(p.at(walk), masons.rubble(p.at(walk)));
        Battlements.merlon(masons, p.at(walk + 1), wall.station(p) % 2 == 1);
        if (wall.station(p) % (2 * BAY) == 10) {
            masons.banner(p.at(walk).step(wall.inward(), -1), wall.inward().opposite(), true);
        }
    }

    private void stockade(Point p) {
        int walk = wall.walk(p);

        masons.adorn(p.at(walk - 2), masons.stone().corbel(Role.JOINERY, wall.inward()));
        Battlements.stake(masons, p.at(walk), wall.station(p) % 2 == 1);
    }

    private void hoarding(Point p) {
        Palette stone = masons.stone();
        int walk = wall.walk(p);
        boolean post = wall.station(p) % 3 == 1;
        if (post) {
            masons.adorn(p.at(walk - 2), stone.corbel(Role.JOINERY, wall.inward()));
            masons.canvas().column(p, walk - 1, walk + 2, stone.plain(Role.FRAME));
        } else {
            masons.set(p.at(walk - 1), stone.corbel(Role.JOINERY, wall.inward()));
            masons.set(p.at(walk), stone.plain(Role.INFILL));
            masons.set(p.at(walk + 1), stone.fence());
        }
    }

    /** A railed ledge on brackets toward the ward, where no building comes close. */
    private void gallery(Point p) {
        Palette stone = masons.stone();
        int walk = wall.walk(p);
        Side toWall = wall.inward().opposite();
        if (!masons.isFree(p.at(walk)) || !masons.adorn(p.at(walk - 1), stone.corbel(Role.JOINERY, toWall))) {
            return;
        }
        masons.set(p.at(walk), stone.fence());
        if (wall.station(p) % 3 == 1 && wall.hoarded()) {
            for (int y = walk + 1; y <= walk + 2; y++) {
                masons.adorn(p.at(y), stone.fence());
            }
        }
        // Near a tower, the corbels of that would take the place of the beam.
        if (isPier(p) && Math.min(p.distance(wall.from()), p.distance(wall.to())) > Rampart.LEVEL) {
            masons.set(p.at(walk - 1), stone.plain(Role.BEAM).along(toWall));
            masons.adorn(p.at(walk - 2), Masons.HANGING_LANTERN);
            masons.adorn(p.at(walk + 1), Masons.LANTERN);
        }
    }

    private void roof(Point p) {
        int halves = 2 * wall.walk(p) + 9 - (int) Math.round(Math.abs(wall.outside(p)));
        Pos pos = p.at(Math.floorDiv(halves, 2));
        Palette stone = masons.stone();
        if (Math.floorMod(halves, 2) == 1) {
            masons.adorn(pos, stone.patchy(Role.ROOF, p));
        } else if (masons.adorn(pos, stone.patchy(Role.ROOF, "slab", p))) {
            masons.adorn(pos.below(), stone.slab(Role.JOINERY).top());
        }
    }

    /** Once the towers stand: a doorway through each, along the line of the walk. */
    void openTowers() {
        for (Point p : Rampart.line(wall.from(), wall.to())) {
            int walk = wall.walk(p);
            boolean onStairs = Area.around(wall.from(), 3).contains(p)
                    || Area.around(wall.to(), 3).contains(p);
            if (!onStairs) {
                masons.canvas().column(p, walk, walk + 2, BlockState.AIR);
                masons.draft().kept.add(p.at(walk));
                masons.draft().headroom.add(p.at(walk + 2));
            }
        }
    }
}
