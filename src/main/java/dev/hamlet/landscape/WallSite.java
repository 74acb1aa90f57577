package dev.hamlet.landscape;

import dev.hamlet.block.BlockState;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.RoadCell;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;

/** Places a wall's blocks, but none in a plot, over a road too low to pass, or in the way along its own walk. */
final class WallSite {
    /** The clear height over a road. */
    static final int GATEWAY = 5;

    private static final int HEADROOM = 3;
    private static final int FOOTING = 2;

    final GradedLand land;
    final WallLayout layout;
    final WallRing ring;
    final Palette palette;
    final WallFabric fabric;

    private final Set<Pos> passage = new HashSet<>();

    WallSite(GradedLand land, WallLayout layout) {
        this.land = land;
        this.layout = layout;
        this.ring = layout.ring;
        this.palette = land.palette;
        this.fabric = WallFabric.of(palette.form());
        for (WallRing.Section section : ring.sections()) {
            if (isMiddle(section)) {
                for (int y = treadTop(section); y < treadTop(section) + HEADROOM; y++) {
                    passage.add(section.at().at(y));
                }
            }
        }
    }

    /** On the line, or filling in its corners where it runs diagonally. */
    boolean isMiddle(WallRing.Section section) {
        return section.offset() == 0 || (section.between() && section.at().manhattan(ring.at(section.place())) == 1);
    }

    /** The height of the air, or of the stair or slab, that lies on the walk's floor. */
    int level(WallRing.Section section) {
        int level = layout.level(section.place());
        return section.between() ? Math.min(level, layout.level(section.place() + 1)) : level;
    }

    /** What leads up to the next higher part of the walk: stairs along an axis, and slabs on a diagonal. */
    BlockState tread(WallRing.Section section) {
        int place = section.place();
        Role role = fabric.isTimber() ? Role.JOINERY : fabric == WallFabric.ADOBE ? Role.MASONRY : Role.STEPS;
        if (section.between()) {
            return layout.level(place) == layout.level(place + 1) ? BlockState.AIR : palette.slab(role);
        }
        if (ring.isSquare(place) && layout.level(place + 1) > layout.level(place)) {
            return palette.stairs(role, ring.along(place));
        }
        return ring.isSquare(place - 1) && layout.level(place - 1) > layout.level(place)
                ? palette.stairs(role, ring.along(place - 1).opposite())
                : BlockState.AIR;
    }

    int treadTop(WallRing.Section section) {
        return level(section) + (tread(section).isAir() ? 0 : 1);
    }

    boolean isPassage(Pos pos) {
        return passage.contains(pos);
    }

    boolean isGateway(Pos pos) {
        RoadCell road = land.roads.get(pos.column());
        return road != null && pos.y() >= road.level() - 1 && pos.y() < road.level() + GATEWAY;
    }

    void put(Pos pos, BlockState state) {
        if (layout.isVacant(pos.column()) && !isGateway(pos) && (state.isAir() || !isPassage(pos))) {
            land.edit.set(pos, state);
        }
    }

    /** Both heights included. */
    void column(Point p, int from, int to, Function<Pos, BlockState> block) {
        for (int y = from; y <= to; y++) {
            put(p.at(y), block.apply(p.at(y)));
        }
    }

    /** From the ground up. */
    void raise(Point p, int top, Function<Pos, BlockState> block) {
        column(p, land.foot(p).y(), top, block);
        land.taken.set(p, true);
    }

    /** A stair that leans on its wall, where the ground is dry. */
    void batter(Pos pos, Side toWall) {
        if (land.survey.isOpenLand(pos.column()) && !land.roads.containsKey(pos.column())) {
            put(pos, palette.stairs(Role.MASONRY, toWall));
        }
    }

    /** On an arm from the wall above it, if there is room. */
    void lamp(Pos pos, Side toWall) {
        if (land.isClear(pos)
                && land.isClear(pos.above())
                && land.isCube(pos.above().step(toWall))
                && !isGateway(pos)) {
            put(pos.above(), palette.fence());
            put(pos, BlockState.of("lantern[hanging=true]"));
        }
    }

    BlockState masonry(Pos pos) {
        int height = pos.y() - land.foot(pos.column()).y();
        // It weathers further up than a house does, or its broad face would be all of one block.
        // Adobe is of the streets' clay, as sandstone would be lost against the sand.
        return height < FOOTING
                ? land.stone(Role.BASE, pos)
                : palette.weathered(
                        fabric == WallFabric.ADOBE ? Role.STREET : Role.MASONRY,
                        new Pos(pos.x() + 64 * height, height / 3, pos.z()));
    }

    /** Masonry, or in a timber wall the given wood on a footing of stone. */
    BlockState body(Pos pos, BlockState wood) {
        return fabric.isTimber()
                        && pos.y()
                                > land.survey.top(pos.column())
                                        + (palette.form().stilts() ? 1 : FOOTING)
                ? wood
                : masonry(pos);
    }

    BlockState floor(Point p) {
        return fabric.isTimber()
                ? palette.plain(Role.JOINERY)
                : palette.patchy(fabric == WallFabric.ADOBE ? Role.MASONRY : Role.STEPS, p);
    }
}
