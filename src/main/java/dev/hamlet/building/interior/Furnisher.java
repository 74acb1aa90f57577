package dev.hamlet.building.interior;

import static java.util.Objects.requireNonNull;

import dev.hamlet.block.Kind;
import dev.hamlet.building.draft.Draft;
import dev.hamlet.building.draw.Piece;
import dev.hamlet.building.draw.Pieces;
import dev.hamlet.catalogue.Rooms;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.text.TextFiles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Gives each room a use, and furnishes it from its kind's lists or those in {@code rooms.txt}. */
public final class Furnisher {
    /** Once only this share of a room's floor is free, it is full. */
    private static final double FULL = 0.56;

    /** A hall, which many cross, keeps more. */
    private static final double HALL_FULL = 0.66;

    private static final int HALL_CELLS = 70;

    /** A room of this many cells has wall to spare when its own list is done. */
    private static final int LARGE_ROOM = 30;

    /** A room in a row that is no wider than this keeps its middle free, and more of its floor. */
    private static final int NARROW = 4;

    private static final double NARROW_FULL = 0.6;

    private static final int COUPLE = 2;
    private static final String SINGLE_BED = "bed_and_stand>bed>cot";

    /** The shared rooms, each with its furniture. */
    public static final Map<String, List<String>> ROOMS = TextFiles.lists(Pieces.class, "rooms.txt");

    /** Entries of a room's list that are no piece. */
    public static final List<String> SPECIAL = List.of("rug", "own_bed");

    private record Room(Floor floor, Set<Point> cells, int storey, int y, String use) {}

    private final Draft draft;
    private final Rooms wanted;
    private final List<Room> rooms = new ArrayList<>();

    /** A room has the use that is fixed for its floor, or else the next on its building's list. */
    public Furnisher(Draft draft, List<Storey> storeys, Function<Pos, Optional<String>> fixedUse) {
        this.draft = draft;
        this.wanted = draft.lot.kind().rooms();
        int[] used = new int[2];
        Set<Pos> reached = storeys.isEmpty()
                ? Set.of()
                : draft.reachedByVillagers(
                        storeys.get(0).entry().at(storeys.get(0).y()));
        for (Storey storey : storeys) {
            // Villagers climb no ladders.
            boolean hasVillagers = reached.contains(storey.entry().at(storey.y()));
            Floor floor = new Floor(draft, storey.plan().walkable(), storey.y(), storey.entry(), hasVillagers);
            int level = Math.min(1, storey.number());
            List<Set<Point>> bySize = storey.plan().rooms().stream()
                    .filter(room -> !room.isEmpty())
                    .sorted(Comparator.comparingInt(
                            room -> -room.size() - (level == 0 && room.contains(storey.entry()) ? 8 : 0)))
                    .toList();
            for (Set<Point> cells : bySize) {
                List<String> uses = level == 0 ? wanted.ground() : wanted.upper();
                String use = fixedUse.apply(cells.iterator().next().at(storey.y()))
                        .orElseGet(() -> level < 0 ? "cellar" : uses.get(used[level]++ % uses.size()));
                rooms.add(new Room(floor, cells, storey.number(), storey.y(), use));
            }
        }
    }

    /** The room in which a home sells the wares of that name. */
    public static String shopOf(String wares) {
        return wares + "_shop";
    }

    public Floor groundFloor() {
        return rooms.get(0).floor();
    }

    public void furnishVeranda(Area veranda) {
        if (!veranda.isEmpty()) {
            Set<Point> cells = veranda.points().collect(Collectors.toCollection(LinkedHashSet::new));
            veranda.points()
                    .filter(p -> Math.abs(p.x()) <= (draft.lot.kind().exterior().tradesOutdoors() ? 0 : 1))
                    .forEach(p -> draft.kept.add(p.at(0)));
            Floor floor = new Floor(draft, cells, 0, draft.door().plus(0, -1), true);
            (wanted.veranda().isEmpty() ? list("veranda") : wanted.veranda())
                    .forEach(entry -> place(entry, new Room(floor, cells, 0, 0, "veranda")));
        }
    }

