package dev.hamlet.terrain;

import dev.hamlet.geom.Area;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/**
 * A place for a village. The shares are of the whole area, and come from a sample of its columns.
 *
 * @param score from 0 to 100; it only ranks sites of one size
 * @param flatShare dry, gentle land that nothing is built on
 * @param generatedShare land or water that the game has finished
 * @param blocksToBuilds from the centre to the nearest chunk with something man-made; nothing if none is near
 */
public record Site(
        Area area,
        double score,
        double flatShare,
        double waterShare,
        double woodShare,
        double generatedShare,
        OptionalInt blocksToBuilds) {
    /** Why it ranks as it does, in a few words each. */
    public List<String> reasons() {
        List<String> reasons = new ArrayList<>();
        reasons.add(percent(flatShare) + " flat land");
        reasons.add(waterShare > 0 ? percent(waterShare) + " water" : "no water");
        reasons.add(woodShare > 0 ? percent(woodShare) + " wooded" : "no wood");
        int distance = blocksToBuilds.orElse(0);
        String builds = distance == 0 ? "builds at its centre" : "builds " + distance + " blocks from its centre";
        reasons.add(blocksToBuilds.isEmpty() ? "no builds near" : builds);
        if (generatedShare < 0.95) {
            reasons.add(percent(generatedShare) + " generated");
        }
        return reasons;
    }

    private static String percent(double share) {
        return (share > 0 ? Math.max(1, Math.round(100 * share)) : 0) + "%";
    }
}
