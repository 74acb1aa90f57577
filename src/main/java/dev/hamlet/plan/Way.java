package dev.hamlet.plan;

import dev.hamlet.geom.Point;
import java.util.List;

/** The centre line of one street, lane or road, column by column. */
public record Way(Rank rank, List<Point> points) {}
