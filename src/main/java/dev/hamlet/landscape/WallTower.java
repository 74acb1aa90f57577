package dev.hamlet.landscape;

import dev.hamlet.block.BlockState;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Form;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A solid shaft up to the wall walk, a guard room through which the walk passes, and a ladder to its crown. */
final class WallTower {
    private static final int ROOM = 4;
    private static final int STOREY = 3;

    private final WallSite site;
    private final Palette palette;
    private final WallLayout.Bastion shaft;
    /** The crown stands out by a block all round. */
    private final WallLayout.Bastion jetty;

    private final Point middle;
    private final int walk;

    WallTower(WallSite site, WallLayout.Bastion shaft) {
        this.site = site;
        this.palette = site.palette;
        this.shaft = shaft;
        this.jetty = new WallLayout.Bastion(shaft.place(), shaft.bounds().grown(1), shaft.round());
        this.middle = shaft.bounds().centre();
        this.walk = site.layout.level(shaft.place());
    }

    /** Its crown stands so much higher than it must. */
    void build(WallFabric.Crown crown, int taller, Rng rng) {
        int deck = walk + ROOM + taller;
        shaft(deck);
        boolean jettied = site.fabric != WallFabric.ADOBE
                && crown != WallFabric.Crown.CONE
                && jetty.bounds().all(site.layout::isVacant);
        WallLayout.Bastion top = jettied ? jetty : shaft;
        boolean wooden = site.fabric.isTimber() || crown == WallFabric.Crown.HOARDING;
        for (Point p : columns(top)) {
            boolean rim = isRim(top, p);
            site.put(p.at(deck), wooden || !rim ? palette.plain(Role.JOINERY) : palette.plain(Role.MASONRY));
            if (!shaft.contains(p) && shaft.contains(p.step(inward(top, p)))) {
                Role role = wooden ? Role.JOINERY : Role.MASONRY;
                site.put(
                        p.at(deck - 1),
                        (p.x() + p.z()) % 2 == 0
                                ? palette.corbel(role, inward(top, p))
                                : palette.slab(role).top());
            }
        }
        switch (crown) {
            case BATTLEMENT -> {
                battlement(top, deck);
                flag(middle.at(deck + 1), 6, rng);
            }
            case DOME -> {
                storey(top, deck, this::pierced);
                dome(top, deck + STOREY + 1);
            }
            case CONE -> roofed(top, deck, this::pierced, 2.4, rng);
            case HOARDING ->
                roofed(top, deck, this::framed, palette.form().pitches().contains(Form.Pitch.STEEP) ? 1.8 : 1, rng);
            case LOOKOUT -> roofed(top, deck, this::open, 1, rng);
        }
        ladder(deck);
    }

    private static List<Point> columns(WallLayout.Bastion shape) {
        return shape.bounds().points().filter(shape::contains).toList();
    }

    private static boolean isRim(WallLayout.Bastion shape, Point p) {
        return !Area.around(p, 3).all(shape::contains);
    }

    /** How many blocks a column lies within the outline. */
    private double inset(WallLayout.Bastion shape, Point p) {
        return shape.round()
                ? shape.bounds().width() / 2.0 - 0.5 - p.distance(middle)
                : shape.bounds().stepsTo(inward(shape, p).opposite(), p);
    }

    private Side inward(WallLayout.Bastion shape, Point p) {
        return shape.round()
                ? p.toward(middle)
                : Collections.min(
                                Side.ALL,
                                Comparator.comparingInt(side -> shape.bounds().stepsTo(side, p)))
                        .opposite();
    }

    /** How far along its face a column lies from the middle of that face. */
    private int alongFace(WallLayout.Bastion shape, Point p) {
        Side across = inward(shape, p).right();
        return Math.abs(shape.bounds().stepsTo(across, p) - shape.bounds().stepsTo(across.opposite(), p)) / 2;
    }

    private boolean isPost(WallLayout.Bastion shape, Point p) {
        return shape.round() ? alongFace(shape, p) == 2 : shape.bounds().isCorner(p) || alongFace(shape, p) % 4 == 2;
    }

