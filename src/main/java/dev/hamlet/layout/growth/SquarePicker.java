package dev.hamlet.layout.growth;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.layout.Commission;
import dev.hamlet.plan.Wishes;
import dev.hamlet.terrain.Segments;
import dev.hamlet.terrain.Survey;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Chooses where a settlement starts: a level spot amid much gentle land, with water and wood near if there are any. */
final class SquarePicker {
    private static final int NEIGHBOURHOOD = 35;
    private static final int CORE = 75;
 private static final int HINTERLAND = 101;
    private static final int CLEAR_OF_PINS = 22;

    /** Of the ground under a square of up to 15 blocks a side, and for each block more. */
    private static final double MOST_VARIANCE = 2;

    private static final double VARIANCE_PER_BLOCK = 0.08;
    private static final double ROOM_FOR_CROWN = 1.5;
    private static final double CROWN_MISFIT = 16;

    private final Prospect land;
    private final Survey survey;
    private final Founding founding;

    private SquarePicker(Prospect land, Founding founding) {
        this.land = land;
        this.survey = land.survey;
        this.founding = founding;
    }

    /** The square, on the largest piece of land that has room for one; nothing if no dry spot is level enough. */
    static Optional<Area> chooseSquare(Commission commission, Prospect land, Founding founding) {
        return new SquarePicker(land, founding)
                .choose(commission.wishes().pins(), commission.rng().fork("founding"));
    }

    private Optional<Area> choose(List<Wishes.Pin> pins, Rng rng) {
        Segments segments = new Segments(survey);
        List<Point> samples = land.samples();
        // Pins say where the village belongs, whatever piece they are on.
        LandPieces pieces = new LandPieces(
                segments,
                samples.stream()
                        .filter(p -> pins.isEmpty() && land.gentleShare(p, 1) > 0)
                        .toList());
        List<Point> sizes = founding.squares().stream()
                .flatMap(size -> Stream.of(size, new Point(size.z(), size.x())))
                .distinct()
                .toList();
        // A core needs its land in one piece, and all round.
        double core = founding.type().core().isPresent() ? 3 : 0;
        Area best = null;
        int bestPiece = 0;
        double bestScore = Double.NEGATIVE_INFINITY;
        for (Point p : samples) {
            if (!survey.isOpenLand(p) || pieces.sizeAt(p) < bestPiece) {
                continue;
            }
            int piece = pieces.sizeAt(p);
            double setting = 2 * land.gentleShare(p, HINTERLAND) + core * land.gentleShare(p, CORE)
                    + 15 * Math.min(0.008, land.woodedShare(p, HINTERLAND))
                    + nearness(p, pins)
                    + land.gentleShare(p, NEIGHBOURHOOD)
                    + 3 * Math.min(0.08, land.relief.wetShare(Area.around(p, HINTERLAND)))
                    + Math.min(1, segments.sizeAt(p) / 3000.0)
                    + 0.35 * rng.noise(p.x(), p.z(), 40)
                    - crampedness(p);
            for (Point size : sizes) {
                Area square = Area.sized(p.x() - size.x() / 2, p.z() - size.z() / 2, size.x(), size.z());
                double side = (size.x() + size.z()) / 2.0;
                if (land.isDry(square)
                        && land.relief.variance(square) < MOST_VARIANCE + VARIANCE_PER_BLOCK * Math.max(0, side - 15)) {
                    double score = setting
                            + 0.04 * side
                            - 0.3
                                    * Math.min(1, 15 / side)
                                    * land.relief.variance(square.grown(2).intersection(survey.area()))
                            + roomForCrown(square);
                    if ((piece > bestPiece || score > bestScore) && canBeLevelled(square)) {
                        bestPiece = piece;
                        bestScore = score;
                        best = square;
                    }
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** A core that is pressed against the edge of the area has no room for its wall. */
    private double crampedness(Point p) {
        int toEdge = Side.ALL.stream()
                .mapToInt(side -> survey.area().stepsTo(side, p))
                .min()
                .orElseThrow();
        return founding.type().core().isEmpty() ? 0 : 0.02 * Math.max(0, Math.min(100, founding.radius()) - toEdge);
    }

    private double roomForCrown(Area square) {
        return founding.crownSize()
                .map(size -> {
                    double level = land.relief.mean(square);
                    double room = 0;
                    for (Side side : Side.ALL) {
                        Area site = Course.across(square.edge(side).centre().step(side), side, size.x())
                                .grown(side, size.z() - 1);
                        if (land.isDry(site)) {
                            room = Math.max(
                                    room, ROOM_FOR_CROWN * (1 - land.relief.misfit(site, level + 0.5) / CROWN_MISFIT));
                        }
                    }
                    return room;
                })
                .orElse(0.0);
    }

    private boolean canBeLevelled(Area square) {
        long level = Math.round(land.relief.mean(square));
        return square.all(
                p -> Math.abs(survey.ground(p) - level) <= Terraces.MOST_OFFSET + 1 && survey.lowestCut(p) <= level);
    }

    /** Pinned buildings belong to the village, so it starts near them, though not on top of them. */
    private static double nearness(Point p, List<Wishes.Pin> pins) {
        double score = 0;
        for (Wishes.Pin pin : pins) {
            double distance = p.distance(pin.at());
            score -= distance < CLEAR_OF_PINS ? 10 : Math.max(0, distance - 2 * CLEAR_OF_PINS) / (30.0 * pins.size());
        }
        return score;
    }
}
