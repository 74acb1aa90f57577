package dev.hamlet.building.compound;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.building.Lot;
import dev.hamlet.building.interior.Staircase;
import dev.hamlet.building.interior.Storey;
import dev.hamlet.building.organic.FloorPlan;
import dev.hamlet.catalogue.CompoundPart.Sort;
import dev.hamlet.catalogue.CompoundPart.Trait;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Role;
import dev.hamlet.terrain.Column;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Stairs between storeys and down to cellars, and the rooms into which the ranges are parted. */
final class Floors {
    private static final int ROOM_LENGTH = 7;
    private static final List<Integer> CELLAR_DEPTHS = List.of(5, 4);

    private final CompoundDraft draft;
    private final List<Passages.Link> links;
    private final Map<Mass, Integer> storeysReached = new LinkedHashMap<>();
    private final Map<Mass, Integer> cellarFloors = new LinkedHashMap<>();
    private final Map<Pos, String> uses = new HashMap<>();

    Floors(CompoundDraft draft, List<Passages.Link> links) {
        this.draft = draft;
        this.links = links;
    }

    void buildStairs() {
        List<Mass> masses = draft.composition.masses;
        masses.stream().filter(mass -> mass.is(Sort.TOWER)).forEach(tower -> new Spiral(draft, tower).draw());
        draft.composition.cellars.forEach(this::dig);
        int most = masses.stream().mapToInt(mass -> mass.part.storeys()).max().orElse(1);
        List<Mass> closedFirst = masses.stream()
                .sorted(Comparator.comparingInt(mass -> mass.part.open()))
                .toList();
        for (int storey = 1; storey < most; storey++) {
            for (Mass mass : closedFirst) {
                boolean wanted = storey < mass.part.storeys()
                        && (reached(mass) == storey || (mass.part.open() == 0 && mass.walls.size() > 90));
                if (wanted && flight(mass.inside(), mass.inside(), Mass.level(storey - 1), Mass.level(storey))) {
                    reach(mass, storey);
                }
            }
        }
        masses.forEach(this::reachBattlements);
    }

    private void reachBattlements(Mass range) {
        int storeys = range.part.storeys();
        if (range.is(Sort.RANGE) && range.has(Trait.BATTLEMENTS) && reached(range) == storeys) {
            flight(range.inside(), range.inside(), Mass.level(storeys - 1), Mass.level(storeys));
        }
    }

    private int reached(Mass mass) {
        return storeysReached.getOrDefault(mass, 1);
    }

    private void reach(Mass mass, int storey) {
        if (reached(mass) <= storey) {
            storeysReached.put(mass, storey + 1);
            for (Passages.Link link : links) {
                if (link.y() == Mass.level(storey)
                        && (link.one().equals(mass) || link.other().equals(mass))) {
                    reach(link.one().equals(mass) ? link.other() : link.one(), storey);
                }
            }
        }
    }

    private boolean flight(Set<Point> below, Set<Point> above, int from, int to) {
        Optional<Staircase> stairs = Staircase.flight(draft, below, above, from, to - from);
        stairs.ifPresent(built ->
                draft.kept.addAll(List.of(built.foot().at(from), built.landing().at(to))));
        return stairs.isPresent();
    }

    /** Only in dry, unbroken, untouched ground, and only if stairs lead down to it from a room. */
    private void dig(Mass cellar) {
        Optional<Integer> depth = CELLAR_DEPTHS.stream()
                .filter(deep -> cellar.walls.all(p -> draft.footprint().contains(p) && isSound(p, -deep - 2)))
                .findFirst();
        if (depth.isEmpty()) {
            return;
        }
        int floor = -depth.get();
        for (Point p : cellar.walls) {
            for (int y = Math.min(floor - 1, draft.lot.ground(p) + 1); y < -1; y++) {
                boolean hollow = cellar.isInside(p) && y >= floor;
                draft.canvas.set(
                        p.at(y), hollow ? BlockState.AIR : draft.palette.weathered(Role.BASE, p.at(y - floor + 2)));
            }
        }
        boolean entered = draft.composition.masses.stream()
                .filter(mass -> !mass.is(Sort.LANTERN) && !mass.is(Sort.TOWER) && !mass.isOpenAt(0))
                .sorted(Comparator.comparing((Mass mass) -> mass.walls.contains(0, mass.walls.minZ())))
                .anyMatch(mass -> flight(cellar.inside(), mass.inside(), floor, 0));
        if (entered) {
            cellarFloors.put(cellar, floor);
        } else {
            cellar.inside().forEach(p -> draft.canvas.column(p, floor, -2, draft.palette.plain(Role.BASE)));
        }
    }

