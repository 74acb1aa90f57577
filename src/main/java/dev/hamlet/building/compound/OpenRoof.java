package dev.hamlet.building.compound;

import dev.hamlet.block.BlockState;
import dev.hamlet.catalogue.CompoundPart.Sort;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;
import dev.hamlet.style.Temple;
import java.util.List;
import java.util.stream.IntStream;

/** What one sees overhead in a great room: boarding, a truss on each pair of piers, banners and hanging lights. */
record OpenRoof(CompoundDraft draft, Mass hall, Covering covering) {
    private static final BlockState LANTERN = BlockState.of("lantern[hanging=true]");
    private static final BlockState CHAIN = BlockState.of("iron_chain");

    void draw() {
        if (hall.is(Sort.AISLE)) {
            aisleLamps();
            return;
        }
        Face flank = new Face(draft, hall, covering.along().left());
        List<Integer> posts =
                flank.posts().stream().filter(u -> flank.whole().fromEnd(u) > 1).toList();
        List<Integer> trusses = posts.isEmpty() ? List.of(flank.whole().middle()) : posts;
        for (int i = 0; i < trusses.size(); i++) {
            truss(flank, trusses.get(i), i % 2 == trusses.size() / 2 % 2 || trusses.size() < 4);
        }
        board();
    }

    void board() {
        if (covering.pitch() > Covering.LOW) {
            hall.inside().forEach(this::board);
        }
    }

    private void board(Point p) {
        Covering.Slope slope = covering.at(p);
        for (int y = slope.bottom() - 1;
                y
                        >= Math.max(
                                hall.eave + 1,
                                covering.slope(slope.run() - 1, slope.uphill(), false)
                                        .bottom());
                y--) {
            if (draft.roofing.contains(p.at(slope.bottom()))) {
                boolean lowest = y
                        == covering.slope(slope.run() - 1, slope.uphill(), false)
                                .bottom();
                draft.canvas.setIfAir(
                        p.at(y),
                        lowest && !slope.ridge()
                                ? draft.palette.corbel(
                                        Role.FLOOR, slope.uphill().opposite())
                                : draft.palette.plain(Role.FLOOR));
            }
        }
    }

    private void truss(Face flank, int u, boolean lit) {
        Palette palette = draft.palette;
        Side across = flank.out().opposite();
        int span = hall.walls.extent(across) - 2;
        int tie = covering.isFlat() ? hall.eave - 1 : hall.eave;
        for (int i = 1; i <= span; i++) {
            Point p = flank.at(u, 0, -i).column();
            int fromWall = Math.min(i, span + 1 - i);
            Side toWall = i == fromWall ? flank.out() : across;
            if (!hall.isInside(p)) {
                continue;
            }
            draft.canvas.setIfAir(p.at(tie), palette.plain(Role.BEAM).along(across));
            int ceiling = draft.composition.ceiling(hall, p);
            if (draft.roofing.contains(p.at(ceiling)) && ceiling > tie + 1) {
                boolean king = 2 * fromWall > span;
                draft.canvas.column(
                        p, king ? tie + 1 : Math.max(tie + 1, ceiling - 2), ceiling - 1, palette.plain(Role.BEAM));
            }
            int brace = hall.eave >= 9 && span >= 7 ? 2 : 1;
            if (fromWall <= brace && tie > 4) {
                int foot = tie - 1 - brace + fromWall;
                draft.canvas.column(p, foot + 1, tie - 1, palette.plain(Role.BEAM));
                draft.canvas.setIfAir(p.at(foot), palette.corbel(Role.JOINERY, toWall));
                if (fromWall == 1) {
                    pier(p, toWall, foot);
                }
            }
        }
        if (lit) {
            chandelier(flank.at(u, tie, -(span + 1) / 2));
        }
    }

    /** A shaft runs down from the truss to a corbel with a lamp, or where the wall is low, a banner hangs. */
    private void pier(Point p, Side toWall, int top) {
        Point wall = p.step(toWall);
        int foot = 6;
        if (top > foot + 1
                && !draft.isFramed(hall, foot)
                && IntStream.range(foot, top).allMatch(y -> draft.isCube(wall.at(y)) && draft.canvas.isAir(p.at(y)))) {
            draft.canvas.column(p, foot + 1, top - 1, draft.shaft(hall, foot));
            draft.canvas.set(p.at(foot), draft.palette.corbel(draft.dressing(hall, foot), toWall));
        }
        Pos hook = p.at(Math.min(top - 1, foot - 1));
        boolean bare = draft.hasNave(Temple.Nave.CARPETS, Temple.Nave.MATS, Temple.Nave.BENCHES, Temple.Nave.STALLS);
        if (!bare && hook.y() >= 3 && draft.isCube(hook.step(toWall)) && draft.canvas.isAir(hook)) {
            draft.canvas.set(hook, draft.resolve("{colour}_wall_banner").facing(toWall.opposite()));
            draft.blind.add(hook.step(toWall));
        }
    }

    private void chandelier(Pos beam) {
        int y = Math.min(beam.y() - 1, Math.max(5, beam.y() / 2 + 1));
        Pos hub = beam.column().at(y);
        if (!draft.isCube(beam)
                || y < 4
                || !IntStream.range(y - 1, beam.y())
                        .allMatch(h -> draft.canvas.isAir(hub.column().at(h)))) {
            return;
        }
        draft.canvas.column(hub.column(), y + 1, beam.y() - 1, CHAIN);
        draft.canvas.set(hub, draft.palette.fence());
        boolean cramped = !Area.around(hub.column(), 3)
                .all(p -> p.manhattan(hub.column()) != 1
                        || (draft.canvas.isAir(p.at(y)) && draft.canvas.isAir(p.at(y - 1))));
        if (hall.span() < 9 || y < 5 || cramped) {
            draft.canvas.set(hub.below(), LANTERN);
            return;
        }
        for (Side side : Side.ALL) {
            draft.canvas.set(hub.step(side), draft.palette.fence());
            draft.canvas.set(hub.step(side).below(), LANTERN);
        }
    }

    private void aisleLamps() {
        Face flank = new Face(draft, hall, hall.walls.width() > hall.walls.depth() ? Side.NORTH : Side.WEST);
        int middle = hall.walls.extent(flank.out()) / 2;
        for (Face.Stretch bay : flank.bays()) {
            Point p = flank.at(bay.middle(), 0, -middle).column();
            int ceiling = draft.composition.ceiling(hall, p);
            if (ceiling > 4 && draft.roofing.contains(p.at(ceiling))) {
                draft.canvas.column(p, 4, ceiling - 1, CHAIN);
                draft.canvas.set(p.at(3), LANTERN);
            }
        }
    }
}
