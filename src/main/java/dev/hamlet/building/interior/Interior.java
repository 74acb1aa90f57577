package dev.hamlet.building.interior;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.draft.MassedDraft;
import dev.hamlet.building.organic.DoorRules;
import dev.hamlet.building.organic.FloorPlan;
import dev.hamlet.building.organic.OrganicRules;
import dev.hamlet.building.organic.RoomGrowth;
import dev.hamlet.building.shape.Massing;
import dev.hamlet.building.shape.Volume;
import dev.hamlet.catalogue.Exterior;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Flood;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.PointSet;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Form;
import dev.hamlet.style.Role;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Joins the storeys with stairs, and divides each into rooms by growth. With the paper's rules its own rooms and doors
 * are built; without, straight walls and few doors.
 */
public record Interior(MassedDraft draft, Optional<OrganicRules> paper, boolean growsRooms) {
    private static final int TRIES = 30;
    /** The paper's walls wander, and often land before a door or a hearth. */
    private static final int PAPER_TRIES = 200;

    private static final int CELLS_PER_ROOM = 28;
    private static final int CELLS_PER_FRONT_ROOM = 40;
    private static final int SMALLEST_ROOM = 9;

    public List<Storey> layOut() {
        Massing massing = draft.massing;
        List<Staircase> flights = new ArrayList<>();
        for (int storey = 1; storey < massing.storeys() && flights.size() == storey - 1; storey++) {
            Staircase.build(
                            draft,
                            massing.interior(storey - 1),
                            massing.interior(storey),
                            massing.floorY(storey - 1),
                            massing.floorY(storey))
                    .ifPresent(flights::add);
        }
        Optional<Storey> cellar = draft.exterior.cellar() == Exterior.Cellar.ALWAYS
                        || (draft.exterior.cellar() == Exterior.Cellar.SOMETIMES && draft.wants(Form.Feature.CELLAR))
                ? digCellar()
                : Optional.empty();
        if (paper.isEmpty()) {
            Sightline.keep(draft, massing.interior(0));
        }
        List<Storey> storeys = new ArrayList<>();
        for (int storey = 0; storey <= flights.size(); storey++) {
            Point entry = storey == 0
                    ? massing.door().plus(0, 1)
                    : flights.get(storey - 1).landing();
            List<Point> stairs = flights.isEmpty()
                    ? List.of()
                    : flights.get(Math.max(0, storey - 1)).steps();
            FloorPlan plan = divide(storey, entry, stairs);
            drawPartitions(plan, massing.floorY(storey));
            storeys.add(new Storey(storey, massing.floorY(storey), entry, plan));
        }
        cellar.ifPresent(storeys::add);
        return storeys;
    }

    private Optional<Storey> digCellar() {
        Area walls = draft.massing.main().base();
        int y = -Volume.STOREY;
        if (draft.onPosts || !walls.grown(1).all(p -> draft.lot.isFirmDownTo(p, y - 2))) {
            return Optional.empty();
        }
        Set<Point> inside = walls.grown(-1).points().collect(Collectors.toCollection(LinkedHashSet::new));
        for (Point p : walls) {
            for (int h = y - 1; h < -1; h++) {
                boolean hollow = inside.contains(p) && h >= y;
                draft.canvas.set(p.at(h), hollow ? BlockState.AIR : draft.palette.weathered(Role.BASE, p.at(h + 4)));
            }
        }
        Optional<Storey> cellar = Staircase.build(draft, inside, draft.massing.interior(0), y, 0)
                .map(stairs -> new Storey(-1, y, stairs.foot(), FloorPlan.undivided(inside)));
        if (cellar.isEmpty()) {
            inside.forEach(p -> draft.canvas.column(p, y, -2, BlockState.of("dirt")));
        }
        return cellar;
    }

