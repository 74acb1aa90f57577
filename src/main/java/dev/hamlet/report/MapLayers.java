package dev.hamlet.report;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.IntGrid;
import dev.hamlet.geom.Point;
import dev.hamlet.landscape.Works;
import dev.hamlet.terrain.Column;
import dev.hamlet.terrain.Segments;
import dev.hamlet.terrain.Survey;
import java.awt.image.BufferedImage;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToIntFunction;

/** The layers of the report's map that are pictures, at one pixel for each column. */
final class MapLayers {
    private static final int MARGIN = 14;
    private static final int LEAST_RANGE = 40;
    private static final int CUT = 0xD7301F;
    private static final int FILL = 0x6A3DD1;
    private static final int PHEROMONE = 0xE0119D;
    private static final int DEEPEST_WORKS = 10;

    private final Works works;
    private final Survey survey;
    private final Area area;

    MapLayers(Works works) {
        this.works = works;
        this.survey = works.survey();
        this.area = works.plan().roads().stream()
                .map(cell -> Area.around(cell.at(), 1))
                .reduce(Isometric.extentOf(works), Area::union)
                .grown(MARGIN)
                .intersection(survey.area());
    }

    Area area() {
        return area;
    }

    Map<String, BufferedImage> pictures() {
        int[] heights = area.points()
                .filter(this::hasGround)
                .mapToInt(survey::ground)
                .sorted()
                .toArray();
        // A ravine is not to use up the colours, nor level land to look like mountains.
        int lowest = heights[heights.length / 20];
        int highest = Math.max(heights[heights.length - 1], lowest + LEAST_RANGE);
        Segments segments = new Segments(survey);
        IntGrid wear = new IntGrid(area, 0);
        works.plan().wear().forEach(worn -> wear.set(worn.at(), tinted(PHEROMONE, 0.15 + worn.level())));
        Map<String, BufferedImage> pictures = new LinkedHashMap<>();
        pictures.put("height", layer(p -> Picture.opaque(relief(p, lowest, highest))));
        pictures.put("liquids", layer(p -> survey.isWet(p) ? Picture.opaque(SurveyMap.cover(survey.column(p))) : 0));
        pictures.put("segments", layer(p -> survey.isWet(p) ? 0 : tinted(SurveyMap.segment(segments, p), 0.75)));
        pictures.put("pheromone", layer(wear::get));
        pictures.put("earthworks", layer(this::earthworks));
        return pictures;
    }

    private int relief(Point p, int lowest, int highest) {
        Column column = survey.column(p);
        int rise = hasGround(p.plus(-1, -1)) ? column.ground() - survey.ground(p.plus(-1, -1)) : 0;
        return column.built() ? SurveyMap.cover(column) : SurveyMap.relief(column.ground(), rise, lowest, highest);
    }

    private BufferedImage layer(ToIntFunction<Point> colour) {
        return Picture.of(area, p -> hasGround(p) ? colour.applyAsInt(p) : 0);
    }

    private boolean hasGround(Point p) {
        return survey.ground(p) != Survey.NO_GROUND;
    }

    private static int tinted(int colour, double opacity) {
        return (int) (255 * Math.min(1, opacity)) << 24 | colour;
    }

    /** Ground that has gone, or else earth and paving that lie on the old ground. */
    private int earthworks(Point p) {
        int ground = survey.ground(p);
        int cut = 0;
        while (cut < DEEPEST_WORKS
                && !works.edit().get(p.at(ground - cut)).isSolid()
                && works.edit().isChanged(p.at(ground - cut))) {
            cut++;
        }
        int fill = 0;
        while (fill < DEEPEST_WORKS
                && works.edit().get(p.at(ground + fill + 1)).kind().isGround()
                && works.edit().isChanged(p.at(ground + fill + 1))) {
            fill++;
        }
        return cut + fill == 0 ? 0 : tinted(cut > 0 ? CUT : FILL, 0.35 + 0.18 * Math.max(cut, fill));
    }
}
