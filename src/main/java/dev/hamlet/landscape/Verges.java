package dev.hamlet.landscape;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.building.draw.Pieces;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Ranking;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.Rank;
import dev.hamlet.plan.RoadCell;
import dev.hamlet.style.Form;
import dev.hamlet.style.Role;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** What stands along the roads and in the gaps: lamps, seats, carts, hedges, flowers and young trees. */
final class Verges {
    private static final int LAMP_SPACING = 12;
    private static final int PROP_SPACING = 13;
    private static final int TREE_SPACING = 11;
    private static final int WIDEST_GAP = 12;
    private static final List<String> TOWN_PROPS = List.of("bench", "cart", "crates", "planter");
    private static final List<String> FARM_PROPS = List.of("cart", "woodpile", "haystack", "bench");

    private record Spot(Point at, Side toRoad, RoadCell road) {}

    private final GradedLand land;
    private final Mask built;
    private final Rng rng;
    private final List<Spot> spots = new ArrayList<>();

    private Verges(GradedLand land, Rng rng) {
        this.land = land;
        this.rng = rng;
        this.built = new Mask(land.survey.area());
        land.plan.plots().forEach(plot -> built.set(plot.bounds(), true));
        Mask beforeDoors = land.beforeDoors(5);
        for (RoadCell cell : land.roads.values()) {
            for (Side side : Side.ALL) {
                Point at = cell.at().step(side);
                if (land.isFree(at)
                        && !beforeDoors.has(at)
                        && Math.abs(land.foot(at).y() - cell.level()) <= 1) {
                    spots.add(new Spot(at, side.opposite(), cell));
                }
            }
        }
        spots.sort(Comparator.comparingDouble(spot -> spot.at().distance(land.plan.centre())));
    }

    static void furnish(GradedLand land, Rng rng) {
        Verges verges = new Verges(land, rng);
        verges.lamps();
        verges.trees();
        verges.props();
        verges.hedgesAndFlowers();
    }

    /** Chance goes by place, so that an edit of the plan changes only the verges near it. */
    private Rng own(Spot spot, String use) {
        return rng.fork(use + spot.at());
    }

    private List<Spot> scattered(int round) {
        return Ranking.cheapestFirst(
                spots, spot -> rng.at(spot.at().x(), round, spot.at().z()));
    }

    private void lamps() {
        // The square has lamps of its own.
        Mask square = new Mask(land.survey.area());
        land.roads.values().forEach(cell -> square.set(cell.at(), cell.rank() == Rank.SQUARE));
        // And rows carry their own.
        land.plan.plots().stream().filter(Plot::inRow).forEach(plot -> square.set(plot.doorstep(), true));
        Mask lit = square.grown(LAMP_SPACING / 2);
        for (Spot spot : spots) {
            if (!lit.has(spot.at())
                    && ((isRoomy(spot) && land.stand("lamp", spot.at(), spot.toRoad(), own(spot, "lamp")))
                            || land.stand("post_lamp", spot.at(), spot.toRoad(), own(spot, "lamp")))) {
                Area.around(spot.at(), 2 * LAMP_SPACING)
                        .points()
                        .filter(p -> p.manhattan(spot.at()) < LAMP_SPACING)
                        .forEach(p -> lit.set(p, true));
            }
        }
    }

    /** A tall lamp looms over a lane, and over any way between houses. */
    private boolean isRoomy(Spot spot) {
        return spot.road().rank() == Rank.STREET
                && !land.closeBuilt.has(spot.at())
                && !built.hasAny(Area.around(spot.at(), 9));
    }

    private List<String> species() {
        Form.Walls walls = land.palette.form().walls();
        if (walls == Form.Walls.ADOBE || land.materials.biome().contains("beach")) {
            return List.of("palm", "leaning_palm");
        }
        if (walls == Form.Walls.LOG) {
            return List.of("fir");
        }
        boolean savanna = land.palette.style().wood().equals("acacia");
        return savanna ? List.of("acacia", "acacia", "leaning_palm") : List.of("tree");
    }

