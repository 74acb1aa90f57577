package dev.hamlet.building.draw;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Rotation;
import dev.hamlet.block.Sites;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Transform;
import dev.hamlet.style.Palette;
import java.util.List;

/**
 * A piece of furniture or a prop, with its back to the north at z 0.
 *
 * @param access floor cells that must stay free for it to be used
 * @param profession of the villager who works at it, or empty
 */
public record Piece(String name, boolean needsWall, List<Part> parts, List<Point> access, String profession) {
    /**
     * One block.
     *
     * @param options templates for the {@link Palette}, of which one is drawn
     * @param loot the name of what it holds, or empty
     */
    public record Part(Pos at, List<String> options, String loot) {}

    /** The columns that it stands on or hangs over. */
    public Area bounds() {
        return Area.holding(parts, part -> part.at().column());
    }

    /** The part that its villager claims: the head of each bed, or the workstation of its trade. */
    public List<Pos> sites() {
        return parts.stream()
                .filter(part -> part.options().get(0).contains("part=head")
                        || (!profession.isEmpty()
                                && !part.options().get(0).contains("{")
                                && Sites.is(BlockState.of(part.options().get(0)), profession)))
                .map(Part::at)
                .toList();
    }

    /** Whether it is low, and stands on the ground and not in it. */
    public boolean suitsYard() {
        return parts.stream().allMatch(part -> part.at().y() >= 0 && part.at().y() < 3);
    }

    public void draw(Canvas canvas, Transform transform, Palette palette, Rng rng) {
        for (Part part : parts) {
            Pos pos = transform.apply(part.at());
            canvas.set(pos, Rotation.apply(transform, palette.resolve(rng.pick(part.options()), rng)));
            if (!part.loot().isEmpty()) {
                canvas.attach(pos, Loot.roll(part.loot(), rng));
            }
        }
    }
}
