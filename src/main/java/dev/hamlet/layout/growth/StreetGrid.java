package dev.hamlet.layout.growth;

import static java.util.Objects.requireNonNull;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.layout.PlotPosition;
import dev.hamlet.plan.Rank;
import dev.hamlet.plan.RoadCell;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** The streets and squares of a core while they are drafted. Only those that houses come to stand on reach the map. */
final class StreetGrid {
    /** A street, and whether its far end joins another. */
    record Street(Terraces.Profile profile, Rank rank, boolean closes) {
        Course course() {
            return profile.course();
        }
    }

    /** A column at the side of a street or a square, and the way from it on to the land. */
    record Kerb(RoadCell road, Side in) {
        Point land() {
            return road.at().step(in);
        }
    }

    /** How many steps a street can take straight on, and whether the last is on to another. */
    record Run(int steps, boolean joins) {}

    private record Plaza(Area bounds, int level, Point entrance) {}

    /** A main street runs on this far beyond its last house, through the gate. */
    private static final int BEYOND = 12;

    /** Keeps room for the wall, and for the trees at the edge, which must stay. */
    private static final int FROM_EDGE = 5;

    private final GrowthMap map;
    private final Area inner;
    private final Map<Point, RoadCell> cells = new LinkedHashMap<>();
    private final TakenLand paved;
    private final TakenLand anyRoad;
    private final TakenLand open;
    private final List<Street> streets = new ArrayList<>();
    private final List<Plaza> plazas = new ArrayList<>();

    StreetGrid(GrowthMap map) {
        this.map = map;
        this.inner = map.area.grown(-FROM_EDGE);
        this.paved = new TakenLand(map.area);
        this.anyRoad = new TakenLand(map.area);
        this.open = new TakenLand(map.area);
        readMap();
    }

    /** Takes in the roads that the map has by now. Of those, squares and quays have frontage. */
    void readMap() {
        for (RoadCell cell : map.roads.cells()) {
            anyRoad.add(cell.at().x(), cell.at().z());
            if (cell.rank() == Rank.SQUARE || (cell.rank() == Rank.STREET && map.harbour.has(cell.at()))) {
                cells.remove(cell.at());
                put(cell);
            }
        }
    }

    List<Street> streets() {
        return streets;
    }

    Optional<RoadCell> at(Point p) {
        return Optional.ofNullable(cells.get(p));
    }

    boolean pavesAny(Area part) {
        return paved.hasAny(part);
    }

    /** Streets may still pass there. */
    void keepOpen(Area land) {
        open.add(land);
    }

    /** No plot may lie on a street, nor on land that is kept open, as that beyond the end of a main one is. */
    boolean leavesFree(Area plot) {
        return !paved.hasAny(plot) && !open.hasAny(plot);
    }

    /** Alleys have none. */
    List<Kerb> kerbs(Area within) {
        List<Kerb> kerbs = new ArrayList<>();
        for (RoadCell cell : cells.values()) {
            if (cell.rank() != Rank.TRACK && within.contains(cell.at())) {
                for (Side side : Side.ALL) {
                    Point land = cell.at().step(side);
                    if (inner.contains(land) && !paved.has(land) && !map.reserved.has(land)) {
                        kerbs.add(new Kerb(cell, side));
                    }
                }
            }
        }
        return kerbs;
    }

    /** The level of a place where a street may begin or end: all across it, level road of one height. */
    OptionalInt junction(Area span) {
        RoadCell first = cells.get(span.min());
        boolean isLevel = first != null
                && span.all(p -> at(p).filter(cell -> cell.tread() == RoadCell.Tread.FLAT
                                && cell.level() == first.level()
                                && cell.rank() != Rank.TRACK)
                        .isPresent());
        return isLevel ? OptionalInt.of(requireNonNull(first).level()) : OptionalInt.empty();
    }

    /** It stops where another road runs alongside within the clearance, as no house would fit between them. */
    Run run(Point from, Side heading, int width, int most, int clearance) {
        int crowded = 0;
        for (int step = 1; step <= most; step++) {
            Point p = from.step(heading, step);
            Area span = Course.across(p, heading, width);
            if (paved.hasAny(span) && junction(span).isPresent()) {
                return new Run(step, true);
            }
            // The street that it leaves or meets may jog close by.
            crowded = anyRoad.hasAny(Course.across(p, heading, width + 2 * clearance)) ? crowded + 1 : 0;
            if (!isOpen(span) || crowded > 3 || anyRoad.hasAny(Course.across(p, heading, width + 2))) {
                return new Run(step - Math.max(1, crowded), false);
            }
        }
        return new Run(most, false);
    }

    boolean canTurnAt(Point corner, int width) {
        Area square = Area.around(corner, width);
        return isOpen(square) && !anyRoad.hasAny(square.grown(2));
    }

    private boolean isOpen(Area part) {
        return inner.contains(part) && !map.blocked.hasAny(part) && !map.forWall.hasAny(part);
    }

