package dev.hamlet.pipeline;

import dev.hamlet.error.NoRoomException;
import dev.hamlet.error.UsageException;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.ChunkPos;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Side;
import dev.hamlet.settings.Selection;
import dev.hamlet.settings.Setting;
import dev.hamlet.settings.Settings;
import dev.hamlet.settings.TypedValue;
import dev.hamlet.terrain.SitePicker;
import dev.hamlet.terrain.Survey;
import dev.hamlet.world.Suitability;
import dev.hamlet.world.World;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Finds the area to build in, and explains when it has no room. */
final class AreaChooser {
    /** Enough for dark forest, where the leaves take most of it. */
    private static final long BYTES_PER_COLUMN = 900;

    private static final long BASE_BYTES = 64L << 20;
    static final int SMALLEST_SIDE = 32;

    private static final int LARGEST_WHOLE_SELECTION = 512;

    private AreaChooser() {}

    static Area choose(LockedWorld locked, VillageSpec spec) {
        World world = locked.world();
        Area area = spec.site()
                .or(() -> spec.get(Setting.SELECTION).map(chunks -> within(locked, chunks, spec.side())))
                .orElseGet(() -> {
                    List<ChunkPos> candidates = SitePicker.candidates(world);
                    Suitability.checkChunks(world, candidates);
                    return SitePicker.pick(world, candidates, spec.side())
                            .orElseThrow(
                                    () -> new NoRoomException(
                                            "No room for a village near the spawn: "
                                                    + (candidates.stream().anyMatch(world::isEditable)
                                                            ? "what is fully generated there is all water, void or built on."
                                                            : "too little is fully generated (a chunk is built in only when its eight neighbours are finished too).")
                                                    + " Explore more in the game, or see what there is with 'hamlet inspect --map' and give --area."));
                });
        long needed = bytesFor(area);
        if (needed > Runtime.getRuntime().maxMemory()) {
            throw new UsageException("An area of " + area.width() + " by " + area.depth() + " needs about "
                    + (needed >> 20) + " MB of memory, and Java has "
                    + (Runtime.getRuntime().maxMemory() >> 20)
                    + ". Choose a smaller area, or give Java more with -Xmx (in JAVA_OPTS for the launcher).");
        }
        return area;
    }

    /** A selection that is small enough is taken whole. In a larger one, the best site is picked. */
    private static Area within(LockedWorld locked, Predicate<ChunkPos> chunks, int side) {
        return (chunks instanceof Selection selection ? selection.bounds() : Optional.<Area>empty())
                .filter(bounds -> Math.max(bounds.width(), bounds.depth()) <= LARGEST_WHOLE_SELECTION)
                .orElseGet(() -> locked.sites(chunks, Math.max(SMALLEST_SIDE, side), 1)
                        .get(0)
                        .area());
    }

    /** The areas to keep clear, and the chunks that are not selected. */
    static List<Area> keptClear(Area site, Settings settings) {
        List<Area> parts = new ArrayList<>(settings.get(Setting.KEEP_CLEAR));
        settings.get(Setting.SELECTION)
                .ifPresent(selected -> parts.addAll(
                        inRows(site.chunks().stream().filter(selected.negate()).toList())));
        return parts.stream().filter(site::overlaps).map(site::intersection).toList();
    }

    /** Joins neighbours from west to east, as every block that is placed is held against each area. */
    private static List<Area> inRows(List<ChunkPos> chunks) {
        Deque<Area> rows = new ArrayDeque<>();
        for (ChunkPos chunk : chunks) {
            boolean continues = !rows.isEmpty()
                    && rows.getLast().contains(chunk.area().min().step(Side.WEST));
            rows.add(continues ? rows.removeLast().union(chunk.area()) : chunk.area());
        }
        return List.copyOf(rows);
    }

    static long bytesFor(Area area) {
        return BASE_BYTES + BYTES_PER_COLUMN * area.size();
    }

    static NoRoomException noSite() {
        return new NoRoomException(
                "No room for a village: what is fully generated there is too little, or all water, void, steep or built on."
                        + " Explore more in the game, or see what there is with 'hamlet inspect --map'.");
    }

    static NoRoomException noRoom(SurveyedLand land) {
        World world = land.blocks();
        Survey survey = land.survey();
        Area area = survey.area();
        String elsewhere = SitePicker.pick(world, SitePicker.candidates(world), TypedValue.DEFAULT_SIDE)
                .filter(other -> !area.contains(other.centre()) || area.size() < other.size() / 4)
                .map(other -> " The best land near the spawn is at --area " + other + ".")
                .orElse(" 'hamlet inspect --map' shows what land there is.");
        return new NoRoomException("No room for a village in " + area + ": " + reason(world, survey) + "." + elsewhere);
    }

    private static String reason(World world, Survey survey) {
        Area area = survey.area();
        long editable = count(area, survey::isEditable);
        long ground = count(area, p -> survey.isEditable(p) && survey.ground(p) != Survey.NO_GROUND);
        long dry = count(area, p -> survey.isEditable(p) && survey.ground(p) != Survey.NO_GROUND && !survey.isWet(p));
        if (area.chunks().stream().noneMatch(pos -> world.chunk(pos) != null)) {
            return "it is not generated, or not fully; explore it in the game first";
        }
        if (Math.min(area.width(), area.depth()) < SMALLEST_SIDE) {
            return "it is too small; give it at least " + SMALLEST_SIDE + " blocks a side";
        }
        Optional<Area> finished = area.chunks().stream()
                .filter(world::isEditable)
                .map(ChunkPos::area)
                .reduce(Area::union);
        if (finished.filter(part -> Math.min(part.width(), part.depth()) > SMALLEST_SIDE)
                .isEmpty()) {
            return "too little of it is fully generated (a chunk is built in only when its eight neighbours are finished too)";
        }
        if (editable == 0) {
            return "it is all to be kept clear, not selected, or too close to the top of the world";
        }
        if (ground < editable / 10) {
            return "it is void, with no ground to build on";
        }
        if (dry < ground / 4) {
            return dry == 0
                    ? "it is all water or lava"
                    : 100 - 100 * dry / ground + "% of it is water or lava, and the land is too small";
        }
        if (count(area, survey::isOpenLand) < dry / 2) {
            return "most of it is taken by builds, lava, or trees that must stay";
        }
        return "its land is too small, too steep or too thin to carry houses";
    }

    private static long count(Area area, Predicate<Point> test) {
        return area.points().filter(test).count();
    }
}
