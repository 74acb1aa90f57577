package dev.hamlet.landscape.mine;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.landscape.GradedLand;
import dev.hamlet.layout.mine.Cutting;
import dev.hamlet.plan.Feature;
import dev.hamlet.style.Role;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.IntStream;

/** Leaves what a mine has cut as bare rock, walls up what it has filled, and strews its floors with waste. */
final class RockFaces {
    private static final int DEEPEST_SOIL = 8;

    private RockFaces() {}

    static void dress(Site site, Cutting cutting) {
        GradedLand land = site.land;
        Set<Point> near = new LinkedHashSet<>();
        cutting.columns().forEach(p -> Area.around(p, 3).forEach(near::add));
        near.removeIf(p -> !land.survey.isOpenLand(p)
                || land.plan.plots().stream().anyMatch(plot -> plot.bounds().contains(p)));
        for (Point p : near) {
            boolean isCut = cutting.columns().contains(p);
            int top = land.heights.get(p);
            int foot = Side.ALL.stream()
                    .map(p::step)
                    .filter(next -> isCut || cutting.columns().contains(next))
                    .mapToInt(land.heights::get)
                    .min()
                    .orElse(top);
            BlockState rock = rockUnder(site, p);
            // The turf stays on the brink.
            for (int y = Math.max(top - 32, Math.min(foot + 1, top)); y <= (isCut ? top : top - 1); y++) {
                Pos pos = p.at(y);
                Kind kind = site.edit.get(pos).kind();
                BlockState natural = site.edit.world().get(pos);
                if (y > land.survey.ground(p)) {
                    site.edit.set(pos, site.masonry(pos, foot));
                } else if (kind == Kind.SOIL || kind == Kind.SAND || site.edit.isChanged(pos)) {
                    site.edit.set(pos, natural.kind() == Kind.ROCK ? natural : rock);
                }
            }
            if (isCut) {
                land.taken.set(p, true);
                clearCover(site, land.foot(p));
            }
        }
        land.plan.features().stream().filter(Cutting::isFloor).forEach(floor -> strew(site, floor));
    }

    private static void clearCover(Site site, Pos pos) {
        if (site.edit.get(pos).kind().isCover()) {
            site.edit.set(pos, BlockState.AIR);
        }
    }

    private static BlockState rockUnder(Site site, Point p) {
        return IntStream.range(0, DEEPEST_SOIL)
                .mapToObj(depth -> site.edit.world().get(p.at(site.land.survey.ground(p) - depth)))
                .filter(state ->
                        state.name().endsWith("terracotta") || state.name().endsWith("sandstone"))
                .findFirst()
                .orElse(BlockState.of("stone"));
    }

    private static void strew(Site site, Feature floor) {
        GradedLand land = site.land;
        for (Point p : floor.bounds().intersection(land.survey.area())) {
            Pos pos = p.at(floor.level() - 1);
            boolean isCoping = Side.ALL.stream().anyMatch(side -> land.heights.get(p.step(side)) < pos.y() - 1);
            if (land.survey.isOpenLand(p) && land.heights.get(p) == pos.y()) {
                if (isCoping) {
                    site.edit.set(pos, site.palette.plain(Role.BASE));
                } else if (floor.sort() != Feature.Sort.QUARRY || site.rng.noise(p.x(), p.z(), 5) < 0.4) {
                    double wear = site.rng.fork("floor").noise(p.x(), p.z(), 5) + 0.3 * site.rng.at(p.x(), 0, p.z());
                    site.edit.set(pos, BlockState.of(wear < 0.4 ? "coarse_dirt" : wear < 0.8 ? "gravel" : "andesite"));
                }
            }
        }
    }
}
