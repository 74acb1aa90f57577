package dev.hamlet.schematic;

import dev.hamlet.anvil.Compound;
import dev.hamlet.anvil.EntityChunk;
import dev.hamlet.geom.Pos;
import java.util.Comparator;
import java.util.List;

/** Finds where a file's entities stand in its build. Tools count from the build's corner, or from the world's. */
final class FileEntities {
    private FileEntities() {}

    /** Counted from the first of these origins that puts the most of them inside the build. */
    static List<Compound> within(BlockGrid blocks, List<Compound> entities, List<Pos> origins) {
        return origins.stream()
                .map(origin -> entities.stream()
                        .map(entity -> EntityChunk.moved(entity, -origin.x(), -origin.y(), -origin.z()))
                        .toList())
                .min(Comparator.comparingLong(moved -> moved.stream()
                        .filter(entity -> EntityChunk.positionOf(entity)
                                .filter(blocks::contains)
                                .isEmpty())
                        .count()))
                .orElseThrow();
    }
}
