package dev.hamlet.landscape;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.building.draw.Pieces;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Ranking;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.Rank;
import dev.hamlet.plan.RoadCell;
import dev.hamlet.style.Form;
import dev.hamlet.style.Role;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** What stands along the roads and in the gaps: lamps, seats, carts, hedges, flowers and young trees. */
final class Verges {
    private static final int LAMP_SPACING = 12;
    private static final int PROP_SPACING = 13;
    private static final int TREE_SPACING = 11;

    private record Spot(Point at, Side toRoad, RoadCell road) {}

    private final GradedLand grounds;
    private final Rng rng;
    private final List<Spot> spots = new ArrayList<>();

    private Verges(GradedLand grounds, Rng rng) {
        this.grounds = grounds;
        this.rng = rng;
        Mask beforeDoors = new Mask(grounds.survey.area());
        grounds.plan.plots().forEach(plot -> beforeDoors.set(Area.around(plot.doorstep(), 5), true));
        for (RoadCell cell : grounds.roads.values()) {
            for (Side side : Side.ALL) {
                Point at = cell.at().step(side);
                if (grounds.isFree(at)
                        && !beforeDoors.has(at)
                        && Math.abs(grounds.foot(at).y() - cell.level()) <= 1) {
                    spots.add(new Spot(at, side.opposite(), cell));
                }
            }
        }
        spots.sort(Comparator.comparingDouble(spot -> spot.at().distance(grounds.plan.centre())));
    }

    static void furnish(GradedLand grounds, Rng rng) {
        Verges verges = new Verges(grounds, rng);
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
        Mask square = new Mask(grounds.survey.area());
        grounds.roads.values().forEach(cell -> square.set(cell.at(), cell.rank() == Rank.SQUARE));
        Mask lit = square.grown(LAMP_SPACING / 2);
        for (Spot spot : spots) {
            if (!lit.has(spot.at())
                    && ((spot.road().rank() != Rank.TRACK
                                    && grounds.stand("lamp", spot.at(), spot.toRoad(), own(spot, "lamp")))
                            || grounds.stand("post_lamp", spot.at(), spot.toRoad(), own(spot, "lamp")))) {
                Area.around(spot.at(), 2 * LAMP_SPACING)
                        .points()
                        .filter(p -> p.manhattan(spot.at()) < LAMP_SPACING)
                        .forEach(p -> lit.set(p, true));
            }
        }
    }

    private void trees() {
        Form form = grounds.palette.form();
        List<String> species =
                form.walls() == Form.Walls.ADOBE || grounds.land.biome().contains("beach")
                        ? List.of("palm", "leaning_palm")
                        : form.walls() == Form.Walls.LOG
                                ? List.of("fir")
                                : grounds.palette.style().wood().equals("acacia")
                                        ? List.of("acacia", "acacia", "leaning_palm")
                                        : List.of("tree");
        Mask shaded = new Mask(grounds.survey.area());
        shaded.set(Area.around(grounds.plan.centre(), 25), true);
        grounds.plan.plots().forEach(plot -> shaded.set(Area.around(plot.doorstep(), 9), true));
        for (Spot spot : scattered(1)) {
            Rng own = own(spot, "tree");
            Point trunk = spot.at().step(spot.toRoad(), -own.between(2, 4));
            if (!shaded.has(trunk)
                    && grounds.isFree(trunk)
                    && !hasTreeNear(trunk)
                    && grounds.stand(
                            own.pick(species),
                            trunk.step(spot.toRoad(), -2).step(spot.toRoad().right(), 2),
                            spot.toRoad(),
                            own)) {
                shaded.set(Area.around(trunk, 2 * TREE_SPACING), true);
            }
        }
    }

    private boolean hasTreeNear(Point p) {
        return Area.around(p, 9)
                .any(near -> grounds.survey.hasTrunk(near)
                        && grounds.edit.get(grounds.foot(near)).kind() == Kind.LOG);
    }

    private void props() {
        Mask crowded = new Mask(grounds.survey.area());
        for (Spot spot : scattered(2)) {
            Rng own = own(spot, "prop");
            boolean central = spot.at().distance(grounds.plan.centre()) < 35;
            String name = own.pick(
                    central
                            ? List.of("bench", "cart", "crates", "planter")
                            : List.of("cart", "woodpile", "haystack", "bench"));
            int depth = Pieces.named(name).bounds().depth();
            if (!crowded.has(spot.at())
                    && spot.road().rank() != Rank.TRACK
                    && grounds.foot(spot.at()).y() == spot.road().level()
                    && grounds.stand(name, spot.at().step(spot.toRoad(), 1 - depth), spot.toRoad(), own)) {
                crowded.set(Area.around(spot.at(), 2 * PROP_SPACING), true);
            }
        }
    }

    private void hedgesAndFlowers() {
        for (Spot spot : spots) {
            Point p = spot.at();
            double lushness = rng.noise(p.x(), p.z(), 5);
            boolean fertile = grounds.edit.get(grounds.foot(p).below()).kind() == Kind.SOIL
                    && grounds.edit.get(grounds.foot(p)).kind() != Kind.SNOW;
            if (!grounds.isFree(p) || spot.road().rank() == Rank.TRACK) {
                continue;
            }
            if (grounds.heights.get(p.step(spot.toRoad(), -1)) <= grounds.heights.get(p) - 3) {
                grounds.edit.set(grounds.foot(p), grounds.palette.fence());
            } else if (lushness > (fertile ? 0.7 : 0.85)) {
                grounds.edit.set(grounds.foot(p), grounds.palette.patchy(Role.HEDGE, p));
            } else if (fertile && lushness < 0.3 && own(spot, "flower").chance(0.6)) {
                List<String> flowers = grounds.palette.style().flowers();
                grounds.edit.set(grounds.foot(p), BlockState.of(flowers.get((int)
                        (rng.noise(p.z(), p.x(), 9) * flowers.size()))));
            }
        }
    }
}
