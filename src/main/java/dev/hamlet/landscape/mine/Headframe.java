package dev.hamlet.landscape.mine;

import dev.hamlet.block.BlockState;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.layout.mine.Bore;
import dev.hamlet.plan.Feature;
import dev.hamlet.style.Role;

/** A braced tower over the shaft, its winding wheel, the stays that take the rope's pull, and the drum in its shed. */
final class Headframe {
    private static final int WHEEL = 5;
    private static final int HALF = 2;
    private static final int FRONT = -3;
    private static final int BACK = 4;
    private static final int STOREY = 6;
    private static final int STAYS = 11;
    private static final int DRUM = 15;

    private final Site site;

    /** The shaft is at its origin, and the drum toward +x. */
    private final Sketch sketch;

    private final int height;

    private Headframe(Site site, Sketch sketch) {
        this.site = site;
        this.sketch = sketch;
        this.height = 3 * STOREY + site.rng.fork("headframe").nextInt(3);
    }

    static void raise(Site site, Feature feature, Diggings diggings) {
        for (Pos foot : feature.line()) {
            Headframe frame = new Headframe(
                    site,
                    site.sketch(
                            foot.column().at(feature.level()), feature.facing().left()));
            frame.tower();
            frame.wheel();
            frame.shed();
            frame.stays();
            if (diggings.shafts.contains(foot)) {
                frame.shaft(foot.y() - feature.level());
            }
        }
        Yard.parapet(site, feature);
    }

    private void tower() {
        for (int z : new int[] {-HALF, HALF}) {
            for (int x : new int[] {FRONT, BACK}) {
                sketch.fill(x, 0, z, x, 1, z, site.palette.plain(Role.MASONRY));
                sketch.set(
                        x,
                        0,
                        z + Integer.signum(z),
                        site.palette.stairs(Role.MASONRY, z < 0 ? Side.SOUTH : Side.NORTH));
                sketch.fill(x, 2, z, x, height, z, site.log());
            }
        }
        for (int y = height; y >= STOREY; y -= STOREY) {
            for (int z : new int[] {-HALF, HALF}) {
                sketch.fill(FRONT + 1, y, z, BACK - 1, y, z, site.beam().along(Side.EAST));
                if (y >= 2 * STOREY) {
                    boolean leans = y / STOREY % 2 == 0;
                    sketch.slant(
                            leans ? FRONT + 1 : BACK - 1,
                            y - 1,
                            leans ? BACK - 1 : FRONT + 1,
                            y - STOREY + 1,
                            z,
                            site.timber("fence"));
                } else {
                    sketch.set(FRONT + 1, y - 1, z, site.timber("stairs").top().facing(Side.WEST));
                    sketch.set(BACK - 1, y - 1, z, site.timber("stairs").top().facing(Side.EAST));
                }
                sketch.setIfClear(0, y - 1, z, Site.HANGING_LANTERN);
            }
            for (int x : new int[] {FRONT, BACK}) {
                sketch.fill(x, y, 1 - HALF, x, y, HALF - 1, site.beam().along(Side.SOUTH));
            }
        }
        for (int z : new int[] {-HALF, HALF}) {
            sketch.fill(FRONT - 1, height + 1, z, BACK + 1, height + 1, z, site.timber("slab"));
            sketch.fill(BACK, height + 1, z, BACK, hub() - 1, z, site.timber("fence"));
            sketch.set(BACK, height + 1, z, site.log());
            sketch.set(FRONT, height + 1, z, site.log());
            sketch.set(FRONT, height + 2, z, Site.LANTERN);
        }
    }

    /** The wheel stands over the tower, to be seen against the sky. */
    private int hub() {
        return height + WHEEL;
    }

