package dev.hamlet.landscape.port;

import dev.hamlet.block.BlockState;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.landscape.GradedLand;
import dev.hamlet.plan.Feature;
import dev.hamlet.plan.Rank;
import dev.hamlet.plan.RoadCell;
import dev.hamlet.style.Form;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;
import java.util.Optional;
import java.util.stream.IntStream;

/** Builds the quays and piers up from the bed of the harbour, and sets bollards, lamps and cargo along their edges. */
final class Quayside {
    private static final int PILES_APART = 3;

    /** The edge repeats after so many blocks. */
    private static final int BAY = 12;

    private final GradedLand land;
    private final Palette palette;

    /** Where one steps off the quay: on to a gangplank, a crane or a slipway, or through a door. */
    private final Mask inUse;

    private final Rng rng;

    Quayside(GradedLand land, Rng rng) {
        this.land = land;
        this.palette = land.palette;
        this.rng = rng;
        this.inUse = land.beforeDoors(5);
        for (Feature feature : land.plan.features()) {
            if (feature.sort() == Feature.Sort.SHIP) {
                feature.line().forEach(plank -> inUse.set(Area.around(plank.column(), 5), true));
            } else if (feature.sort() == Feature.Sort.CRANE || feature.sort() == Feature.Sort.SLIPWAY) {
                inUse.set(feature.bounds().grown(1), true);
            }
        }
    }

    /** Those who build in logs or on stilts build their quays so too. */
    static boolean isOfTimber(Palette palette) {
        return palette.form().stilts() || palette.form().walls() == Form.Walls.LOG;
    }

    void build(Feature deck) {
        boolean isTimber = deck.sort() == Feature.Sort.PIER || isOfTimber(palette);
        for (Point p : deck.bounds()) {
            RoadCell cell = land.roads.get(p);
            if (cell != null && cell.level() == deck.level()) {
                found(land, p, cell.level(), isTimber, waterside(p).isPresent());
                boolean isEdge = Area.around(p, 3).any(this::isOpenWater);
                if (cell.rank() != Rank.SQUARE || cell.overWater()) {
                    land.edit.set(p.at(cell.level() - 1), surface(p, cell, isTimber, isEdge));
                }
            }
        }
    }

    /** What carries the deck over a column of water: a wall, or here and there a pile. */
    static void found(GradedLand land, Point p, int level, boolean isTimber, boolean isEdge) {
        boolean hasPile = isEdge
                ? Math.floorMod(p.x() + p.z(), PILES_APART) == 0
                : Math.floorMod(p.x(), PILES_APART) + Math.floorMod(p.z(), PILES_APART) == 0;
        for (int y = land.survey.ground(p) + 1; y < level - 1 && land.survey.isWet(p) && (hasPile || !isTimber); y++) {
            land.edit.set(p.at(y), isTimber ? Timbers.mast() : land.palette.weathered(Role.BASE, p.at(y - level + 3)));
        }
    }

    private BlockState surface(Point p, RoadCell cell, boolean isTimber, boolean isEdge) {
        if (isTimber) {
            return isEdge && cell.rank() != Rank.LANE
                    ? Timbers.spar().along(cell.uphill())
                    : BlockState.of(
                            rng.at(
                                                    p.x() * cell.uphill().dx(),
                                                    0,
                                                    p.z() * cell.uphill().dz())
                                            < 0.3
                                    ? "oak_planks"
                                    : "spruce_planks");
        }
        return isEdge ? palette.plain(Role.BASE) : palette.patchy(Role.STREET, p);
    }

    private boolean isOpenWater(Point p) {
        return land.survey.isWet(p)
                && !land.roads.containsKey(p)
                && land.plan.plots().stream().noneMatch(plot -> plot.bounds().contains(p));
    }

    private Optional<Side> waterside(Point p) {
        return Side.ALL.stream().filter(side -> isOpenWater(p.step(side))).findFirst();
    }

    void furnish(Feature deck) {
        boolean isNarrow = Math.min(deck.bounds().width(), deck.bounds().depth()) <= 3;
        for (Point p : deck.bounds()) {
            Optional<Side> out = waterside(p);
            RoadCell cell = land.roads.get(p);
            if (out.isPresent() && cell != null && cell.level() == deck.level() && !inUse.has(p)) {
                Pos foot = p.at(deck.level());
                int place = Math.floorMod(p.x() + p.z(), BAY);
                if (isNarrow) {
                    post(foot.step(out.get()), place);
                } else if (isStraight(p, out.get())) {
                    edge(foot, out.get(), place);
                }
            }
        }
    }

    /** Whether there is a whole quay behind, so that nothing there can stop the way. */
    private boolean isStraight(Point p, Side out) {
        return Area.between(p.step(out.left()), p.step(out.right()).step(out, -4))
                .all(land.roads::containsKey);
    }

    /** A narrow deck has its posts beside it, in the water. */
    private void post(Pos foot, int place) {
        Point p = foot.column();
        if (place % PILES_APART == 0
                && land.survey.isOpen(p)
                && !land.taken.has(p)
                && land.edit.get(foot).isAir()) {
            for (int y = land.survey.ground(p) + 1; y <= foot.y(); y++) {
                land.edit.set(p.at(y), Timbers.mast());
            }
            if (place == 0) {
                land.edit.set(foot.above(), palette.fence());
                land.edit.set(foot.up(2), BlockState.of("lantern"));
            }
        }
    }

    private void edge(Pos foot, Side out, int place) {
        Rng own = rng.fork("edge " + foot);
        if (!IntStream.range(0, 4).allMatch(up -> land.edit.get(foot.up(up)).isAir())) {
            return;
        }
        if (place == 0) {
            land.edit.set(foot, palette.shape(Role.MASONRY, "wall"));
            land.edit.set(foot.above(), palette.fence());
            land.edit.set(foot.up(2), palette.fence());
            land.edit.set(foot.up(3), BlockState.of("lantern"));
        } else if (place == 3 || place == 9) {
            land.edit.set(foot, BlockState.of("polished_blackstone_wall"));
        } else if (place >= 5 && place <= 7) {
            pile(foot, place == 6 ? 2 : own.between(1, 2), own);
            pile(foot.step(out, -1), own.between(0, 1), own);
        } else if (place == 10 && own.chance(0.5)) {
            pile(foot, 1, own);
        }
    }

    private void pile(Pos foot, int height, Rng own) {
        for (int up = 0;
                up < height
                        && !inUse.has(foot.column())
                        && land.edit.get(foot.up(up)).isAir();
                up++) {
            land.edit.set(foot.up(up), Cargo.crate(own));
        }
    }
}
