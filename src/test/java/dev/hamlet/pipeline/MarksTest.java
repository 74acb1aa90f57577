package dev.hamlet.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.Blueprint;
import dev.hamlet.Hamlet;
import dev.hamlet.Land;
import dev.hamlet.OpenWorld;
import dev.hamlet.Request;
import dev.hamlet.building.Building;
import dev.hamlet.geom.Area;
import dev.hamlet.landscape.Works;
import dev.hamlet.plan.Feature;
import dev.hamlet.plan.Mark;
import java.nio.file.Path;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What bad years did can be found in the blocks. */
class MarksTest {
    private static List<Works> built;

    @BeforeAll
    static void build() {
        try (OpenWorld open = Hamlet.of(Path.of("testworlds/valley")).open()) {
            Land land = open.survey(Area.sized(0, 0, 256, 256));
            List<Blueprint> plans = IntStream.range(0, 12)
                    .mapToObj(seed -> land.plan(Request.withSeed(seed)
                            .type("village")
                            .style("timber")
                            .set("life", "false")))
                    .toList();
            built = Stream.of(Mark.Sort.REBUILT_IN_STONE, Mark.Sort.DYKE)
                    .map(sort -> plans.stream()
                            .filter(plan ->
                                    plan.plan().history().marks().stream().anyMatch(mark -> mark.sort() == sort))
                            .findFirst()
                            .orElseThrow())
                    .map(plan -> land.build(plan).works())
                    .toList();
        }
    }

    @Test
    void aBurntHouseHasNoFrameOfLogsAndItsUnburntNeighboursHave() {
        Works works = built.get(0);
        Map<Boolean, IntSummaryStatistics> logs = works.buildings().stream()
                .filter(building -> building.kind().household().isHome()
                        && !works.plan().plot(building.id()).orElseThrow().ruined())
                .collect(Collectors.partitioningBy(
                        building -> works.plan()
                                .history()
                                .yearOf(Mark.Sort.REBUILT_IN_STONE, building.id())
                                .isPresent(),
                        Collectors.summarizingInt(building -> logs(works, building))));
        assertThat(logs.get(true).getCount()).isPositive();
        assertThat(logs.get(true).getAverage()).isLessThan(logs.get(false).getAverage() / 4);
    }

    private static int logs(Works works, Building building) {
        Area plot = works.plan().plot(building.id()).orElseThrow().bounds();
        return IntStream.rangeClosed(building.bounds().minY(), building.bounds().maxY())
                .map(y -> plot.count(p -> works.edit().get(p.at(y)).name().endsWith("_log")))
                .sum();
    }

    @Test
    void aDykesCrestStandsTwoBlocksOverTheWater() {
        Works works = built.get(1);
        Feature dyke = works.plan().features().stream()
                .filter(feature -> feature.sort() == Feature.Sort.DYKE)
                .findFirst()
                .orElseThrow();
        assertThat(dyke.level()).isEqualTo(64);
        assertThat(dyke.line()).as("no gap").allMatch(works.edit()::isChanged);
        assertThat(dyke.line())
                .filteredOn(top -> top.y() == dyke.level())
                .hasSizeGreaterThan(9)
                .allMatch(top -> works.edit().get(top).isCube()
                        && works.edit().get(top.below()).isCube());
    }
}