    private void shaft(int deck) {
        for (Point p : columns(shaft)) {
            if (!isRim(shaft, p)) {
                site.raise(p, walk - 2, site::masonry);
                site.put(p.at(walk - 1), site.floor(p));
                site.column(p, walk, deck + STOREY, pos -> BlockState.AIR);
                continue;
            }
            boolean upright = shaft.round() || shaft.bounds().isCorner(p);
            BlockState wood = upright
                    ? site.land.log(false)
                    : site.land.log(true).along(inward(shaft, p).right());
            site.raise(
                    p,
                    deck - 1,
                    pos -> pos.y() == walk - 1
                            ? site.floor(p)
                            : pos.y() < walk ? site.masonry(pos) : site.body(pos, wood));
            site.column(p, walk, walk + 2, pos -> site.isPassage(pos) ? BlockState.AIR : site.land.edit.get(pos));
            if (alongFace(shaft, p) == 0 && !site.isPassage(p.at(walk))) {
                site.column(p, walk + 1, walk + 2, pos -> BlockState.AIR);
            }
            if (alongFace(shaft, p) == 0 && deck - walk > ROOM + 2) {
                site.column(p, deck - 3, deck - 2, pos -> BlockState.AIR);
            }
            Point foot = p.step(inward(shaft, p), -1);
            if (alongFace(shaft, p) == 0 && !shaft.contains(foot) && site.land.survey.isOpenLand(foot)) {
                site.lamp(site.land.foot(foot).up(3), inward(shaft, p));
            }
            if (!shaft.contains(foot) && site.land.isClear(site.land.foot(foot)) && !site.land.taken.has(foot)) {
                site.batter(site.land.foot(foot), inward(shaft, p));
            }
        }
    }

    /** Against the first blind piece of wall that is out of the way; the room's lamp hangs beside it. */
    private void ladder(int deck) {
        site.put(middle.at(deck - 1), BlockState.of("lantern[hanging=true]"));
        for (Point p : columns(shaft)) {
            for (Side side : Side.ALL) {
                if (!isRim(shaft, p)
                        && !site.isPassage(p.at(walk))
                        && site.land.edit.get(p.at(deck + 1)).isAir()
                        && IntStream.rangeClosed(walk, deck)
                                .allMatch(y -> site.land.isCube(p.step(side).at(y)))) {
                    site.column(p, walk, deck, pos -> BlockState.of("ladder").facing(side.opposite()));
                    return;
                }
            }
        }
    }

    private void battlement(WallLayout.Bastion top, int deck) {
        for (Point p : columns(top)) {
            if (isRim(top, p)) {
                site.put(p.at(deck + 1), palette.plain(Role.MASONRY));
                boolean corner = !top.round() && top.bounds().isCorner(p);
                boolean outermost = Side.ALL.stream().anyMatch(side -> !top.contains(p.step(side)));
                if (corner
                        || (outermost
                                && (alongFace(top, p)
                                                        + (top.round()
                                                                ? 1
                                                                : top.bounds()
                                                                                .extent(inward(top, p)
                                                                                        .right())
                                                                        / 2))
                                                % 2
                                        == 0)) {
                    site.put(p.at(deck + 2), palette.plain(Role.MASONRY));
                    site.put(
                            p.at(deck + 3),
                            corner && site.fabric == WallFabric.ADOBE
                                    ? palette.shape(Role.MASONRY, "wall")
                                    : palette.slab(Role.MASONRY));
                }
            }
        }
        site.put(middle.plus(1, 0).at(deck + 1), BlockState.of("lantern"));
    }

    /** The block of a crown's wall in a column, so many courses above its floor. */
    private interface Walling {
        BlockState at(WallLayout.Bastion top, Point p, int course);
    }

    private BlockState pierced(WallLayout.Bastion top, Point p, int course) {
        if (course == 2 && alongFace(top, p) <= (top.bounds().width() > 7 ? 1 : 0)) {
            return BlockState.AIR;
        }
        return site.fabric.isTimber() ? site.land.log(true) : site.masonry(p.at(walk + course));
    }