    /** Nothing if the land is too steep for it. */
    Optional<Street> level(Course course, Rank rank, boolean closes) {
        OptionalInt start = junction(course.span(0));
        OptionalInt end = closes ? junction(course.span(course.last())) : OptionalInt.empty();
        return start.isEmpty()
                ? Optional.empty()
                : Terraces.of(map, course, start.getAsInt(), end).map(profile -> new Street(profile, rank, closes));
    }

    void add(Street street) {
        streets.add(street);
        Course course = street.course();
        if (street.rank() == Rank.STREET && !street.closes()) {
            open.add(course.span(course.last()).grown(course.heading(course.last()), BEYOND));
        }
        cellsOf(street).forEach(this::put);
    }

    /** A square beyond the end of a street, if the land there is free and can be brought to the street's level. */
    Optional<Area> squareAtEnd(Terraces.Profile street, Point size) {
        Course course = street.course();
        Side on = course.heading(course.last());
        Area mouth = course.span(course.last()).shifted(on, 1).grown(on, size.z() - 1);
        int level = street.endLevel();
        return Stream.of(on.left(), on.right())
                .map(side -> mouth.grown(side, size.x() - course.width()))
                .filter(square -> inner.contains(square.grown(Frontage.USUAL_DEPTH))
                        && isOpen(square)
                        && !anyRoad.hasAny(square.grown(Frontage.USUAL_DEPTH))
                        && map.relief.wetShare(square) == 0
                        && square.all(p -> level >= map.lowestStreet(p)
                                && level <= map.natural[map.area.index(p)] + Terraces.MOST_OFFSET))
                .min(Comparator.comparingDouble(square -> map.relief.misfit(square, level - 1)));
    }

    void addSquare(Area square, Terraces.Profile street) {
        plazas.add(new Plaza(square, street.endLevel(), street.course().end()));
        square.forEach(
                p -> put(new RoadCell(p, street.endLevel(), RoadCell.Tread.FLAT, Side.NORTH, Rank.SQUARE, false)));
    }

    private void put(RoadCell cell) {
        cells.putIfAbsent(cell.at(), cell);
        paved.add(cell.at().x(), cell.at().z());
        anyRoad.add(cell.at().x(), cell.at().z());
    }

    private List<RoadCell> cellsOf(Street street) {
        List<RoadCell> all = new ArrayList<>();
        for (int i = 1; i <= street.course().last(); i++) {
            all.addAll(cellsAcross(street, i));
        }
        return all;
    }

    private List<RoadCell> cellsAcross(Street street, int i) {
        RoadCell middle = map.roads.shape(street.profile().way(), i, street.rank());
        return street.course()
                .span(i)
                .points()
                .map(p -> new RoadCell(
                        p, middle.level(), middle.tread(), middle.uphill(), street.rank(), map.wet[map.area.index(p)]))
                .toList();
    }

    /** Lays what is used on the map: a street that leads nowhere ends at its last house. Returns the streets as laid. */
    List<Street> commit(Collection<PlotPosition> plots) {
        Mask used = new Mask(map.area);
        plots.forEach(plot -> used.set(plot.bounds().edge(plot.facing()).shifted(plot.facing(), 1), true));
        plazas.forEach(plaza -> used.set(plaza.entrance(), true));
        List<Street> kept = new ArrayList<>();
        for (int i = streets.size() - 1; i >= 0; i--) {
            usedPart(streets.get(i), used).ifPresent(street -> {
                kept.add(0, street);
                used.set(street.course().span(0), true);
                if (street.closes()) {
                    used.set(street.course().span(street.course().last()), true);
                }
            });
        }
        for (Street street : kept) {
            Course course = street.course();
            for (int i = 1; i <= course.last(); i++) {
                Point inward = course.line().get(i - 1);
                cellsAcross(street, i).forEach(cell -> map.pave(cell, inward));
            }
            plazas.stream()
                    .filter(plaza -> plaza.entrance().equals(course.end()))
                    .forEach(plaza -> plaza.bounds().forEach(p -> map.pave(at(p).orElseThrow(), plaza.entrance())));
        }
        return kept;
    }

    private Optional<Street> usedPart(Street street, Mask used) {
        Course course = street.course();
        if (street.rank() == Rank.TRACK) {
            boolean isBetweenHouses = map.occupied.hasAny(course.span(1).grown(1))
                    && map.occupied.hasAny(course.span(course.last() - 1).grown(1));
            return Optional.of(street).filter(alley -> isBetweenHouses);
        }
        int last = course.last() - (street.closes() ? 1 : 0);
        while (last > 0 && !used.hasAny(course.span(last))) {
            last--;
        }
        if (street.closes() && last > 0) {
            return Optional.of(street);
        }
        last = Math.min(course.last() - (street.closes() ? 1 : 0), last + (street.rank() == Rank.STREET ? BEYOND : 0));
        List<Pos> way = street.profile().way();
        // It ends neither on a step nor halfway round a corner.
        while (last > 0
                && last < course.last()
                && (course.isLanding(last)
                        || way.get(last - 1).y() != way.get(last).y()
                        || way.get(last + 1).y() != way.get(last).y())) {
            last++;
        }
        return last == 0
                ? Optional.empty()
                : Optional.of(new Street(
                        street.profile().upTo(last), street.rank(), street.closes() && last == course.last()));
    }
}
