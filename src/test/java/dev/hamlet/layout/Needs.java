package dev.hamlet.layout;

import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.geom.Point;
import dev.hamlet.plan.PlotNeeds;
import dev.hamlet.plan.Purpose;
import java.util.List;

/** What builders might ask for. No size is square, so that a plot turned the wrong way shows. */
public enum Needs implements PlotNeeds {
    ON_LAND,
    ON_STILTS,
    /** With each kind's own sizes, and its rows. */
    IN_ROWS;

    @Override
    public List<Size> sizesFor(BuildingKind kind) {
        return this == IN_ROWS ? sized(kind.siting().sizes()) : PlotNeeds.super.sizesFor(kind);
    }

    @Override
    public List<Size> rowSizesFor(BuildingKind kind) {
        return this == IN_ROWS ? sized(kind.siting().rowSizes()) : List.of();
    }

    private static List<Size> sized(List<Point> sizes) {
        return sizes.stream().map(size -> new Size(size.x(), size.z())).toList();
    }

    @Override
    public List<Size> sizes(Purpose purpose) {
        return switch (purpose) {
            case CHURCH, TAVERN -> List.of(new Size(15, 19), new Size(13, 16), new Size(11, 13));
            case MARKET -> List.of(new Size(13, 7), new Size(9, 7));
            case FISHER_HUT, WATCHTOWER -> List.of(new Size(9, 10));
            default -> List.of(new Size(14, 11), new Size(11, 13), new Size(9, 11));
        };
    }

    @Override
    public int rise(Purpose purpose) {
        return purpose == Purpose.MARKET ? 0 : wades() ? 3 : 1;
    }

    @Override
    public boolean burns() {
        return this == IN_ROWS;
    }

    @Override
    public boolean wades() {
        return this == ON_STILTS;
    }
}
