package dev.hamlet.world.derive;

import dev.hamlet.anvil.Chunk;
import dev.hamlet.anvil.Section;
import dev.hamlet.block.BlockState;
import dev.hamlet.block.Optics;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.ChunkPos;
import dev.hamlet.geom.IntGrid;
import dev.hamlet.geom.Point;
import dev.hamlet.world.Edit;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Sky and block light for some chunks, computed from nothing but the blocks. Light travels 15 blocks at most, so a
 * border of one chunk makes the inside exact. Unreadable chunks count as solid, which errs dark.
 */
public final class LightVolume {
    /** A section costs 12 KB at most, and most cost nothing. */
    private static final int MAX_SECTIONS = 4400;

    private final LightMedia media;
    private final LightField sky;
    private final LightField block;

    /** The side, in chunks, of the largest square that may be lit at once in a world of this height. */
    public static int largestSide(int worldHeight) {
        return Math.max(1, (int) Math.sqrt(MAX_SECTIONS / (worldHeight / 16.0 + 1)) - 2);
    }

    /** The wanted chunks must be finished. */
    public LightVolume(Edit edit, List<ChunkPos> wanted) {
        Set<ChunkPos> needed = new TreeSet<>();
        wanted.forEach(pos -> needed.addAll(pos.area().grown(1).chunks()));
        List<Chunk> chunks = needed.stream()
                .map(pos -> edit.world().chunk(pos))
                .filter(Objects::nonNull)
                .toList();
        media = new LightMedia(edit, chunks);
        sky = new LightField(media);
        block = new LightField(media);
        for (Chunk chunk : chunks) {
            var placed = edit.sections(chunk.pos());
            for (int sectionY = media.highestSection(chunk); sectionY >= chunk.minSection(); sectionY--) {
                lightLamps(chunk, sectionY, placed.get(sectionY));
            }
        }
        block.spread();
        letInDaylight(chunks);
        sky.spread();
    }

    private void lightLamps(Chunk chunk, int sectionY, @Nullable BlockState @Nullable [] placed) {
        Section section = chunk.section(sectionY);
        int[] emissions = new int[section.palette().size()];
        int any = 0;
        for (int i = 0; i < emissions.length; i++) {
            BlockState state = section.palette().get(i);
            emissions[i] = state.isListed() ? Optics.of(state).emission() : -1;
            any |= emissions[i];
        }
        int first = media.slot(chunk.pos().x(), sectionY, chunk.pos().z()) << LightMedia.SLOT_SHIFT;
        if (any != 0) {
            // Only the stored light can tell whether a mod's block shines.
            byte[] stored = any < 0 ? chunk.storedLight(sectionY, false) : new byte[0];
            char[] indices = section.paletteIndices();
            for (int i = 0; i < Section.VOLUME; i++) {
                int emission = emissions[indices[i]];
                if (emission != 0 && (placed == null || placed[i] == null)) {
                    int storedLevel = stored.length > 0 ? stored[i / 2] >> (i % 2 * 4) & 15 : 0;
                    lightLamp(first + i, emission > 0 ? emission : storedLevel);
                }
            }
        }
        for (int i = 0; placed != null && i < Section.VOLUME; i++) {
            BlockState state = placed[i];
            if (state != null) {
                lightLamp(first + i, Optics.of(state).emission());
            }
        }
    }

    private void lightLamp(int cell, int emission) {
        if (emission > 0) {
            block.set(cell, emission);
            block.shineFrom(cell, emission);
        }
    }

    /** Lets daylight fall down each column; it goes further from the lowest cell, and wherever a neighbour is shaded. */
    private void letInDaylight(List<Chunk> chunks) {
        Area area = chunks.stream()
                .map(chunk -> chunk.pos().area())
                .reduce(Area::union)
                .orElseThrow();
        // Columns that are not read need no light from their neighbours.
        IntGrid lowestLit = new IntGrid(area, Integer.MIN_VALUE);
        for (Chunk chunk : chunks) {
            int openFrom = media.highestSection(chunk) + 1;
            for (int sectionY = openFrom; sectionY <= media.topSection; sectionY++) {
                sky.fill(media.slot(chunk.pos().x(), sectionY, chunk.pos().z()));
            }
            for (Point p : chunk.pos().area()) {
                lowestLit.set(p, fall(p, openFrom * 16));
            }
        }
        for (Chunk chunk : chunks) {
            for (Point p : chunk.pos().area()) {
                int shadeTop = Math.max(
                        Math.max(lowestLit.get(p.x() - 1, p.z()), lowestLit.get(p.x() + 1, p.z())),
                        Math.max(lowestLit.get(p.x(), p.z() - 1), lowestLit.get(p.x(), p.z() + 1)));
                int y = lowestLit.get(p);
                do {
                    sky.shineFrom(media.cell(p.x(), y, p.z()), LightMedia.FULL);
                } while (++y < shadeTop);
            }
        }
    }

    /** From a height in the open air; returns the lowest that full daylight reaches. */
    private int fall(Point column, int from) {
        int cell = media.cell(column.x(), from, column.z());
        int above = media.at(cell);
        for (int y = from; ; y--) {
            cell = media.next(cell, LightMedia.DOWN);
            int here = media.at(cell);
            if (!media.letsDaylightFall(above, here)) {
                return y;
            }
            sky.set(cell, LightMedia.FULL);
            above = here;
        }
    }

    /** Above this section there is full daylight and no block light. */
    public int topSection() {
        return media.topSection;
    }

    /** A section's light as the game stores it: two values to a byte, the first in the low half. */
    public byte[] section(ChunkPos chunk, int sectionY, boolean skyLight) {
        if (sectionY > topSection()) {
            byte[] packed = new byte[Section.VOLUME / 2];
            Arrays.fill(packed, (byte) (skyLight ? 0xFF : 0));
            return packed;
        }
        return (skyLight ? sky : block).packed(media.slot(chunk.x(), sectionY, chunk.z()));
    }
}
