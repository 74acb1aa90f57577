package dev.hamlet.layout;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.Parcel;
import dev.hamlet.plan.Plan;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.Rank;
import dev.hamlet.terrain.Survey;
import java.util.HashMap;
import java.util.Map;

/** Draws a plan on its land, a character for each column. */
public final class TextMap {
    private static final String KEY =
            "~ water, x must stay, digits height mod 10; . track, : lane, = street, + square, "
                    + "J jetty end, # wall, @ gate; plots by initial round their id, parcels in lower case";

    private TextMap() {}

    public static String of(Survey survey, Plan plan) {
        Map<Point, Character> marks = new HashMap<>();
        for (Plot plot : plan.plots()) {
            plot.bounds().forEach(p -> marks.put(p, plot.purpose().name().charAt(0)));
            String id = " " + plot.id() + " ";
            for (int i = 0; i < id.length(); i++) {
                marks.put(plot.bounds().centre().plus(i - 1, 0), id.charAt(i));
            }
            marks.put(plot.gate(), '@');
        }
        for (Parcel parcel : plan.parcels()) {
            char initial = Character.toLowerCase(parcel.use().name().charAt(0));
            parcel.columns().forEach(p -> marks.put(p, initial));
            marks.put(parcel.gate(), '@');
        }
        plan.wall().forEach(p -> marks.put(p, '#'));
        plan.roads().forEach(cell -> marks.put(cell.at(), mark(cell.rank())));
        plan.jettyEnds().forEach(p -> marks.put(p, 'J'));
        marks.putIfAbsent(plan.centre(), '+');

        Area shown = Area.holding(marks.keySet(), p -> p).grown(3);
        StringBuilder text = new StringBuilder(KEY + "\nx from " + shown.minX() + "\n");
        for (int z = shown.minZ(); z <= shown.maxZ(); z++) {
            text.append("%4d ".formatted(z));
            for (int x = shown.minX(); x <= shown.maxX(); x++) {
                Point p = new Point(x, z);
                text.append(marks.getOrDefault(p, land(survey, p)));
            }
            text.append('\n');
        }
        return text.toString();
    }

    private static char mark(Rank rank) {
        return switch (rank) {
            case TRACK -> '.';
            case LANE -> ':';
            case STREET -> '=';
            case SQUARE -> '+';
        };
    }

    /** Heights are given only along the contours, so that the village stands out. */
    private static char land(Survey survey, Point p) {
        if (!survey.isOpen(p)) {
            return 'x';
        }
        if (survey.isWet(p)) {
            return '~';
        }
        boolean contour = Side.ALL.stream().anyMatch(side -> survey.top(p.step(side)) < survey.top(p));
        return contour ? Character.forDigit(Math.floorMod(survey.top(p), 10), 10) : ' ';
    }
}
