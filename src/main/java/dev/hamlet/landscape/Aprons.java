package dev.hamlet.landscape;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.Rank;
import dev.hamlet.plan.RoadCell;
import dev.hamlet.style.Role;
import java.util.stream.IntStream;

/** Carries the paving of a close-built street on to the walls beside it, and faces the banks there with stone. */
final class Aprons {
    /** A wall no further off than this has the paving run up to it. */
    private static final int REACH = 3;

    private static final int HIGHEST_BANK = 3;

    private final GradedLand land;
    private final Mask parcels;

    private Aprons(GradedLand land) {
        this.land = land;
        this.parcels = new Mask(land.survey.area());
        land.plan.parcels().forEach(parcel -> parcel.columns().forEach(p -> parcels.set(p, true)));
    }

    /** Once the buildings stand. */
    static void lay(GradedLand land) {
        Aprons aprons = new Aprons(land);
        for (RoadCell road : land.roads.values()) {
            if (!road.overWater() && (land.closeBuilt.has(road.at()) || road.rank() == Rank.SQUARE) && !land.hasGreen) {
                Side.ALL.forEach(side -> aprons.beside(road, side));
            }
        }
    }

    private void beside(RoadCell road, Side side) {
        boolean meetsWall = IntStream.rangeClosed(2, REACH + 1)
                .anyMatch(steps -> isBuilt(road.at().step(side, steps).at(road.level() + 1)));
        for (int steps = 1; steps <= (meetsWall ? REACH : 1); steps++) {
            Point p = road.at().step(side, steps);
            int above = land.heights.get(p) + 1 - road.level();
            if (!isBare(p) || above < -1 || above > HIGHEST_BANK) {
                return;
            }
            if (above > 0) {
                land.column(p, road.level(), land.heights.get(p), pos -> land.palette.plain(Role.BASE));
            } else if (meetsWall || isBySteps(road)) {
                // Beside steps the side of the block below shows too.
                land.column(
                        p,
                        land.heights.get(p) - (isBySteps(road) ? 1 : 0),
                        land.heights.get(p),
                        pos -> land.palette.patchy(Role.STEPS, p));
            } else {
                return;
            }
            if (land.edit.get(land.foot(p)).kind() == Kind.PLANT) {
                land.setOnGround(p, BlockState.AIR);
            }
        }
    }

    private boolean isBySteps(RoadCell road) {
        return Area.around(road.at(), 3)
                .points()
                .map(land.roads::get)
                .anyMatch(near -> near != null && near.tread() != RoadCell.Tread.FLAT);
    }

    private boolean isBuilt(Pos pos) {
        return land.edit.isChanged(pos)
                && land.edit.get(pos).isSolid()
                && !land.edit.get(pos).kind().isGround();
    }

    private static boolean isFlower(BlockState state) {
        return state.kind() == Kind.PLANT && !state.has("half") && !state.isSolid();
    }

    /** Firm natural ground, with nothing on it but what grows there. */
    private boolean isBare(Point p) {
        return land.survey.isOpenLand(p)
                && !land.roads.containsKey(p)
                && !parcels.has(p)
                && land.survey.column(p).firmDepth() > HIGHEST_BANK
                && land.edit.get(land.foot(p).below()).kind().isGround()
                && !land.edit.get(land.foot(p).below()).name().endsWith("ice")
                && (land.isClear(land.foot(p)) || isFlower(land.edit.get(land.foot(p))));
    }
}
