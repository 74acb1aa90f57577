package dev.hamlet.layout.settlers;

import dev.hamlet.geom.Point;
import dev.hamlet.geom.Rng;
import dev.hamlet.settings.Setting;
import dev.hamlet.settings.Settings;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** One settler, while the simulation runs. */
final class Agent {
    final int id;
    final int family;
    final int generation;
    final int born;
    final List<Agent> parents;
    final int lifetime;
    final double fertility;
    final double fertilitySpread;

    Point at;
    double food = 1;
    int stepsAwake;
    int stepsTaken;
    OptionalInt house = OptionalInt.empty();
    Optional<Agent> mate = Optional.empty();

    Agent(int id, int born, List<Agent> parents, Point at, Settings settings, Rng rng) {
        Optional<Agent> parent = parents.stream().findFirst();
        this.id = id;
        this.born = born;
        this.parents = parents;
        this.at = at;
        this.family = parent.map(first -> first.family).orElse(id);
        this.generation = parent.map(first -> first.generation + 1).orElse(0);
        this.lifetime = parent.map(first -> first.lifetime * 9 / 10).orElse(settings.get(Setting.SETTLERS_STEPS));
        // Section VI-A.
        this.fertility = normal(settings.get(Setting.SETTLERS_FERTILITY), 0.5, rng);
        this.fertilitySpread = Math.abs(normal(0.8, 0.25, rng));
    }

    /** Box and Muller's transform. */
    static double normal(double mean, double deviation, Rng rng) {
        double radius = Math.sqrt(-2 * StrictMath.log(1 - rng.nextDouble()));
        return mean + deviation * radius * StrictMath.cos(2 * Math.PI * rng.nextDouble());
    }

    boolean isDone() {
        return mate.isPresent() || stepsTaken >= lifetime;
    }
}
