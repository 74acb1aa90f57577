package dev.hamlet.block;

import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.geom.Transform;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** An entity that is part of a build: an item frame, a painting or an armour stand. */
public sealed interface Decor {
    /** The cell that it belongs to. */
    Pos pos();

    BlockData.Carried held();

    /** The cells that it takes up. */
    List<Pos> cells();

    /** Whether it would stay where it is among these blocks. */
    boolean staysAmong(Function<Pos, BlockState> blocks);

    Decor transformed(Transform transform);

    default Decor movedTo(Pos to) {
        return transformed(new Transform(to.plus(-pos().x(), -pos().y(), -pos().z()), 0, false));
    }

    /** In blocks. */
    record Size(int width, int height) {
        public static final Size ONE = new Size(1, 1);
    }

    /** On a wall. Of an even size, it reaches further up, and further to the left of the way that it faces. */
    record OnWall(Pos pos, Side facing, Size size, BlockData.Carried held) implements Decor {
        @Override
        public List<Pos> cells() {
            List<Pos> cells = new ArrayList<>();
            for (int up = -(size.height() - 1) / 2; up <= size.height() / 2; up++) {
                for (int left = -(size.width() - 1) / 2; left <= size.width() / 2; left++) {
                    cells.add(pos.step(facing.left(), left).up(up));
                }
            }
            return cells;
        }

        @Override
        public boolean staysAmong(Function<Pos, BlockState> blocks) {
            // Signs hold a painting too, which is how builders hide a passage behind one.
            return held.isOn("Fixed")
                    || cells().stream().allMatch(cell -> {
                        BlockState wall = blocks.apply(cell.step(facing, -1));
                        return !blocks.apply(cell).isCube()
                                && (wall.isSolid()
                                        || wall.kind() == Kind.SIGN
                                        || wall.name().matches(".*_(banner|plate)"));
                    });
        }

        @Override
        public Decor transformed(Transform transform) {
            Pos anchor = transform.mirrored() && size.width() % 2 == 0 ? pos.step(facing.left()) : pos;
            return new OnWall(transform.apply(anchor), transform.apply(facing), size, held);
        }
    }

    /** A frame on a floor or under a ceiling, whose item turns with the build. */
    record Flat(Pos pos, boolean facingUp, BlockData.Carried held) implements Decor {
        @Override
        public List<Pos> cells() {
            return List.of(pos);
        }

        @Override
        public boolean staysAmong(Function<Pos, BlockState> blocks) {
            return held.isOn("Fixed")
                    || (!blocks.apply(pos).isCube()
                            && blocks.apply(pos.up(facingUp ? -1 : 1)).isSolid());
        }

        @Override
        public Decor transformed(Transform transform) {
            BlockData.Carried turned =
                    held.withItemTurned(transform.turns() * (facingUp ? 1 : -1), transform.mirrored());
            return new Flat(transform.apply(pos), facingUp, turned);
        }
    }

    /**
     * An armour stand, so far east, up and south of the middle of its cell's floor.
     *
     * @param yaw in degrees, clockwise from the south
     */
    record Standing(Pos pos, double east, double up, double south, float yaw, BlockData.Carried held) implements Decor {
        @Override
        public List<Pos> cells() {
            return held.isOn("Small") || held.isOn("Marker") ? List.of(pos) : List.of(pos, pos.above());
        }

        /** One that does not fall may be sunk into anything, as builders do for small ornaments. */
        @Override
        public boolean staysAmong(Function<Pos, BlockState> blocks) {
            return held.isOn("NoGravity")
                    || held.isOn("Marker")
                    || (!blocks.apply(pos).isCube()
                            && (blocks.apply(pos).isSolid()
                                    || blocks.apply(pos.below()).isSolid()));
        }

        @Override
        public Decor transformed(Transform transform) {
            Side x = transform.apply(Side.EAST);
            Side z = transform.apply(Side.SOUTH);
            float turned = (transform.mirrored() ? -yaw : yaw) + 90 * (transform.turns() & 3);
            return new Standing(
                    transform.apply(pos),
                    east * x.dx() + south * z.dx(),
                    up,
                    east * x.dz() + south * z.dz(),
                    (turned % 360 + 360) % 360,
                    held);
        }
    }
}
