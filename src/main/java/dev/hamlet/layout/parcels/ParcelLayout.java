package dev.hamlet.layout.parcels;

import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.catalogue.Catalogue;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Flood;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Ranking;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.geom.SumTable;
import dev.hamlet.layout.Commission;
import dev.hamlet.layout.PlotJudge;
import dev.hamlet.layout.PlotPosition;
import dev.hamlet.plan.Plan;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.PlotNeeds;
import dev.hamlet.settings.Setting;
import dev.hamlet.terrain.Surface;
import dev.hamlet.wfc.Extent;
import dev.hamlet.wfc.Outcome;
import dev.hamlet.wfc.OverlappingOutput;
import dev.hamlet.wfc.Solver;
import dev.hamlet.wfc.Voxels;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Thesis, section 5.2.2.3: the solver divides the land into parcels several times, and the best house count wins. */
public final class ParcelLayout {

    /** The room for one house, in cells: the least parcel and the gap beside it make four, and some are larger. */
    private static final int CELLS_PER_HOUSE = 5;
    /** Between the plots of neighbouring parcels, for a path. */
    private static final int GAP = 4;

    private static final int STEEPEST_CELL = 3;
    private static final double GRASS_CHANCE = 0.2;

    private final Surface land;
    private final int wanted;
    private final List<BuildingKind> kinds;
    private final Point centre;
    private final PlotNeeds needs;
    private final PlotJudge untouched;

    /** In blocks. A parcel and the gap between two are at least two cells wide, and a plot may reach into the gap. */
    private final int cell;

    ParcelLayout(Surface land, int wanted, Catalogue catalogue, Function<Point, PlotNeeds> needsAround) {
        this.land = land;
        this.wanted = wanted;
        this.kinds = catalogue.roster("homes");
        this.untouched = new PlotJudge(land);
        this.centre = middleOfBestLand();
        this.needs = needsAround.apply(centre);
        this.cell = kinds.stream()
                .map(needs::sizesFor)
                .map(sizes -> sizes.get(sizes.size() / 2))
                .mapToInt(usual -> (Math.max(usual.width(), usual.depth()) + GAP + 3) / 4)
                .reduce(3, Math::max);
    }

    public static Optional<Plan> plan(Commission commission) {
        return new ParcelLayout(
                        commission.survey(),
                        commission.settings().get(Setting.HOUSES),
                        commission.catalogue(),
                        commission.needsAround())
                .plan(commission.settings().get(Setting.PARCELS_LAYOUTS), commission.rng());
    }

    private Point middleOfBestLand() {
        SumTable usable =
                Mask.where(land.area(), p -> isUsable(Area.around(p, 3))).sums();
        int side = (int) (4 * CELLS_PER_HOUSE * Math.sqrt(wanted));
        return land.area()
                .points()
                .filter(p -> ((p.x() | p.z()) & 3) == 0)
                .max(Comparator.comparingLong(
                        p -> usable.over(Area.around(p, side)) + usable.over(Area.around(p, side / 2))))
                .orElse(land.area().centre());
    }

    private boolean isUsable(Area part) {
        if (!untouched.isFree(part)) {
            return false;
        }
        int middle = land.top(part.centre());
        return part.all(p -> Math.abs(land.top(p) - middle) < STEEPEST_CELL);
    }

    /** Beyond the thesis, whose land is flat: water and cliffs are pinned empty, and the site grows while it holds too few. */
    Optional<Plan> plan(int layouts, Rng rng) {
        List<Plot> best = List.of();
        double side = cell * (CELLS_PER_HOUSE * Math.sqrt(wanted) + 2);
        for (int i = 0; i < layouts; i++) {
            Area site = Area.around(centre, (int) side).intersection(land.area());
            List<Plot> plots = divide(site, rng.fork("layout " + i));
            best = misfit(plots) < misfit(best) ? plots : best;
            side = Math.min(2048, side * Math.min(1.3, Math.sqrt((wanted + 1.0) / (plots.size() + 1))));
        }
        List<Plot> kept = best.subList(0, Math.min(wanted, best.size()));
        return kept.isEmpty()
                ? Optional.empty()
                : Optional.of(Plan.ofPlots(centre, kept).withLawn(lawn(kept, rng.fork("grass"))));
    }

