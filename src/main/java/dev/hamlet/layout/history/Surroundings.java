package dev.hamlet.layout.history;

import dev.hamlet.catalogue.Demand;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Rng;
import dev.hamlet.plan.Event;
import dev.hamlet.terrain.LocalMaterials;
import dev.hamlet.terrain.Survey;
import java.util.List;

/**
 * What the land round a village offers and threatens.
 *
 * @param water this and the other shares are of all columns, from 0 to 1
 * @param soil level ground on which crops grow
 * @param rock bare stone and steep ground
 * @param trunks columns that hold a log
 */
public record Surroundings(double water, double soil, double rock, double trunks, boolean cold, boolean dry) {
    private static final int REACH = 129;
    private static final int STRIDE = 3;
    private static final int COLUMNS_PER_TREE = 25;
    private static final List<String> SOILS = List.of("grass_block", "dirt", "podzol", "mud", "mycelium");

    public static Surroundings of(Survey survey, Point centre) {
        Area area = Area.around(centre, REACH).intersection(survey.area());
        double water = 0;
        double soil = 0;
        double rock = 0;
        double trunks = 0;
        int seen = 0;
        for (int z = area.minZ(); z <= area.maxZ(); z += STRIDE) {
            for (int x = area.minX(); x <= area.maxX(); x += STRIDE) {
                Point p = new Point(x, z);
                String surface = survey.column(p).surface().name();
                seen++;
                trunks += survey.hasTrunk(p) ? 1 : 0;
                if (survey.isWet(p)) {
                    water++;
                } else if (survey.slope(p) > 2 || surface.equals("stone") || surface.endsWith("terracotta")) {
                    rock++;
                } else if (survey.slope(p) <= 1 && SOILS.contains(surface)) {
                    soil++;
                }
            }
        }
        String biome = survey.biome(centre);
        int all = Math.max(1, seen);
        boolean cold = LocalMaterials.isSnowy(biome);
        return new Surroundings(water / all, soil / all, rock / all, trunks / all, cold, LocalMaterials.isDry(biome));
    }

    /** Whether this is the land on which a building is wanted. */
    public boolean suits(Demand.Wanted wanted) {
        double share = switch (wanted.land()) {
            case ANY -> 1;
            case WATER -> water;
            case SOIL -> soil;
            case ROCK -> rock;
            case WOOD -> wooded();
        };
        return share > wanted.share().low() && share <= wanted.share().high();
    }

    /** The share of the land that lies under trees. */
    double wooded() {
        return Math.min(1, COLUMNS_PER_TREE * trunks);
    }

    /** What made the founders stop; only something that is there. */
    Event.Cause attraction(Rng rng) {
        List<Event.Cause> causes = List.of(Event.Cause.WATER, Event.Cause.WOOD, Event.Cause.LEVEL_LAND);
        double[] weights = {water < 0.03 ? 0 : 8 * water, trunks < 0.004 ? 0 : 60 * trunks, 0.05 + soil * soil};
        return causes.get(rng.weighted(weights, weights.length));
    }
}
