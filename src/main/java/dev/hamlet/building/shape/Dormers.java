package dev.hamlet.building.shape;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Side;
import java.util.ArrayList;
import java.util.List;

/** Sets dormers along the eaves of a main body, clear of its wings. */
final class Dormers {
    private static final int NARROWEST_ROOF = 7;

    private Dormers() {}

    /** The volumes, and one dormer to a side or, if they may be paired and there is room, two. */
    static List<Volume> addTo(List<Volume> volumes, boolean paired) {
        Volume main = volumes.get(0);
        Side along = main.roof().along();
        int span = main.walls().extent(along.right());
        if (main.roof().isFlat() || main.roof().pitch() == Roof.LOW || span < NARROWEST_ROOF) {
            return volumes;
        }
        List<Volume> all = new ArrayList<>(volumes);
        int margin = main.roof().hipFrom() == 0 ? 4 : main.roof().hipFrom() == Roof.GABLED ? 2 : 3;
        for (Side out : List.of(along.left(), along.right())) {
            Area eaves = main.walls().edge(out);
            List<Area> highWings = volumes.stream()
                    .skip(1)
                    .filter(wing ->
                            wing.eave() + 3 >= main.eave() && wing.walls().overlaps(eaves.shifted(out, 1)))
                    .map(wing -> wing.walls().grown(2))
                    .toList();
            Area between = eaves.grown(along, -margin).grown(along.opposite(), -margin);
            List<Point> places = between.points()
                    .filter(p -> highWings.stream().noneMatch(wing -> wing.contains(p)))
                    .toList();
            List<Point> chosen = places.isEmpty()
                    ? places
                    : places.size() >= 7 && paired
                            ? List.of(places.get(0), places.get(places.size() - 1))
                            : List.of(places.get(places.size() / 2));
            for (Point p : chosen) {
                Area front = Area.between(p.step(along), p.step(along, -1));
                Roof roof = new Roof(Roof.Type.PITCHED, out.opposite(), Roof.NORMAL, Roof.GABLED);
                Area roofed = front.grown(out.opposite(), span / 2);
                all.add(Volume.joined(Volume.Part.DORMER, front, 0, main.eave() + 2, roof, roofed));
            }
        }
        return all;
    }
}
