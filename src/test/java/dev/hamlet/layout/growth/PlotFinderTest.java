package dev.hamlet.layout.growth;

import static dev.hamlet.layout.Planned.each;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Side;
import dev.hamlet.layout.Planned;
import dev.hamlet.layout.Roads;
import dev.hamlet.plan.Parcel;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.PlotNeeds;
import dev.hamlet.plan.Purpose;
import dev.hamlet.plan.RoadCell;
import dev.hamlet.terrain.Survey;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What holds for every plot and parcel, whatever stands on it. */
class PlotFinderTest {
    private static final int DEEPEST_CUT = 5;
    private static final int HIGHEST_FILL = 7;

    private record Lot(Area bounds, Side facing, Point gate, int streetY, int floor) {}

    private static List<Lot> lots(Planned village) {
        List<Lot> lots = new ArrayList<>();
        for (Plot plot : village.plan().plots()) {
            int floor = plot.streetY() - 1 + village.trial().needs().rise(plot.purpose());
            lots.add(new Lot(plot.bounds(), plot.facing(), plot.gate(), plot.streetY(), floor));
        }
        for (Parcel parcel : village.plan().parcels()) {
            if (parcel.isShaped()) {
                continue;
            }
            lots.add(new Lot(parcel.bounds(), parcel.facing(), parcel.gate(), parcel.streetY(), parcel.streetY() - 1));
        }
        return lots;
    }

    private static void noColumn(Fault fault) {
        each(Grown.all(), village -> {
            for (Lot lot : lots(village)) {
                assertThat(lot.bounds().points().filter(p -> fault.test(village.survey(), lot, p)))
                        .as("%s", lot)
                        .isEmpty();
            }
        });
    }

    private interface Fault {
        boolean test(Survey land, Lot lot, Point column);
    }

    @Test
    void aPlotTouchesNothingElse() {
        each(Grown.all(), village -> {
            List<Area> all = village.bounds();
            for (Plot plot : village.plan().plots()) {
                assertThat(all.stream().filter(plot.bounds().grown(1)::overlaps))
                        .containsExactly(plot.bounds());
            }
        });
    }

    @Test
    void noRoadNorTheSquareLiesOnAPlotOrParcel() {
        each(Grown.all(), village -> {
            Roads roads = village.roads();
            assertThat(village.bounds()).noneMatch(bounds -> bounds.any(roads::has));
        });
    }

    @Test
    void whatMustStayIsLeftAlone() {
        each(
                Grown.all(),
                village -> assertThat(village.bounds()).allMatch(bounds -> bounds.all(village.survey()::isOpen)));
    }

    @Test
    void aGateIsInTheMiddleOfTheFrontAndOpensOnARoadAtItsStreetsHeight() {
        each(Grown.all(), village -> {
            Roads roads = village.roads();
            for (Lot lot : lots(village)) {
                Area front = lot.bounds().edge(lot.facing());
                assertThat(front.contains(lot.gate())).as("%s", lot).isTrue();
                assertThat(lot.gate().manhattan(front.min()) - lot.gate().manhattan(front.max()))
                        .as("%s", lot)
                        .isBetween(-1, 1);
                assertThat(roads.at(lot.gate().step(lot.facing())).map(RoadCell::level))
                        .as("%s", lot)
                        .contains(lot.streetY());
            }
        });
    }

    @Test
    void cutAndFillStayWithinTheLimitsForRoughGround() {
        noColumn((land, lot, p) ->
                land.top(p) - lot.floor() > DEEPEST_CUT || lot.streetY() - 1 - land.top(p) > HIGHEST_FILL);
    }

    @Test
    void noFloorOpensACaveOrLetsWaterIn() {
        noColumn((land, lot, p) -> lot.floor() < (land.isWet(p) ? land.top(p) + 1 : land.lowestCut(p)));
    }

    @Test
    void onlyHousesOnStiltsStandInDeepWater() {
        each(Grown.all(), village -> {
            int deepest = village.trial().needs().wades() ? 9 : 4;
            assertThat(village.bounds())
                    .noneMatch(
                            bounds -> bounds.any(p -> village.survey().column(p).liquidDepth() > deepest));
        });
    }

    @Test
    void parcelsAndMarketsAreDry() {
        each(Grown.all(), village -> {
            assertThat(village.plan().parcels())
                    .noneMatch(parcel -> parcel.columns().stream().anyMatch(village.survey()::isWet));
            assertThat(village.plots(Purpose.MARKET))
                    .noneMatch(plot -> plot.bounds().any(village.survey()::isWet));
        });
    }

    @Test
    void everyPlotHasASizeThatTheBuilderAskedFor() {
        each(Grown.all(), village -> {
            for (Plot plot : village.plan().plots()) {
                Area bounds = plot.bounds();
                assertThat(new PlotNeeds.Size(bounds.extent(plot.facing().right()), bounds.extent(plot.facing())))
                        .as("%s", plot)
                        .isIn(village.trial().needs().sizes(plot.purpose()));
            }
        });
    }
}
