package dev.hamlet.building.shape;

import dev.hamlet.catalogue.Exterior;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Form;
import dev.hamlet.style.Town;
import java.util.List;

/** The shape of a house that fills its frontage. */
public record RowShape(Massing massing, Town.Front front, Town.Roofline roofline) {
    /** Storeys over or under the usual, by place in the row, so that no house is as high as the next. */
    private static final double[] SKYLINE = {0.55, -0.45, 0.3, -0.7, 0.1, -0.9};

    private static final int LEAST_DEPTH = 9;
    private static final int MOST_DEPTH = 12;
    private static final int YARD_DEPTH = 4;
    private static final int TERRACE_DEPTH = 3;
    private static final int WIDEST_STEEP_ROOF = 9;

    public static RowShape of(RowRequest request, Rng rng) {
        Town town = request.form().town();
        Exterior exterior = request.exterior();
        boolean humble = exterior.has(Exterior.Detail.HUMBLE);
        int full = humble ? 1 : storeys(request, rng);
        Town.Front front = front(request, rng.pick(town.fronts()), full);
        Area base = base(request, front);
        Area walls =
                base.grown(Side.NORTH, front == Town.Front.ARCADE ? base.minZ() : front == Town.Front.JETTY ? 1 : 0);
        Town.Roofline roofline = roofline(request, rng.pick(town.rooflines()), front, full, walls);
        if (roofline != Town.Roofline.TERRACE && full > 1) {
            walls = walls.grown(Side.WEST, request.bridge());
        }
        for (Side corner : request.corners()) {
            if (front == Town.Front.JETTY && base.width() >= 9 && base.stepsTo(corner, new Point(0, 0)) >= 3) {
                base = base.grown(corner, -1);
            }
        }
        Roof roof = roof(roofline, rng.pick(town.pitches()), full > 1 && walls.width() <= WIDEST_STEEP_ROOF);
        if (roofline == Town.Roofline.TERRACE) {
            return new RowShape(terraced(walls, base, full, roof).lifted(), front, roofline);
        }
        boolean roomInRoof = !roof.isFlat() && roof.pitch() != Roof.LOW && roof.hipFrom() > 0;
        boolean loft = roomInRoof && !humble && (full == 1 || (full == 2 && rng.chance(0.5)));
        int eave = loft ? Volume.STOREY * full : Volume.eaveOf(full);
        Area roofed = front == Town.Front.GALLERY && !roof.isFlat()
                ? walls.grown(Side.NORTH, walls.minZ())
                : walls.grown(Side.NORTH, roofline == Town.Roofline.STEPPED ? -1 : 0);
        List<Volume> main =
                List.of(new Volume(Volume.Part.MAIN, walls, base, 1, full + (loft ? 1 : 0), eave, roof, roofed));
        boolean dormers = roofline == Town.Roofline.EAVES && front != Town.Front.GALLERY && !humble;
        Massing massing = new Massing(dormers ? Dormers.addTo(main, true) : main);
        return new RowShape(humble ? massing : massing.lifted(), front, roofline);
    }

    private static int storeys(RowRequest request, Rng rng) {
        Town town = request.form().town();
        Exterior exterior = request.exterior();
        double usual = town.leastStoreys() + 0.65 * request.density() * (town.mostStoreys() - town.leastStoreys());
        double wanted = usual
                + SKYLINE[request.place() % SKYLINE.length]
                + 0.6 * (exterior.mostStoreys() - 2)
                + 0.3 * (rng.nextDouble() - 0.5);
        return Math.min(town.mostStoreys(), Math.max(exterior.leastStoreys(), (int) Math.round(wanted)));
    }

    private static Town.Front front(RowRequest request, Town.Front drawn, int storeys) {
        boolean overhangs = drawn == Town.Front.JETTY || drawn == Town.Front.ARCADE;
        boolean cramped =
                setback(drawn) > Math.max(1, request.rise()) && request.ground().depth() <= LEAST_DEPTH + 1;
        return cramped || (overhangs && storeys == 1) ? Town.Front.FLUSH : drawn;
    }

    private static int setback(Town.Front front) {
        return front == Town.Front.FLUSH || front == Town.Front.JETTY ? 1 : 2;
    }

    /** The room comes before the yard, and a row is always left behind for eaves and chimney. */
    private static Area base(RowRequest request, Town.Front front) {
        Area ground = request.ground();
        int first = Math.max(setback(front), request.rise());
        int depth = Math.max(LEAST_DEPTH, Math.min(MOST_DEPTH, ground.depth() - first - YARD_DEPTH));
        return new Area(ground.minX(), first, ground.maxX(), Math.min(ground.maxZ() - 1, first + depth - 1));
    }

    private static Town.Roofline roofline(
            RowRequest request, Town.Roofline drawn, Town.Front front, int storeys, Area walls) {
        return switch (drawn) {
            case FLAT -> drawn;
            case TERRACE ->
                storeys > (front == Town.Front.FLUSH ? 1 : 2)
                                && walls.depth() >= LEAST_DEPTH
                                && (walls.width() >= LEAST_DEPTH || walls.depth() > LEAST_DEPTH)
                                && request.bridge() == 0
                        ? drawn
                        : Town.Roofline.FLAT;
            case STEPPED -> storeys > 1 && front != Town.Front.GALLERY ? drawn : Town.Roofline.GABLE;
            case GABLE, HALF_HIP, HIP, EAVES ->
                request.exterior().has(Exterior.Emblem.HAY_DOOR) ? Town.Roofline.GABLE : drawn;
        };
    }

    private static Roof roof(Town.Roofline roofline, Form.Pitch drawn, boolean mayBeSteep) {
        boolean unfit = drawn == Form.Pitch.STEEP
                ? !mayBeSteep || roofline == Town.Roofline.EAVES
                : drawn == Form.Pitch.LOW && (roofline == Town.Roofline.STEPPED || roofline == Town.Roofline.HALF_HIP);
        Form.RoofShape shape = switch (roofline) {
            case GABLE, STEPPED, EAVES -> Form.RoofShape.GABLE;
            case HALF_HIP -> Form.RoofShape.HALF_HIP;
            case HIP -> Form.RoofShape.HIP;
            case FLAT, TERRACE -> Form.RoofShape.FLAT;
        };
        return Roof.of(
                shape, unfit ? Form.Pitch.NORMAL : drawn, roofline == Town.Roofline.EAVES ? Side.EAST : Side.SOUTH);
    }

    /** The back of the house rises a storey above its front. */
    private static Massing terraced(Area walls, Area base, int storeys, Roof roof) {
        Area high = walls.grown(Side.NORTH, -TERRACE_DEPTH);
        Area low = walls.grown(Side.SOUTH, 1 - high.depth());
        return new Massing(List.of(
                Volume.plain(Volume.Part.MAIN, high, storeys, Volume.eaveOf(storeys), roof),
                new Volume(
                        Volume.Part.WING,
                        low,
                        low.intersection(base),
                        1,
                        storeys - 1,
                        Volume.eaveOf(storeys - 1),
                        roof,
                        low)));
    }
}
