package dev.hamlet.building.castle;

import dev.hamlet.building.draw.Piece;
import dev.hamlet.building.draw.Pieces;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Ranking;
import dev.hamlet.geom.Side;
import dev.hamlet.geom.Transform;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The life of the wards: sheds against the wall, the well, a tree, and the kind's props. */
record Bailey(Masons masons) {
    void furnish() {
        Wards wards = masons.wards();
        int side = wards.keepSide();
        shed(List.of("horse_stall", "hay", "trough"));
        shed(List.of("anvil", "firewood", "ashlar"));
        stand("well", new Point(side * 7, Wards.BAILEY + 5));
        stand(tree(), new Point(-side * 8, wards.terrace() - 4));
        stand(tree(), new Point(side * 14, Wards.BAILEY + 3));
        for (int hand : List.of(-1, 1)) {
            stand("banner_lamp", new Point(5 * hand, wards.terrace() + 2));
            stand("shrub", new Point(7 * hand, wards.door().z() + 1));
        }
        for (int hand : List.of(-1, 1)) {
            for (String name : List.of(tree(), "herb_bed", "herb_bed", "bench", tree())) {
                standAside(name, hand);
            }
        }
        List<String> props = masons.land().kind().yard().props();
        for (int i = 0; i < props.size(); i++) {
            int hand = i % 2 == 0 ? 1 : -1;
            stand(props.get(i), new Point(hand * (6 + i / 2), Wards.BAILEY + 4));
        }
    }

    private String tree() {
        return switch (masons.manner()) {
            case GOTHIC, PAGODA -> "tree";
            case ALPINE, STAVE -> "fir";
            case MISSION -> "acacia";
            case DOMED -> "palm";
        };
    }

    private boolean isSpare(Point p, int level) {
        return masons.castle().ward().has(p)
                && masons.wards().level(p) == level
                && !masons.wards().keep().contains(p)
                && (!masons.draft().footprint().contains(p) || isCourt(p))
                && masons.isFree(p.at(level))
                && masons.isFree(p.at(level + 1));
    }

    private boolean isCourt(Point p) {
        return p.z() < masons.wards().door().z()
                && Math.abs(p.x()) < masons.wards().hall().maxX() + 2;
    }

    /** The longest that fits in the lower ward, with its back to a wall and its face to the sun. */
    private void shed(List<String> furniture) {
        int lower = masons.wards().lower();
        List<Point> ward = masons.castle().ward().points().stream()
                .filter(p -> isSpare(p, lower))
                .toList();
        for (int length = 9; length >= 5; length -= 2) {
            Area ground = Area.sized(0, 0, length, Shed.DEPTH);
            Optional<Transform> best = ward.stream()
                    .flatMap(p -> Side.ALL.stream().map(side -> Transform.facing(p.at(lower), side)))
                    .filter(at -> at.apply(ground.grown(Side.SOUTH, 2))
                                    .all(p -> isSpare(p, lower) && Math.abs(p.x()) > Grounds.WAY + 1)
                            && at.apply(ground)
                                    .all(p -> masons.isFree(p.at(lower + 3)) && masons.isFree(p.at(lower + 4))))
                    .max(Comparator.comparingInt(at -> {
                        Side front = masons.land().transform().apply(at.apply(Side.SOUTH));
                        return 3 * (front.dx() + front.dz())
                                + at.apply(ground.grown(1)).count(p -> !isSpare(p, lower));
                    }));
            if (best.isPresent()) {
                new Shed(masons, ground, best.get()).draw(furniture);
                return;
            }
        }
    }

    /** On the lawn between the buildings and the wall, if there is one. */
    private void standAside(String name, int hand) {
        Wards wards = masons.wards();
        stand(
                name,
                new Point(hand * (wards.hall().maxX() + 17), wards.hall().minZ() - 5),
                p -> wards.level(p) == 0 && hand * p.x() > wards.hall().maxX() + 8);
    }

    private void stand(String name, Point near) {
        // What is large stays out of the court before the hall.
        boolean large = Pieces.named(name).bounds().width() >= 5;
        Wards wards = masons.wards();
        stand(
                name,
                near,
                p -> Math.abs(p.x())
                        > (large && wards.level(p) == 0 ? wards.hall().maxX() + 4 : Grounds.WAY + 1));
    }

    /** As near to a place as it finds room, with a free way round it. */
    private void stand(String name, Point near, Predicate<Point> allowed) {
        Piece piece = Pieces.named(name);
        Area feet = Area.holding(
                piece.parts().stream().filter(part -> part.at().y() <= 1).toList(),
                part -> part.at().column());
        for (Point p : Ranking.cheapestFirst(
                masons.castle().ward().points().stream().filter(allowed).toList(), near::distance)) {
            int level = masons.wards().level(p);
            Transform at = Transform.facing(
                    p.plus(-feet.centre().x(), -feet.centre().z()).at(level), Side.NORTH);
            if (at.apply(feet).all(foot -> isSpare(foot, level))
                    && at.apply(feet)
                            .grown(1)
                            .all(beside -> masons.wards().level(beside) == level
                                    && masons.canvas().isAir(beside.at(level)))
                    && piece.parts().stream()
                            .allMatch(part -> part.at().y() < 0 || masons.isFree(at.apply(part.at())))) {
                piece.draw(masons.canvas(), at, masons.stone(), masons.draft().rng);
                return;
            }
        }
    }
}