    private void wheel() {
        int hub = hub();
        // It is painted to stand out from the land.
        boolean isBlack = site.isPale();
        BlockState whole = BlockState.of(isBlack ? "polished_blackstone_bricks" : "quartz_block");
        BlockState step = BlockState.of(isBlack ? "polished_blackstone_brick_stairs" : "quartz_stairs");
        for (Point p : Area.around(new Point(0, 0), 2 * WHEEL + 1)) {
            int far = Math.max(Math.abs(p.x()), Math.abs(p.z()));
            int near = Math.min(Math.abs(p.x()), Math.abs(p.z()));

            BlockState outer = step.facing(p.x() < 0 ? Side.EAST : Side.WEST);
            BlockState inner = step.facing(p.x() < 0 ? Side.WEST : Side.EAST);
            BlockState block = BlockState.AIR;
            if ((far == WHEEL && near <= 1) || (far == WHEEL - 1 && near == 3)) {
                block = whole;
            } else if ((far == WHEEL && near == 2) || (far == WHEEL - 1 && near == far)) {
                block = p.z() < 0 ? outer.top() : outer;
            } else if ((far == WHEEL - 1 && near == 2) || (far == 3 && near == 3)) {
                block = p.z() > 0 ? inner.top() : inner;
            } else if (near == 0) {
                block = far == 1 ? whole : BlockState.of(isBlack ? "polished_blackstone_brick_wall" : "diorite_wall");
            }
            if (!block.isAir()) {
                sketch.set(BACK + p.x(), hub + p.z(), 0, block);
            }
        }
        sketch.fill(BACK, hub, -HALF, BACK, hub, HALF, site.beam().along(Side.SOUTH));
        sketch.fill(BACK - WHEEL, 3, 0, BACK - WHEEL, hub - 3, 0, Site.CHAIN);
        sketch.set(BACK - WHEEL, 2, 0, BlockState.of("hopper"));
    }

    private void stays() {
        for (int z : new int[] {-HALF, HALF}) {
            sketch.fill(STAYS, 0, z, STAYS + 1, 0, z, site.palette.plain(Role.MASONRY));
            sketch.slant(BACK + 1, height, STAYS, 1, z, site.log());
            for (int x = BACK + 1; site.isClear(sketch.at(x, height - STOREY - 3, z)) && x < STAYS; x++) {
                sketch.set(x, height - STOREY - 3, z, site.timber("fence"));
            }
        }
        sketch.slant(BACK + WHEEL + 1, hub() + 1, DRUM, 6, 0, BlockState.of("iron_bars"));
    }

    private void shed() {
        int reach = HALF + 1;
        boolean isFlat = site.palette.form().isFlatRoofed();
        for (int x : new int[] {DRUM - 2, DRUM + 2}) {
            for (int z : new int[] {-reach, reach}) {
                sketch.fill(x, 0, z, x, 3, z, site.log());
            }
            sketch.fill(x, 4, -reach, x, 4, reach, site.beam().along(Side.SOUTH));
            sketch.set(x, 3, 0, Site.HANGING_LANTERN);
        }
        for (int z = -reach - 1; z <= reach + 1; z++) {
            // It rises by half a block with each row.
            int halves = isFlat ? 2 : reach + 2 - Math.abs(z);
            for (int x = DRUM - 3; x <= DRUM + 3; x++) {
                Role role = Math.abs(x - DRUM) == 3 || z == 0 ? Role.TRIM : Role.ROOF;
                sketch.setIfClear(
                        x, 4 + halves / 2, z, halves % 2 == 0 ? site.palette.slab(role) : site.palette.plain(role));
                if (halves % 2 == 0 && !isFlat) {
                    sketch.setIfClear(
                            x, 3 + halves / 2, z, site.palette.slab(role).top());
                }
            }
        }
        sketch.fill(DRUM - 1, 1, -1, DRUM + 1, 1, 1, site.beam().along(Side.SOUTH));
        sketch.fill(DRUM, 0, -1, DRUM, 2, 1, site.beam().along(Side.SOUTH));
        for (int z : new int[] {-HALF, HALF}) {
            sketch.set(DRUM, 0, z, site.palette.plain(Role.MASONRY));
            sketch.set(DRUM, 1, z, site.log().along(Side.SOUTH));
        }
        sketch.fill(DRUM, 3, 0, DRUM, 5, 0, Site.CHAIN);
    }

    /** Fenced all round, with a gate at the head of its ladder. */
    private void shaft(int foot) {
        Area collar = Area.around(new Point(0, 0), Bore.WIDTH + 2);
        for (Point p : collar) {
            if (collar.isEdge(p)) {
                sketch.set(p.x(), -1, p.z(), site.timber("planks"));
                sketch.set(p.x(), 0, p.z(), site.timber("fence"));
            }
            if (collar.isCorner(p)) {
                sketch.fill(p.x(), foot, p.z(), p.x(), -1, p.z(), site.log());
            }
        }
        sketch.set(0, 0, -HALF, site.timber("fence_gate"));
        sketch.fill(0, foot, -HALF, 0, -2, -HALF, site.timber("planks"));
        sketch.fill(0, foot, -1, 0, -1, -1, BlockState.of("ladder").facing(Side.SOUTH));
        sketch.set(-1, foot, 1, site.log());
        sketch.set(-1, foot + 1, 1, Site.LANTERN);
    }
}
