package dev.hamlet.layout.port;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.IntGrid;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Side;
import dev.hamlet.geom.SumTable;
import dev.hamlet.terrain.Liquid;
import dev.hamlet.terrain.Survey;
import java.util.List;
import java.util.stream.IntStream;

/** The water of one level and the land round it, summed so that any rectangle is judged at once. */
public final class Soundings {
    /** Water that floats a decked ship. */
    static final int DEEP = 4;

    /** One stands on a quay this far above the top block of the water. */
    public static final int QUAY_HEIGHT = 2;

    private static final int HIGHEST_BANK = 4;
    private static final int DEEPEST_FOOTING = 14;
    private static final int DEEPEST_UNDER_SQUARE = 2;
    private static final int HIGHEST_TOWN = 9;

    final Survey survey;
    final int level;

    private final IntGrid depths;
    private final List<SumTable> atLeast;
    private final SumTable footing;
    private final SumTable pavable;
    private final SumTable low;
    private final SumTable town;
    private final SumTable ice;

    Soundings(Survey survey, int level) {
        Area area = survey.area();
        this.survey = survey;
        this.level = level;
        this.depths = new IntGrid(area, 0);
        Mask bank = new Mask(area);
        for (Point p : area) {
            if (survey.isOpen(p) && survey.top(p) == level && survey.column(p).liquid() == Liquid.WATER) {
                depths.set(p, level - survey.ground(p));
            } else if (survey.isOpenLand(p) && survey.ground(p) >= level && survey.ground(p) <= level + HIGHEST_BANK) {
                bank.set(p, survey.lowestCut(p) < level + QUAY_HEIGHT);
            }
        }
        this.atLeast = IntStream.rangeClosed(1, DEEP)
                .mapToObj(least -> new SumTable(area, (x, z) -> depths.get(x, z) >= least ? 1 : 0))
                .toList();
        this.low = bank.sums();
        this.footing = shoal(bank, DEEPEST_FOOTING);
        this.pavable = shoal(bank, DEEPEST_UNDER_SQUARE);
        this.town = Mask.where(area, p -> survey.isOpenLand(p) && survey.ground(p) <= level + HIGHEST_TOWN)
                .sums();
        this.ice =
                Mask.where(area, p -> survey.column(p).liquid() == Liquid.ICE).sums();
    }

    private SumTable shoal(Mask bank, int deepest) {
        return new SumTable(
                survey.area(),
                (x, z) -> bank.has(x, z) || (depths.get(x, z) > 0 && depths.get(x, z) <= deepest) ? 1 : 0);
    }

    /** None on land, and where nothing may be built. */
    int depth(Point p) {
        return depths.get(p);
    }

    /** How many columns are at least so deep, from 1 to {@link #DEEP}. */
    long water(Area part, int depth) {
        return atLeast.get(depth - 1).over(part);
    }

    double waterShare(Area part, int depth) {
        return water(part, depth) / (double) part.size();
    }

    boolean isWater(Area part, int depth) {
        return water(part, depth) == part.size();
    }

    /** Whether all of it can be cut down or built up to a quay. */
    boolean carriesQuay(Area part) {
        return footing.over(part) == part.size();
    }

    /** Whether all of it is water or low bank, over which a yard can reach. */
    boolean carriesShip(Area part) {
        return water(part, 1) + low.over(part) == part.size();
    }

    /** Whether a straight of quay would shut off an inlet behind it, or choke a river before it. */
    boolean dams(Area straight, Side out) {
        Area behind = straight.edge(out.opposite()).shifted(out, -4).grown(out.opposite(), 3);
        Area fairway = straight.edge(out).shifted(out, 7).grown(out, 4);
        return water(behind, DEEP - 1) > 0.1 * behind.size() || townShare(fairway) > 0.45;
    }

    boolean carriesSquare(Area part) {
        return pavable.over(part) == part.size() && low.over(part) >= 0.75 * part.size();
    }

    /** Of dry land on which a house can stand level with a quay. */
    double lowShare(Area part) {
        return low.over(part) / (double) part.size();
    }

    /** Of dry land to which a street can climb. */
    double townShare(Area part) {
        return town.over(part) / (double) part.size();
    }

    boolean freezes(Area part) {
        return ice.over(part) > 0;
    }
}
