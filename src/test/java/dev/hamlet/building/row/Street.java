package dev.hamlet.building.row;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.building.Builder;
import dev.hamlet.building.Drawing;
import dev.hamlet.building.Lot;
import dev.hamlet.building.Lots;
import dev.hamlet.building.Neighbourhood;
import dev.hamlet.building.draw.Canvas;
import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.Plan;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.PlotNeeds;
import dev.hamlet.plan.Rank;
import dev.hamlet.plan.RoadCell;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A row of houses on flat land, drawn and put together as a town's would be. */
record Street(List<Plot> plots, List<Drawing> drawings, Canvas blocks) {
    static final Area LAND = new Area(16, 16, 63, 63);

    /** The next house of a row: how far it stands from the last, and how much higher than the land. */
    record House(BuildingKind kind, PlotNeeds.Size size, int gap, int step) {}

    /** The houses look north onto a street three wide, and stand from west to east. Each gap is paved. */
    static Street of(Lots lots, Builder builder, List<House> houses, long seed) {
        int level = lots.survey().ground(LAND.centre()) + 1;
        List<Plot> plots = new ArrayList<>();
        List<Area> paved = new ArrayList<>(List.of(new Area(LAND.minX(), 21, LAND.maxX(), 23)));
        int x = LAND.minX() + 2;
        for (House house : houses) {
            paved.add(Area.sized(x, 24, house.gap(), 18));
            Area bounds = Area.sized(
                    x + house.gap(), 24, house.size().width(), house.size().depth());
            Point gate = bounds.edge(Side.NORTH).centre();
            plots.add(new Plot(plots.size(), house.kind(), bounds, Side.NORTH, gate, level + house.step(), 0, 0.8)
                    .withRow(true));
            x = bounds.maxX() + 1;
        }
        List<RoadCell> roads = paved.stream()
                .flatMap(Area::points)
                .map(p -> new RoadCell(p, level, RoadCell.Tread.FLAT, Side.EAST, Rank.STREET, false))
                .toList();
        Plan plan = Plan.ofPlots(LAND.centre(), plots).withRoads(roads);
        Neighbourhood around = new Neighbourhood(plan, builder.needs()::rise, new Rng(seed));
        List<Drawing> drawings = plots.stream()
                .map(plot -> Lot.of(
                        plot,
                        builder.needs().rise(plot),
                        lots.survey(),
                        lots.survey().groundHeights()))
                .map(lot -> builder.draw(
                        lot.among(around),
                        Lots.VERSION,
                        new Rng(seed).fork("house " + lot.plot().id())))
                .toList();
        return new Street(plots, drawings, together(drawings));
    }

    /** The same houses, placed from the other end. */
    Street reversed() {
        List<Drawing> lastFirst = new ArrayList<>(drawings);
        Collections.reverse(lastFirst);
        return new Street(plots, drawings, together(lastFirst));
    }

    private static Canvas together(List<Drawing> drawings) {
        Canvas all = new Canvas(LAND);
        for (Drawing drawing : drawings) {
            drawing.canvas()
                    .positions()
                    .forEach(pos -> all.set(
                            drawing.transform().apply(pos), drawing.canvas().get(pos)));
        }
        return all;
    }

    /** The air that is shut in behind a house's front door. It fails if that air gets out. */
    Set<Pos> airIn(Drawing house) {
        Set<Pos> air = new LinkedHashSet<>(List.of(house.building().door().step(Side.SOUTH)));
        Deque<Pos> open = new ArrayDeque<>(air);
        while (!open.isEmpty()) {
            Pos here = open.remove();
            if (!blocks.isDrawn(here)) {
                throw new AssertionError(house.building() + " is open at " + here);
            }
            for (Pos next : here.neighbours()) {
                BlockState state = blocks.get(next);
                boolean passes = !state.isSolid()
                        || state.kind() == Kind.CARPET
                        || state.name().equals("ladder");
                if (passes && state.kind() != Kind.DOOR && air.add(next)) {
                    open.add(next);
                }
            }
        }
        return air;
    }
}
