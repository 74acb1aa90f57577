package dev.hamlet.building.roof;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.draft.MassedDraft;
import dev.hamlet.building.shape.Roof;
import dev.hamlet.building.shape.Volume;
import dev.hamlet.catalogue.Exterior;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Role;
import java.util.List;

/** Covers each volume. Where roofs meet the higher one wins, and stairs take their corner shapes later, which forms the valleys. */
public record Roofer(MassedDraft draft, Volume volume) {
    public static void draw(MassedDraft draft) {
        for (Volume volume : draft.massing.volumes()) {
            Roofer roofer = new Roofer(draft, volume);
            for (Point p : volume.cover()) {
                if (volume.roof().isFlat()) {
                    roofer.terrace(p);
                } else {
                    roofer.slope(p);
                }
            }
        }
        for (Volume volume : draft.massing.volumes()) {
            if (!volume.roof().isFlat()
                    && volume.roof().pitch() != Roof.LOW
                    && !draft.exterior.has(Exterior.Detail.HUMBLE)) {
                new Roofer(draft, volume).bargeBoards();
            }
        }
    }

    private void slope(Point p) {
        Volume.Slope slope = volume.slopeAt(p);
        if (isUnderMainRoof(p, slope)) {
            return;
        }
        boolean edge = !volume.roofed().contains(p);
        Role role = isTrim(p, slope) ? Role.TRIM : Role.ROOF;
        // Stairs hold no snow in the game, so the upper slopes of a snowy roof are built of it.
        boolean snowed = draft.palette.isSnowy()
                && !edge
                && slope.run() + 1.6 * draft.rng.noise(p.x(), p.z(), 3)
                        > (volume.part() == Volume.Part.MAIN ? 2.6 : 1.7);
        BlockState whole = snowed ? BlockState.of("snow_block") : draft.palette.patchy(role, p);
        for (int y = slope.bottom(); y < slope.top(); y++) {
            put(p.at(y), edge || snowed ? whole : draft.palette.patchy(Role.ROOF, p));
        }
        if (snowed) {
            boolean crest = slope.ridge() && slope.bottom() < slope.top();
            put(p.at(slope.top()), crest ? BlockState.of("snow[layers=4]") : whole);
            if (!slope.ridge()
                    && draft.canvas.get(p.at(slope.top())).equals(whole)
                    && draft.massing.roofTop(p) == slope.top()) {
                int layers = 1 + (int) (4 * draft.rng.noise(p.z(), p.x(), 2));
                draft.canvas.setIfAir(
                        p.at(slope.top() + 1), BlockState.of("snow").with("layers", layers));
            }
        } else if (volume.roof().pitch() == Roof.LOW) {
            // An upper slab on a wall would leave a slit.
            boolean upper = slope.run() % 2 == 0;
            BlockState slab = draft.palette.patchy(role, "slab", p);
            put(p.at(slope.top()), !upper ? slab : edge && slope.run() == 0 ? slab.top() : whole);
            if (!upper && edge) {
                put(p.at(slope.top() - 1), slab.top());
            }
        } else {
            String shape = slope.ridge() ? "slab" : "stairs";
            BlockState cover = draft.palette.patchy(role, shape, p);
            put(p.at(slope.top()), slope.ridge() ? cover : cover.facing(slope.uphill()));
        }
    }

    /** Verges and ridges are picked out, and eaves where there are no verges. More would drown a small roof. */
    private boolean isTrim(Point p, Volume.Slope slope) {
        if (draft.exterior.has(Exterior.Detail.HUMBLE)) {
            return false;
        }
        Side along = volume.roof().along();
        boolean verge = volume.roofed().stepsTo(along.opposite(), p) < 0
                || volume.roofed().stepsTo(along, p) < 0;
        if (volume.part() == Volume.Part.DORMER) {
            return verge;
        }
        return verge || (volume.roof().hipFrom() == 0 ? slope.run() == 0 : slope.ridge());
    }

    /** A wing's roof runs on into the main body, and shows only where it comes out on top. */
    private boolean isUnderMainRoof(Point p, Volume.Slope slope) {
        Volume main = draft.massing.main();
        return volume.part() != Volume.Part.TOWER
                && !volume.equals(main)
                && volume.walls().stepsTo(volume.roof().along(), p) < 0
                && (!main.cover().contains(p) || slope.top() < main.slopeAt(p).top());
    }

    /** Thickens the verge of a gable from below, and turns up the ends of the ridge. */
    private void bargeBoards() {
        for (Side end : List.of(volume.roof().along(), volume.roof().along().opposite())) {
            if (volume.part() != Volume.Part.MAIN
                    && volume.part() != Volume.Part.TOWER
                    && end == volume.roof().along()) {
                continue;
            }
            for (Point p : volume.cover().edge(end)) {
                Volume.Slope slope = volume.slopeAt(p);
                if (slope.run() == 0
                        || slope.uphill() == end.opposite()
                        || draft.massing.holds(p.at(slope.bottom()))
                        || !draft.canvas.isDrawn(p.at(slope.top()))) {
                    continue;
                }
                if (!slope.ridge()) {
                    Side downhill = slope.uphill().opposite();
                    draft.ornament(p.at(slope.bottom() - 1), draft.palette.corbel(Role.TRIM, downhill));
                } else if (draft.massing.roofTop(p) == slope.top() && volume.part() != Volume.Part.DORMER) {
                    draft.canvas.set(p.at(slope.top()), draft.palette.stairs(Role.TRIM, end));
                }
            }
        }
    }

    private void terrace(Point p) {
        Area walls = volume.walls();
        Pos pos = p.at(volume.slopeAt(p).top());
        if (!walls.isEdge(p)) {
            put(pos, draft.palette.patchy(Role.ROOF, p));
        } else if (walls.isCorner(p)) {
            put(pos, draft.palette.plain(Role.FRAME));
        } else {
            boolean merlon =
                    volume.part() == Volume.Part.TOWER && (p.x() - walls.minX() + p.z() - walls.minZ()) % 2 == 0;
            BlockState parapet = Side.ALL.stream()
                    .filter(side -> walls.isCorner(p.step(side)))
                    .findFirst()
                    .map(toCorner -> draft.palette.stairs(Role.TRIM, toCorner))
                    .orElse(draft.palette.slab(Role.TRIM));
            put(pos, merlon ? draft.palette.plain(Role.TRIM) : parapet);
        }
    }

    private void put(Pos pos, BlockState wanted) {
        // A stair in a gutter that two roofs share would leave a slot into one of them.
        BlockState state = !wanted.isCube() && draft.adjoining.hasRoofAt(pos) ? draft.palette.plain(Role.TRIM) : wanted;
        BlockState there = draft.canvas.get(pos);
        if (!draft.massing.holds(pos) && (there.isAir() || (state.isCube() && !there.isCube()))) {
            draft.canvas.set(pos, state);
        }
    }
}
