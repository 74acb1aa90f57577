package dev.hamlet.building.castle;

import dev.hamlet.block.BlockState;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;
import java.util.function.DoubleUnaryOperator;

/** A roof that rises to a point over an outline. It is solid within. Each way returns the free block over its tip. */
record Cap(Masons masons, Outline eaves, int foot, Palette palette, Role role) {
    /** So high, and a little hollow in its line, so that it flares at the eaves. */
    Pos spire(int height) {
        double reach = eaves.radius() + 0.5;
        for (Point p : eaves.columns()) {
            double share = Math.max(0, 1 - eaves.distance(p) / reach);
            int top = foot + (int) (height * StrictMath.pow(share, 1.35));
            boolean steep = height > 1.6 * reach;
            masons.fill(p, foot, top, pos -> palette.patchy(role, p));
            if (!p.equals(eaves.middle())) {
                masons.set(p.at(top), palette.patchy(role, "stairs", p).facing(eaves.inward(p)));
            } else if (steep) {
                masons.set(p.at(top), palette.shape(role, "wall"));
            }
        }
        turnUpCorners();
        return eaves.middle().at(foot + height + 1);
    }

    /** Half a block for each block of run, and only so many blocks in from the eaves. */
    Pos shallow(int runs) {
        for (Point p : eaves.columns()) {
            int run = Math.min(runs, (int) Math.round(eaves.radius() - eaves.distance(p)));
            masons.fill(p, foot, foot + (run - 1) / 2, pos -> palette.patchy(role, p));
            if (run % 2 == 0) {
                masons.set(p.at(foot + run / 2), palette.patchy(role, "slab", p));
            }
        }
        turnUpCorners();
        int run = Math.min(runs, eaves.radius());
        masons.set(eaves.middle().at(foot + run / 2), palette.plain(role));
        return eaves.middle().at(foot + run / 2 + 1);
    }

    /** Only the outermost ring, as a skirt round a wall. */
    void skirt() {
        for (Point p : eaves.grown(-1).rim()) {
            masons.adorn(p.at(foot), palette.stairs(role, eaves.inward(p)));
        }
        turnUpCorners();
    }

    private void turnUpCorners() {
        for (Point corner : eaves.bounds().corners()) {
            if (masons.manner().isTimbered()
                    && !eaves.round()
                    && eaves.radius() > 2
                    && masons.canvas().get(corner.at(foot)).isSolid()) {
                masons.set(corner.at(foot), palette.slab(role).top());
                masons.adorn(corner.at(foot + 1), palette.slab(Role.TRIM));
            }
        }
    }

    /** It swells a little, and is drawn up to a point. */
    Pos dome() {
        double widest = eaves.radius() + 0.6;
        int height = (int) Math.round(1.6 * widest);
        DoubleUnaryOperator radius = course -> {
            double share = (course - 0.2 * height) / (0.8 * height);
            return widest * (share < 0 ? 1 + 0.5 * share : 1 - StrictMath.pow(share, 1.8));
        };
        for (int course = 0; course < height; course++) {
            for (Point p : eaves.bounds()) {
                double out = p.distance(eaves.middle());
                if (out <= radius.applyAsDouble(course)) {
                    masons.set(
                            p.at(foot + course),
                            out == 0 || out <= radius.applyAsDouble(course + 1)
                                    ? palette.plain(role)
                                    : palette.stairs(role, eaves.inward(p)));
                }
            }
        }
        masons.set(eaves.middle().at(foot + height), BlockState.of("gold_block"));
        return eaves.middle().at(foot + height + 1);
    }
}
