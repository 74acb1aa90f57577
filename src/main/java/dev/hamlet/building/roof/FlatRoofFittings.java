package dev.hamlet.building.roof;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.draft.MassedDraft;
import dev.hamlet.building.shape.Volume;
import dev.hamlet.catalogue.Exterior;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.style.Role;
import java.util.List;

/** What stands on a flat roof: a dome where the kind has one, and elsewhere an awning and plants. */
public final class FlatRoofFittings {
    private static final List<String> CORNER_PROPS =
            List.of("{hedge}", "decorated_pot", "potted_{flower}", "lantern", "hay_block");

    private FlatRoofFittings() {}

    public static void furnish(MassedDraft draft, Volume volume) {
        Area deck = volume.walls().grown(-1);
        int y = volume.eave() + 1;
        boolean domed = draft.exterior.has(Exterior.Emblem.DOMES)
                || (volume.part() == Volume.Part.MAIN && draft.exterior.has(Exterior.Emblem.CUPOLA));
        if (!deck.all(p -> draft.canvas.isAir(p.at(y)) && !draft.massing.holds(p.at(y)))) {
            return;
        }
        if (domed) {
            int span = Math.min(deck.width(), deck.depth());
            boolean tower = volume.part() == Volume.Part.TOWER;
            dome(draft, deck.centre().at(y), tower ? Math.min(2, (span + 1) / 2) : Math.min(3, (span - 1) / 2));
            return;
        }
        if (deck.width() >= 5 && deck.depth() >= 5 && volume.part() == Volume.Part.MAIN && draft.rng.chance(0.7)) {
            awning(draft, Area.around(draft.rng.pick(deck.grown(-1).corners()), 3), y);
        }
        for (Point corner : deck.corners()) {
            if (Math.min(deck.width(), deck.depth()) >= 2 && draft.rng.chance(0.5)) {
                draft.ornament(corner.at(y), draft.resolve(draft.rng.pick(CORNER_PROPS)));
            }
        }
    }

    private static void dome(MassedDraft draft, Pos foot, int radius) {
        for (Point p : Area.around(foot.column(), 2 * radius + 1)) {
            double squared = (radius + 0.5) * (radius + 0.5) - p.distance(foot.column()) * p.distance(foot.column());
            int halves = squared <= 0 ? 0 : 2 + (int) Math.round(2 * Math.sqrt(squared));
            for (int half = 0; half < halves; half += 2) {
                BlockState tile = BlockState.of(half + 1 == halves ? "prismarine_brick_slab" : "prismarine_bricks");
                draft.canvas.set(p.at(foot.y() + half / 2), half == 0 ? draft.palette.plain(Role.FRAME) : tile);
            }
        }
        draft.canvas.set(foot.up(radius + 1), BlockState.of("gold_block"));
        draft.canvas.set(foot.up(radius + 2), BlockState.of("lightning_rod"));
    }

    /** Of striped cloth, or a pergola of slats and vines. */
    private static void awning(MassedDraft draft, Area area, int y) {
        boolean cloth = draft.rng.chance(0.4);
        for (Point p : area) {
            if (area.isCorner(p)) {
                draft.canvas.column(p, y, y + 1, draft.palette.fence());
            } else {
                draft.ornament(p.at(y), draft.resolve("{colour}_carpet"));
            }
            String stripe = (p.x() & 1) == 0 ? "{colour}_wool" : "white_wool";
            draft.canvas.set(p.at(y + 2), draft.resolve(cloth ? stripe : pergola(area.isCorner(p), draft.rng)));
        }
    }

    private static String pergola(boolean corner, Rng rng) {
        return corner ? "{joinery:slab}" : rng.chance(0.4) ? "{hedge}" : "{joinery:trapdoor}";
    }
}
