package dev.hamlet.layout.mine;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Box;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.plan.Feature;
import dev.hamlet.terrain.Survey;
import java.util.List;

/** The room that a gallery takes, and the rock that must stand round it. */
public final class Bore {
    public static final int WIDTH = 3;
    public static final int HEIGHT = 4;
    public static final int CHAMBER_HEIGHT = 6;

    /** Timber is set into the first block of it, so one more is left whole. */
    public static final int PILLAR = 2;

    /** As much as a street or a bank takes off the top of the land. */
    public static final int WEAR = 3;

    private Bore() {}

    /** Round one point of a gallery's line. */
    public static Box at(Pos pos) {
        return new Box(Area.around(pos.column(), WIDTH), pos.y(), pos.y() + HEIGHT - 1);
    }

    public static Box of(Feature chamber) {
        return new Box(chamber.bounds(), chamber.level(), chamber.level() + CHAMBER_HEIGHT - 1);
    }

    /** The shaft of a headframe, from its foot. */
    public static Box shaft(Pos foot, Feature headframe) {
        return new Box(Area.around(foot.column(), WIDTH), foot.y(), headframe.level() - 1);
    }

    /** The rooms of a gallery or a chamber; none of anything else. */
    public static List<Box> rooms(Feature feature) {
        if (feature.sort() == Feature.Sort.ADIT || feature.sort() == Feature.Sort.GALLERY) {
            return feature.line().stream().map(Bore::at).toList();
        }
        return feature.sort() == Feature.Sort.CHAMBER ? List.of(of(feature)) : List.of();
    }

    /** The columns of an area that have less than so many blocks of ground over the rock that the workings need. */
    public static List<Point> coveredByLess(int cover, List<Feature> features, Survey survey) {
        return features.stream()
                .flatMap(feature -> rooms(feature).stream())
                .map(Bore::withPillars)
                .flatMap(solid -> solid.area()
                        .intersection(survey.area())
                        .points()
                        .filter(p -> survey.ground(p) - solid.maxY() < cover))
                .distinct()
                .toList();
    }

    public static Box withPillars(Box room) {
        return new Box(room.area().grown(PILLAR), room.minY() - PILLAR, room.maxY() + PILLAR);
    }
}
