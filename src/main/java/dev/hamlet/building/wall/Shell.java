package dev.hamlet.building.wall;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.draft.MassedDraft;
import dev.hamlet.building.shape.Volume;
import dev.hamlet.catalogue.Exterior;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Form;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;
import java.util.stream.Stream;

/** Draws the bare walls and floors of a massing, and hollows it out. */
public record Shell(MassedDraft draft) {
    /** Joists show as beams in the ceiling below, and lead the eye down the room. */
    private static final int JOIST_SPACING = 3;

    public void draw() {
        for (Point p : draft.canvas.area()) {
            for (int y = draft.massing.roofTop(p); y >= 0; y--) {
                fill(p.at(y));
            }
        }
        for (int storey = 0; storey < draft.massing.storeys(); storey++) {
            floor(storey);
        }
    }

    private void fill(Pos pos) {
        if (draft.massing.holds(pos)) {
            Volume tallest = null;
            for (Volume volume : draft.massing.volumes()) {
                if ((tallest == null || rank(volume) > rank(tallest)) && isWallOf(volume, pos)) {
                    tallest = volume;
                }
            }
            draft.canvas.set(pos, tallest == null ? BlockState.AIR : wall(tallest, pos));
        }
    }

    private static int rank(Volume volume) {
        return volume.part() == Volume.Part.DORMER ? 0 : volume.eave();
    }

    private boolean isWallOf(Volume volume, Pos pos) {
        Point p = pos.column();
        if (volume.part() == Volume.Part.DORMER) {
            return volume.roofed().isEdge(p)
                    && volume.holds(pos)
                    && !draft.massing.main().holds(pos);
        }
        if (!volume.wallsAt(pos.y()).isEdge(p) || !volume.holds(pos)) {
            return false;
        }
        // Where two volumes of a storey meet there is no wall, so that rooms can grow across.
        int storey = Math.min(volume.storeyAt(pos.y()), volume.storeys() - 1);
        return !draft.massing.interior(storey).contains(p)
                || (volume.storeyAt(pos.y()) > 0
                        && !Area.around(p, 3).all(near -> draft.massing.holds(near.at(pos.y()))));
    }

    private BlockState wall(Volume volume, Pos pos) {
        Palette palette = draft.palette;
        Area walls = volume.wallsAt(pos.y());
        Side along = pos.z() == walls.minZ() || pos.z() == walls.maxZ() ? Side.EAST : Side.SOUTH;
        boolean corner = walls.isCorner(pos.column());
        boolean inLoft = volume.hasLoft() && pos.y() >= volume.eave();
        boolean atFloor = pos.y() <= volume.eave()
                && !inLoft
                && (pos.y() == volume.eave()
                        || (pos.y() == volume.floorY(volume.storeyAt(pos.y())) - 1
                                && volume.storeyAt(pos.y()) < volume.storeys()));
        boolean inGable = pos.y() > volume.eave() || inLoft || volume.part() == Volume.Part.DORMER;
        Form.Walls built = draft.wallsAt(volume, pos.y());
        if (built == Form.Walls.MASONRY && draft.lot.plot().inRow() && pos.z() == walls.maxZ() && !corner) {
            // Stone is for the street; plaster at the back lights the room, and sets off its hearth.
            built = Form.Walls.FRAMED;
        }
        if (!corner && !atFloor && built != Form.Walls.ADOBE && isPartyWall(walls, pos)) {
            return palette.plain(pos.y() == 0 ? Role.JOINERY : Role.INFILL);
        }
        return switch (built) {
            case FRAMED -> {
                if (corner && pos.y() <= volume.eave()) {
                    yield palette.plain(Role.FRAME);
                }
                if (atFloor && volume.part() != Volume.Part.DORMER) {
                    yield palette.plain(Role.BEAM).along(along);
                }
                if (pos.y() == 0 && !draft.onPosts) {
                    yield palette.plain(Role.BASE);
                }
                yield draft.exterior.walls() == Exterior.Walls.BOARDED
                        ? palette.plain(Role.FLOOR)
                        : palette.weathered(inGable ? Role.GABLE : Role.INFILL, pos);
            }
            case LOG -> {
                if (corner || atFloor) {
                    yield palette.plain(Role.BEAM).along(corner && pos.y() % 2 == 0 ? along.right() : along);
                }
                yield inGable
                        ? palette.weathered(Role.GABLE, pos)
                        : palette.weathered(Role.INFILL, pos).along(along);
            }
            case ADOBE ->
                pos.y() == 0
                        ? palette.plain(Role.BASE)
                        : corner || atFloor ? palette.plain(Role.FRAME) : palette.weathered(Role.INFILL, pos);
            case MASONRY -> {
                boolean allStone = draft.exterior.has(Exterior.Detail.STATELY) || volume.part() == Volume.Part.TOWER;
                if (!allStone && (inGable || atFloor)) {
                    yield inGable
                            ? palette.weathered(Role.GABLE, pos)
                            : palette.plain(Role.BEAM).along(along);
                }
                yield corner ? palette.plain(Role.STEPS) : palette.weathered(Role.MASONRY, pos.above());
            }
        };
    }

    /** Only rooms see it, so it is panelled and plastered whatever the house is built of. */
    private boolean isPartyWall(Area walls, Pos pos) {
        return Stream.of(Side.WEST, Side.EAST)
                .anyMatch(side -> walls.stepsTo(side, pos.column()) == 0 && draft.adjoining.hasRoomAt(pos.step(side)));
    }

    private void floor(int storey) {
        Palette palette = draft.palette;
        int y = draft.massing.floorY(storey) - 1;
        boolean flagged = storey == 0 && draft.exterior.has(Exterior.Detail.FLAGSTONES);
        for (Point p : draft.massing.footprint(storey)) {
            if (storey == 0 || draft.canvas.isAir(p.at(y))) {
                boolean joist = storey > 0 && Math.floorMod(p.x(), JOIST_SPACING) == 0;
                BlockState wood = joist ? palette.plain(Role.BEAM).along(Side.SOUTH) : palette.plain(Role.FLOOR);
                String flagstone = (p.x() + p.z() & 1) == 0 ? "polished_andesite" : "polished_diorite";
                draft.canvas.set(p.at(y), flagged ? BlockState.of(flagstone) : wood);
            }
        }
    }
}
