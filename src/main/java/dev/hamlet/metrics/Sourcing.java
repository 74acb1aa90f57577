package dev.hamlet.metrics;

import dev.hamlet.anvil.Chunk;
import dev.hamlet.block.BlockState;
import dev.hamlet.block.NamePatterns;
import dev.hamlet.geom.Area;
import dev.hamlet.text.TextFiles;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** How much of a settlement's timber, stone, clay and glass its own land could have supplied. */
record Sourcing(double shareOfBlocks, double shareOfKinds) {
    private static final int SPACING = 4;
    private static final int QUARRY_DEPTH = 8;
    private static final List<Material> MATERIALS = TextFiles.lines(Sourcing.class, "materials.txt").stream()
            .map(TextFiles::words)
            .map(words -> new Material(
                    new NamePatterns(words.subList(0, words.indexOf(":"))),
                    new NamePatterns(words.subList(words.indexOf(":") + 1, words.size()))))
            .toList();

    private record Material(NamePatterns products, NamePatterns sources) {}

    static Sourcing of(Settlement settlement) {
        Set<String> found = foundOnLand(settlement);
        IntSummaryStatistics known = new IntSummaryStatistics();
        IntSummaryStatistics local = new IntSummaryStatistics();
        Map<String, Integer> placed = settlement.census().byName();
        placed.forEach((name, count) -> MATERIALS.stream()
                .filter(material -> material.products().matches(name))
                .findFirst()
                .map(Material::sources)
                .filter(sources -> !sources.patterns().isEmpty())
                .ifPresent(sources -> {
                    known.accept(count);
                    if (found.stream().anyMatch(sources::matches)) {
                        local.accept(count);
                    }
                }));
        return new Sourcing((double) local.getSum() / known.getSum(), (double) local.getCount() / known.getCount());
    }

    private static Set<String> foundOnLand(Settlement settlement) {
        Area land = settlement.extent().grown(Settlement.MARGIN);
        Set<String> found = new HashSet<>();
        for (int z = land.minZ(); z <= land.maxZ(); z += SPACING) {
            for (int x = land.minX(); x <= land.maxX(); x += SPACING) {
                Chunk chunk = settlement.world().chunk(x >> 4, z >> 4);
                if (chunk != null) {
                    dig(chunk, x, z, found);
                }
            }
        }
        return found;
    }

    private static void dig(Chunk chunk, int x, int z, Set<String> found) {
        int depth = 0;
        for (int y = chunk.topY(); y >= chunk.minY() && depth < QUARRY_DEPTH; y--) {
            BlockState block = chunk.block(x, y, z);
            depth += block.kind().isGround() ? 1 : 0;
            if (!block.isAir() && block.kind().isNatural()) {
                found.add(block.name());
            }
        }
    }
}
