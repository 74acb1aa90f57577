package dev.hamlet.building.template;

import dev.hamlet.block.BlockState;
import dev.hamlet.geom.Box;
import dev.hamlet.geom.Flood;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.schematic.BlockGrid;
import dev.hamlet.wfc.Budget;
import dev.hamlet.wfc.Extent;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Makes houses like one template. Threads may share it. */
public final class HouseFamily {
    /** How a house came about. */
    public enum Origin {
        /** The thesis's way: the overlapping model on the template's shell. */
        OVERLAP,
        SLICES,
        /** The template itself, perhaps mirrored. */
        COPY
    }

    /** A house and how it came about. */
    public record Member(TemplateHouse house, Origin origin) {}

    /** From a shell with more patterns or kinds of block than this, the overlapping model gives copies, or drops the details. */
    private static final int PLAIN_PATTERNS = 7000;

    private static final int PLAIN_BLOCK_KINDS = 9;
    private static final int LARGEST_PLAIN_VOLUME = 8000;
    private static final Budget BUDGET = new Budget(2, 30, 150_000);
    private static final int OVERLAP_TRIES = 5;

    /** The solver tends to leave wings out, so the roomiest of a few outputs is taken. */
    private static final int OUTPUTS = 2;

    private static final int SLICE_TRIES = 12;
    private static final int SHORTEST_WING = 4;
    private static final int LONGEST_WING = 6;
    private static final double WING_CHANCE = 0.65;

    /** The share of a roof that must run level for a wing to meet it cleanly. */
    private static final double LEVEL_FOR_WING = 0.5;

    /** The fewest places to stand on a ground floor. */
    private static final int SMALLEST_HOUSE = 30;

    private final TemplateHouse original;
    private final BlockState door;
    private final BlockState stairs;
    private final Optional<Replicator> replicator;
    private final BlockGrid shell;
    private final Slices across;
    private final Slices up;
    private final Slices back;
    private final boolean closed;
    private final int floors;
    private final int floorsWithNoJump;
    private final Inventory keepsakes;

    public HouseFamily(Template template, int overlap) {
        this.original = template.house();
        this.door = template.door();
        this.stairs = template.stairs();
        this.closed = original.isClosed();
        this.floors = original.floors(true);
        this.floorsWithNoJump = original.floors(false);
        this.keepsakes = Inventory.of(original.blocks());
        this.shell = BuildParts.shell(original.blocks());
        this.across = new Slices(shell, Slices.Axis.X);
        this.up = new Slices(shell, Slices.Axis.Y);
        this.back = new Slices(shell, Slices.Axis.Z);
        BlockGrid bare = template.doorless().orElseGet(() -> Doorways.withoutDoors(shell));
        this.replicator =
                template.doorless().isPresent() || (closed && keepsakes.counts().isEmpty() && isPlain(bare))
                        ? Optional.of(new Replicator(bare, overlap)).filter(model -> model.patterns() <= PLAIN_PATTERNS)
                        : Optional.empty();
    }

    private static boolean isPlain(BlockGrid grid) {
        Stream<String> names = grid.positions().stream().map(grid::get).map(BlockState::name);
        return grid.volume() <= LARGEST_PLAIN_VOLUME && names.distinct().count() <= PLAIN_BLOCK_KINDS;
    }

    /** The warning for a template that gives nothing but copies. */
    public static String noVariation(String name) {
        return name
                + " allows no variation here: no part of it repeats, or there is no room for more. It was placed as it is, turned and mirrored.";
    }

    /** A whole house within a width and depth: by the overlapping model if it can be, else from slices, else a copy. */
    public Optional<Member> within(int width, int depth, Rng rng) {
        for (int i = 0; i < OVERLAP_TRIES && replicator.isPresent(); i++) {
            Optional<TemplateHouse> house = byOverlap(replicator.get(), width, depth, i + 1, rng.fork("overlap " + i));
            if (house.isPresent()) {
                return Optional.of(new Member(house.get(), Origin.OVERLAP));
            }
        }
        TemplateHouse house = original;
        for (int i = 0; i < SLICE_TRIES && house.equals(original); i++) {
            house = bySlices(width, depth, rng.fork("slices " + i)).orElse(original);
        }
        Origin origin = house.equals(original) ? Origin.COPY : Origin.SLICES;
        TemplateHouse own = rng.fork("mirror").chance(0.5)
                ? house.mirrored()
                : new TemplateHouse(house.blocks().within(house.blocks().box()));
        return own.fits(width, depth) ? Optional.of(new Member(own, origin)) : Optional.empty();
    }

