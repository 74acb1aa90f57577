package dev.hamlet.landscape.port;

import dev.hamlet.building.draw.Canvas;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.layout.port.Craft;
import dev.hamlet.style.Shipping;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Steps the masts of a hull, bends on the sails of its rig, and sets up shrouds, stays and pennants. */
final class Rigging {
    /** A mast from its deck to its truck, with the length that its sail may take aft of it. */
    private record Mast(int z, int foot, int top, int room) {
        int at(double share) {
            return foot + (int) Math.round(share * (top - foot));
        }
    }

    /** One walks under a sail. */
    private static final int HEADROOM = 4;

    /** Above the water. */
    private static final int TALLEST = 36;

    private final Lines lines;
    private final Craft craft;
    private final Timbers timbers;
    private final Canvas canvas;
    private final Shipping.Rig rig;
    private final Sails sails;

    /** The side to which the wind blows: -1 or 1. */
    private final int lee;

    Rigging(Hull hull, Shipping.Rig rig, boolean isStriped, int lee) {
        this.lines = hull.lines();
        this.craft = lines.craft();
        this.timbers = hull.timbers();
        this.canvas = hull.canvas();
        this.rig = rig;
        this.lee = lee;
        this.sails = new Sails(canvas, timbers, isStriped, lee);
    }

    /** In port, a decked square-rigger has its lowest sails furled. */
    void draw(boolean isMoored) {
        List<Mast> masts = masts();
        masts.forEach(this::step);
        for (Mast mast : masts) {
            boolean isMizzen = mast.z() >= craft.quarter();
            switch (rig) {
                case SQUARE -> {
                    if (isMizzen) {
                        lateen(mast, 3);
                    } else {
                        square(mast, isMoored && craft.isDecked() && !lines.isPointed());
                    }
                }
                case LATEEN -> lateen(mast, Math.min(mast.z() + craft.bowsprit() - 1, mast.room() * 3 / 4));
                case GAFF -> gaff(mast);
                case BATTEN -> batten(mast);
            }
        }
        Mast first = masts.get(0);
        Pos sprit = new Pos(0, tip(), lines.isPointed() ? 0 : -craft.bowsprit());
        if (rig == Shipping.Rig.GAFF) {
            jib(first, sprit);
        } else if (rig == Shipping.Rig.BATTEN && craft.isDecked()) {
            rope(sprit.above(), new Pos(0, first.at(0.62), first.z()));
        } else if (rig == Shipping.Rig.SQUARE && craft.beam() > 3) {
            if (craft.beam() > 9 && !lines.isPointed()) {
                jib(new Mast(first.z() - 3, first.foot(), first.at(0.85), 0), sprit);
            } else {
                rope(sprit.above(), new Pos(0, first.at(0.62), first.z()));
            }
        }
        masts.forEach(this::shrouds);
        for (int i = 1; i < masts.size() && rig == Shipping.Rig.SQUARE; i++) {
            Mast ahead = masts.get(i - 1);
            int y = Math.min(ahead.top(), masts.get(i).top()) - 1;
            rope(new Pos(0, y, ahead.z()), new Pos(0, y, masts.get(i).z()));
        }
        masts.forEach(mast -> pennant(mast, masts.stream().allMatch(other -> other.top() <= mast.top())));
        sails.hem();
    }

    /** The height of the foremost timber. */
    private int tip() {
        int z = lines.isPointed() ? 0 : -craft.bowsprit();
        int y = craft.length();
        while (y > 0 && canvas.get(0, y, z).isAir()) {
            y--;
        }
        return y;
    }

