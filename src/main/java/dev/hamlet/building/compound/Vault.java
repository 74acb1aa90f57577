package dev.hamlet.building.compound;

import dev.hamlet.block.BlockState;
import dev.hamlet.catalogue.CompoundPart.Trait;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Role;

/** The piers of a cellar, and the tombs between them if it is a crypt. None stands within a block of the stairs. */
record Vault(CompoundDraft draft, Mass cellar, int floor) {
    private static final int BAY = 4;

    void draw() {
        Area room = cellar.walls.grown(-1);
        Point middle = room.centre();
        for (Point p : room.grown(-1)) {
            int x = Math.floorMod(p.x() - middle.x(), BAY);
            int z = Math.floorMod(p.z() - middle.z(), BAY);
            if (x == BAY / 2 && z == BAY / 2 && isFree(Area.around(p, 3))) {
                draft.canvas.column(p, floor, -2, draft.palette.plain(Role.DRESSING));
                Side.ALL.forEach(side -> draft.canvas.setIfAir(
                        p.step(side).at(-2), draft.palette.corbel(Role.DRESSING, side.opposite())));
            } else if (x == 0
                    && z == 0
                    && cellar.has(Trait.TOMBS)
                    && isFree(new Area(p.x() - 1, p.z() - 2, p.x() + 1, p.z() + 1))) {
                draft.canvas.set(p.at(floor), BlockState.of("chiseled_quartz_block"));
                draft.canvas.set(p.at(floor + 1), BlockState.of("lantern"));
                draft.canvas.set(p.plus(0, -1).at(floor), BlockState.of("quartz_stairs[half=top,facing=south]"));
            }
        }
    }

    /** A pier's own neighbours may be a corner of it. */
    private boolean isFree(Area area) {
        return area.all(p -> draft.isSpare(p.at(floor))
                        || draft.canvas.get(p.at(floor)).equals(draft.palette.plain(Role.DRESSING)))
                && area.all(p -> draft.isCube(p.at(-1)));
    }
}
