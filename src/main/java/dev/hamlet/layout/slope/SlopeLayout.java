package dev.hamlet.layout.slope;

import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.catalogue.Catalogue;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Ranking;
import dev.hamlet.geom.RealGrid;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.layout.Commission;
import dev.hamlet.layout.PlotJudge;
import dev.hamlet.layout.PlotPosition;
import dev.hamlet.plan.Plan;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.PlotNeeds;
import dev.hamlet.settings.Setting;
import dev.hamlet.settings.Settings;
import dev.hamlet.terrain.SlopeMap;
import dev.hamlet.terrain.Surface;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Section 3.1: a plot starts at one of the flattest columns, and claims the buildable squares that adjoin it. */
public final class SlopeLayout {
    public static final int PAPER_BUILDINGS = 18;
    private static final int SQUARE = 5;
    private static final double FLATTEST_SHARE = 0.01;
    private static final int HEIGHT_TOLERANCE = 2;
    private static final int TRIES_PER_BUILDING = 400;

    /** The paper leaves hilly land empty. Here the limit rises, up to this, until half the buildings have a plot. */
    private static final double ROUGHEST = 7;

    private final Surface land;
    private final RealGrid slopes;
    private final PlotJudge judge;
    private final Rng rng;
    private final Catalogue catalogue;
    private final List<Plot> plots = new ArrayList<>();

    public SlopeLayout(Surface land, Catalogue catalogue, Rng rng) {
        this.land = land;
        this.slopes = SlopeMap.of(land, land.area());
        this.judge = new PlotJudge(land);
        this.rng = rng;
        this.catalogue = catalogue;
    }

    public static Optional<Plan> plan(Commission commission) {
        Settings settings = commission.settings();
        int wanted = settings.isChosen(Setting.HOUSES) ? settings.get(Setting.HOUSES) : PAPER_BUILDINGS;
        return new SlopeLayout(commission.survey(), commission.catalogue(), commission.rng())
                .plan(wanted, settings.get(Setting.SLOPE_LIMIT), commission.needsAround());
    }

    public Optional<Plan> plan(int wanted, double slopeLimit, Function<Point, PlotNeeds> needsAround) {
        Stream<Point> free = land.area().points().filter(p -> judge.isFree(Area.around(p, SQUARE)));
        List<Point> flattest = Ranking.cheapestFirst(rng.shuffled(free.toList()), slopes::get);
        if (flattest.isEmpty()) {
            return Optional.empty();
        }
        Point centre = land.area().centre();
        PlotNeeds needs = needsAround.apply(centre);
        double limit = slopeLimit;
        do {
            double current = limit;
            fill(flattest.stream().takeWhile(p -> slopes.get(p) < current).toList(), wanted, limit, needs);
            limit *= 1.4;
        } while (2 * plots.size() < wanted && limit < ROUGHEST);
        return plots.isEmpty() ? Optional.empty() : Optional.of(Plan.ofPlots(centre, plots));
    }

    private void fill(List<Point> flattestFirst, int wanted, double limit, PlotNeeds needs) {
        List<Point> starts = new ArrayList<>(flattestFirst);
        int share = Math.max(1, (int) (FLATTEST_SHARE * land.area().size()));
        List<BuildingKind> first = catalogue.roster("slope.first");
        List<BuildingKind> repeated = catalogue.roster("slope.repeated");
        for (int failures = 0; plots.size() < wanted && !starts.isEmpty(); ) {
            Point start = starts.remove(rng.nextInt(Math.min(share, starts.size())));
            BuildingKind kind = failures >= TRIES_PER_BUILDING
                    ? repeated.get(0)
                    : plots.size() < first.size()
                            ? first.get(plots.size())
                            : repeated.get((plots.size() - first.size()) % repeated.size());
            Optional<PlotPosition> position = claim(start, needs.sizesFor(kind), limit);
            failures = position.isPresent() ? 0 : failures + 1;
            position.ifPresent(found -> {
                judge.take(found);
                plots.add(found.plot(plots.size() + 1, kind, 0, PlotJudge.DENSITY));
                starts.removeIf(p -> !judge.isFree(Area.around(p, 1)));
            });
        }
    }

    /** The largest size that adjoining buildable squares cover, the first square among them. */
    private Optional<PlotPosition> claim(Point start, List<PlotNeeds.Size> sizes, double limit) {
        List<Point> shifts =
                rng.shuffled(Area.around(new Point(0, 0), 3).points().toList());
        for (PlotNeeds.Size size : sizes.subList(rng.nextInt(Math.min(3, sizes.size())), sizes.size())) {
            for (Side facing :
                    PlotJudge.sidesToward(start, land.area().centre()).subList(0, 3)) {
                for (Point shift : shifts) {
                    Area bounds = PlotJudge.around(start.plus(SQUARE * shift.x(), SQUARE * shift.z()), size, facing);
                    Optional<PlotPosition> position = judge.isFree(bounds) && isBuildable(bounds, start, limit)
                            ? judge.judge(bounds, facing)
                            : Optional.empty();
                    if (position.isPresent()) {
                        return position;
                    }
                }
            }
        }
        return Optional.empty();
    }

    private boolean isBuildable(Area bounds, Point start, double limit) {
        for (int z = bounds.minZ(); z <= bounds.maxZ(); z += SQUARE) {
            for (int x = bounds.minX(); x <= bounds.maxX(); x += SQUARE) {
                Point middle =
                        Area.sized(x, z, SQUARE, SQUARE).intersection(bounds).centre();
                if (slopes.get(middle) >= limit || Math.abs(land.top(middle) - land.top(start)) > HEIGHT_TOLERANCE) {
                    return false;
                }
            }
        }
        return true;
    }
}
