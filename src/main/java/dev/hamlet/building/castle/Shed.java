package dev.hamlet.building.castle;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.compound.Manner;
import dev.hamlet.building.draw.Piece;
import dev.hamlet.building.draw.Pieces;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.geom.Transform;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;
import java.util.List;

/** An open shed on posts, with its furniture along its back, which lies to the north before it is turned. */
record Shed(Masons masons, Area ground, Transform at) {
    static final int DEPTH = 4;

    void draw(List<String> furniture) {
        Palette stone = masons.stone();
        for (Point p : ground) {
            boolean post = ground.isCorner(p) || (p.x() == 4 && ground.width() == 9 && ground.isEdge(p));
            for (int y = 0; y < 3 && (post || p.z() == 0); y++) {
                masons.set(at.apply(p.at(y)), stone.plain(post ? Role.FRAME : Role.JOINERY));
            }
        }
        ground.grown(1).forEach(this::roof);
        int x = 1;
        for (String name : furniture) {
            Piece piece = Pieces.named(name);
            if (x + piece.bounds().width() <= ground.maxX()) {
                piece.draw(
                        masons.canvas(),
                        new Transform(at.apply(new Pos(x, 0, 1)), at.turns(), false),
                        stone,
                        masons.draft().rng);
                x += piece.bounds().width();
            }
        }
        masons.draft().hangLantern(at.apply(new Pos(1, 2, DEPTH - 1)));
        ground.grown(Side.SOUTH, 1).forEach(p -> masons.draft().kept.add(at.apply(p.at(0))));
    }

    /** Of striped cloth where it never rains. */
    private void roof(Point p) {
        Palette stone = masons.stone();
        int run = Math.min(p.z(), ground.maxZ() - p.z()) + 1;
        Pos pos = at.apply(p.at(3));
        if (masons.manner() != Manner.DOMED) {
            Role role = p.x() < 0 || p.x() > ground.maxX() ? Role.TRIM : Role.ROOF;
            if (masons.adorn(pos, run == 0 ? stone.slab(role) : stone.plain(role)) && run == 2) {
                masons.adorn(pos.above(), stone.slab(role));
            }
        } else if (ground.contains(p)) {
            masons.adorn(pos, p.x() % 2 == 0 ? masons.cloth(true, "wool") : BlockState.of("white_wool"));
        }
    }
}
