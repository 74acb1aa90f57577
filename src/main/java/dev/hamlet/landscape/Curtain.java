package dev.hamlet.landscape;

import dev.hamlet.block.BlockState;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Ranking;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;
import java.util.List;
import java.util.function.Function;

/** A thick wall that is walked on, with battlements or stakes outside and a rail within. */
record Curtain(WallSite site, Mask stairs) {
    private static final int BUTTRESS_SPACING = 6;
    private static final int LAMP_SPACING = 12;
    private static final int SHORTEST_ROOF = 7;

    static void draw(GradedLand land, Rng rng) {
        WallSite site = new WallSite(land, new WallLayout(land, rng.fork("towers")));
        Curtain curtain = new Curtain(site, WallStairs.build(site));
        site.ring.sections().stream()
                .filter(section -> !site.layout.isInBastion(section.at()))
                .forEach(curtain::build);
        curtain.roofRuns(rng);
        List<WallLayout.Bastion> towers = Ranking.cheapestFirst(site.layout.towers, WallLayout.Bastion::place);
        List<WallFabric.Crown> crowns = site.fabric.towers;
        for (int i = 0; i < towers.size(); i++) {
            new WallTower(site, towers.get(i))
                    .build(crowns.get(i % crowns.size()), rng.nextInt(3) * (site.fabric.isTimber() ? 0 : 1), rng);
        }
        site.layout.gates.forEach(gate -> new Gatehouse(site, gate).build(rng));
    }

    private void build(WallRing.Section section) {
        if (section.offset() == WallRing.PARAPET) {
            switch (site.fabric) {
                case STONE -> battlement(section);
                case ADOBE -> steppedParapet(section);
                case LOGS, STOCKADE -> stakes(section);
            }
        } else if (section.offset() > -WallRing.PARAPET) {
            core(section);
        } else if (!stairs.has(section.at())) {
            rail(section);
        }
    }

    private void core(WallRing.Section section) {
        Point p = section.at();
        int level = site.level(section);
        BlockState wood = section.place() % 4 == 0 || !site.ring.isSquare(section.place())
                ? site.land.log(false)
                : site.land.log(true).along(site.ring.along(section.place()));
        raise(section, level - 2, pos -> site.body(pos, wood));
        site.put(p.at(level - 1), site.floor(p));
        site.column(p, level, level + 3, pos -> pos.y() == level ? site.tread(section) : BlockState.AIR);
    }

    /** Water passes under it, through a grating. */
    private void raise(WallRing.Section section, int top, Function<Pos, BlockState> block) {
        Point p = section.at();
        if (!isWaterGate(section)) {
            site.raise(p, top, block);
            return;
        }
        int surface = site.land.survey.top(p);
        site.column(p, surface + (section.place() % BUTTRESS_SPACING == 3 ? 4 : 3), top, block);
        if (site.isMiddle(section)) {
            site.raise(
                    p,
                    surface + (section.place() % BUTTRESS_SPACING == 3 ? 3 : 2),
                    pos -> BlockState.of("iron_bars").with("waterlogged", pos.y() <= surface));
        }
    }

    private boolean isWaterGate(WallRing.Section section) {
        return Math.abs(section.place() % BUTTRESS_SPACING - 3) <= 1
                && Area.around(site.ring.at(section.place()), 5).all(site.land.survey::isWet);
    }

    private Side toWall(WallRing.Section section) {
        Point middle = site.ring.at(section.place());
        return section.at().toward(middle);
    }

    /** Whether a parapet's column touches the walk with a face; on a diagonal every other does. */
    private boolean isBesideWalk(WallRing.Section section) {
        return site.ring.isSquare(section.place()) || section.between();
    }

    private void battlement(WallRing.Section section) {
        Point p = section.at();
        Palette palette = site.palette;
        int floor = site.level(section) - 1;
        int top = site.treadTop(section);
        boolean square = site.ring.isSquare(section.place());
        boolean onRoad = site.land.roads.containsKey(p);
        if (section.place() % BUTTRESS_SPACING == 0 && isBesideWalk(section) && !onRoad) {
            site.raise(p, floor, site::masonry);
        } else if (isBesideWalk(section)) {
            site.batter(site.land.foot(p), toWall(section));
            site.put(
                    p.at(floor - 1),
                    section.place() % 2 == 0
                            ? palette.corbel(Role.MASONRY, toWall(section))
                            : palette.slab(Role.MASONRY).top());
        }
        site.column(p, floor, top, pos -> palette.plain(Role.MASONRY));
        if (square ? section.place() % 3 != 2 : section.place() % 2 == 0) {
            site.put(p.at(top + 1), palette.plain(Role.MASONRY));
            site.put(p.at(top + 2), palette.slab(Role.STEPS));
        }
    }

