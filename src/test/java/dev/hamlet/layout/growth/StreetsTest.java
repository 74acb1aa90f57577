package dev.hamlet.layout.growth;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.layout.Roads;
import dev.hamlet.paths.Roadway;
import dev.hamlet.plan.Rank;
import dev.hamlet.testworlds.Terrain;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StreetsTest {

    @Test
    void mainStreetsAreWalkedFromTheSquareWithoutAJump() {
        Clearing.everywhere(2).forEach(clearing -> {
            clearing.streets().layMainStreets();
            Roads roads = clearing.roads();
            assertThat(roads.columns(Rank.STREET))
                    .as(clearing::toString)
                    .isNotEmpty()
                    .allMatch(roads.walkedFrom(clearing.map().centre)::contains);
        });
    }

    @Test
    void onOpenLandMainStreetsLeadToEverySide() {
        Clearing.on(4, Terrain.PLAIN).forEach(clearing -> {
            clearing.streets().layMainStreets();
            Area near = Area.around(clearing.map().centre, Clearing.RADIUS / 2);
            assertThat(Side.ALL)
                    .as(clearing::toString)
                    .allMatch(side ->
                            clearing.map().area.any(p -> clearing.map().roads.has(p) && near.stepsTo(side, p) < 0));
        });
    }

    @Test
    void streetsThatServeNobodyAreTakenUpButARoadToANamedPlaceStays() {
        Clearing.everywhere(2).forEach(clearing -> {
            GrowthMap map = clearing.map();
            Point place = clearing.somewhere(new Rng(clearing.seed()), 25);
            clearing.streets().leadTo(place);
            Set<Point> asked = clearing.roads().columns();
            clearing.streets().layMainStreets();
            map.roads.prune();
            assertThat(clearing.roads().columns())
                    .as(clearing::toString)
                    .contains(place)
                    .isEqualTo(asked);
        });
    }

    @ParameterizedTest
    @CsvSource({
        "TRACK,1,TRACK,1",
        "TRACK,2,LANE,2",
        "TRACK,6,LANE,3",
        "TRACK,7,STREET,3",
        "STREET,2,LANE,2",
        "STREET,3,STREET,3"
    })
    void rankAndWidthFollowTheDoorsServed(Rank laidAs, int doors, Rank rank, int width) {
        GrowthMap map = Clearing.of(Terrain.PLAIN, 0).map();
        Point end = lay(map, laidAs, map.centre.plus(4, 0), Side.EAST, 20);
        map.roads.use(end, doors);
        assertThat(Roadway.byTraffic(map.roads))
                .filteredOn(cell -> cell.at().x() == end.x() - 10)
                .hasSize(width)
                .allMatch(cell -> cell.rank() == rank);
    }

    /** A straight, level road out from a road cell; returns its end. */
    static Point lay(GrowthMap map, Rank rank, Point from, Side out, int length) {
        int level = map.roads.at(from).orElseThrow().level();
        map.lay(
                IntStream.rangeClosed(0, length)
                        .mapToObj(i -> from.step(out, length - i).at(level))
                        .toList(),
                rank,
                1);
        return from.step(out, length);
    }
}