    private List<Mast> masts() {
        int length = craft.length();
        int tallest = Math.min(
                TALLEST,
                craft.deck() + (int) Math.round(length * (craft.beam() >= 9 || rig == Shipping.Rig.BATTEN ? 0.86 : 1)));
        boolean isSingle = !craft.isDecked()
                || (craft.beam() < 9 && rig != Shipping.Rig.BATTEN)
                || (lines.isPointed() && rig == Shipping.Rig.SQUARE);
        if (isSingle) {
            int z = craft.isDecked() ? Fittings.abaftHatch(lines) : length * 2 / 5;
            return List.of(new Mast(z, craft.deck(), tallest, length - 1 - z));
        }
        int fore = lines.forecastle() - 1;
        int main = craft.beam() >= 9
                ? Math.max(Fittings.abaftHatch(lines) + 1, length / 2)
                : Fittings.abaftHatch(lines) + 2;
        int mizzen = craft.quarter() + 3;
        boolean hasMizzen =
                craft.beam() >= 9 && (rig == Shipping.Rig.SQUARE || (rig == Shipping.Rig.BATTEN && craft.beam() > 9));
        List<Mast> masts = new ArrayList<>();
        masts.add(new Mast(fore, lines.deck(fore), tallest - length / 7, main - fore - 2));
        masts.add(new Mast(main, craft.deck(), tallest, (hasMizzen ? mizzen - 1 : length) - 1 - main));
        if (hasMizzen) {
            masts.add(new Mast(mizzen, lines.deck(mizzen), tallest - length / 5, length - mizzen));
        }
        return masts;
    }

    private void step(Mast mast) {
        Point p = new Point(0, mast.z());
        int pole = craft.beam() == 3 ? mast.foot() + 1 : mast.at(rig == Shipping.Rig.LATEEN ? 0.7 : 0.9);
        canvas.column(p, craft.isDecked() ? Hull.FLOOR + 1 : mast.foot() + 1, pole - 1, Timbers.mast());
        canvas.column(p, pole, truck(mast), Timbers.rope());
    }

    /** A lateen yard rises above its short mast. */
    private int truck(Mast mast) {
        return rig == Shipping.Rig.LATEEN ? mast.at(0.85) : mast.top() + 1;
    }

    /** The lowest that a sail may hang over any deck that it spans. */
    private int lowest(Mast mast, int from, int to) {
        int deck = IntStream.rangeClosed(Math.max(0, from), to)
                .map(lines::deck)
                .max()
                .orElse(mast.foot());
        return deck + (craft.isDecked() ? HEADROOM : craft.half() + 1);
    }

    private void square(Mast mast, boolean isFurled) {
        int foot = lowest(mast, mast.z() - 3, mast.z());
        int span = craft.half() + (mast.z() < lines.forecastle() || craft.beam() == 3 ? 1 : 2);
        boolean isMain = mast.z() >= lines.forecastle();
        if (craft.beam() < 9 || lines.isPointed()) {
            int only = Math.min(mast.at(0.88), foot + 2 * span + 4);
            sails.square(mast.z(), isFurled ? only - 2 : foot, only, span, span, true);
            if (craft.isDecked()) {
                top(mast, only + 1);
            }
            return;
        }
        int yard = mast.at(0.6);
        sails.square(mast.z(), isFurled ? yard - 1 : foot, yard, span, span, isMain);
        sails.square(mast.z(), yard + 2, mast.at(0.93), span - 1, span - 2, false);
        top(mast, yard + 1);
    }

    /** A platform round the mast. */
    private void top(Mast mast, int y) {
        new Area(-1, mast.z(), 1, mast.z() + 1).forEach(p -> canvas.setIfAir(p.at(y), timbers.wale("slab")));
    }

    private void lateen(Mast mast, int forward) {
        int from = mast.z() - forward;
        int to = mast.z() + mast.room();
        int tack = lowest(mast, from, mast.z());
        int clew = lowest(mast, mast.z(), to - 2);
        int peak = mast.top() + 1;
        sails.foreAndAft(
                from,
                to,
                u -> u < 0.8 ? tack + (clew - tack) * u / 0.8 : clew + (peak - clew - 1) * (u - 0.8) / 0.2,
                u -> tack + (peak - tack) * u * (1.35 - 0.35 * u),
                1,
                Sails.Spars.HEAD);
        parrel(mast, mast.at(0.4));
    }