    public void furnish() {
        int household = draft.lot.kind().household().size();
        placeBeds(Math.min(1, household));
        // A home keeps its work out of the front room and the bedrooms if it has another.
        boolean home = draft.lot.kind().household().isHome();
        List<Room> workrooms = rooms.stream()
                .sorted(Comparator.comparing(room -> home
                        && (room.storey() < 0
                                || room.equals(rooms.get(0))
                                || room.use().equals("bedroom"))))
                .toList();
        for (String entry : wanted.workstations()) {
            for (String choices : entry.split(">", -1)) {
                Piece piece = Pieces.named(draft.rng.pick(List.of(choices.split("\\|", -1))));
                if (draft.professions.contains(piece.profession())
                        || workrooms.stream().anyMatch(room -> room.floor().place(piece, room.cells()))) {
                    break;
                }
            }
        }
        // Where walls of glass leave no place for a tall workstation, a low one will do.
        for (Room room : rooms) {
            if (draft.professions.isEmpty()) {
                place("loom>fletcher", room);
            }
        }
        placeBeds(household >= COUPLE ? COUPLE : 1);
        rooms.forEach(this::fill);
    }

    /** Unless its kind has no bed, a building sleeps so many if it can, in its bedrooms first. */
    private void placeBeds(int least) {
        List<Room> quietFirst = rooms.stream()
                .filter(room -> room.storey() >= 0)
                .sorted(Comparator.comparing((Room room) -> !room.use().equals("bedroom"))
                        .thenComparing(room -> -Math.min(1, room.storey())))
                .toList();
        for (Room room : quietFirst) {
            if (wanted.hasBed() && draft.beds.size() < least) {
                boolean roomy = draft.beds.isEmpty()
                        && room.use().equals("bedroom")
                        && room.cells().size() >= 16;
                place(roomy ? "double_bed>" + SINGLE_BED : SINGLE_BED, room);
            }
        }
    }

    private void fill(Room room) {
        room.floor().railStairwell(room.cells());
        int cells = room.cells().size();
        Area bounds = Area.holding(room.cells(), p -> p);
        boolean narrow = draft.lot.plot().inRow() && Math.min(bounds.width(), bounds.depth()) <= NARROW;
        double leastFree = (cells > HALL_CELLS ? HALL_FULL : narrow ? NARROW_FULL : FULL) * cells;
        List<String> entries = new ArrayList<>(list(room.use()));
        if (room.storey() == 0 && cells >= LARGE_ROOM && !narrow && !entries.isEmpty() && wanted.hasBed()) {
            // A rug takes what floor is left, so it stays last.
            entries.addAll(entries.contains("rug") ? entries.indexOf("rug") : entries.size(), list("trimmings"));
        }
        for (int i = 0; i < entries.size(); i++) {
            // The first piece tells what the room is for, so it is never left out for want of floor.
            double spare = i == 0 ? cells : room.floor().freeCells(room.cells()) - leastFree;
            if (SPECIAL.contains(entries.get(i)) || spare > 0) {
                place(
                        entries.get(i),
                        room,
                        piece -> !narrow || (piece.needsWall() && Floor.floorTaken(piece) <= Math.ceil(spare)));
            }
        }
    }

    private void place(String entry, Room room) {
        place(entry, room, piece -> true);
    }

    private void place(String entry, Room room, Predicate<Piece> suits) {
        for (String choices : entry.split(">", -1)) {
            if (placeOne(List.of(choices.split("\\|", -1)), room, suits)) {
                return;
            }
        }
    }

    private boolean placeOne(List<String> choices, Room room, Predicate<Piece> suits) {
        String name =
                choices.size() == 1 && SPECIAL.contains(choices.get(0)) ? choices.get(0) : draft.rng.pick(choices);
        if (name.equals("rug")) {
            room.floor().layRug(room.cells());
        } else if (name.equals("own_bed")
                && room.cells().stream()
                        .noneMatch(p -> draft.canvas.get(p.at(room.y())).kind() == Kind.BED)) {
            place(SINGLE_BED, room);
        }
        return SPECIAL.contains(name)
                || (suits.test(Pieces.named(name)) && room.floor().place(Pieces.named(name), room.cells()));
    }

    private List<String> list(String room) {
        return requireNonNull(wanted.furniture().getOrDefault(room, ROOMS.get(room)), room);
    }
}
