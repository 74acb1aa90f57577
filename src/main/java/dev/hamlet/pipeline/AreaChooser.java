package dev.hamlet.pipeline;

import dev.hamlet.error.UsageException;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.ChunkPos;
import dev.hamlet.geom.Side;
import dev.hamlet.settings.Selection;
import dev.hamlet.settings.Setting;
import dev.hamlet.settings.Settings;
import dev.hamlet.terrain.SitePicker;
import dev.hamlet.world.Suitability;
import dev.hamlet.world.World;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Finds the area to build in, and the parts of it to leave alone. */
final class AreaChooser {
    /** Enough for dark forest, where the leaves take most of it. */
    private static final long BYTES_PER_COLUMN = 900;

    private static final long BASE_BYTES = 64L << 20;
    static final int SMALLEST_SIDE = 32;

    private static final int LARGEST_WHOLE_SELECTION = 512;

    private AreaChooser() {}

    static Area choose(LockedWorld locked, VillageSpec spec) {
        World world = locked.land(spec);
        Area area = spec.site()
                .or(() -> spec.get(Setting.SELECTION).map(chunks -> within(locked, chunks, spec)))
                .orElseGet(() -> {
                    List<ChunkPos> candidates = SitePicker.candidates(world);
                    Suitability.checkChunks(world, candidates);
                    return SitePicker.pick(world, candidates, spec.side())
                            .orElseThrow(() ->
                                    Shortage.noSite(world, "near the spawn", SitePicker.example(world, candidates)));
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
    private static Area within(LockedWorld locked, Predicate<ChunkPos> chunks, VillageSpec spec) {
        return (chunks instanceof Selection selection ? selection.bounds() : Optional.<Area>empty())
                .filter(bounds -> Math.max(bounds.width(), bounds.depth()) <= LARGEST_WHOLE_SELECTION)
                .orElseGet(() -> locked.sites(chunks, Math.max(SMALLEST_SIDE, spec.side()), 1, spec)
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

    /** Only an area that the user gave can cross the border. */
    static List<String> borderWarnings(World world, Area area) {
        Area inside = world.withinBorder(area);
        return world.border().filter(border -> !border.contains(area)).stream()
                .map(border -> "The area " + area + (inside.isEmpty() ? " lies outside" : " crosses")
                        + " the world border, " + border + ", and players cannot reach what is built beyond it."
                        + (inside.isEmpty()
                                ? " 'hamlet sites' lists places inside."
                                : " --area " + inside + " stays inside."))
                .toList();
    }
}
