package dev.hamlet.building.exterior;

import static java.util.Objects.requireNonNull;

import dev.hamlet.building.draft.MassedDraft;
import dev.hamlet.building.shape.Volume;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.text.TextFiles;
import java.util.List;
import java.util.Map;

/**
 * What shows a trade to the street, as {@code shops.txt} gives it. The blocks are templates for a palette.
 *
 * @param sign hangs from a bracket
 * @param wares lie on the counter
 */
public record Shop(String sign, List<String> wares) {
    private static final Map<String, List<String>> ALL = TextFiles.lists(Shop.class, "shops.txt");
    public static final List<String> NAMES = ALL.keySet().stream().sorted().toList();

    public static Shop named(String name) {
        List<String> blocks = requireNonNull(ALL.get(name), name);
        return new Shop(blocks.get(0), blocks.subList(1, blocks.size()));
    }

    /** From a bracket on the front wall, clear of the windows: above the ground floor if there is a wall there. */
    public void hangSign(MassedDraft draft) {
        Volume entered = draft.massing.entered();
        for (int y = Math.min(entered.eave() - 1, entered.floorY(1) + 1); y >= Volume.STOREY - 1; y--) {
            Area front = entered.wallsAt(y).edge(Side.NORTH);
            for (int x : List.of(front.maxX() - 1, front.minX() + 1, front.maxX(), front.minX())) {
                for (int z : List.of(front.minZ(), 0)) {
                    Pos root = new Pos(x, y, z);
                    Pos tip = root.step(Side.NORTH, 2);
                    List<Pos> needed = List.of(root.step(Side.NORTH), tip, tip.below());
                    if (draft.isCube(root) && needed.stream().allMatch(draft::isOutdoors)) {
                        draft.canvas.set(root.step(Side.NORTH), draft.palette.fence());
                        draft.canvas.set(tip, draft.palette.fence());
                        draft.canvas.set(tip.below(), draft.resolve(sign));
                        return;
                    }
                }
            }
        }
    }
}