    private FloorPlan divide(int storey, Point entry, List<Point> stairs) {
        Set<Point> interior = draft.massing.interior(storey);
        int y = draft.massing.floorY(storey);
        Predicate<Point> usable = Mask.where(
                        PointSet.of(interior).bounds(),
                        p -> Staircase.isFloor(draft, interior, p, y) && !stairs.contains(p))::has;
        List<Point> unwalled = interior.stream()
                .filter(p -> !usable.test(p) || draft.kept.contains(p.at(y)))
                .toList();
        boolean oneHall = !growsRooms
                || draft.exterior.massing() != Exterior.Mass.HOUSE
                || (storey == 0 && draft.lot.plot().inRow())
                || (storey == 0 && !draft.exterior.has(Exterior.Detail.SMALL_ROOMS) && interior.size() < 80);
        int each = storey == 0 ? CELLS_PER_FRONT_ROOM : CELLS_PER_ROOM;
        int rooms = Math.min(3, (interior.size() + each / 3) / each);
        int tries = paper.isPresent() ? PAPER_TRIES : rooms > 1 && !oneHall ? TRIES : 0;
        int footprint = draft.massing.footprint(storey).size();
        List<Point> start = stairs.isEmpty() ? List.of(entry) : stairs;
        for (int attempt = 0; attempt < tries; attempt++) {
            FloorPlan plan = paper.isPresent()
                    ? paper.get().plan(interior, footprint, hall(interior, stairs, start.get(0), y), draft.rng)
                    : tidyPlan(interior, attempt < TRIES / 2 ? rooms : 2, start, usable);
            if (isSound(plan, entry, usable, unwalled) && (paper.isPresent() || isTidy(plan))) {
                return plan;
            }
        }
        return FloorPlan.undivided(interior);
    }

    /** The first room starts on what must stay free of walls round the stairs, or else behind the door. */
    private Set<Point> hall(Set<Point> interior, List<Point> stairs, Point start, int y) {
        Predicate<Point> staysFree =
                p -> stairs.contains(p) || draft.kept.contains(p.at(y)) || !Staircase.isFloor(draft, interior, p, y);
        return Flood.from(start, (from, to) -> interior.contains(to) && staysFree.test(to));
    }

    private FloorPlan tidyPlan(Set<Point> interior, int rooms, List<Point> start, Predicate<Point> usable) {
        RoomGrowth growth = new RoomGrowth(interior, draft.rng);
        growth.seed(start);
        growth.seedAtRandom(rooms - 1, 3, TRIES);
        return DoorRules.sparingly(interior, growth.growBySides(), usable, draft.rng);
    }

    /** No wall stands on stairs or before a door, and every free cell can be reached. */
    private static boolean isSound(FloorPlan plan, Point entry, Predicate<Point> usable, List<Point> unwalled) {
        Set<Point> walkable = plan.walkable();
        boolean clear = unwalled.stream()
                .allMatch(p -> walkable.contains(p) && !plan.doors().containsKey(p));
        boolean doorsFree = plan.doors().entrySet().stream()
                .allMatch(door -> usable.test(door.getKey().step(door.getValue()))
                        && usable.test(door.getKey().step(door.getValue(), -1)));
        return clear
                && doorsFree
                && Flood.count(entry, PointSet.of(walkable).bounds(), p -> walkable.contains(p) && usable.test(p))
                        == walkable.stream().filter(usable).count();
    }

    /** No cupboard-sized rooms, and no wall that zigzags. */
    private static boolean isTidy(FloorPlan plan) {
        return plan.rooms().size() > 1 && plan.rooms().stream().allMatch(room -> isTidy(plan, room));
    }

    private static boolean isTidy(FloorPlan plan, Set<Point> room) {
        Predicate<Point> startsSquare = p -> Area.sized(p.x(), p.z(), 2, 2).all(room::contains);
        Predicate<Point> touchesOther = p -> plan.rooms().stream()
                .anyMatch(other -> !other.contains(p) && Area.around(p, 3).any(other::contains));
        return room.size() >= SMALLEST_ROOM
                && room.stream().allMatch(p -> Area.between(p.plus(-1, -1), p).any(startsSquare))
                && room.stream().noneMatch(touchesOther);
    }

    private void drawPartitions(FloorPlan plan, int y) {
        Set<Point> walkable = plan.walkable();
        boolean logs = draft.walls == Form.Walls.LOG;
        BlockState infill = logs ? BlockState.of("birch_planks") : draft.palette.plain(Role.INFILL);
        for (Point p : plan.interior()) {
            Side through = plan.doors().get(p);
            if (through != null || !walkable.contains(p)) {
                for (int h = y; draft.canvas.isAir(p.at(h)) && draft.massing.holds(p.at(h)); h++) {
                    draft.canvas.set(p.at(h), h == y ? draft.palette.plain(Role.JOINERY) : infill);
                }
            }
            if (through != null) {
                draft.canvas.door(
                        p.at(y), draft.palette.shape(Role.JOINERY, "door").facing(through));
                draft.kept.addAll(
                        List.of(p.step(through).at(y), p.step(through, -1).at(y)));
            }
        }
    }
}