    private void steppedParapet(WallRing.Section section) {
        Point p = section.at();
        Palette palette = site.palette;
        int top = site.treadTop(section);
        int band = site.level(section) - 1;
        raise(section, top, pos -> pos.y() == band ? palette.plain(Role.MASONRY) : site.masonry(pos));
        int phase = section.place() % 4;
        if (!site.ring.isSquare(section.place())) {
            site.put(p.at(top + 1), phase % 2 == 0 && section.between() ? palette.plain(Role.MASONRY) : BlockState.AIR);
        } else if (phase == 0) {
            site.put(p.at(top + 1), palette.plain(Role.MASONRY));
            site.put(p.at(top + 2), palette.slab(Role.MASONRY));
            site.put(
                    p.step(toWall(section), -1).at(band - 1),
                    site.land.log(true).along(toWall(section)));
        } else if (phase != 2) {
            site.put(p.at(top + 1), palette.slab(Role.MASONRY));
        }
    }

    private void stakes(WallRing.Section section) {
        Point p = section.at();
        Palette palette = site.palette;
        boolean tall = (site.ring.isSquare(section.place()) ? section.place() % 2 == 0 : section.between());
        int top = site.treadTop(section) + (tall ? 1 : 0);
        int band = site.level(section) - 2;
        raise(
                section,
                top,
                pos -> site.body(pos, pos.y() == band ? palette.plain(Role.JOINERY) : site.land.log(false)));
        if (tall) {
            site.put(p.at(top + 1), palette.fence());
        }
    }

    private void rail(WallRing.Section section) {
        Point p = section.at();
        Palette palette = site.palette;
        boolean adobe = site.fabric == WallFabric.ADOBE;
        int floor = site.treadTop(section) - 1;
        boolean post = section.place() % 3 == 0 && isBesideWalk(section);
        site.column(p, site.level(section) - 1, floor, pos -> palette.plain(adobe ? Role.MASONRY : Role.JOINERY));
        site.put(p.at(floor + 1), adobe ? palette.shape(Role.MASONRY, "wall") : palette.fence());
        if (post) {
            site.put(p.at(site.level(section) - 2), palette.corbel(Role.JOINERY, toWall(section)));
        }
        if (post && section.place() % LAMP_SPACING == 0) {
            site.put(p.at(floor + 2), BlockState.of("lantern"));
        } else if (section.place() % LAMP_SPACING == LAMP_SPACING / 2 + 1 && isBesideWalk(section)) {
            site.put(p.at(site.level(section) - 2), BlockState.of("lantern[hanging=true]"));
        }
    }

    private void roofRuns(Rng rng) {
        for (int first = 0; first < site.ring.length(); first++) {
            int last = first;
            while (last + 1 < site.ring.length()
                    && canBeRoofed(last + 1)
                    && site.layout.level(last + 1) == site.layout.level(first)) {
                last++;
            }
            if (last - first >= SHORTEST_ROOF && rng.chance(site.fabric.roofed)) {
                for (int place = first + 1; place <= last; place++) {
                    roof(place, place == last || (place - first) % 3 == 1, (place - first) % 6 == 4);
                }
            }
            first = last;
        }
    }

    private boolean canBeRoofed(int place) {
        return site.ring.isSquare(place)
                && !site.ring.isCorner(place)
                && !site.layout.isInBastion(site.ring.at(place))
                && site.layout.level(place - 1) <= site.layout.level(place)
                && site.layout.level(place + 1) <= site.layout.level(place);
    }

    private void roof(int place, boolean posts, boolean lamp) {
        Palette palette = site.palette;
        Pos middle = site.ring.at(place).at(site.layout.level(place));
        for (Side side : List.of(site.ring.out(place), site.ring.out(place).opposite())) {
            Pos edge = middle.step(side, WallRing.PARAPET);
            for (int up = 1; posts && up <= 2 && !stairs.has(edge.column()); up++) {
                if (!site.land.isCube(edge.up(up))) {
                    site.put(edge.up(up), palette.fence());
                }
            }
            site.put(edge.up(3), palette.stairs(Role.ROOF, side.opposite()));
            site.put(middle.step(side).up(3), palette.corbel(Role.JOINERY, side));
            site.put(middle.step(side).up(4), palette.stairs(Role.ROOF, side.opposite()));
        }
        site.put(middle.up(4), palette.plain(Role.ROOF));
        site.put(middle.up(5), palette.slab(Role.TRIM));
        // A tower's corbels come later, and take the place of the roof next to it.
        if (lamp && !Area.around(middle.column(), 3).any(site.layout::isInBastion)) {
            site.put(middle.up(3), BlockState.of("lantern[hanging=true]"));
        }
    }
}