    /** Walls come in certain lengths only, so sizes a little short of the room are tried too. */
    private Optional<TemplateHouse> byOverlap(Replicator model, int width, int depth, int slack, Rng rng) {
        int longest = 2 * Math.max(original.blocks().width(), original.blocks().depth());
        Extent size = new Extent(
                Math.min(width, longest) - rng.between(0, slack),
                original.blocks().height(),
                Math.min(depth, longest) - rng.between(0, slack));
        if (Math.min(size.x(), size.z()) < SHORTEST_WING || size.volume() > LARGEST_PLAIN_VOLUME) {
            return Optional.empty();
        }
        return model.replicate(size).attempt(OUTPUTS, BUDGET, rng).stream()
                .sorted(Comparator.comparingInt(
                        grid -> -grid.area().count(p -> !grid.get(p.at(0)).isAir())))
                .flatMap(grid -> {
                    Doorways.putBack(grid, door);
                    return TemplateHouse.of(grid, door).stream();
                })
                .filter(house -> house.fits(width, depth) && house.isClosed() && isOnePiece(house))
                .map(house -> withWingIfPlain(house, width, depth, rng))
                .map(house -> finished(house, Optional.of(stairs)))
                .filter(house ->
                        isWhole(house) && house.groundFloor() >= Math.min(SMALLEST_HOUSE, original.groundFloor()))
                .filter(house -> !isCopy(house))
                .findFirst();
    }

    /** The solver favours plain boxes, which leave much of their room empty. */
    private static TemplateHouse withWingIfPlain(TemplateHouse house, int width, int depth, Rng rng) {
        BlockGrid grid = house.blocks();
        boolean ridgeAcross = grid.width() >= grid.depth();
        int reach = Math.min(
                rng.between(SHORTEST_WING, LONGEST_WING), ridgeAcross ? depth - grid.depth() : width - grid.width());
        boolean box = grid.area().grown(-1).all(p -> !grid.get(p.at(-1)).isAir());
        return box && reach >= SHORTEST_WING && rng.chance(WING_CHANCE)
                ? Wing.add(house, wingSide(ridgeAcross, rng), reach, rng)
                        .filter(TemplateHouse::isClosed)
                        .orElse(house)
                : house;
    }

    /** Never before the front door. */
    private static Side wingSide(boolean ridgeAcross, Rng rng) {
        return ridgeAcross ? Side.SOUTH : rng.pick(List.of(Side.EAST, Side.WEST));
    }

    /** With all the floors and keepsakes of the template. */
    private boolean isWhole(TemplateHouse house) {
        return house.floors(true) >= floors
                && house.floors(false) >= floorsWithNoJump
                && keepsakes.missingFrom(house.blocks()).isEmpty();
    }

    private boolean isCopy(TemplateHouse house) {
        return house.blocks().hasSameBlocks(shell) || house.mirrored().blocks().hasSameBlocks(shell);
    }

    private static boolean isOnePiece(TemplateHouse house) {
        BlockGrid grid = house.blocks();
        Predicate<Point> floored = p -> !grid.get(p.at(-1)).isAir();
        return Flood.from(TemplateHouse.DOOR.column(), (from, to) -> floored.test(to))
                        .size()
                == grid.area().count(floored);
    }

    private Optional<TemplateHouse> bySlices(int width, int depth, Rng rng) {
        boolean ridgeAcross = across.levelRoof() == back.levelRoof()
                ? across.roughness() <= back.roughness()
                : across.levelRoof() > back.levelRoof();
        Slices ridge = ridgeAcross ? across : back;
        Slices span = ridgeAcross ? back : across;
        int ridgeRoom = ridgeAcross ? width : depth;
        int spanRoom = ridgeAcross ? depth : width;
        boolean winged = spanRoom - span.count() >= SHORTEST_WING
                && ridgeRoom >= span.count() + 2
                && rng.chance(WING_CHANCE)
                && ridge.levelRoof() >= LEVEL_FOR_WING;
        int longest = Math.min(ridgeRoom, 2 * ridge.count());
        int length = rng.between(
                Math.min(longest, winged ? span.count() + 2 : Math.max(ridge.count() * 3 / 4, longest - 6)), longest);
        // A wider house has a flat ridge, so it widens little, and only where its slices nearly repeat.
        int breadth = Math.min(spanRoom, span.count() + (winged ? 0 : rng.between(0, 2)));
        int height = up.count() + (rng.chance(0.35) ? rng.pick(List.of(1, 1, 1, 4)) : 0);
        Optional<TemplateHouse> body = ridge.resize(original, length, rng)
                .flatMap(house -> span.resize(house, breadth, rng).or(() -> Optional.of(house)))
                .map(house -> up.resize(house, height, rng).orElse(house));
        Side out = wingSide(ridgeAcross, rng);
        int reach = Math.min(LONGEST_WING, spanRoom - span.count());
        return body.flatMap(house -> winged ? Wing.add(house, out, reach, rng) : Optional.of(house))
                .filter(house -> !house.equals(original) && house.fits(width, depth))
                .map(house -> finished(house, Optional.empty()))
                .filter(house -> (!closed || house.isClosed())
                        && isWhole(house)
                        && peak(house) >= peak(original)
                        && BuildParts.walk(house.blocks()).canStand(TemplateHouse.THRESHOLD));
    }

    /** A house that is lower than its template has lost the slices with its tower or its finials. */
    private static int peak(TemplateHouse house) {
        return house.blocks().filled().map(Box::maxY).orElse(0);
    }

    private TemplateHouse finished(TemplateHouse house, Optional<BlockState> newStairs) {
        Doorways.connect(house, door, newStairs);
        HouseRepair.apply(house);
        return house;
    }
}
