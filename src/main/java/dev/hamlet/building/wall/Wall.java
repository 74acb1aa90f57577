package dev.hamlet.building.wall;

import dev.hamlet.building.shape.Massing;
import dev.hamlet.building.shape.Volume;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * A straight outer wall of one storey, divided into bays.
 *
 * @param cells from corner to corner
 * @param posts the indices of the cells between bays, both corners included
 */
public record Wall(Volume volume, int storey, Side out, List<Point> cells, List<Integer> posts) {
    private static final double BAY_SPACING = 4;

    public static List<Wall> of(Massing massing) {
        List<Wall> walls = new ArrayList<>();
        for (Volume volume : massing.volumes()) {
            for (int storey = 0; storey < volume.storeys(); storey++) {
                for (Side out : Side.ALL) {
                    addExposed(walls, massing, volume, storey, out);
                }
            }
        }
        return walls;
    }

    private static void addExposed(List<Wall> walls, Massing massing, Volume volume, int storey, Side out) {
        List<Point> edge = volume.wallsOf(storey).edge(out).points().toList();
        int start = 0;
        for (int i = 1; i < edge.size(); i++) {
            if (i == edge.size() - 1
                    || massing.footprint(storey).contains(edge.get(i).step(out))) {
                if (i - start >= 2) {
                    List<Point> cells = edge.subList(start, i + 1);
                    int door = out == Side.NORTH && volume.wallsOf(0).contains(massing.door())
                            ? cells.indexOf(new Point(0, cells.get(0).z()))
                            : -1;
                    walls.add(new Wall(volume, storey, out, cells, posts(cells.size() - 1, door)));
                }
                start = i;
            }
        }
    }

    /** The door gets a bay of its own, on every storey so that posts line up. */
    private static List<Integer> posts(int last, int door) {
        SortedSet<Integer> posts = new TreeSet<>();
        if (door <= 0 || door >= last) {
            divide(posts, 0, last);
        } else {
            divide(posts, 0, door <= 2 ? 0 : door == 3 ? 2 : door - 2);
            divide(posts, last - door <= 2 ? last : last - door == 3 ? door + 1 : door + 2, last);
        }
        return List.copyOf(posts);
    }

    private static void divide(Set<Integer> posts, int from, int to) {
        int bays = to - from <= 6 ? 1 : (int) Math.round((to - from) / BAY_SPACING);
        for (int i = 0; 2 * i <= bays; i++) {
            int offset = Math.round(i * (to - from) / (float) bays);
            posts.add(from + offset);
            posts.add(2 * i == bays ? from + offset : to - offset);
        }
    }

    public int floorY() {
        return volume.floorY(storey);
    }

    /** The height of the highest course under the next floor or the eave beam. */
    public int topY() {
        return storey == volume.storeys() - 1 && !volume.hasLoft()
                ? Math.max(volume.eave() - 1, floorY() + 1)
                : volume.floorY(storey + 1) - 2;
    }

    public boolean isInLoft() {
        return volume.hasLoft() && storey == volume.storeys() - 1;
    }

    public List<List<Point>> bays() {
        return IntStream.range(1, posts.size())
                .mapToObj(i -> cells.subList(posts.get(i - 1) + 1, posts.get(i)))
                .filter(bay -> !bay.isEmpty())
                .toList();
    }
}
