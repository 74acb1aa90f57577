package dev.hamlet.paths;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.Rank;
import dev.hamlet.plan.RoadCell;
import dev.hamlet.terrain.Surface;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class HumpsTest {
    private static final int WATER = 62;
    private static final Area RIVER = new Area(0, -20, 13, 20);

    private record Banks(Area area) implements Surface {
        @Override
        public int ground(Point p) {
            return isWet(p) ? WATER - 2 : WATER + 1;
        }

        @Override
        public int top(Point p) {
            return Math.max(WATER, ground(p));
        }

        @Override
        public boolean isWet(Point p) {
            return RIVER.contains(p);
        }

        @Override
        public boolean hasTrunk(Point p) {
            return false;
        }

        @Override
        public boolean isOpen(Point p) {
            return true;
        }

        @Override
        public boolean isFirm(Point p) {
            return true;
        }

        @Override
        public int lowestCut(Point p) {
            return WATER;
        }
    }

    /** The heights of a street five wide, in half blocks from the west, each of which must run right across it. */
    private static List<Integer> profile(Predicate<Point> fixed) {
        Area street = new Area(-3, 0, 16, 4);
        List<RoadCell> level = street.points()
                .map(p -> new RoadCell(p, WATER + 2, RoadCell.Tread.FLAT, Side.EAST, Rank.STREET, RIVER.contains(p)))
                .toList();
        List<Integer> heights = Humps.raise(level, new Banks(street), fixed).stream()
                .map(cell -> 2 * (cell.level() - WATER - 2) + (cell.tread() == RoadCell.Tread.SLAB ? 1 : 0))
                .toList();
        List<Integer> first = heights.subList(0, street.width());
        assertThat(heights)
                .isEqualTo(Collections.nCopies(street.depth(), first).stream()
                        .flatMap(List::stream)
                        .toList());
        return first;
    }

    @Test
    void aBridgeRisesByHalfBlocksToItsCrown() {
        assertThat(profile(p -> false)).containsExactly(0, 0, 0, 0, 1, 2, 3, 4, 4, 4, 4, 4, 4, 3, 2, 1, 0, 0, 0, 0);
    }

    @Test
    void itStaysLowBeforeADoor() {
        assertThat(profile(new Point(10, 4)::equals))
                .containsExactly(0, 0, 0, 0, 1, 2, 3, 4, 4, 3, 2, 1, 0, 0, 0, 0, 0, 0, 0, 0);
    }
}
