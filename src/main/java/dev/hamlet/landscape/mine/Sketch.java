package dev.hamlet.landscape.mine;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Rotation;
import dev.hamlet.building.draw.Canvas;
import dev.hamlet.building.draw.Piece;
import dev.hamlet.building.draw.Pieces;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Transform;

/** Draws on the land in a frame of its own. */
record Sketch(Site site, Transform frame) {
    void set(int x, int y, int z, BlockState state) {
        site.edit.set(at(x, y, z), Rotation.apply(frame, state));
    }

    void setIfClear(int x, int y, int z, BlockState state) {
        if (site.isClear(at(x, y, z))) {
            set(x, y, z, state);
        }
    }

    /** Corners included. */
    void fill(int x1, int y1, int z1, int x2, int y2, int z2, BlockState state) {
        for (Point p : Area.between(new Point(x1, z1), new Point(x2, z2))) {
            for (int y = y1; y <= y2; y++) {
                set(p.x(), y, p.z(), state);
            }
        }
    }

    /** A slanting line in the plane of one z, each block face to face with the next. What stands there stays. */
    void slant(int x1, int y1, int x2, int y2, int z, BlockState state) {
        int wide = Math.abs(x2 - x1);
        int high = Math.abs(y2 - y1);
        for (int across = 0, up = 0; across <= wide && up <= high; ) {
            setIfClear(x1 + Integer.signum(x2 - x1) * across, y1 + Integer.signum(y2 - y1) * up, z, state);
            if ((2 * across + 1) * high < (2 * up + 1) * wide) {
                across++;
            } else {
                up++;
            }
        }
    }

    /** A piece of furniture or a prop, with its back to the north. */
    void piece(String name, int x, int z) {
        Piece piece = Pieces.named(name);
        Canvas canvas = new Canvas(piece.bounds());
        piece.draw(canvas, new Transform(new Pos(0, 0, 0), 0, false), site.palette, site.rng.fork(name + at(x, 0, z)));
        canvas.place(site.edit, new Transform(at(x, 0, z), frame.turns(), frame.mirrored()));
    }

    /** Stands a prop where the floor is level and clear, with room round it, and off the roads. */
    boolean stand(String name, int x, int z) {
        Area bounds = Pieces.named(name).bounds();
        Area ground = frame.apply(Area.sized(x + bounds.minX(), z + bounds.minZ(), bounds.width(), bounds.depth()));
        int y = frame.origin().y();
        boolean fits = ground.all(p -> !site.land.roads.containsKey(p)
                        && site.edit.get(p.at(y - 1)).isCube())
                && ground.grown(1).all(p -> site.isClear(p.at(y)) && site.isClear(p.at(y + 1)));
        if (fits) {
            piece(name, x, z);
        }
        return fits;
    }

    Pos at(int x, int y, int z) {
        return frame.apply(new Pos(x, y, z));
    }
}
