package dev.hamlet.building.shape;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.PointSet;
import dev.hamlet.geom.Pos;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A building's volumes; the first is its main body. Its door is in the first wall met going south along x 0. */
public final class Massing {
    private static final int LEAST_LIFTED = 9;

    private final List<Volume> volumes;
    private final Point door;
    // By storey, made when first asked for: most massings are tries, of which only the ground floor is looked at.
    private final @Nullable PointSet[] footprints;
    private final @Nullable PointSet[] interiors;

    Massing(List<Volume> volumes) {
        this.volumes = List.copyOf(volumes);
        int storeys = 0;
        int front = Integer.MAX_VALUE;
        for (Volume volume : volumes) {
            storeys = Math.max(storeys, volume.storeys());
            Area walls = volume.wallsOf(0);
            if (volume.storeys() > 0 && walls.contains(0, walls.minZ())) {
                front = Math.min(front, walls.minZ());
            }
        }
        this.footprints = new PointSet[storeys];
        this.interiors = new PointSet[storeys];
        this.door = new Point(0, front == Integer.MAX_VALUE ? -1 : front);
    }

    public List<Volume> volumes() {
        return volumes;
    }

    public Volume main() {
        return volumes.get(0);
    }

    public int storeys() {
        return footprints.length;
    }

    /** The height at which one stands in a storey. */
    public int floorY(int storey) {
        return main().floorY(storey);
    }

    /** With a higher ground floor, if that leaves room for its longer flight of stairs. */
    public Massing lifted() {
        Area base = main().base();
        return storeys() > 1 && Math.max(base.width(), base.depth()) < LEAST_LIFTED
                ? this
                : new Massing(volumes.stream().map(Volume::lifted).toList());
    }

    /** With the walls. */
    public Set<Point> footprint(int storey) {
        if (storey >= storeys()) {
            return Set.of();
        }
        PointSet footprint = footprints[storey];
        if (footprint == null) {
            List<Point> columns = new ArrayList<>();
            for (Volume volume : volumes) {
                if (volume.storeys() > storey) {
                    volume.wallsOf(storey).forEach(columns::add);
                }
            }
            footprint = PointSet.of(columns);
            footprints[storey] = footprint;
        }
        return footprint;
    }

    public Set<Point> interior(int storey) {
        if (storey >= storeys()) {
            return Set.of();
        }
        PointSet interior = interiors[storey];
        if (interior == null) {
            interior = PointSet.of(
                    footprint(storey).stream().filter(p -> isInside(storey, p)).toList());
            interiors[storey] = interior;
        }
        return interior;
    }

    boolean isInside(int storey, Point p) {
        return Area.around(p, 3).all(footprint(storey)::contains);
    }

    public boolean holds(Pos pos) {
        for (Volume volume : volumes) {
            if (volume.holds(pos)) {
                return true;
            }
        }
        return false;
    }

    public Point door() {
        return door;
    }

    /** The highest of the volumes whose front wall holds the door. */
    public Volume entered() {
        return volumes.stream()
                .filter(volume -> volume.storeys() > 0 && volume.wallsOf(0).contains(door()))
                .max(Comparator.comparingInt(Volume::eave))
                .orElseThrow();
    }

    /** Whether the door is in a straight wall, with a room behind it and open air before it. */
    boolean hasSoundDoor() {
        return isInside(0, door.plus(0, 1))
                && !footprint(0).contains(door.plus(-1, -1))
                && !footprint(0).contains(door.plus(1, -1));
    }

    /** The height of the highest roof block over a column, or -1. */
    public int roofTop(Point p) {
        int top = Integer.MIN_VALUE;
        for (Volume volume : volumes) {
            if (volume.cover().contains(p)) {
                top = Math.max(top, volume.slopeAt(p).top());
            }
        }
        return top == Integer.MIN_VALUE ? -1 : top;
    }
}
