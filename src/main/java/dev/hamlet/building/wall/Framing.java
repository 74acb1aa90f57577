package dev.hamlet.building.wall;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.draft.MassedDraft;
import dev.hamlet.building.shape.Volume;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Form;
import dev.hamlet.style.Role;
import java.util.stream.IntStream;

/** Gives walls their depth: posts and brackets, crossed logs, beam ends or buttresses, as the way of building has it. */
public record Framing(MassedDraft draft, Wall wall) {
    public void draw() {
        if (wall.isInLoft()) {
            return;
        }

        Form.Walls walls = draft.wallsAt(wall.volume(), wall.floorY() + 1);
        for (int index : wall.posts()) {
            Point post = wall.cells().get(index);
            boolean corner = index == 0 || index == wall.cells().size() - 1;
            if (draft.blind.contains(post.at(wall.floorY() + 1))) {
                continue;
            }
            carryOverhang(post);
            switch (walls) {
                case FRAMED -> timberPost(post);
                case LOG -> logEnds(post, corner);
                case MASONRY -> buttress(post, corner);
                case ADOBE -> batter(post, corner);
            }
        }
        if (walls == Form.Walls.ADOBE) {
            beamEnds();
        }
    }

    private void carryOverhang(Point post) {
        Pos under = post.step(wall.out()).at(wall.volume().floorY(wall.storey() + 1) - 2);
        if (draft.massing.holds(under.above())) {
            draft.ornament(under, draft.palette.corbel(Role.JOINERY, wall.out().opposite()));
        }
    }

    private void timberPost(Point post) {
        for (int y = wall.floorY(); y <= wall.topY(); y++) {
            if (draft.isCube(post.at(y))) {
                draft.canvas.set(post.at(y), draft.palette.plain(Role.FRAME));
            }
        }
        Pos head = post.step(wall.out()).at(wall.topY());
        // Brackets go under the main eaves alone: one at every post and floor would bury the wall.
        if (draft.canvas.get(head.above()).isSolid()
                && wall.topY() >= 2
                && wall.volume().part() != Volume.Part.WING
                && !draft.lot.plot().inRow()) {
            draft.ornament(head, draft.palette.corbel(Role.JOINERY, wall.out().opposite()));
        }
    }

    private void logEnds(Point post, boolean corner) {
        if (!corner) {
            timberPost(post);
            return;
        }
        for (int y = wall.floorY(); y <= wall.topY() + 1; y++) {
            if (draft.canvas.get(post.at(y)).is("axis", wall.out().axis())
                    && ((wall.storey() == 0 && wall.volume().part() == Volume.Part.MAIN) || y > wall.topY())
                    && (Math.abs(post.x()) > 2 || wall.out() != Side.NORTH)) {
                draft.ornament(
                        post.step(wall.out()).at(y),
                        draft.palette.plain(Role.BEAM).along(wall.out()));
            }
        }
    }

    private void buttress(Point post, boolean corner) {
        if (draft.lot.plot().inRow()) {
            return;
        }
        Point foot = post.step(wall.out());
        boolean tall = wall.topY() > 3 + wall.volume().lift() || wall.volume().part() == Volume.Part.TOWER;
        if (wall.storey() > 0) {
            if (wall.volume().part() == Volume.Part.TOWER
                    && (wall.volume().storeys() - wall.storey()) % 3 == 1
                    && draft.isOutdoors(foot.at(wall.floorY() - 2))) {
                BlockState cornice = draft.palette.corbel(Role.STEPS, wall.out().opposite());
                wall.cells().forEach(p -> draft.ornament(p.step(wall.out()).at(wall.floorY() - 1), cornice));
            }
            return;
        }
        if (!corner && !tall) {
            timberPost(post);
            return;
        }
        int height = tall ? Math.max(2, wall.topY() - 2) : 0;
        if (IntStream.rangeClosed(0, height).allMatch(y -> !draft.canvas.isDrawn(foot.at(y)))
                && draft.lot.ground(foot) > -5) {
            for (int y = draft.lot.ground(foot) + 1; y < height; y++) {
                draft.canvas.set(foot.at(y), draft.palette.weathered(y <= 0 ? Role.BASE : Role.MASONRY, foot.at(y)));
            }
            Role coping = draft.walls == Form.Walls.ADOBE ? Role.BASE : Role.STEPS;
            draft.ornament(
                    foot.at(height), draft.palette.stairs(coping, wall.out().opposite()));
        }
    }

    private void batter(Point post, boolean corner) {
        if (corner && wall.storey() == 0) {
            buttress(post, true);
        }
    }

    private void beamEnds() {
        if (wall.storey() == wall.volume().storeys() - 1 && wall.out().dx() == 0) {
            for (int i = 2; i < wall.cells().size() - 2; i += 2) {
                Pos end = wall.cells().get(i).step(wall.out()).at(wall.topY() + 1);
                draft.ornament(end, draft.palette.plain(Role.BEAM).along(wall.out()));
            }
        }
    }
}