    private boolean isSound(Point p, int bottom) {
        Lot lot = draft.lot;
        Column column = lot.survey().column(lot.transform().apply(p));
        return !lot.isWet(p)
                && !column.built()
                && !column.buried()
                && !column.dangerous()
                && column.ground() - column.firmDepth()
                        < lot.transform().origin().y() + bottom;
    }

    /** The height at which one stands in a cellar, if it was dug. */
    Optional<Integer> floorOf(Mass cellar) {
        return Optional.ofNullable(cellarFloors.get(cellar));
    }

    /** Every room as a storey of its own: the ranges' first, so that beds and trades keep out of the great rooms. */
    List<Storey> rooms() {
        List<Storey> rooms = new ArrayList<>();
        List<Mass> masses = draft.composition.masses.stream()
                .filter(mass -> mass.is(Sort.RANGE) || mass.isLofty())
                .sorted(Comparator.comparing((Mass mass) -> !mass.is(Sort.RANGE))
                        .thenComparing(draft.composition.entered::equals))
                .toList();
        for (Mass mass : masses) {
            for (int storey = mass.part.open(); storey < reached(mass); storey++) {
                int y = Mass.level(storey);
                List<Set<Point>> parted = mass.is(Sort.RANGE) ? part(mass, y) : List.of(mass.inside());
                for (int i = 0; i < parted.size(); i++) {
                    List<String> named = storey == 0 ? mass.part.rooms() : List.of();
                    Optional<String> use = named.isEmpty()
                            ? Optional.of("empty").filter(empty -> mass.isLofty())
                            : Optional.of(named.get(i % named.size()));
                    room(storey, y, parted.get(i), use).ifPresent(rooms::add);
                }
            }
        }
        for (Mass cellar : draft.composition.cellars) {
            floorOf(cellar)
                    .flatMap(y -> room(
                            -1, y, cellar.inside(), cellar.part.rooms().stream().findFirst()))
                    .ifPresent(rooms::add);
        }
        return rooms;
    }

    private Optional<Storey> room(int storey, int y, Set<Point> cells, Optional<String> use) {
        use.ifPresent(name -> cells.forEach(p -> uses.put(p.at(y), name)));
        return cells.stream()
                .filter(p -> draft.kept.contains(p.at(y)) && draft.villager.isBare(p.at(y)))
                .findFirst()
                .map(entry -> new Storey(storey, y, entry, FloorPlan.undivided(cells)));
    }

    Optional<String> useAt(Pos floor) {
        return Optional.ofNullable(uses.get(floor));
    }

    /** With cross walls, each with a door, where they meet no window and stand in nobody's way. */
    private List<Set<Point>> part(Mass range, int y) {
        Side along = range.walls.width() > range.walls.depth() ? Side.EAST : Side.SOUTH;
        List<Set<Point>> rooms = new ArrayList<>();
        Area rest = range.walls.grown(-1);
        for (int length = ROOM_LENGTH - 2; rest.extent(along) - length > ROOM_LENGTH - 3; length++) {
            Area line = rest.edge(along.opposite()).shifted(along, length);
            Point door = line.centre();
            Area withWalls = line.grown(along.left(), 1).grown(along.right(), 1);
            if (line.all(p -> draft.isSpare(p.at(y)))
                    && draft.isCube(withWalls.min().at(y + 1))
                    && draft.isCube(withWalls.max().at(y + 1))
                    && draft.villager.isBare(door.step(along).at(y))
                    && draft.villager.isBare(door.step(along, -1).at(y))
                    && line.all(p -> isCeiled(range, p, y))) {
                partition(range, line, along, y);
                rooms.add(cells(rest.grown(along, length - rest.extent(along))));
                rest = rest.grown(along.opposite(), -length - 1);
                length = ROOM_LENGTH - 3;
            }
        }
        rooms.add(cells(rest));
        return rooms;
    }

    private boolean isCeiled(Mass range, Point p, int y) {
        return IntStream.rangeClosed(y, range.eave)
                .noneMatch(h -> draft.canvas.get(p.at(h)).kind() == Kind.STAIRS);
    }

    private void partition(Mass range, Area line, Side through, int y) {
        for (Point p : line) {
            for (int h = y; draft.canvas.isAir(p.at(h)) && draft.composition.holds(range, p.at(h)); h++) {
                draft.canvas.set(p.at(h), draft.palette.plain(h == y ? Role.JOINERY : Role.INFILL));
            }
        }
        Pos door = line.centre().at(y);
        draft.canvas.door(door, draft.palette.shape(Role.JOINERY, "door").facing(through));
        draft.kept.addAll(List.of(door.step(through), door.step(through, -1)));
    }

    private static Set<Point> cells(Area area) {
        return area.points().collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