    /** Houses too many can be left out, so too few is worse. */
    private int misfit(List<Plot> plots) {
        return plots.size() >= wanted ? plots.size() - wanted : 1000 * (wanted - plots.size());
    }

    /** Nearest the centre first. */
    private List<Plot> divide(Area site, Rng rng) {
        Area grid = Area.sized(0, 0, site.width() / cell, site.depth() / cell);
        if (Math.min(grid.width(), grid.depth()) < 5) {
            return List.of();
        }
        double sparseness = grid.size() / (double) (CELLS_PER_HOUSE * CELLS_PER_HOUSE * wanted);
        OverlappingOutput output = ParcelPatterns.model(kinds.size(), Math.min(1, sparseness))
                .output(Extent.flat(grid.width(), grid.depth()), false);
        for (Point p : grid) {
            if (grid.isEdge(p) || !isUsable(blocksOf(Area.around(p, 1), site))) {
                output.pin(p.x(), 0, p.z(), ParcelPatterns.EMPTY);
            }
        }
        return new Solver(output.problem()).solve(rng) instanceof Outcome.Solved solved
                ? housesOn(output.read(solved), grid, site)
                : List.of();
    }

    private Area blocksOf(Area cells, Area site) {
        Point corner = site.min().plus(cells.minX() * cell, cells.minZ() * cell);
        return Area.sized(corner.x(), corner.z(), cells.width() * cell, cells.depth() * cell);
    }

    private List<Plot> housesOn(Voxels map, Area grid, Area site) {
        Predicate<Point> filled = p -> map.get(p.x(), 0, p.z()) != ParcelPatterns.EMPTY;
        List<Area> parcels = grid.points()
                .filter(p -> filled.test(p) && !filled.test(p.plus(-1, 0)) && !filled.test(p.plus(0, -1)))
                .map(corner -> Area.holding(Flood.from(corner, (from, to) -> filled.test(to)), Function.identity()))
                .toList();
        List<Plot> plots = new ArrayList<>();
        for (Area parcel : Ranking.cheapestFirst(
                parcels, part -> blocksOf(part, site).centre().distance(centre))) {
            BuildingKind kind = kinds.get(map.get(parcel.minX(), 0, parcel.minZ()) - 1);
            houseOn(blocksOf(parcel, site).grown(cell - GAP / 2), kind)
                    .ifPresent(position -> plots.add(position.plot(plots.size() + 1, kind, 0, PlotJudge.DENSITY)));
        }
        return plots;
    }

    private Optional<PlotPosition> houseOn(Area parcel, BuildingKind kind) {
        return needs.sizesFor(kind).stream()
                .flatMap(size -> PlotJudge.sidesToward(parcel.centre(), centre).stream()
                        .flatMap(side -> boundsOn(parcel, PlotJudge.around(parcel.centre(), size, side))
                                .flatMap(bounds -> untouched.judge(bounds, side).stream())))
                .findFirst();
    }

    /** In the middle, or else pushed to a side. */
    private static Stream<Area> boundsOn(Area parcel, Area middle) {
        Stream<Area> pushed =
                Side.ALL.stream().map(side -> middle.shifted(side, (parcel.extent(side) - middle.extent(side)) / 2));
        return Stream.concat(Stream.of(middle), pushed).filter(parcel::contains);
    }

    private List<Point> lawn(List<Plot> plots, Rng rng) {
        Mask between = new Mask(land.area());
        plots.forEach(plot -> between.set(plot.bounds().grown(4), true));
        plots.forEach(plot -> between.set(plot.bounds(), false));
        return between.points().stream()
                .filter(p -> land.isOpenLand(p) && rng.chance(GRASS_CHANCE))
                .toList();
    }
}
