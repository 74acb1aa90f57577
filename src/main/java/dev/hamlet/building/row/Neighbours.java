package dev.hamlet.building.row;

import dev.hamlet.building.Lot;
import dev.hamlet.building.draft.Adjoining;
import dev.hamlet.building.draw.Canvas;
import dev.hamlet.building.shape.Volume;
import dev.hamlet.geom.IntGrid;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.RoadCell;
import dev.hamlet.style.Form;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;

/**
 * Shares out the blocks between a house and those that it touches, so that it does not matter which is placed first: a
 * wall comes before a roof, and a roof before anything else.
 */
public final class Neighbours implements Adjoining {
    private static final int HEADROOM = 3;
    private static final int NEVER = Integer.MAX_VALUE;

    private final RowSite site;
    private final List<RowSite> houses;

    /** By column, the least height at which the house may draw anything but its walls. */
    private final IntGrid lowest;

    private final Mask contested;

    public Neighbours(RowSite site, Form form) {
        this.site = site;
        Lot lot = site.lot();
        List<Plot> plots = lot
                .neighbourhood()
                .plotsIn(lot.transform().apply(site.reach().grown(HEADROOM)))
                .stream()
                .filter(plot -> plot.id() != lot.plot().id())
                .toList();
        this.houses = plots.stream()
                .flatMap(plot -> RowSite.of(lot.of(plot), form).stream())
                .toList();
        this.lowest = new IntGrid(site.reach(), NEVER);
        site.reach().forEach(p -> lowest.set(p, lowestAt(p, plots)));
        this.contested = Mask.where(
                site.reach(),
                p -> houses.stream()
                        .anyMatch(house -> house.reach()
                                .contains(house.fromOther(site, p.at(0)).column())));
    }

    private int lowestAt(Point p, List<Plot> plots) {
        Lot lot = site.lot();
        Point placed = lot.transform().apply(p);
        Volume main = site.shape().massing().main();
        if (lot.area().contains(p)) {
            return Integer.MIN_VALUE;
        }
        Optional<Plot> owner =
                plots.stream().filter(plot -> plot.bounds().contains(placed)).findFirst();
        if (owner.isPresent()) {
            boolean inLine = p.x() == main.walls().minX()
                    && p.z() >= 0
                    && p.z() <= main.walls().maxZ() + 1;
            return !inLine ? NEVER : p.x() == main.base().minX() ? Integer.MIN_VALUE : main.floorY(1) - 1;
        }
        if (!RowSite.isFree(lot, placed)) {
            return NEVER;
        }
        boolean climbs = lot.neighbourhood()
                .road(placed)
                .filter(cell -> cell.tread() != RoadCell.Tread.FLAT)
                .isPresent();
        int water = lot.isWet(p) ? -1 - lot.rise() : Integer.MIN_VALUE;
        return Math.max(water, lot.ground(p)) + 1 + HEADROOM + (climbs ? 1 : 0);
    }

    public Canvas canvas() {
        return new Canvas(site.reach(), this::isOpen);
    }

    private boolean isOpen(Pos pos) {
        boolean clear = pos.y() >= lowest.get(pos.column());
        if (clear && !contested.has(pos.column())) {
            return true;
        }
        if (site.encloses(pos)) {
            return true;
        }
        if (any(pos, RowSite::encloses)) {
            return false;
        }
        if (site.isFooting(pos)) {
            return true;
        }
        if (site.isRoof(pos)) {
            return (clear || site.shape().massing().main().walls().contains(pos.column()))
                    && !any(pos, RowSite::isFooting);
        }
        return clear && !any(pos, (house, there) -> house.isFooting(there) || house.isRoof(there));
    }

    @Override
    public boolean hides(Pos pos) {
        return any(
                pos,
                (house, there) -> (house.lot().area().contains(there.column())
                                || house.shape().massing().main().walls().contains(there.column()))
                        && there.y() <= house.top(there.column()));
    }

    @Override
    public boolean hasRoofAt(Pos pos) {
        return site.shape().massing().volumes().stream()
                        .anyMatch(volume -> volume.walls().contains(pos.column()))
                ? any(pos, RowSite::isRoof)
                : any(pos, (house, there) -> house.isRoof(there) && house.encloses(there.below()));
    }

    @Override
    public boolean hasRoomAt(Pos pos) {
        return any(pos, RowSite::encloses);
    }

    private boolean any(Pos pos, BiPredicate<RowSite, Pos> test) {
        for (RowSite house : houses) {
            if (test.test(house, house.fromOther(site, pos))) {
                return true;
            }
        }
        return false;
    }
}
