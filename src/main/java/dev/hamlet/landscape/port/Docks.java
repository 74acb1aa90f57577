package dev.hamlet.landscape.port;

import dev.hamlet.geom.Rng;
import dev.hamlet.landscape.GradedLand;
import dev.hamlet.layout.port.Craft;
import dev.hamlet.plan.Feature;
import dev.hamlet.terrain.Survey;
import java.util.List;

/** Builds the features of a harbour. */
public final class Docks {
    private Docks() {}

    /** Once the roads are laid and the buildings stand. */
    public static void build(GradedLand land, Rng rng) {
        List<Feature> decks =
                land.plan.features().stream().filter(Feature::isDeck).toList();
        if (decks.isEmpty()) {
            return;
        }
        Quayside quayside = new Quayside(land, rng.fork("quayside"));
        decks.forEach(quayside::build);
        for (Feature feature : land.plan.features()) {
            Rng own = rng.fork("at " + feature.bounds());
            if (feature.sort() == Feature.Sort.CRANE) {
                Crane.raise(land, feature, own);
            } else if (feature.sort() == Feature.Sort.SLIPWAY) {
                Slipway.build(land, feature, own);
            } else if (feature.sort() == Feature.Sort.SHIP) {
                Craft.of(feature)
                        .filter(craft -> isStillWater(land.survey, feature, craft))
                        .ifPresent(craft -> Ship.launch(land, feature, craft, own));
            }
        }
        decks.forEach(quayside::furnish);
    }

    /** The land may have changed since the plan was made, and half a hull would leak. */
    private static boolean isStillWater(Survey survey, Feature ship, Craft craft) {
        return craft.reach(craft.stem(ship), ship.facing()).all(survey::isOpen)
                && craft.hull(craft.stem(ship), ship.facing())
                        .all(p -> survey.isWet(p) && survey.top(p) == ship.level());
    }
}
