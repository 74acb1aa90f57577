package dev.hamlet.layout.growth;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Ranking;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.layout.Commission;
import dev.hamlet.plan.Wishes;
import dev.hamlet.terrain.Segments;
import dev.hamlet.terrain.Survey;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Chooses where a settlement starts: a level spot amid much gentle land, with water and wood near if there are any. */
final class SquarePicker {
    private static final int NEIGHBOURHOOD = 35;
    private static final int CORE = 75;
    private static final int HINTERLAND = 101;
    private static final int CLEAR_OF_PINS = 22;

    /** Of the ground under a square of up to 15 blocks a side, and for each block more. */
    private static final double MOST_VARIANCE = 2;

    private static final double VARIANCE_PER_BLOCK = 0.14;
    private static final double ROOM_FOR_CROWN = 1.5;
    private static final double CROWN_MISFIT = 16;

    /** From the middle of a square, so that it and a row of houses fit within the wall. */
    private static final int FROM_WALL = 24;

    private static final double WITHOUT_WALL = 1.5;

    private static final int SITES_FOR_A_CORE = 5;
    private static final int SITES_APART = 28;

    private record Site(Area square, double score) {}

    private final Prospect land;
    private final Survey survey;
    private final Founding founding;
    private final boolean isAnchored;

    private final ToDoubleFunction<Area> pull;

    private SquarePicker(Prospect land, Founding founding, Optional<Anchor> anchor) {
        this.pull = square -> anchor.map(one -> one.pull(square)).orElse(0.0);
        this.isAnchored = anchor.isPresent();
        this.land = land;
        this.survey = land.survey;
        this.founding = founding;
    }

    /**
     * The best square on the largest piece of land that has room for one; for a core, which may fail on its first site,
     * the next best too. None if no dry spot is level enough.
     */
    static List<Area> squares(Commission commission, Prospect land, Founding founding, Optional<Anchor> anchor) {
        Optional<Area> own = anchor.filter(one -> commission.wishes().pins().isEmpty())
                .flatMap(one -> one.ownSquare(founding.squares()));
        if (own.isPresent()) {
            return List.of(own.get());
        }
        return new SquarePicker(land, founding, anchor)
                .choose(commission.wishes().pins(), commission.rng().fork("founding"));
    }

    private List<Area> choose(List<Wishes.Pin> pins, Rng rng) {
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
        boolean hasCore = founding.type().core().isPresent();
        Mask wallLess =
                founding.isWalled() ? WallLine.belt(survey, survey.area()).grown(FROM_WALL) : new Mask(survey.area());
        List<Site> sites = new ArrayList<>();
        for (Point p : samples) {
            if (survey.isOpenLand(p)) {
                double setting = 2 * land.gentleShare(p, HINTERLAND)
                        + (hasCore ? 4 * land.plotShare(p, CORE) - crampedness(p) : 0)
                        + 15 * Math.min(0.008, land.woodedShare(p, HINTERLAND))
                        - (wallLess.has(p) ? WITHOUT_WALL : 0)
                        + nearness(p, pins)
                        + land.gentleShare(p, NEIGHBOURHOOD)
                        + 3 * Math.min(0.08, land.relief.wetShare(Area.around(p, HINTERLAND)))
                        + Math.min(1, segments.sizeAt(p) / 3000.0)
                        + 0.35 * rng.noise(p.x(), p.z(), 40);
                // A core bridges a river sooner than it makes do with bad land.
                double piece = hasCore || isAnchored ? 0 : 1000.0 * pieces.sizeAt(p);
                sizes.stream()
                        .flatMap(size -> judge(p, size, setting + piece).stream())
                        .max(Comparator.comparingDouble(Site::score))
                        .ifPresent(sites::add);
            }
        }
        List<Area> chosen = new ArrayList<>();
        for (Site site : Ranking.cheapestFirst(sites, one -> -one.score())) {
            if (chosen.size() == ((hasCore || isAnchored) && pins.isEmpty() ? SITES_FOR_A_CORE : 1)) {
                break;
            }
            Point middle = site.square().centre();
            if (chosen.stream().allMatch(other -> other.centre().distance(middle) >= SITES_APART)
                    && canBeLevelled(site.square())) {
                chosen.add(site.square());
            }
        }
        return chosen;
    }

    private Optional<Site> judge(Point p, Point size, double setting) {
        Area square = Area.sized(p.x() - size.x() / 2, p.z() - size.z() / 2, size.x(), size.z());
        double side = (size.x() + size.z()) / 2.0;
        if (!land.isDry(square)
                || land.relief.variance(square) >= MOST_VARIANCE + VARIANCE_PER_BLOCK * Math.max(0, side - 15)) {
            return Optional.empty();
        }
        double earthworks = 0.3
                * Math.min(1, 15 / side)
                * land.relief.variance(square.grown(2).intersection(survey.area()));
        return Optional.of(new Site(
                square,
                setting
                        + (founding.type().core().isPresent() ? 0.07 : 0.04) * side
                        - earthworks
                        + roomForCrown(square)
                        + pull.applyAsDouble(square)));
    }

    /** A core that is pressed against the edge of the area has no room for its wall. */
    private double crampedness(Point p) {
        int toEdge = Side.ALL.stream()
                .mapToInt(side -> survey.area().stepsTo(side, p))
                .min()
                .orElseThrow();
        return 0.02 * Math.max(0, Math.min(100, founding.radius()) - toEdge);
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
