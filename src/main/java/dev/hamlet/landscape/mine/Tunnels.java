package dev.hamlet.landscape.mine;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Box;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.layout.mine.Bore;
import dev.hamlet.plan.Feature;
import dev.hamlet.world.Edit;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Digs the galleries and chambers, lines what is loose, and timbers and lights them. */
final class Tunnels {
    private static final int SET_EVERY = 4;

    private final Site site;
    private final Edit edit;
    private final Set<Pos> hollow = new LinkedHashSet<>();

    private Tunnels(Site site) {
        this.site = site;
        this.edit = site.edit;
    }

    static void dig(Site site, Diggings diggings) {
        Tunnels tunnels = new Tunnels(site);
        diggings.lines.forEach(tunnels::bore);
        diggings.chambers.forEach(tunnels::hollowOut);
        for (Feature frame : site.all(Feature.Sort.HEADFRAME)) {
            frame.line().stream().filter(diggings.shafts::contains).forEach(foot -> tunnels.sink(foot, frame));
        }
        tunnels.hollow.forEach(pos -> site.edit.set(pos, BlockState.AIR));
        tunnels.line();
        diggings.chambers.forEach(tunnels::furnish);
        for (List<Pos> line : diggings.lines) {
            tunnels.timber(line);
            Pos end = line.get(line.size() - 1);
            if (diggings.chambers.stream().map(Diggings::entrance).noneMatch(end::equals)) {
                tunnels.workingFace(end, Rails.heading(line, line.size() - 1));
            }
        }
    }

    private void bore(List<Pos> line) {
        for (int i = 0; i < line.size(); i++) {
            Pos pos = line.get(i);
            Side across = Rails.heading(line, Math.max(1, i)).right();
            Area row = Rails.bends(line, i)
                    ? Bore.at(pos).area()
                    : Area.between(pos.column().step(across, -1), pos.column().step(across));
            row.forEach(p -> take(p, pos.y(), Bore.HEIGHT));
        }
    }

    private void take(Point p, int floor, int height) {
        IntStream.range(0, height).forEach(up -> hollow.add(p.at(floor + up)));
    }

    /** A rough dome. */
    private void hollowOut(Feature chamber) {
        Area floor = chamber.bounds();
        for (Point p : floor) {
            double out = p.distance(floor.centre()) / (floor.width() / 2.0);
            if (out < 1.15) {
                take(
                        p,
                        chamber.level(),
                        Bore.CHAMBER_HEIGHT - (int) (2 * out * out + 0.6 * site.rng.at(p.x(), 0, p.z())));
            }
        }
    }

    /** With a doorway to the adit. */
    private void sink(Pos foot, Feature frame) {
        Box shaft = Bore.shaft(foot, frame);
        shaft.area().forEach(p -> take(p, foot.y(), shaft.maxY() - foot.y() + 1));
        shaft.area().edge(frame.facing()).shifted(frame.facing(), 1).forEach(p -> take(p, foot.y(), Bore.HEIGHT - 1));
    }

    /** Soil would crumble, and sand and gravel fall. */
    private void line() {
        for (Pos pos : hollow) {
            for (Pos next : pos.neighbours()) {
                Kind kind = edit.get(next).kind();
                if (kind == Kind.SOIL || kind == Kind.SAND) {
                    edit.set(
                            next,
                            BlockState.of(
                                    site.rng.at(next.x(), next.y(), next.z()) < 0.6 ? "cobblestone" : "andesite"));
                }
            }
        }
    }

    private void timber(List<Pos> line) {
        int since = SET_EVERY - 1;
        for (int i = 1; i < line.size(); i++) {
            Sketch here = site.sketch(line.get(i), Rails.heading(line, i));
            Optional<Side> uphill = Rails.uphill(line, i);
            if (uphill.isPresent()) {
                BlockState step = site.timber("stairs").facing(uphill.get());
                Stream.of(-1, 1).forEach(x -> edit.set(here.at(x, 0, 0), step));
            } else if (i % 2 == 0 && !Rails.bends(line, i)) {
                here.fill(-1, -1, 0, 1, -1, 0, site.timber("planks"));
            }
            since++;
            boolean hasWalls = !hollow.contains(here.at(-2, 1, 0)) && !hollow.contains(here.at(2, 1, 0));
            if (since >= SET_EVERY && hasWalls && uphill.isEmpty() && !Rails.bends(line, i)) {
                set(here);
                since = 0;
            } else if (since == SET_EVERY + 2) {
                here.set(0, Bore.HEIGHT - 1, 0, Site.HANGING_LANTERN);
            }
        }
    }

    /** Two posts and a cap. The lamp hangs aside, clear of whoever comes down a step. */
    private void set(Sketch here) {
        int cap = Bore.HEIGHT - 1;
        here.fill(-2, cap, 0, 2, cap, 0, site.beam().along(Side.EAST));
        for (int x : new int[] {-1, 1}) {
            here.fill(2 * x, 0, 0, 2 * x, cap - 1, 0, site.log());
        }
        int lamp = site.rng.chance(0.5) ? -1 : 1;
        here.set(lamp, cap - 1, 0, Site.HANGING_LANTERN);
        here.set(-lamp, cap - 1, 0, site.timber("stairs").top().facing(lamp < 0 ? Side.EAST : Side.WEST));
    }

    /** Fresh rubble, and the tools that were left by it. */
    private void workingFace(Pos end, Side on) {
        Sketch face = site.sketch(end, on);
        face.set(-1, 0, 0, BlockState.of("cobblestone"));
        face.setIfClear(-1, 1, 0, Site.LANTERN);
        face.setIfClear(-1, 0, 1, BlockState.of("cobblestone_slab"));
        face.piece("miners_chest", 1, 0);
    }

    /** Cribs hold the roof. Toward -z is the face that is worked. */
    private void furnish(Feature chamber) {
        int half = chamber.bounds().width() / 2;
        Sketch room = site.sketch(
                chamber.bounds().centre().at(chamber.level()), chamber.facing().opposite());
        int post = half - 2 + (half == 3 ? 1 : 0);
        for (int z : new int[] {-post + 1, post - 1}) {
            room.fill(-post, 3, z, post, 3, z, site.beam().along(Side.EAST));
            for (int x : new int[] {-post, post}) {
                for (int y = 0; y < Bore.CHAMBER_HEIGHT; y++) {
                    room.setIfClear(x, y, z, site.log());
                }
                room.set(x - Integer.signum(x), 2, z, Site.HANGING_LANTERN);
            }
        }
        room.piece("miners_chest", 0, -half);
        for (int x : new int[] {-1, 1}) {
            room.set(x, 0, -half, BlockState.of("cobblestone"));
            room.setIfClear(x, 1, -half, x < 0 ? Site.LANTERN : BlockState.of("cobblestone_slab"));
        }
        room.set(-half, 0, 0, BlockState.of("crafting_table"));
        room.set(-half, 1, 0, Site.LANTERN);
        room.fill(half, 0, -1, half, 0, 1, site.log().along(Side.SOUTH));
        room.set(half, 1, 0, Site.LANTERN);
        room.stand("ore_tub", -1, -1);
    }
}