    private void gaff(Mast mast) {
        int to = mast.z() + mast.room();
        int boom = lowest(mast, mast.z(), to) - (craft.isDecked() ? 1 : 0);
        int throat = mast.at(0.72);
        int peak = mast.top();
        sails.foreAndAft(
                mast.z() + 1,
                to,
                u -> boom,
                u -> u < 0.62 ? throat + (peak - throat) * u / 0.62 : peak - (peak - boom - 1) * (u - 0.62) / 0.38,
                0,
                Sails.Spars.FOOT);
    }

    private void jib(Mast mast, Pos sprit) {
        int head = Math.min(mast.at(0.85), sprit.y() + 2 * (mast.z() - sprit.z()) + 2);
        int clew = lowest(mast, 0, mast.z()) - 1;
        int tack = sprit.y() + 1;
        sails.foreAndAft(
                sprit.z(),
                mast.z() - 1,
                u -> tack + Math.max(0, clew - tack) * u,
                u -> tack + (head - tack) * u,
                0,
                Sails.Spars.NONE);
    }

    /** A fan that reaches a little before its mast. */
    private void batten(Mast mast) {
        int to = mast.z() + Math.min(mast.room() - 1, craft.beam() + 1);
        int boom = lowest(mast, mast.z() - 2, to) - (craft.isDecked() ? 1 : 0);
        int throat = mast.at(0.7);
        int peak = mast.top() + 1;
        sails.foreAndAft(
                mast.z() - craft.half() / 2 - 1,
                to,
                u -> boom + 1.4 * u * u,
                u -> u < 0.7
                        ? throat + (peak - throat) * u / 0.7
                        : peak - 0.55 * (peak - boom) * (u - 0.7) * (u - 0.7) / 0.09,
                1,
                Sails.Spars.BATTENS);
        parrel(mast, boom);
    }

    /** Ties a sail that stands off its mast to it. */
    private void parrel(Mast mast, int y) {
        Pos tie = new Pos(lee, y, mast.z());
        if (!canvas.get(tie.plus(lee, 0, 0)).isAir()) {
            canvas.setIfAir(tie, Timbers.rope());
        }
    }

    private void shrouds(Mast mast) {
        if (!craft.isDecked() || mast.z() >= craft.quarter()) {
            return;
        }
        int z = mast.z() + (Math.abs(mast.z() + 1 - craft.gangway()) < 1 ? 0 : 1);
        int y = lines.deck(z) + 1;
        for (int side : rig == Shipping.Rig.SQUARE ? List.of(-1, 1) : List.of(-lee)) {
            Pos chain = new Pos(side * lines.half(z, y), y + 1, z);
            rope(chain, chain.up(2));
            rope(chain.up(2), new Pos(side, mast.at(0.58), z));
        }
    }

    /** Each length touches the last by an edge at the least. */
    private void rope(Pos from, Pos to) {
        int steps = Math.max(
                Math.abs(to.y() - from.y()), Math.max(Math.abs(to.x() - from.x()), Math.abs(to.z() - from.z())));
        Pos last = from;
        for (int i = 0; i <= steps; i++) {
            double share = i / (double) Math.max(1, steps);
            Pos pos = from.plus(
                    (int) Math.round(share * (to.x() - from.x())), (int) Math.round(share * (to.y() - from.y())), (int)
                            Math.round(share * (to.z() - from.z())));
            canvas.setIfAir(pos.column().at(last.y()), Timbers.rope());
            canvas.setIfAir(pos, Timbers.rope());
            last = pos;
        }
    }

    /** It streams down the wind, and the tallest mast has the longest. */
    private void pennant(Mast mast, boolean isChief) {
        if (craft.beam() == 3 || (rig == Shipping.Rig.LATEEN && !isChief)) {
            return;
        }
        int y = truck(mast) + 1;
        canvas.setIfAir(new Pos(0, y, mast.z()), Timbers.rope());
        for (int i = 1; i <= (isChief ? craft.half() : 2); i++) {
            canvas.setIfAir(new Pos(i > 2 && i < 5 ? lee : 0, y, mast.z() - i), timbers.bunting());
        }
    }
}
