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

/** An open shed on posts, with its back to the north and its furniture along that. */
record Shed(Masons masons, Area ground, int floor) {
    void draw(List<String> furniture) {
        Palette stone = masons.stone();
        for (Point p : ground) {
            int across = p.x() - ground.minX();
            boolean post = ground.isCorner(p) || (across == 4 && ground.width() == 9 && ground.isEdge(p));
            if (post || p.z() == ground.minZ()) {
                masons.canvas().column(p, floor, floor + 2, stone.plain(post ? Role.FRAME : Role.JOINERY));
            }
        }
        for (Point p : ground.grown(1)) {
            int run = Math.min(p.z() - ground.minZ(), ground.maxZ() - p.z()) + 1;
            boolean cloth = masons.manner() == Manner.DOMED;
            if (cloth && ground.contains(p)) {
                masons.adorn(
                        p.at(floor + 3), p.x() % 2 == 0 ? masons.cloth(true, "wool") : BlockState.of("white_wool"));
            } else if (!cloth) {
                Role role = p.x() < ground.minX() || p.x() > ground.maxX() ? Role.TRIM : Role.ROOF;
                masons.adorn(p.at(floor + 3), run == 0 ? stone.slab(role) : stone.plain(role));
                if (run == 2) {
                    masons.adorn(p.at(floor + 4), stone.slab(role));
                }
            }
        }
        int x = ground.minX() + 1;
        for (String name : furniture) {
            Piece piece = Pieces.named(name);
            if (x + piece.bounds().width() <= ground.maxX()) {
                piece.draw(
                        masons.canvas(),
                        new Transform(new Pos(x, floor, ground.minZ() + 1), 0, false),
                        stone,
                        masons.draft().rng);
                x += piece.bounds().width();
            }
        }
        masons.draft().hangLantern(new Pos(ground.minX() + 1, floor + 2, ground.maxZ()));
        ground.edge(Side.SOUTH)
                .grown(Side.NORTH, 1)
                .grown(Side.SOUTH, 1)
                .forEach(p -> masons.draft().kept.add(p.at(floor)));
    }
}
