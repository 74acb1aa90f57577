package dev.hamlet.building.compound;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.draw.Piece;
import dev.hamlet.building.draw.Pieces;
import dev.hamlet.catalogue.CompoundPart.Trait;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.geom.Transform;
import dev.hamlet.style.Role;
import java.util.Comparator;
import java.util.List;

/** An open yard: a low wall where no range closes it, and beds of flowers or the kind's props. */
record Court(CompoundDraft draft, Mass court) {
    void draw() {
        draft.faces(court).forEach(this::enclose);
        if (court.has(Trait.GARDEN)) {
            plant();
        } else {
            draft.lot.kind().yard().props().forEach(name -> stand(Pieces.named(name)));
        }
    }

    private void enclose(Face face) {
        List<Integer> posts = face.posts();
        boolean timber = draft.manner.isTimbered();
        for (int u = face.whole().from(); u <= face.whole().to(); u++) {
            Pos foot = face.at(u, 0, 0);
            boolean gatepost = face.out() == Side.NORTH && Math.abs(u) == 2;
            boolean pier = gatepost || (posts.contains(u) && Math.abs(foot.x()) > 3);
            if (!draft.isClear(foot)) {
                continue;
            }
            if (pier) {
                int top = gatepost ? 2 : 1;
                draft.canvas.column(foot.column(), 0, top, draft.palette.plain(timber ? Role.FRAME : Role.DRESSING));
                draft.adorn(
                        foot.up(top + 1),
                        gatepost ? BlockState.of("lantern") : draft.palette.slab(timber ? Role.TRIM : Role.DRESSING));
            } else {
                draft.canvas.set(foot, timber ? draft.palette.fence() : draft.palette.shape(Role.DRESSING, "wall"));
            }
        }
    }

    private boolean isFree(Point p) {
        return court.isInside(p) && draft.isSpare(p.at(0)) && !draft.composition.holds(p.at(0));
    }

    /** Beds with a path all round them. */
    private void plant() {
        List<Point> beds = court.walls
                .points()
                .filter(p -> Math.abs(p.x()) > 1
                        && Area.around(p, 3).all(q -> court.isInside(q) && !draft.composition.holds(q.at(0)))
                        && isFree(p))
                .toList();
        for (Point p : beds) {
            long beside = Side.ALL.stream()
                    .filter(side -> beds.contains(p.step(side)))
                    .count();
            draft.canvas.set(p.at(-1), BlockState.of("grass_block"));
            draft.canvas.set(
                    p.at(0),
                    beside <= 2 || draft.palette.isSnowy()
                            ? draft.palette.patchy(Role.HEDGE, p)
                            : draft.resolve("{flower}"));
        }
    }

    /** As far from the way in as it can, with a free block round it but for walls. */
    private void stand(Piece piece) {
        Area bounds = piece.bounds();
        court.walls
                .points()
                .flatMap(p -> Side.ALL.stream().map(side -> Transform.facing(p.at(0), side)))
                .filter(at -> at.apply(bounds).all(this::isFree)
                        && at.apply(bounds)
                                .grown(1)
                                .all(p -> draft.canvas.isAir(p.at(0)) || draft.composition.holds(p.at(0))))
                .filter(at -> piece.parts().stream().allMatch(part -> draft.isClear(at.apply(part.at()))))
                .max(Comparator.comparingInt(
                        at -> Math.abs(at.apply(bounds).centre().x())))
                .ifPresent(at -> piece.draw(draft.canvas, at, draft.palette, draft.rng));
    }
}
