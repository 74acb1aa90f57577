package dev.hamlet.layout.growth;

import dev.hamlet.catalogue.Calling;
import dev.hamlet.catalogue.SettlementType;
import dev.hamlet.geom.Area;
import dev.hamlet.layout.Commission;
import dev.hamlet.layout.Layout;
import dev.hamlet.plan.Feature;
import dev.hamlet.plan.Plan;
import dev.hamlet.plan.PlotNeeds;
import dev.hamlet.plan.Wishes;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The default layout, which grows out of a simulated history. */
public final class GrowthMethod implements Layout {
    private static final String WORN = "worn";
    private static final int ROOM_AROUND_A_WISH = 32;
    private static final int ROOM_AROUND_AN_ANCHOR = 96;
    private static final int ANCHORS_TRIED = 3;
    private static final double LEAST_SHARE = 0.25;
    private static final double GOOD_ENOUGH = 0.9;

    /** With less promise than this, the next best anchor is tried too. */
    private static final double FAIR = 0.4;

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
        Anchors anchors = new Anchors(prospect);
        for (Founding founding : Founding.of(commission, prospect, anchors)) {
            Optional<Plan> plan = plan(commission, founding, prospect, anchors)
                    .map(made -> hasLostItsWall(made, founding)
                            ? plan(commission, founding, prospect, anchors.without(Calling.HARBOUR))
                                    .filter(dry -> !dry.wall().isEmpty())
                                    .orElse(made)
                            : made)
                    .filter(made -> isOfItsType(made, founding));
            if (plan.isPresent()) {
                return plan;
            }
        }
        return Optional.empty();
    }

    /** A town would rather be without its quay. */
    private static boolean hasLostItsWall(Plan plan, Founding founding) {
        return founding.isWalled()
                && plan.wall().isEmpty()
                && plan.features().stream().anyMatch(Feature::isDeck);
    }

    /** A few huts by a harbour are no port, and nor are they a town. */
    private static boolean isOfItsType(Plan plan, Founding founding) {
        SettlementType type = founding.type();
        return type.isForAnyLand()
                || plan.plots().size()
                        >= LEAST_SHARE
                                * Math.min(
                                        founding.buildings(), type.buildings().low());
    }

    private Optional<Plan> plan(Commission commission, Founding founding, Prospect prospect, Anchors anchors) {
        List<Optional<Anchor>> choices = founding.type()
                .calling()
                .map(calling -> anchors.of(calling).stream()
                        .limit(ANCHORS_TRIED)
                        .map(Optional::of)
                        .toList())
                .orElse(List.of(Optional.empty()));
        Optional<GrowthLayout> best = Optional.empty();
        for (Optional<Anchor> anchor : choices) {
            for (Area square : SquarePicker.squares(commission, prospect, founding, anchor)) {
                Optional<GrowthLayout> tried = markOut(commission, founding, square, anchor, anchors);
                if (tried.isPresent()
                        && (best.isEmpty() || tried.get().promise() > best.get().promise())) {
                    best = tried;
                }
                if (tried.isPresent() && tried.get().promise() >= GOOD_ENOUGH) {
                    break;
                }
            }
            if (best.isPresent() && best.get().promise() >= FAIR) {
                break;
            }
        }
        return best.map(layout -> {
            Plan plan = layout.grow();
            return laysPaths(commission.paths()) ? plan : plan.withRoads(layout.fixedRoads(plan));
        });
    }

    private static Optional<GrowthLayout> markOut(
            Commission commission, Founding founding, Area square, Optional<Anchor> anchor, Anchors anchors) {
        PlotNeeds needs = commission.needsAround().apply(square.centre());
        int radius = founding.radius();
        GrowthMap map = new GrowthMap(
                commission.survey(),
                usableLand(commission, square, radius, anchor),
                square,
                founding.type().core().isPresent(),
                radius,
                needs.wades() ? 9 : 4,
                commission.rng().fork("bends"));
        GrowthLayout layout =
                new GrowthLayout(map, needs, commission, founding, Callings.near(map, founding, anchor, anchors));
        return layout.markOut() ? Optional.of(layout) : Optional.empty();
    }

    private static Area usableLand(Commission commission, Area square, int radius, Optional<Anchor> anchor) {
        Area reach = Stream.concat(
                        commission.wishes().pins().stream().map(Wishes.Pin::at),
                        commission.wishes().destinations().stream())
                .map(place -> Area.around(place, 2 * ROOM_AROUND_A_WISH))
                .reduce(Area.around(square.centre(), 4 * radius), Area::union)
                .union(anchor.map(one -> Area.around(one.at(), 2 * ROOM_AROUND_AN_ANCHOR))
                        .orElse(square))
                .intersection(commission.survey().area());
        return reach.chunks().stream()
                .map(chunk -> chunk.area().intersection(reach))
                .filter(part -> part.any(commission.survey()::isEditable))
                .reduce(square, Area::union);
    }
}
