package dev.hamlet.landscape.mine;

import dev.hamlet.building.draw.Pieces;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.Feature;
import dev.hamlet.style.Role;
import java.util.List;
import java.util.stream.IntStream;

/** The steps, rails and stores of a pithead. */
final class Yard {
    private static final int LANDING = 2;
    private static final int LAMP_EVERY = 7;
    private static final int POST_EVERY = 4;

    private Yard() {}

    static void flight(Site site, Feature flight) {
        Area bounds = flight.bounds();
        int lift = bounds.extent(flight.facing()) - LANDING;
        for (Point p : bounds) {
            int step = bounds.stepsTo(flight.facing().opposite(), p);
            for (int up = 0; up < Math.min(step, lift); up++) {
                site.edit.set(p.at(flight.level() + up), site.masonry(p.at(flight.level() + up), flight.level()));
            }
            if (step < lift) {
                site.edit.set(p.at(flight.level() + step), site.palette.stairs(Role.STEPS, flight.facing()));
            }
        }
    }

    /** Along the edges of a terrace, wherever there is a drop. */
    static void parapet(Site site, Feature terrace) {
        Area bounds = terrace.bounds();
        for (Point p : bounds) {
            Pos pos = p.at(terrace.level());
            boolean drops = Side.ALL.stream()
                    .map(pos::step)
                    .anyMatch(next -> !bounds.contains(next.column())
                            && site.isClear(next)
                            && site.isClear(next.below())
                            && site.isClear(next.up(-2)));
            if (drops && site.isClear(pos)) {
                boolean isPost = bounds.isCorner(p) || Math.floorMod(p.x() + p.z(), LAMP_EVERY) == 0;
                site.edit.set(pos, isPost ? site.log() : site.timber("fence"));
                if (isPost) {
                    site.edit.set(pos.above(), site.timber("fence"));
                    site.edit.set(pos.up(2), Site.LANTERN);
                }
            }
        }
    }

    /** Posts and a wale hold a high wall of the terrace, and give it some relief. */
    static void buttress(Site site, Feature terrace) {
        int wale = terrace.level() - 1;
        for (Side side : Side.ALL) {
            for (Point p : terrace.bounds().edge(side).shifted(side, 1)) {
                int foot = site.land.heights.get(p) + 1;
                boolean isFree = site.land.survey.isOpenLand(p)
                        && !site.land.roads.containsKey(p)
                        && wale - foot >= 3
                        && site.land.plan.plots().stream()
                                .noneMatch(plot -> plot.bounds().contains(p))
                        && IntStream.rangeClosed(foot, wale)
                                .allMatch(y -> site.isClear(p.at(y))
                                        && site.isClear(p.step(side).at(y)));
                if (isFree && Math.floorMod(p.x() + p.z(), POST_EVERY) == 0) {
                    IntStream.rangeClosed(foot, wale)
                            .forEach(y ->
                                    site.edit.set(p.at(y), y == foot ? site.palette.plain(Role.BASE) : site.log()));
                } else if (isFree) {
                    site.edit.set(p.at(wale), site.timber("stairs").top().facing(side.opposite()));
                }
            }
        }
    }

    static void furnish(Site site, Feature yard) {
        Rng rng = site.rng.fork("yard");
        Sketch floor = site.sketch(yard.bounds().centre().at(yard.level()), yard.facing());
        Area room = floor.frame().toLocal(yard.bounds());
        for (String prop : List.of(
                "pit_props", "ore_tub", "post_lamp", "ore_pile", "ore_tub", "post_lamp", "pit_props", "ore_pile")) {
            Area size = Pieces.named(prop).bounds();
            for (Point p : rng.shuffled(room.points().toList())) {
                if (room.contains(p.plus(size.maxX(), size.maxZ())) && floor.stand(prop, p.x(), p.z())) {
                    break;
                }
            }
        }
    }
}
