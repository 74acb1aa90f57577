package dev.hamlet.building.shape;

import dev.hamlet.catalogue.Exterior;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Form;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Shapes a house: a main body, wings and lean-tos where the plot has room, and dormers. */
public final class HouseMassing {
    private static final int TRIES = 14;
    private static final int NARROWEST = 5;

    private final MassingRequest request;
    private final Form form;
    private final Rng rng;
    private final Form.RoofShape shape;
    private final Form.Pitch pitch;
    private final int storeys;
    private final boolean loft;
    /** One tall storey, with its gable to the street. */
    private final boolean hall;

    private HouseMassing(MassingRequest request, Rng rng) {
        this.request = request;
        this.form = request.form();
        this.rng = rng;
        this.hall = request.exterior().massing() == Exterior.Mass.HALL;
        this.shape = rng.pick(form.roofs());
        Form.Pitch drawn = rng.pick(form.pitches());
        this.pitch = drawn == Form.Pitch.STEEP && (hall || request.exterior().mostStoreys() == 1)
                ? Form.Pitch.NORMAL
                : drawn;
        int full = Math.min(form.storeys(), fullStoreys());
        boolean roomInRoof = shape != Form.RoofShape.FLAT && shape != Form.RoofShape.HIP && pitch != Form.Pitch.LOW;
        this.loft = roomInRoof
                && full < Math.max(2, form.storeys())
                && !hall
                && !isHumble()
                && rng.chance(full == 1 ? 0.75 : 0.3 + 0.3 * request.density());
        this.storeys = full + (loft ? 1 : 0);
    }

    public static Massing of(MassingRequest request, Rng rng) {
        return switch (request.exterior().massing()) {
            case NAVE -> LandmarkMassing.nave(request);
            case MILL -> LandmarkMassing.mill(request, rng);
            case TOWER -> LandmarkMassing.tower(request, rng);
            case HOUSE, HALL, STALLS, BEACON -> new HouseMassing(request, rng).best();
        };
    }

    private int fullStoreys() {
        boolean flat = shape == Form.RoofShape.FLAT;
        Exterior wanted = request.exterior();
        int usual = wanted.leastStoreys() == wanted.mostStoreys()
                ? wanted.leastStoreys()
                : rng.between(wanted.leastStoreys(), wanted.mostStoreys());
        boolean oneMore = switch (wanted.extraStorey()) {
            case NEVER -> false;
            case IN_CENTRE -> rng.chance(request.density() * (flat ? 0.6 : 0.3));
            case WITHOUT_LOFT -> (flat || shape == Form.RoofShape.HIP || pitch == Form.Pitch.LOW) && rng.chance(0.4);
        };
        return usual + (oneMore ? 1 : 0);
    }

    /** Of several tries, the one that fills the plot best while being more than a box. */
    private Massing best() {
        List<Volume> best = List.of(fallback());
        double bestScore = 0;
        for (int i = 0; i < TRIES; i++) {
            List<Volume> volumes = candidate();
            Massing massing = new Massing(volumes);
            double score =
                    massing.footprint(0).size() / (double) request.envelope().size()
                            + (volumes.size() > 1 ? 0.3 : 0)
                            + (isTerraced() ? 0.15 * volumes.size() : 0)
                            + 0.35 * rng.nextDouble()
                            + 0.07 * viewFromDoor(massing)
                            - 0.02 * massing.door().z();
            if (massing.hasSoundDoor() && massing.door().z() >= request.setback() && score > bestScore) {
                bestScore = score;
                best = volumes;
            }
        }
        if (hall || isHumble()) {
            return new Massing(best);
        }
        boolean dormers = form.wants(Form.Feature.DORMER, rng);
        return new Massing(dormers ? Dormers.addTo(best, form.walls() != Form.Walls.LOG) : best);
    }

    private boolean isHumble() {
        return request.exterior().has(Exterior.Detail.HUMBLE);
    }

    /** How many blocks one sees straight ahead from the front door, up to as many as are worth having. */
    private static long viewFromDoor(Massing massing) {
        return IntStream.rangeClosed(1, 7)
                .takeWhile(steps -> massing.isInside(0, massing.door().plus(0, steps)))
                .count();
    }

