package dev.hamlet.layout.revision;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.Parcel;
import dev.hamlet.plan.Plan;
import dev.hamlet.plan.Rank;
import dev.hamlet.plan.RoadCell;
import dev.hamlet.terrain.Survey;
import dev.hamlet.testworlds.Terrain;
import java.util.List;
import org.junit.jupiter.api.Test;

class LinkRouterTest {
    private static Plan village(Survey land, Point at) {
        RoadCell road = new RoadCell(at, land.top(at) + 1, RoadCell.Tread.FLAT, Side.EAST, Rank.LANE, false);
        return Plan.ofPlots(at, List.of()).withRoads(List.of(road));
    }

    @Test
    void aRoadBetweenVillagesKeepsABlockFromTheirFences() {
        Survey land = Terrain.PLAIN.survey();
        Area pen = Area.sized(80, 77, 11, 17);
        Plan from = village(land, new Point(70, 85));
        Plan fenced = from.withParcels(List.of(new Parcel(Parcel.Use.PEN, pen, Side.WEST, new Point(80, 85), 64)));
        Plan to = village(land, new Point(100, 85));
        RoadMap roads = new RoadMap(List.of(from.roads().get(0), to.roads().get(0)));
        List<RoadCell> link = new LinkRouter(land, roads, Mask.where(land.area(), pen::contains))
                .between(fenced, to)
                .orElseThrow();
        assertThat(link)
                .noneMatch(cell -> pen.grown(1).contains(cell.at()))
                .anyMatch(cell -> pen.grown(3).contains(cell.at()));
    }
}
