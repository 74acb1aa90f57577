package dev.hamlet.layout.settlers;

import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.catalogue.Catalogue;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Ranking;
import dev.hamlet.geom.Rng;
import dev.hamlet.layout.PlotJudge;
import dev.hamlet.layout.PlotPosition;
import dev.hamlet.plan.Parcel;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.PlotNeeds;
import dev.hamlet.terrain.Surface;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The grid on which settlers move, and the houses and fields that they have put on it. */
final class Homesteads {
    private static final int SEARCHED_SQUARES = 120;
    private static final int REPELS_WITHIN = 10;
    private static final int SHARED_FIELD_REACH = 30;
    private static final List<PlotNeeds.Size> FIELD_SIZES =
            List.of(new PlotNeeds.Size(15, 11), new PlotNeeds.Size(11, 11));

    final List<Plot> plots = new ArrayList<>();
    final List<Parcel> fields = new ArrayList<>();
    final Point centre;

    private final List<Point> squares;
    private final PlotJudge judge;
    private final PlotNeeds needs;
    private final Catalogue catalogue;

    Homesteads(Surface land, List<Area> grid, Catalogue catalogue, Function<Point, PlotNeeds> needsAround) {
        this.squares = grid.stream().map(Area::centre).toList();
        this.judge = new PlotJudge(land);
        this.centre = nearestSquare(
                new Point((int) squares.stream().mapToInt(Point::x).average().orElseThrow(), (int)
                        squares.stream().mapToInt(Point::z).average().orElseThrow()));
        this.catalogue = catalogue;
        this.needs = needsAround.apply(centre);
    }

    Point nearestSquare(Point p) {
        return Collections.min(squares, Comparator.comparingDouble(p::distance));
    }

    /** A real house covers several squares, round the one that the settler picks. */
    Optional<Plot> buildHouse(Point near, int generation, Rng rng) {
        BuildingKind kind = catalogue.roster("homes").get(rng.chance(0.3) ? 1 : 0);
        List<PlotNeeds.Size> sizes = needs.sizesFor(kind);
        return claim(near, List.of(rng.pick(sizes), sizes.get(sizes.size() - 1)))
                .map(position -> {
                    plots.add(position.plot(plots.size() + 1, kind, generation, PlotJudge.DENSITY));
                    return plots.get(plots.size() - 1);
                });
    }

    boolean hasFieldNear(Point p) {
        return fields.stream().anyMatch(field -> field.gate().distance(p) <= SHARED_FIELD_REACH);
    }

    /** The farmer's house becomes a farmhouse. */
    boolean clearField(int houseId) {
        Plot house = plots.get(houseId - 1);
        Optional<PlotPosition> position = claim(house.gate(), FIELD_SIZES);
        position.ifPresent(found -> {
            fields.add(found.parcel(Parcel.Use.FIELD));
            BuildingKind farm = catalogue.roster("settlers.farm").get(0);
            plots.set(houseId - 1, house.withKind(farm));
        });
        return position.isPresent();
    }

    private Optional<PlotPosition> claim(Point near, List<PlotNeeds.Size> sizes) {
        List<Point> open = squares.stream()
                .filter(square -> judge.isFree(Area.around(square, 9)) && !isRepelled(square))
                .toList();
        Optional<PlotPosition> position = Ranking.cheapestFirst(open, near::distance).stream()
                .limit(SEARCHED_SQUARES)
                .flatMap(square -> sizes.stream()
                        .flatMap(size -> PlotJudge.sidesToward(square, centre).stream()
                                .limit(3)
                                .flatMap(side -> judge.judge(PlotJudge.around(square, size, side), side).stream())))
                .findFirst();
        position.ifPresent(judge::take);
        return position;
    }

    private boolean isRepelled(Point square) {
        return plots.stream().anyMatch(plot -> plot.bounds().centre().distance(square) < REPELS_WITHIN);
    }
}
