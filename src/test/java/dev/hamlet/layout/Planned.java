package dev.hamlet.layout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.plan.Parcel;
import dev.hamlet.plan.Plan;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.Purpose;
import dev.hamlet.settings.Setting;
import dev.hamlet.terrain.Survey;
import dev.hamlet.testworlds.Terrain;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A plan, with the trial that gave it. */
public record Planned(Trial trial, Plan plan) {
    /** Holds each village to a rule. There must be some, or the rule would go untried. */
    public static void each(Stream<Planned> villages, Consumer<Planned> rule) {
        List<Planned> all = villages.toList();
        assertThat(all).as("villages to try the rule on").isNotEmpty();
        all.forEach(village -> village.check(rule));
    }

    /** A failure tells how to make the village again, and draws it. */
    public void check(Consumer<Planned> rule) {
        try {
            rule.accept(this);
        } catch (AssertionError e) {
            throw new AssertionError(trial + "\n" + e.getMessage() + "\n" + TextMap.of(survey(), plan), e);
        }
    }

    public Survey survey() {
        return trial.terrain().survey();
    }

    public boolean isOn(Terrain... terrains) {
        return List.of(terrains).contains(trial.terrain());
    }

    public <T> T get(Setting<T> setting) {
        return trial.settings().get(setting);
    }

    public List<Plot> plots(Purpose purpose) {
        return plan.plots().stream().filter(plot -> plot.purpose() == purpose).toList();
    }

    public List<Parcel> parcels(Parcel.Use use) {
        return plan.parcels().stream().filter(parcel -> parcel.use() == use).toList();
    }

    /** Of the plots and the parcels. */
    public List<Area> bounds() {
        return Stream.concat(
                        plan.plots().stream().map(Plot::bounds),
                        plan.parcels().stream().flatMap(parcel -> parcel.strips().stream()))
                .toList();
    }

    /** Of the plots and the parcels. */
    public List<Point> doorsteps() {
        return Stream.concat(
                        plan.plots().stream().map(Plot::doorstep),
                        plan.parcels().stream().map(Parcel::doorstep))
                .toList();
    }

    public Roads roads() {
        return new Roads(plan.roads());
    }

    public double fromCentre(Plot plot) {
        return plot.bounds().centre().distance(plan.centre());
    }

    @Override
    public String toString() {
        return trial.toString();
    }
}