    private void trees() {
        List<String> species = species();
        Mask shaded = land.beforeFronts(9);
        shaded.set(Area.around(land.plan.centre(), 25), true);
        for (Spot spot : scattered(1)) {
            Rng own = own(spot, "tree");
            Point trunk = spot.at().step(spot.toRoad(), -own.between(2, 4));
            Point corner = trunk.step(spot.toRoad(), -2).step(spot.toRoad().right(), 2);
            if (!shaded.has(trunk)
                    && !land.closeBuilt.has(trunk)
                    && land.isFree(trunk)
                    && !built.hasAny(Area.around(trunk, 5))
                    && !hasTreeNear(trunk)
                    && land.stand(own.pick(species), corner, spot.toRoad(), own)) {
                shaded.set(Area.around(trunk, 2 * TREE_SPACING), true);
            }
        }
    }

    private boolean hasTreeNear(Point p) {
        return Area.around(p, 9)
                .any(near -> land.survey.hasTrunk(near)
                        && land.edit.get(land.foot(near)).kind() == Kind.LOG);
    }

    private void props() {
        Mask crowded = new Mask(land.survey.area());
        for (Spot spot : scattered(2)) {
            Rng own = own(spot, "prop");
            boolean central = land.closeBuilt.has(spot.at())
                    || (!land.hasGreen && spot.at().distance(land.plan.centre()) < 35);
            String name = own.pick(central ? TOWN_PROPS : FARM_PROPS);
            int depth = Pieces.named(name).bounds().depth();
            if (!crowded.has(spot.at())
                    && spot.road().rank() != Rank.TRACK
                    && land.foot(spot.at()).y() == spot.road().level()
                    && land.stand(name, spot.at().step(spot.toRoad(), 1 - depth), spot.toRoad(), own)) {
                crowded.set(Area.around(spot.at(), 2 * PROP_SPACING), true);
            }
        }
    }

    /** By steps, or at a bend, a hedge is a lump in the way. */
    private boolean isAlongLevelRoad(Spot spot) {
        return land.foot(spot.at()).y() == spot.road().level()
                && Side.ALL.stream()
                                .filter(side -> land.roads.containsKey(spot.at().step(side)))
                                .count()
                        == 1
                && Area.around(spot.at(), 5)
                        .points()
                        .map(land.roads::get)
                        .allMatch(cell -> cell == null || cell.tread() == RoadCell.Tread.FLAT);
    }

    /** Whether houses stand on both hands of it, along the street. */
    private boolean isInGap(Spot spot) {
        return Stream.of(spot.toRoad().left(), spot.toRoad().right())
                .allMatch(
                        along -> built.hasAny(Area.between(spot.at(), spot.at().step(along, WIDEST_GAP))));
    }

    /** It carries the line of the street across a gap in a row. */
    private void gardenWall(Spot spot, double lushness) {
        Pos top = spot.at().at(Math.max(land.foot(spot.at()).y(), spot.road().level()));
        if (!land.isClear(top) || !land.isClear(top.above())) {
            return;
        }
        land.column(spot.at(), land.foot(spot.at()).y(), top.y(), pos -> land.stone(Role.BASE, pos));
        land.edit.set(
                top.above(),
                lushness > 0.45 ? land.palette.patchy(Role.HEDGE, spot.at()) : land.palette.slab(Role.BASE));
    }

    private void hedgesAndFlowers() {
        for (Spot spot : spots) {
            Point p = spot.at();
            double lushness = rng.noise(p.x(), p.z(), 5);
            boolean fertile = land.edit.get(land.foot(p).below()).kind() == Kind.SOIL
                    && land.edit.get(land.foot(p)).kind() != Kind.SNOW;
            if (!land.isFree(p) || spot.road().rank() == Rank.TRACK) {
                continue;
            }
            if (land.closeBuilt.has(p) && isInGap(spot)) {
                gardenWall(spot, lushness);
            } else if (land.heights.get(p.step(spot.toRoad(), -1)) <= land.heights.get(p) - 3) {
                land.setOnGround(p, land.palette.fence());
            } else if (lushness > (fertile ? 0.7 : 0.85) && isAlongLevelRoad(spot)) {
                land.setOnGround(p, land.palette.patchy(Role.HEDGE, p));
            } else if (fertile && lushness < 0.3 && own(spot, "flower").chance(0.6)) {
                List<String> flowers = land.palette.style().flowers();
                land.setOnGround(p, BlockState.of(flowers.get((int) (rng.noise(p.z(), p.x(), 9) * flowers.size()))));
            }
        }
    }
}
