package dev.hamlet.life;

import dev.hamlet.geom.Pos;
import java.util.List;
import java.util.stream.Collectors;

/** Positions, as a warning gives them. */
final class Places {
    private static final int MOST_LISTED = 3;

    private Places() {}

    static String listed(List<Pos> places) {
        String first =
                places.stream().limit(MOST_LISTED).map(Pos::toString).collect(Collectors.joining("; ", "at ", ""));
        return places.size() > MOST_LISTED ? first + " and " + (places.size() - MOST_LISTED) + " more" : first;
    }
}
