package dev.hamlet.building.castle;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.compound.Manner;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;
import java.util.List;

/** A tower from its foot to its top floor: walls, loopholes, floors, and the stairs that wind round a newel in its middle. */
record TowerShaft(Masons masons, Tower tower) {
    void draw() {
        Outline outline = tower.outline();
        outline.columns().forEach(this::raise);
        outline.rim().forEach(this::batter);
        for (int floor : tower.floors()) {
            course(floor);
        }
        Side.ALL.forEach(this::loopholes);
        if (!isKeep()) {
            outline.wall().forEach(this::relieve);
        }
        new TowerTop(masons, tower).draw();
        stairs();
    }

    private boolean isKeep() {
        return tower.equals(masons.castle().keep());
    }

    /** The lowest block of timber. */
    private int timberFrom() {
        if (!masons.manner().isTimbered() || tower.top() == Fashion.Top.OPEN) {
            return Integer.MAX_VALUE;
        }
        return isKeep()
                ? 2 * Castle.STOREY - 1
                : tower.floors().stream()
                                .filter(y -> y > masons.wards().lower())
                                .findFirst()
                                .orElseThrow()
                        - 1;
    }

    private void raise(Point p) {
        Outline outline = tower.outline();
        int base = Math.min(
                masons.land().ground(p) + 1,
                Math.min(tower.lowest() - 1, masons.wards().level(p) - 2));
        masons.fill(p, base, tower.highest() - 1, this::wall);
        masons.canvas().column(p, tower.highest(), tower.highest() + 4, BlockState.AIR);
        if (outline.isInside(p)) {
            masons.canvas().column(p, tower.lowest(), tower.highest() - 1, BlockState.AIR);
            for (int floor : tower.floors()) {
                masons.set(
                        p.at(floor - 1),
                        floor <= 0
                                ? masons.stone().patchy(Role.STEPS, p)
                                : masons.stone().plain(Role.FLOOR));
            }
        }
    }

    private BlockState wall(Pos pos) {
        Outline outline = tower.outline();
        Point p = pos.column();
        Palette fine = masons.fine();
        if (pos.y() >= timberFrom()) {
            return outline.isPost(p)
                    ? fine.plain(Role.FRAME)
                    : tower.floors().contains(pos.y() + 1)
                            ? fine.plain(Role.BEAM).along(outline.inward(p).right())
                            : panel(pos);
        }
        int fromCorner = outline.radius() - outline.aside(p);
        if (!outline.round() && !outline.isInside(p) && fromCorner <= Math.floorMod(pos.y(), 2)) {
            return masons.band();
        }
        boolean plastered = (isKeep() || (masons.manner() == Manner.ALPINE && tower.top() != Fashion.Top.OPEN))
                && !masons.manner().isTimbered();
        return plastered && pos.y() > 3 && masons.manner() != Manner.GOTHIC
                ? fine.weathered(Role.MASONRY, pos)
                : masons.rubble(pos);
    }

    /** The watchtowers of a stilt fort are open frames. */
    private BlockState panel(Pos pos) {
        if (masons.manner() != Manner.PAGODA || isKeep() || tower.middle().z() == Wards.GATE) {
            return masons.fine().plain(Role.INFILL);
        }
        if (tower.floors().contains(pos.y() + 2)
                && tower.outline().aside(pos.column()) == tower.outline().radius() - 1) {
            Side inward = tower.outline().inward(pos.column());
            Point middle = tower.middle().step(inward, -tower.outline().radius());
            return masons.fine().corbel(Role.JOINERY, middle.toward(pos.column()));
        }
        return tower.floors().contains(pos.y()) ? masons.fine().fence() : BlockState.AIR;
    }

    private void batter(Point p) {
        int ground = masons.land().ground(p);
        int lowest = tower.outline().rim().stream()
                .mapToInt(masons.land()::ground)
                .min()
                .orElseThrow();
        int top = Math.min(tower.highest() - 10, (2 * lowest + tower.highest()) / 3 - 2);
        if (masons.castle().isOutside(p)
                && Math.abs(p.x()) > Grounds.WAY
                && masons.land().isAboveLand(p.at(top))) {
            masons.fill(p, ground + 1, top - 1, masons::rubble);
            if (!masons.draft().isCube(p.at(top))) {
                masons.set(
                        p.at(top),
                        masons.stone().stairs(Role.MASONRY, tower.outline().inward(p)));
            }
        }
    }

    /** A floor shows as a band, or in timber as a narrow roof. */
    private void course(int floor) {
        if (floor == tower.highest() || floor <= 0) {
            return;
        }
        if (floor - 1 < timberFrom() && (!isKeep() || floor % (3 * Castle.STOREY) == Castle.STOREY)) {
            tower.outline().wall().forEach(p -> masons.set(p.at(floor - 1), masons.band()));
        } else if (isKeep() && masons.manner() == Manner.PAGODA && floor > timberFrom()) {
            new Cap(masons, tower.outline().grown(1), floor - 1, masons.fine(), Role.ROOF).skirt();
        }
    }

    /** The solid part under its lowest floor is banded and pierced as if it had storeys. */
    private void relieve(Point p) {
        Point before = p.step(tower.outline().inward(p), -1);
        int ground = Math.max(masons.land().ground(p), masons.land().ground(before));
        for (int y = Math.min(tower.lowest(), timberFrom()) - 6;
                y > ground && masons.castle().isOutside(before);
                y -= Castle.STOREY) {
            masons.set(p.at(y), masons.band());
            if (tower.outline().aside(p) == 0) {
                masons.set(p.at(y + 2), Masons.BARS);
            }
        }
    }

    private void loopholes(Side out) {
        if (isKeep() || masons.manner() == Manner.PAGODA) {
            return;
        }
        Point p = tower.middle().step(out, tower.outline().radius());
        for (int floor : tower.floors()) {
            if (floor + 4 < tower.highest()
                    && masons.isFree(p.step(out).at(floor + 1))
                    && !masons.castle().masonry().has(p.step(out))) {
                masons.canvas()
                        .column(
                                p,
                                floor + 1,
                                floor + 2,
                                floor >= timberFrom() ? masons.fine().fence() : Masons.BARS);
            }
        }
    }

    /** A step and a landing to each side of the newel. */
    private void stairs() {
        Palette stone = masons.stone();
        Point newel = tower.middle();
        for (Point p : tower.well()) {
            masons.canvas()
                    .column(
                            p,
                            tower.lowest(),
                            tower.highest() - 1,
                            p.equals(newel) ? stone.plain(Role.FRAME) : BlockState.AIR);
        }
        for (int y = tower.lowest(); y <= tower.highest(); y++) {
            Side up = Side.NORTH.turned(Math.floorMod(y, 4));
            Point step = newel.step(up.left());
            Point landing = step.step(up, -1);
            if (y > tower.lowest()) {
                masons.set(landing.at(y - 1), stone.plain(Role.JOINERY));
            }
            if (y < tower.highest()) {
                masons.set(step.at(y), stone.stairs(Role.JOINERY, up));
                keepFree(step.at(y + 1));
            }
            keepFree(landing.at(y));
            if (tower.floors().contains(y)) {
                keepFree(landing.step(up, -1).at(y));
                keepFree(landing.step(up.left()).at(y));
            }
        }
    }

    private void keepFree(Pos tread) {
        masons.draft().kept.add(tread);
        masons.draft().headroom.addAll(List.of(tread.above(), tread.up(2)));
    }
}
