package dev.hamlet.building.row;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.draft.MassedDraft;
import dev.hamlet.building.draw.Canvas;
import dev.hamlet.building.exterior.Shop;
import dev.hamlet.building.wall.Wall;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Role;
import java.util.List;

/** Opens a ground floor to the street: wide windows, a counter with wares, and an awning. */
public record ShopFront(MassedDraft draft, Shop shop) {
    private static final double AWNING_CHANCE = 0.75;

    private static final int SHORTEST_AWNING = 3;

    /** Slabs pass for dyed cloth, and lie thinner than wool. */
    private static final List<String> CLOTHS =
            List.of("mangrove_slab", "warped_slab", "acacia_slab", "prismarine_brick_slab", "red_nether_brick_slab");

    public void draw(Wall wall) {
        Side out = wall.out();
        List<Point> cells = wall.cells().subList(1, wall.cells().size() - 1);
        boolean hasDoor = cells.contains(draft.door());
        for (int i = 0; i < cells.size(); i++) {
            Point p = cells.get(i);
            int beyond = p.x() < 0 ? i : cells.size() - 1 - i;
            boolean post = hasDoor ? Math.abs(p.x()) == 1 && beyond >= 2 : i % 4 == 3;
            if (p.equals(draft.door())) {
                continue;
            }
            if (post) {
                for (int y = 0; y <= wall.topY(); y++) {
                    draft.canvas.set(p.at(y), draft.palette.plain(Role.FRAME));
                }
            } else if (glaze(p, out, wall.topY())
                    && !(hasDoor && Math.abs(p.x()) == 1)
                    && new Kerb(draft.lot, out).isLevel(p)) {
                counter(hasDoor ? new Point(p.x(), 0) : p.step(out), out, i);
            }
        }
        awning(cells, out);
    }

    private boolean glaze(Point p, Side out, int top) {
        Pos inside = p.step(out, -1).at(1);
        boolean fits = draft.canvas.isAir(inside)
                && draft.canvas.isAir(inside.above())
                && draft.lot.ground(p.step(out, p.z() == draft.door().z() ? p.z() + 1 : 1)) < 0;
        for (int y = 0; fits && y <= top; y++) {
            draft.canvas.set(p.at(y), draft.palette.plain(y == 0 ? Role.JOINERY : Role.GLASS));
        }
        return fits;
    }

    /** On the pavement, or in place of a deck's rail. */
    private void counter(Point p, Side out, int index) {
        Canvas canvas = draft.canvas;
        for (int y = 0; y >= -2; y--) {
            if (draft.isCube(p.at(y - 1)) && !draft.isCube(p.at(y)) && canvas.isAir(p.at(y + 1))) {
                canvas.set(p.at(y), draft.palette.corbel(Role.JOINERY, out.opposite()));
                canvas.set(
                        p.at(y + 1),
                        draft.resolve(shop.wares().get(index % shop.wares().size())));
                return;
            }
        }
    }

    private void awning(List<Point> cells, Side out) {
        boolean sheltered = out == Side.NORTH && draft.door().z() > 1;
        Kerb kerb = new Kerb(draft.lot, out);
        long free =
                cells.stream().filter(p -> draft.isOutdoors(p.step(out).at(3))).count();
        if (sheltered
                || free < SHORTEST_AWNING
                || cells.stream().anyMatch(kerb::climbs)
                || !draft.rng.chance(AWNING_CHANCE)) {
            return;
        }
        BlockState cloth = BlockState.of(draft.rng.pick(CLOTHS));
        for (int i = 0; i < cells.size(); i++) {
            BlockState stripe = Math.min(i, cells.size() - 1 - i) % 2 == 0 ? cloth : BlockState.of("quartz_slab");
            Point near = cells.get(i).step(out);
            draft.ornament(near.at(3), stripe);
            if (draft.canvas.isDrawn(near.at(3))) {
                draft.ornament(near.step(out).at(2), stripe.top());
            }
        }
    }
}
