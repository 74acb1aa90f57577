package dev.hamlet.landscape;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.Rank;
import dev.hamlet.plan.RoadCell;
import dev.hamlet.style.Role;
import dev.hamlet.terrain.Survey;
import dev.hamlet.world.Edit;
import java.util.ArrayList;
import java.util.List;

/** Moves the ground to its graded height, keeping its own surface, and faces steep cuts and fills with stone. */
final class Earthworks {
    private Earthworks() {}

    static void apply(GradedLand land) {
        Mask near = land.taken.grown(1);
        List<Point> moved = new ArrayList<>();
        for (Point p : land.survey.area()) {
            boolean changes = land.heights.get(p) != land.survey.ground(p);
            if (near.has(p) && land.survey.isOpen(p)) {
                clearGrowth(land, p);
            }
            if (changes) {
                move(land, p);
                moved.add(p);
            }
        }
        for (Point p : moved) {
            for (Side side : Side.ALL) {
                retain(land, p, p.step(side));
                retain(land, p.step(side), p);
            }
        }
        land.roads.values().stream()
                .filter(cell -> !cell.overWater()
                        && (cell.rank().compareTo(Rank.STREET) >= 0
                                || (cell.rank() == Rank.LANE && cell.level() <= land.survey.ground(cell.at()))))
                .forEach(cell ->
                        Side.ALL.forEach(side -> faceBank(land, cell, cell.at().step(side))));
    }

    /** No bare soil beside a paved street or a sunken lane. */
    private static void faceBank(GradedLand land, RoadCell street, Point bank) {
        int top = land.heights.get(bank);
        if (canBeFaced(land.survey, bank)
                && !land.roads.containsKey(bank)
                && top < street.level() + 3
                && land.plan.parcels().stream().noneMatch(parcel -> parcel.contains(bank))) {
            land.column(bank, street.level(), top, pos -> land.stone(Role.BASE, pos));
        }
    }

    /** Beside the village only what pricks or towers goes; grass and snow stay. */
    private static void clearGrowth(GradedLand land, Point p) {
        Pos foot = p.at(land.survey.top(p) + 1);
        BlockState growth = land.edit.get(foot);
        if (growth.kind() == Kind.STALK
                || growth.name().equals("sweet_berry_bush")
                || (land.taken.has(p) && growth.kind() == Kind.PLANT && (growth.isSolid() || growth.has("half")))) {
            for (Pos pos = foot; isDryGrowth(land.edit, pos); pos = pos.above()) {
                land.edit.set(pos, BlockState.AIR);
            }
        }
    }

    private static boolean isDryGrowth(Edit edit, Pos pos) {
        return edit.get(pos).kind().isCover() && !edit.get(pos).holdsWater() && !edit.isChanged(pos);
    }

    private static void move(GradedLand land, Point p) {
        Edit edit = land.edit;
        int old = land.survey.ground(p);
        int height = land.heights.get(p);
        BlockState surface = land.survey.column(p).surface();
        BlockState cover = edit.world().get(p.at(old + 1));
        land.column(p, height + 1, old + (cover.kind().isCover() ? 1 : 0), pos -> BlockState.AIR);
        land.column(p, old, height - 1, pos -> surface.kind() == Kind.SOIL ? BlockState.of("dirt") : surface);
        // Bare terracotta keeps its bands.
        if (height > old || surface.kind() != Kind.ROCK) {
            edit.set(p.at(height), surface.name().endsWith("_ore") ? BlockState.of("stone") : surface);
        }
        if (cover.kind() == Kind.SNOW) {
            edit.set(p.at(height + 1), cover);
        }
    }

    /** Stone set into a thin crust over a hollow could be left hanging when the ground beside it is cut. Ice needs no wall. */
    private static boolean canBeFaced(Survey survey, Point p) {
        return survey.isOpenLand(p)
                && !survey.hasTrunk(p)
                && survey.column(p).firmDepth() >= 3
                && !survey.column(p).surface().name().endsWith("ice");
    }

    private static void retain(GradedLand land, Point high, Point low) {
        Survey survey = land.survey;
        int top = land.heights.get(high);
        int bottom = Math.max(land.heights.get(low), survey.isWet(low) ? survey.top(low) - 1 : Survey.NO_GROUND);
        boolean steepened = top - land.heights.get(low) > survey.ground(high) - survey.ground(low);
        if (top - bottom >= 2 && steepened && canBeFaced(survey, high) && survey.isOpen(low)) {
            // A high cliff keeps its own face above the wall.
            int from = Math.max(
                    Math.max(bottom, survey.ground(high) - survey.column(high).firmDepth()) + 1,
                    Math.min(survey.ground(high), survey.ground(low)) - 4);
            int to = top > survey.ground(high) ? top : Math.min(top, survey.ground(low) + 1);
            for (int y = from; y <= to; y++) {
                if (land.edit.get(high.at(y)).kind().isGround()) {
                    land.edit.set(high.at(y), land.palette.weathered(Role.BASE, high.at(y - bottom)));
                }
            }
        }
    }
}
