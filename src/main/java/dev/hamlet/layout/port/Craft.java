package dev.hamlet.layout.port;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.Feature;
import java.util.List;
import java.util.Optional;

/**
 * The measures of a vessel, from which planner and shipwright work alike. Places along it count from the stem.
 *
 * @param beam its breadth, which is odd
 * @param length of the hull, without bowsprit and rudder
 */
public record Craft(int beam, int length) {
    /** Largest first. */
    public static final List<Craft> SIZES = List.of(
            new Craft(11, 35),
            new Craft(9, 30),
            new Craft(9, 27),
            new Craft(7, 24),
            new Craft(7, 22),
            new Craft(5, 16),
            new Craft(5, 13),
            new Craft(3, 8));

    /** The one that a ship's bounds hold. Nothing if they are those of no ship, as after an edit of the plan. */
    public static Optional<Craft> of(Feature ship) {
        return SIZES.stream()
                .filter(craft -> craft.beam
                                == ship.bounds().extent(ship.facing().right())
                        && craft.bowsprit() + craft.length + 1 == ship.bounds().extent(ship.facing()))
                .findFirst();
    }

    public int half() {
        return beam / 2;
    }

    /** Whether it has a hold and a cabin. */
    public boolean isDecked() {
        return beam >= 7;
    }

    /** How far its keel lies below the top block of the water. */
    public int draught() {
        return Math.min(2, half() - 1);
    }

    public int bowsprit() {
        return beam == 3 ? 0 : half() + 1;
    }

    /** The height of its main deck above the top block of the water. */
    public int deck() {
        return Math.min(3, half() - 1);
    }

    /** Where the cabin begins. */
    public int quarter() {
        return isDecked() ? length - Math.max(6, length / 4 + 1) : length;
    }

    /** Of the quarterdeck above the main deck. */
    public int castle() {
        return beam >= 9 ? 4 : 3;
    }

    /** Where one comes aboard. */
    public int gangway() {
        return isDecked() ? quarter() - castle() - 2 : length / 2 + 1;
    }

    public Area hull(Point stem, Side heading) {
        return Area.between(
                stem.step(heading.left(), half()),
                stem.step(heading.right(), half()).step(heading, -length));
    }

    public Area bounds(Point stem, Side heading) {
        return hull(stem, heading).grown(heading, bowsprit());
    }

    /** With all that its yards and sails can hang over. */
    public Area reach(Point stem, Side heading) {
        int yard = beam > 3 ? 2 : 1;
        return bounds(stem, heading)
                .grown(heading, beam == 3 ? 1 : 0)
                .grown(heading.left(), yard)
                .grown(heading.right(), yard);
    }

    public Point stem(Feature ship) {
        return ship.bounds().edge(ship.facing()).centre().step(ship.facing(), -bowsprit());
    }
}
