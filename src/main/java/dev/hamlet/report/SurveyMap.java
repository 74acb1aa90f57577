package dev.hamlet.report;

import static java.util.Objects.requireNonNull;

import dev.hamlet.error.WorkFailedException;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Side;
import dev.hamlet.terrain.Column;
import dev.hamlet.terrain.Liquid;
import dev.hamlet.terrain.Overview;
import dev.hamlet.terrain.Segments;
import dev.hamlet.terrain.SquareGrid;
import dev.hamlet.terrain.Survey;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Maps of the land from above, shaded from the north-west, with liquids and builds in colours of their own. */
public final class SurveyMap {
    /** What the colours of dry land stand for. */
    public enum Colouring {
        HEIGHT,
        SEGMENTS,
        GRID
    }

    private static final int WANTED_SIDE = 768;
    private static final int LOW_LAND = 0x3F7A3A;
    private static final int MIDDLE_LAND = 0xC9B777;
    private static final int HIGH_LAND = 0xF4F0EA;
    private static final int SHALLOW = 0x6FB1E8;
    private static final int DEEP = 0x173E8C;
    private static final int ICE = 0xBFE6F5;
    private static final int LAVA = 0xF2600C;
    private static final int BUILT = 0xB0309A;
    private static final int MARK = 0xC81E1E;
    private static final int UNUSABLE = 0x55585C;
    private static final int[] SEGMENTS = {
        0xE6B422, 0x4FB286, 0xD96C4F, 0x9A7FD1, 0xA3C94A, 0xE58FB8, 0xB98A55, 0x58C4C9
    };

    private SurveyMap() {}

    /** The heightmap, with each of the sites framed and numbered from 1. */
    public static void write(Overview overview, List<Area> sites, Path file) {
        Area cells = overview.mapCells();
        int zoom = zoom(cells);
        BufferedImage image = Picture.enlarged(Picture.of(cells, cell -> byHeight(overview, cell)), zoom);
        List<Area> frames = sites.stream()
                .map(site -> pixels(overview.cellsOf(site), cells, zoom))
                .toList();
        frames.forEach(frame ->
                Side.ALL.forEach(side -> Picture.fill(image, frame.edge(side).grown(side.opposite(), 1), MARK)));
        for (int i = frames.size() - 1; i >= 0; i--) {
            Picture.number(image, i + 1, frames.get(i).centre(), MARK);
        }
        save(image, file);
    }

    /** Each walkable segment in a colour; with the grid, the largest is cut into squares. */
    public static void write(Survey survey, Colouring colouring, Path file) {
        Area area = survey.area();
        Segments segments = new Segments(survey);
        int zoom = Math.max(2, zoom(area));
        BufferedImage image = Picture.enlarged(Picture.of(area, p -> bySegment(survey, segments, colouring, p)), zoom);
        for (Area square : colouring == Colouring.GRID ? SquareGrid.of(segments.largest()) : List.<Area>of()) {
            // The gaps are the grid's lines.
            Picture.fill(image, pixels(square, area, zoom).grown(Side.EAST, -1).grown(Side.SOUTH, -1), HIGH_LAND);
        }
        save(image, file);
    }

    /** Where a part of the map lies in its picture. */
    private static Area pixels(Area part, Area map, int zoom) {
        return Area.sized(
                (part.minX() - map.minX()) * zoom,
                (part.minZ() - map.minZ()) * zoom,
                part.width() * zoom,
                part.depth() * zoom);
    }

    private static int zoom(Area cells) {
        return Math.max(1, WANTED_SIDE / Math.max(cells.width(), cells.depth()));
    }

    private static void save(BufferedImage image, Path file) {
        try {
            Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
            Files.write(file, Picture.png(image));
        } catch (IOException e) {
            throw new WorkFailedException("write the map " + file, e, "Choose another file with --map.");
        }
    }

    private static int byHeight(Overview overview, Point cell) {
        Column column = overview.mapCell(cell).orElse(null);
        if (column == null) {
            return 0;
        }
        if (column.built() || column.liquid() != Liquid.NONE) {
            return Picture.opaque(cover(column));
        }
        int rise = column.top()
                - overview.mapCell(cell.plus(-1, -1)).orElse(column).top();
        Overview.Heights heights = overview.groundHeights().orElseThrow();
        return Picture.opaque(relief(column.ground(), rise, heights.lowest(), heights.highest()));
    }

    private static int bySegment(Survey survey, Segments segments, Colouring colouring, Point p) {
        Column column = survey.column(p);
        int colour = column.built() || survey.isWet(p) ? cover(column) : segment(segments, p);
        int shown = colouring == Colouring.GRID && !survey.isWet(p) ? Colours.blend(colour, UNUSABLE, 0.7) : colour;
        return column.ground() == Survey.NO_GROUND ? 0 : Picture.opaque(shown);
    }

    /** Of a column that is built on, or wet. */
    static int cover(Column column) {
        return column.built()
                ? BUILT
                : switch (column.liquid()) {
                    case ICE -> ICE;
                    case LAVA -> LAVA;
                    case WATER, NONE -> Colours.blend(SHALLOW, DEEP, column.liquidDepth() / 16.0);
                };
    }

    static int relief(int ground, int rise, int lowest, int highest) {
        double height = 2.0 * Math.max(0, ground - lowest) / Math.max(1, highest - lowest);
        int tint = height < 1
                ? Colours.blend(LOW_LAND, MIDDLE_LAND, height)
                : Colours.blend(MIDDLE_LAND, HIGH_LAND, height - 1);
        return Colours.blend(tint, rise > 0 ? 0xFFFFFF : 0, Math.min(3, Math.abs(rise)) * 0.12);
    }

    static int segment(Segments segments, Point p) {
        int label = segments.labelAt(p);
        return label < 0 ? UNUSABLE : SEGMENTS[label % SEGMENTS.length];
    }
}
