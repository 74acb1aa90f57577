package dev.hamlet.building.interior;

import dev.hamlet.building.draft.Draft;
import dev.hamlet.geom.Point;
import java.util.Set;

/** The way and the view from the front door, straight down the room. */
final class Sightline {
    private static final int LENGTH = 7;

    /** A smaller room cannot spare the floor beside the line. */
    private static final int ROOMY = 26;

    private Sightline() {}

    /** Keeps walls and furniture off the line, and what is tall or hangs away from the door. The far wall stays free for use. */
    static void keep(Draft draft, Set<Point> room) {
        Point door = draft.door();
        for (int steps = 1; steps <= LENGTH && room.contains(door.plus(0, steps + 1)); steps++) {
            for (int aside = -1; aside <= 1; aside++) {
                Point p = door.plus(aside, steps);
                if (aside == 0 || (room.size() >= ROOMY && steps <= 4)) {
                    draft.kept.add(p.at(0));
                }
                if (steps <= 3 && (aside == 0 || room.size() >= ROOMY)) {
                    draft.headroom.add(p.at(2));
                }
            }
        }
    }

    /** How much something tall in a column of the ground floor is in the way, from 0 to 3. */
    static double obstruction(Draft draft, Point p) {
        int aside = Math.abs(p.x() - draft.door().x());
        int ahead = p.z() - draft.door().z();
        return aside == 0 ? 3 : Math.max(0, 1 - 0.15 * ahead) * (aside == 1 ? 2 : 1);
    }
}
