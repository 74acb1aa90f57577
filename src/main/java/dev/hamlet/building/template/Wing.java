package dev.hamlet.building.template;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Box;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.schematic.BlockGrid;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Gives a house a cross wing: one end of its own shell, turned a quarter and run into the first one's roof. */
final class Wing {
    private Wing() {}

    /**
     * @param out the side on which it stands out, across the ridge
     * @param reach how far it stands out
     */
    static Optional<TemplateHouse> add(TemplateHouse house, Side out, int reach, Rng rng) {
        BlockGrid main = house.blocks();
        BlockGrid donor = BuildParts.shell(main);
        for (Pos half : house.isWalled() ? List.of(TemplateHouse.DOOR, TemplateHouse.DOOR.above()) : List.<Pos>of()) {
            donor.set(half, donor.get(half.step(donor.get(half.step(Side.WEST)).isCube() ? Side.WEST : Side.EAST)));
        }
        // The end that is far from the donor's own door.
        BlockGrid turned = Stream.of(1, 3)
                .map(turns -> donor.turned(turns, false))
                .max(Comparator.comparingInt(grid -> grid.area().stepsTo(out, new Point(0, 0))))
                .orElseThrow();
        Area body = body(main);
        Side along = out.right();
        int slack = main.area().extent(along) - turned.area().extent(along);
        int toRidge = main.area().stepsTo(out, body.centre());
        if (slack < 2 || body.isEmpty() || turned.area().extent(out) < reach + toRidge + 3) {
            return Optional.empty();
        }
        int shift = rng.pick(List.of(0, slack / 2, slack));
        Area place = main.area()
                .edge(out)
                .grown(along, -shift)
                .grown(along.opposite(), shift - slack)
                .shifted(out, reach)
                .grown(out.opposite(), turned.area().extent(out) - 1);
        BlockGrid wing = turned.movedTo(place.min().at(turned.box().minY()));
        BlockGrid joined = main.within(main.box()
                .union(new Box(place.edge(out), wing.box().minY(), wing.box().maxY())));
        for (Point p : place.grown(out.opposite(), reach + toRidge + 1 - place.extent(out))) {
            boolean outside = body.stepsTo(out, p) < 0;
            int roof = BuildParts.top(main, p);
            for (int y = wing.box().minY(); y <= BuildParts.top(wing, p); y++) {
                Pos pos = p.at(y);
                if (outside
                        ? !wing.get(pos).isAir() || BuildParts.isIndoors(wing, pos)
                        : y > roof && body.contains(p)) {
                    joined.copy(pos, wing, pos);
                }
            }
        }
        return Optional.of(new TemplateHouse(joined));
    }

    /** The walls round the ground floor's rooms. */
    private static Area body(BlockGrid grid) {
        List<Point> indoors = grid.area()
                .points()
                .filter(p -> !grid.get(p.at(1)).isSolid() && BuildParts.isIndoors(grid, p.at(0)))
                .toList();
        return indoors.isEmpty()
                ? Area.sized(0, 0, 0, 0)
                : Area.holding(indoors, Function.identity()).grown(1);
    }
}
