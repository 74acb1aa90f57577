package dev.hamlet.report;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.building.Building;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Box;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Ranking;
import dev.hamlet.geom.Side;
import dev.hamlet.text.JsonText;
import dev.hamlet.world.Blocks;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a building's floors from its blocks, whichever builder made it. */
record FloorPlans(Blocks blocks, Box bounds) {
    private static final int LOWEST_STOREY = 3;
    private static final int SMALLEST_FLOOR = 6;

    /** From the bottom up; each floor has its height, and its rows from north to south with a letter for each column. */
    static List<Map<String, Object>> of(Blocks blocks, Building building) {
        FloorPlans plans = new FloorPlans(blocks, building.bounds());
        List<Integer> levels = new ArrayList<>(List.of(building.door().y()));
        List<Integer> heights = IntStream.rangeClosed(plans.bounds.minY(), plans.bounds.maxY())
                .boxed()
                .toList();
        for (int y : Ranking.cheapestFirst(heights, level -> -plans.room(level))) {
            if (plans.room(y) >= SMALLEST_FLOOR
                    && levels.stream().allMatch(level -> Math.abs(level - y) >= LOWEST_STOREY)) {
                levels.add(y);
            }
        }
        return levels.stream()
                .sorted()
                .map(y -> JsonText.object("y", y, "rows", plans.rows(y)))
                .toList();
    }

    private int room(int y) {
        return bounds.area().count(p -> isLivingSpace(p.at(y)));
    }

    private boolean isLivingSpace(Pos pos) {
        char letter = letter(pos);
        return letter == 'B' || (letter == '.' && !blocks.get(pos.above()).isSolid() && isWalledIn(pos));
    }

    /** A ledge under the eaves is roofed too, but is no floor. */
    private boolean isWalledIn(Pos pos) {
        return Side.ALL.stream()
                .allMatch(side -> Stream.iterate(
                                pos, next -> bounds.area().contains(next.column()), next -> next.step(side))
                        .anyMatch(next ->
                                blocks.get(next).isSolid() || blocks.get(next).kind() == Kind.DOOR));
    }

    private List<String> rows(int y) {
        Area area = bounds.area();
        return IntStream.rangeClosed(area.minZ(), area.maxZ())
                .mapToObj(z -> IntStream.rangeClosed(area.minX(), area.maxX())
                        .mapToObj(x -> String.valueOf(letter(new Pos(x, y, z))))
                        .collect(Collectors.joining()))
                .toList();
    }

    /** The page's legend gives the meaning of each. */
    private char letter(Pos pos) {
        BlockState feet = blocks.get(pos);
        BlockState head = blocks.get(pos.above());
        if (feet.kind() == Kind.DOOR || feet.kind() == Kind.GATE) {
            return 'D';
        }
        if (feet.kind() == Kind.BED) {
            return 'B';
        }
        if (feet.name().equals("ladder") || (feet.kind() == Kind.STAIRS && isFlight(pos, feet))) {
            return 'S';
        }
        if (head.kind() == Kind.PANE || head.name().contains("glass")) {
            return 'W';
        }
        if (feet.isSolid() && feet.kind() != Kind.CARPET && feet.kind() != Kind.SNOW) {
            return feet.kind().isNatural() && !isCovered(pos) ? ' ' : head.isCube() ? '#' : isCovered(pos) ? 'F' : 'o';
        }
        return blocks.get(pos.below()).isSolid() && isCovered(pos) ? '.' : ' ';
    }

    private boolean isFlight(Pos pos, BlockState stairs) {
        return isCovered(pos)
                && !stairs.is("half", "top")
                && blocks.get(pos.step(stairs.facing()).above()).kind() == Kind.STAIRS;
    }

    private boolean isCovered(Pos pos) {
        return IntStream.rangeClosed(pos.y() + 2, bounds.maxY())
                .anyMatch(y -> blocks.get(pos.x(), y, pos.z()).isSolid());
    }
}
