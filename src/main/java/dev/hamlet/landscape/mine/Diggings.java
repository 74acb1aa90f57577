package dev.hamlet.landscape.mine;

import dev.hamlet.block.BlockState;
import dev.hamlet.geom.Box;
import dev.hamlet.geom.Pos;
import dev.hamlet.layout.mine.Bore;
import dev.hamlet.plan.Feature;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** How much of the planned workings the blocks allow as they are now. A gallery stops short of whatever is in its way. */
final class Diggings {
    /** With less there is no room for a portal and its gate. */
    private static final int SHORTEST_ADIT = 4;

    final List<Feature> adits = new ArrayList<>();
    final List<List<Pos>> lines = new ArrayList<>();
    final List<Feature> chambers = new ArrayList<>();

    /** The feet of the shafts. */
    final List<Pos> shafts = new ArrayList<>();

    private final Site site;
    private final Set<Pos> reached = new HashSet<>();

    /** Before anything is dug. */
    Diggings(Site site) {
        this.site = site;
        for (Feature adit : site.all(Feature.Sort.ADIT)) {
            List<Pos> line = driven(adit);
            if (line.size() >= SHORTEST_ADIT) {
                adits.add(adit);
                add(line);
            }
        }
        for (Feature gallery : site.all(Feature.Sort.GALLERY)) {
            List<Pos> line = driven(gallery);
            if (line.size() > Bore.WIDTH && reached.contains(line.get(0))) {
                add(line);
            }
        }
        for (Feature chamber : site.all(Feature.Sort.CHAMBER)) {
            if (reached.contains(entrance(chamber)) && isSolid(Bore.withPillars(Bore.of(chamber)))) {
                chambers.add(chamber);
            }
        }
        for (Feature frame : site.all(Feature.Sort.HEADFRAME)) {
            for (Pos foot : frame.line()) {
                Box shaft = Bore.shaft(foot, frame);
                if (site.isLevel(frame)
                        && reached.contains(foot.step(frame.facing(), Bore.WIDTH + 1))
                        && isSolid(
                                new Box(shaft.area().grown(Bore.PILLAR), shaft.minY() - Bore.PILLAR, shaft.maxY()))) {
                    shafts.add(foot);
                }
            }
        }
    }

    /** The last point of the gallery that leads to it. */
    static Pos entrance(Feature chamber) {
        return chamber.bounds()
                .edge(chamber.facing())
                .centre()
                .step(chamber.facing())
                .at(chamber.level());
    }

    private void add(List<Pos> line) {
        lines.add(line);
        reached.addAll(line);
    }

    private List<Pos> driven(Feature gallery) {
        List<Pos> line = gallery.line();
        int end = 0;
        while (end < line.size() && (end == 0 || follows(line.get(end - 1), line.get(end)))) {
            Box solid = Bore.withPillars(Bore.at(line.get(end)));
            // Before the portal is the open air.
            int outside = gallery.sort() == Feature.Sort.ADIT ? Math.max(0, Bore.PILLAR + 1 - end) : 0;
            if (!isSolid(new Box(solid.area().grown(gallery.facing(), -outside), solid.minY(), solid.maxY()))) {
                break;
            }
            end++;
        }
        while (end >= 2 && line.get(end - 1).y() != line.get(end - 2).y()) {
            end--;
        }
        return line.subList(0, end);
    }

    static boolean follows(Pos one, Pos next) {
        return one.column().manhattan(next.column()) == 1 && Math.abs(one.y() - next.y()) <= 1;
    }

    private boolean isSolid(Box box) {
        return box.area()
                .all(p -> site.rock.isWhole(p, box.minY(), box.maxY())
                        && IntStream.rangeClosed(box.minY(), box.maxY())
                                .mapToObj(p::at)
                                .allMatch(this::isGround));
    }

    /** The walls that hold the mine's own terrace count as ground. */
    private boolean isGround(Pos pos) {
        BlockState state = site.edit.get(pos);
        return state.kind().isGround()
                || (state.isCube()
                        && site.edit.isChanged(pos)
                        && site.land.plan.plots().stream()
                                .noneMatch(plot -> plot.bounds().contains(pos.column())));
    }
}
