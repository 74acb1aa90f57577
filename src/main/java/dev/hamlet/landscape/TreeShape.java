package dev.hamlet.landscape;

import dev.hamlet.block.BlockState;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Form;
import dev.hamlet.style.Palette;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A tree of Hamlet's own, as logs and leaves round a foot at 0,0,0. */
final class TreeShape {
    /** How a land's trees grow. */
    enum Habit {
        BROAD("oak", "oak"),
        CONIFER("spruce", "spruce"),
        FLAT_TOPPED("acacia", "acacia"),
        WEEPING("dark_oak", "jungle"),
        PALM("jungle", "jungle");

        private final String wood;
        private final String foliage;

        Habit(String wood, String foliage) {
            this.wood = wood;
            this.foliage = foliage;
        }

        static Habit of(Palette palette) {
            Form form = palette.form();
            if (form.walls() == Form.Walls.ADOBE) {
                return PALM;
            }
            if (palette.isSnowy() || form.walls() == Form.Walls.LOG) {
                return CONIFER;
            }
            return form.stilts() ? WEEPING : palette.style().wood().equals("acacia") ? FLAT_TOPPED : BROAD;
        }
    }

    final Map<Pos, BlockState> blocks = new LinkedHashMap<>();

    private final Rng rng;
    private final BlockState bark;
    private final List<BlockState> leaves;

    private TreeShape(String wood, List<String> foliage, Rng rng) {
        this.rng = rng;
        this.bark = BlockState.of(wood + "_wood");
        this.leaves = foliage.stream()
                .map(name -> BlockState.of(name + "_leaves[persistent=true]"))
                .toList();
    }

    static TreeShape great(Habit habit, Rng rng) {
        TreeShape tree = new TreeShape(habit.wood, List.of(habit.foliage), rng);
        switch (habit) {
            case BROAD -> tree.spreading(rng.between(5, 6), 3.0, 0);
            case WEEPING -> tree.spreading(rng.between(7, 8), 2.3, 4);
            case FLAT_TOPPED -> tree.spreading(rng.between(5, 7), 1.2, 0);
            case CONIFER -> tree.conifer(rng.between(20, 25));
            case PALM -> tree.palm(rng.between(11, 13), 5);
        }
        return tree;
    }

    static TreeShape fruit(Habit habit, boolean inBlossom, Rng rng) {
        if (habit == Habit.PALM) {
            TreeShape palm = new TreeShape(habit.wood, List.of(habit.foliage), rng);
            palm.palm(rng.between(5, 8), 3);
            return palm;
        }
        TreeShape tree = new TreeShape(
                "oak", inBlossom ? List.of("cherry", "cherry", "flowering_azalea") : List.of("flowering_azalea"), rng);
        int height = rng.between(3, 4);
        tree.limb(new Pos(0, 0, 0), new Pos(0, height, 0));
        tree.cloud(new Pos(0, height + 1, 0), 2.2, 1.7, 0);
        return tree;
    }

    /** Two by two, with roots. */
    private void bole(int height) {
        for (Point p : new Area(-1, -1, 2, 2)) {
            int outside = (p.x() < 0 || p.x() > 1 ? 1 : 0) + (p.z() < 0 || p.z() > 1 ? 1 : 0);
            int top = outside == 0 ? height : outside == 1 ? rng.between(-2, 1) : -1;
            if (top >= 0) {
                limb(p.at(0), p.at(top));
            }
        }
    }

    private void spreading(int fork, double thickness, int droop) {
        bole(fork);
        int limbs = rng.between(5, 6);
        double start = rng.nextDouble() * 2 * Math.PI;
        for (int i = 0; i < limbs; i++) {
            double angle = start + 2 * Math.PI * i / limbs;
            double reach = 4 + 2 * rng.nextDouble();
            Pos end = new Pos((int) Math.round(0.5 + reach * StrictMath.cos(angle)), fork + rng.between(2, 5), (int)
                    Math.round(0.5 + reach * StrictMath.sin(angle)));
            limb(new Pos(end.x() > 0 ? 1 : 0, fork - rng.nextInt(2), end.z() > 0 ? 1 : 0), end);
            cloud(end.above(), 3.2 + rng.nextDouble(), thickness * 0.85, droop);
        }
        Pos top = new Pos(rng.nextInt(2), fork + 4 + (int) thickness, rng.nextInt(2));
        limb(new Pos(0, fork, 0), top);
        cloud(top.above(), 4.6, thickness, 0);
    }

    private void conifer(int height) {
        bole(height / 2);
        limb(new Pos(0, 0, 0), new Pos(0, height - 2, 0));
        for (int y = 5; y <= height; y++) {
            double radius = 0.6 + 5.6 * (height - y) / (height - 5) * (1 - 0.27 * ((y - 5) % 3));
            cloud(new Pos(0, y, 0), radius, 0.9, 0);
        }
    }

    private void palm(int height, int frond) {
        Side lean = rng.pick(Side.ALL);
        Pos knee = new Pos(0, height / 2, 0);
        Pos top = knee.step(lean, height / 5).up(height - knee.y());
        limb(new Pos(0, 0, 0), knee);
        limb(knee, top);
        leaf(top.above());
        for (Point way : Area.around(new Point(0, 0), 3)) {
            int length = way.x() != 0 && way.z() != 0 ? frond * 2 / 3 : frond;
            Pos last = top.above();
            for (int out = 1; out <= length; out++) {
                Pos next = top.plus(way.x() * out, out == length ? 0 : out == 2 && frond > 3 ? 2 : 1, way.z() * out);
                line(last, next).forEach(this::leaf);
                last = next;
            }
        }
    }

    private void limb(Pos from, Pos to) {
        line(from, to).forEach(pos -> blocks.put(pos, bark));
    }

    /** Each block shares a face with the one before. */
    private static List<Pos> line(Pos from, Pos to) {
        List<Pos> line = new ArrayList<>(List.of(from));
        int steps = Math.max(
                Math.abs(to.y() - from.y()), Math.max(Math.abs(to.x() - from.x()), Math.abs(to.z() - from.z())));
        for (int i = 1; i <= steps; i++) {
            Pos last = line.get(line.size() - 1);
            int x = from.x() + Math.round((to.x() - from.x()) * i / (float) steps);
            int y = from.y() + Math.round((to.y() - from.y()) * i / (float) steps);
            int z = from.z() + Math.round((to.z() - from.z()) * i / (float) steps);
            line.addAll(List.of(new Pos(x, last.y(), last.z()), new Pos(x, last.y(), z), new Pos(x, y, z)));
        }
        return line;
    }

    private void cloud(Pos middle, double radius, double thickness, int droop) {
        for (Point p : Area.around(middle.column(), 2 * (int) radius + 3)) {
            double out = p.distance(middle.column()) / (radius + 0.7 * rng.nextDouble() - 0.35);
            if (out < 1) {
                double half = thickness * Math.sqrt(1 - out * out);
                int hanging = out > 0.7 && droop > 0 && rng.chance(0.45) ? rng.between(2, droop) : 0;
                for (int y = -(int) (0.7 * half) - hanging; y <= half; y++) {
                    leaf(p.at(middle.y() + y));
                }
            }
        }
    }

    private void leaf(Pos pos) {
        blocks.putIfAbsent(pos, rng.pick(leaves));
    }
}