    private BlockState framed(WallLayout.Bastion top, Point p, int course) {
        if (isPost(top, p)) {
            return post();
        }
        return course == 2 && alongFace(top, p) % 4 == 0
                ? palette.fence()
                : site.fabric.isTimber() ? site.land.log(true) : palette.plain(Role.INFILL);
    }

    private BlockState post() {
        return site.fabric.isTimber() ? site.land.log(false) : palette.plain(Role.FRAME);
    }

    private BlockState open(WallLayout.Bastion top, Point p, int course) {
        return isPost(top, p) ? post() : course == 1 ? palette.fence() : BlockState.AIR;
    }

    private void storey(WallLayout.Bastion top, int deck, Walling walling) {
        for (Point p : columns(top)) {
            site.column(
                    p,
                    deck + 1,
                    deck + STOREY,
                    pos -> isRim(top, p) ? walling.at(top, p, pos.y() - deck) : BlockState.AIR);
            site.put(
                    p.at(deck + STOREY + 1), palette.plain(site.fabric == WallFabric.ADOBE ? Role.MASONRY : Role.TRIM));
        }
        site.put(middle.at(deck + STOREY), BlockState.of("lantern[hanging=true]"));
    }

    private void roofed(WallLayout.Bastion top, int deck, Walling walling, double pitch, Rng rng) {
        storey(top, deck, walling);
        WallLayout.Bastion eaves =
                new WallLayout.Bastion(top.place(), top.bounds().grown(1), top.round());
        int foot = deck + STOREY + 1;
        int tip = foot;
        for (Point p : columns(eaves)) {
            double inset = inset(eaves, p);
            // The eaves flare out.
            int height = foot + (!top.contains(p) ? 0 : Math.max(1, (int) Math.round(1 + (inset - 1) * pitch)));
            int halfSpan = (Math.min(eaves.bounds().width(), eaves.bounds().depth()) - 1) / 2;
            site.column(p, foot + 1, height - 1, pos -> palette.patchy(Role.ROOF, p));
            if (p.equals(middle) || (!top.round() && inset >= halfSpan)) {
                site.put(p.at(height), palette.plain(Role.TRIM));
            } else if (palette.isSnowy() && inset >= 2) {
                site.put(p.at(height), BlockState.of("snow_block"));
            } else {
                site.put(p.at(height), palette.stairs(top.contains(p) ? Role.ROOF : Role.TRIM, inward(eaves, p)));
            }
            tip = p.equals(middle) ? height : tip;
        }
        if (rng.chance(0.4)) {
            flag(middle.at(tip + 1), 4, rng);
        } else {
            site.column(middle, tip + 1, tip + 2, pos -> palette.fence());
        }
    }

    private void dome(WallLayout.Bastion top, int foot) {
        double radius = top.bounds().width() / 2.0 - 0.4;
        for (Point p : columns(top)) {
            double out = p.distance(middle);
            int height = out < radius ? (int) Math.round(1.3 * Math.sqrt(radius * radius - out * out)) : 0;
            site.column(p, foot + 1, foot + height, pos -> palette.plain(Role.TRIM));
            if (p.equals(middle) || height == 0) {
                site.put(
                        p.at(foot + height + 1),
                        p.equals(middle) ? palette.shape(Role.MASONRY, "wall") : palette.slab(Role.MASONRY));
            }
        }
    }

    private void flag(Pos foot, int height, Rng rng) {
        int top = foot.y() + height - 1;
        site.column(foot.column(), foot.y(), top, pos -> palette.fence());
        for (Point cloth :
                List.of(new Point(1, 0), new Point(2, 0), new Point(1, -1), new Point(2, -1), new Point(3, -1))) {
            site.put(foot.column().plus(cloth.x(), 0).at(top + cloth.z()), palette.resolve("{colour}_wool", rng));
        }
    }
}
