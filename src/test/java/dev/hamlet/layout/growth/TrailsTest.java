package dev.hamlet.layout.growth;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.paths.Trip;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class TrailsTest {
    private static final int AMPLE = 4096;

    /** One walk to the square past some houses, with the road that would have been laid before it. */
    private record Walk(Clearing clearing, Point start, Trails trails, List<Pos> roadBefore, int costBefore) {
        static Walk in(Clearing clearing) {
            GrowthMap map = clearing.map();
            for (Side side : Side.ALL) {
                map.occupy(Area.around(map.centre.step(side, 13), 7).intersection(map.area));
            }
            Point start = clearing.somewhere(new Rng(clearing.seed()), 22);
            Walk walk = new Walk(clearing, start, clearing.trails(), road(clearing, start), cost(clearing, start));
            walk.trails.tread(List.of(new Trip(start, map.centre)));
            return walk;
        }

        List<Point> trodden() {
            return clearing.map().area.points().filter(trails::isTrodden).toList();
        }

        @Override
        public String toString() {
            return "from " + start + " along " + trodden() + " on " + clearing;
        }
    }

    private static final List<Walk> WALKS = Clearing.everywhere(3).map(Walk::in).toList();

    /** An ant may give up, and then wears nothing. */
    private static List<Walk> finished() {
        List<Walk> finished =
                WALKS.stream().filter(walk -> !walk.trodden().isEmpty()).toList();
        assertThat(finished.size()).as("walks that ended").isGreaterThan(WALKS.size() * 3 / 4);
        return finished;
    }

    private static List<Pos> road(Clearing clearing, Point start) {
        return clearing.wayFrom(start, AMPLE).orElseThrow();
    }

    /** The least budget for which a road is found, to within a step or so. */
    private static int cost(Clearing clearing, Point start) {
        int enough = AMPLE;
        for (int less = AMPLE / 2; less >= 8; less /= 2) {
            enough -= clearing.wayFrom(start, enough - less).isPresent() ? less : 0;
        }
        return enough;
    }

    @Test
    void trailsLieOnWalkableLand() {
        for (Walk walk : finished()) {
            assertThat(walk.trodden())
                    .as(walk::toString)
                    .allMatch(walk.clearing().map().walkable::has);
        }
    }

    @Test
    void aTrailRunsUnbrokenFromEndToEnd() {
        for (Walk walk : finished()) {
            Set<Point> joined = new HashSet<>(Set.of(walk.start()));
            Deque<Point> open = new ArrayDeque<>(joined);
            while (!open.isEmpty()) {
                Area.around(open.remove(), 3)
                        .points()
                        .filter(walk.trails()::isTrodden)
                        .filter(joined::add)
                        .forEach(open::add);
            }
            assertThat(joined)
                    .as(walk::toString)
                    .contains(walk.clearing().map().centre)
                    .containsExactlyInAnyOrderElementsOf(walk.trodden());
        }
    }

    @Test
    void aTrailNeverMakesARoadDearerAndAllInAllSavesATenth() {
        int before = 0;
        int after = 0;
        for (Walk walk : finished()) {
            int cost = cost(walk.clearing(), walk.start());
            assertThat(cost).as(walk::toString).isLessThanOrEqualTo(walk.costBefore());
            before += walk.costBefore();
            after += cost;
        }
        assertThat(after).isLessThan(before * 9 / 10);
    }

    @Test
    void laterRoadsAreDrawnOnToTheTrails() {
        long before = 0;
        long after = 0;
        for (Walk walk : finished()) {
            before += onTrail(walk, walk.roadBefore());
            after += onTrail(walk, road(walk.clearing(), walk.start()));
        }
        assertThat(after).isGreaterThan(before * 5 / 4);
    }

    private static long onTrail(Walk walk, List<Pos> road) {
        return road.stream().map(Pos::column).filter(walk.trails()::isTrodden).count();
    }
}