    /** Flat and shallow roofs have no silhouette of their own, so such houses step down in several volumes. */
    private boolean isTerraced() {
        return shape == Form.RoofShape.FLAT || pitch == Form.Pitch.LOW;
    }

    private Volume fallback() {
        Area walls = request.behindSetback();
        Side along = walls.width() >= walls.depth() ? Side.EAST : Side.SOUTH;
        return Volume.plain(Volume.Part.MAIN, walls, storeys, eave(), Roof.of(shape, pitch, along));
    }

    private int eave() {
        if (hall) {
            return Volume.STOREY + 1;
        }
        return loft ? Volume.STOREY * (storeys - 1) : Volume.eaveOf(storeys);
    }

    private List<Volume> candidate() {
        Area room = request.behindSetback();
        Side along = rng.chance(hall ? 0 : 0.5) ? Side.EAST : Side.SOUTH;
        int span = Math.min(
                odd(room.extent(along.right())),
                pitch != Form.Pitch.STEEP && rng.chance(isTerraced() ? 0.15 : 0.6) ? 9 : 7);
        int length = odd(rng.between(Math.min(span, room.extent(along)), room.extent(along)));
        int width = along == Side.EAST ? length : span;
        int depth = along == Side.EAST ? span : length;
        Area walls = Area.sized(
                room.minX() + offset(room.width() - width), room.minZ() + offset(room.depth() - depth), width, depth);
        List<Volume> volumes = new ArrayList<>();
        boolean jettied = storeys - (loft ? 1 : 0) > 1 && depth >= 7 && form.wants(Form.Feature.JETTY, rng);
        Area base = jettied ? walls.grown(Side.NORTH, -1) : walls;
        Volume main =
                new Volume(Volume.Part.MAIN, walls, base, 1, storeys, eave(), Roof.of(shape, pitch, along), walls);
        volumes.add(main);
        for (Side side : rng.shuffled(Side.ALL)) {
            int free = request.envelope().stepsTo(side, walls.edge(side).min());
            if (free >= 2 && volumes.size() < 3 && !(jettied && side == Side.NORTH) && rng.chance(0.85)) {
                volumes.add(wing(main, side, Math.min(free, 6)));
            }
        }
        return volumes;
    }

    /** Flush with one side or the other, so that what is left is wide enough for a wing. */
    private int offset(int slack) {
        return rng.chance(0.2) ? slack / 2 : rng.chance(0.5) ? 0 : slack;
    }

    private Volume wing(Volume main, Side out, int depth) {
        Area edge = main.base().edge(out);
        Side across = out.right();
        int mainSpan = main.walls().extent(main.roof().along().right());
        boolean broad = shape == Form.RoofShape.FLAT ? rng.chance(0.5) : edge.extent(across) >= 11 && rng.chance(0.6);
        int width = Math.min(odd(edge.extent(across)), Math.min(mainSpan, broad ? 7 : NARROWEST));
        int slack = edge.extent(across) - width;
        int start = offset(slack);
        Area walls = edge.grown(across, -start)
                .grown(across.opposite(), start - slack)
                .grown(out, depth);
        Roof roof = main.roof().forWing(out.opposite());
        boolean atGable = out.axis().equals(main.roof().along().axis());
        if (!roof.isFlat()
                && depth <= 3
                && out != Side.NORTH
                && main.eave() >= (atGable && roof.hipFrom() > 0 ? 3 : 7)
                && rng.chance(0.6)) {
            return Volume.plain(
                    Volume.Part.WING, walls, 1, 2, new Roof(Roof.Type.LEAN_TO, out.opposite(), Roof.LOW, Roof.GABLED));
        }
        // A cross-gable is as high as the main body; other wings step down from it.
        boolean crossGable = !hall && !atGable && !roof.isFlat() && rng.chance(0.6);
        int wingStoreys = crossGable ? storeys : Math.max(1, storeys - (loft ? 2 : 1));
        int wingEave = crossGable ? main.eave() : Volume.eaveOf(wingStoreys);
        Area roofed =
                roof.isFlat() ? walls : walls.grown(out.opposite(), main.walls().extent(out) - 1);
        return Volume.joined(Volume.Part.WING, walls, wingStoreys, wingEave, roof, roofed);
    }

    static int odd(int size) {
        return size - (1 - size % 2);
    }
}
