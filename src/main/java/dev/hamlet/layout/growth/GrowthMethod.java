package dev.hamlet.layout.growth;

import dev.hamlet.geom.Area;
import dev.hamlet.layout.Commission;
import dev.hamlet.layout.Layout;
import dev.hamlet.plan.Plan;
import dev.hamlet.plan.PlotNeeds;
import dev.hamlet.plan.Wishes;
import java.util.Optional;
import java.util.stream.Stream;

/** The default layout, which grows out of a simulated history. */
public final class GrowthMethod implements Layout {
    private static final String WORN = "worn";
    private static final int ROOM_AROUND_A_WISH = 32;
    private static final double GOOD_ENOUGH = 0.9;

    @Override
    public String name() {
        return "growth";
    }

    @Override
    public String usualPaths() {
        return WORN;
    }

    @Override
    public boolean laysPaths(String method) {
        return method.equals(WORN);
    }

    @Override
    public Optional<Plan> plan(Commission commission) {
        Prospect prospect = new Prospect(commission.survey());
        Founding founding = Founding.of(commission, prospect);
        Optional<GrowthLayout> best = Optional.empty();
        for (Area square : SquarePicker.squares(commission, prospect, founding)) {
            GrowthLayout tried = markOut(commission, founding, square);
            if (best.isEmpty() || tried.promise() > best.get().promise()) {
                best = Optional.of(tried);
            }
            if (tried.promise() >= GOOD_ENOUGH) {
                break;
            }
        }
        return best.map(layout -> {
            Plan plan = layout.grow();
            return laysPaths(commission.paths()) ? plan : plan.withRoads(layout.fixedRoads(plan));
        });
    }

    private static GrowthLayout markOut(Commission commission, Founding founding, Area square) {
        PlotNeeds needs = commission.needsAround().apply(square.centre());
        int radius = founding.radius();
        GrowthMap map = new GrowthMap(
                commission.survey(),
                usableLand(commission, square, radius),
                square,
                founding.type().core().isPresent(),
                radius,
                needs.wades() ? 9 : 4,
                commission.rng().fork("bends"));
        GrowthLayout layout = new GrowthLayout(map, needs, commission, founding);
        layout.markOut();
        return layout;
    }

    private static Area usableLand(Commission commission, Area square, int radius) {
        Area reach = Stream.concat(
                        commission.wishes().pins().stream().map(Wishes.Pin::at),
                        commission.wishes().destinations().stream())
                .map(place -> Area.around(place, 2 * ROOM_AROUND_A_WISH))
                .reduce(Area.around(square.centre(), 4 * radius), Area::union)
                .intersection(commission.survey().area());
        return reach.chunks().stream()
                .map(chunk -> chunk.area().intersection(reach))
                .filter(part -> part.any(commission.survey()::isEditable))
                .reduce(square, Area::union);
    }
}
