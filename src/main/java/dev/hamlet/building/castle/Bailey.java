package dev.hamlet.building.castle;

import dev.hamlet.building.draw.Piece;
import dev.hamlet.building.draw.Pieces;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Ranking;
import dev.hamlet.geom.Side;
import dev.hamlet.geom.Transform;
import java.util.List;

/** The life of the wards: sheds against the wall, the well, a tree, and the kind's props. */
record Bailey(Masons masons) {
    void furnish() {
        Wards wards = masons.wards();
        int side = wards.keepSide();
        shed(-side, List.of("horse_stall", "hay", "trough"));
        shed(side, List.of("anvil", "firewood", "ashlar"));
        stand("well", new Point(-side * 7, Wards.BAILEY + 5));
        stand(tree(), new Point(side * 6, wards.terrace() + 4));
        List<String> props = masons.land().kind().yard().props();
        for (int i = 0; i < props.size(); i++) {
            int hand = i % 2 == 0 ? 1 : -1;
            stand(
                    props.get(i),
                    i % 4 < 2
                            ? new Point(hand * 9, Wards.BAILEY + 4)
                            : new Point(hand * 5, wards.door().z() - 4));
        }
        masons.castle().ward().points().forEach(this::plant);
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

    /** The longest that fits in the lower ward, as far from the way in as can be. */
    private void shed(int side, List<String> furniture) {
        int lower = masons.wards().lower();
        for (int length = 9; length >= 5; length -= 2) {
            for (int near = 24; near > 4; near--) {
                for (int z = Wards.GATE; z < masons.wards().terrace(); z++) {
                    Area ground = Wards.across(side, near, near + length - 1, z, z + 3);
                    if (ground.grown(Side.SOUTH, 1).all(p -> isSpare(p, lower))) {
                        new Shed(masons, ground, lower).draw(furniture);
                        return;
                    }
                }
            }
        }
    }

    /** As near to a place as it finds room, with a free way round it. */
    private void stand(String name, Point near) {
        Piece piece = Pieces.named(name);
        Area feet = Area.holding(
                piece.parts().stream().filter(part -> part.at().y() <= 1).toList(),
                part -> part.at().column());
        for (Point p : Ranking.cheapestFirst(masons.castle().ward().points(), near::distance)) {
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

    private void plant(Point p) {
        Pos foot = p.at(masons.wards().level(p));
        double lot = masons.draft().rng.at(p.x(), 1, p.z());
        if (masons.canvas().get(foot.below()).name().equals("grass_block")
                && lot < 0.3
                && !masons.fine().isSnowy()) {
            masons.adorn(foot, masons.draft().resolve(lot < 0.08 ? "{flower}" : "short_grass"));
        }
    }
}
