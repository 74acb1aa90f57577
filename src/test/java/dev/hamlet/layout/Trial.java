package dev.hamlet.layout;

import dev.hamlet.catalogue.Catalogue;
import dev.hamlet.catalogue.SettlementTypes;
import dev.hamlet.geom.Rng;
import dev.hamlet.plan.Plan;
import dev.hamlet.plan.Wishes;
import dev.hamlet.settings.Setting;
import dev.hamlet.settings.Settings;
import dev.hamlet.testworlds.Terrain;
import java.util.Optional;

/** All that one run of a layout is given. */
public record Trial(
        Layout layout, Terrain terrain, int seed, Settings settings, Needs needs, Wishes wishes, String type) {
    public static Trial of(Layout layout, Terrain terrain, int seed) {
        return new Trial(layout, terrain, seed, Settings.DEFAULTS, Needs.ON_LAND, Wishes.NONE, SettlementTypes.AUTO);
    }

    public Trial as(String other) {
        return new Trial(layout, terrain, seed, settings, needs, wishes, other);
    }

    public <T> Trial with(Setting<T> setting, T value) {
        return with(setting.key(), String.valueOf(value));
    }

    public Trial with(String key, String value) {
        return new Trial(layout, terrain, seed, settings.with(key, value), needs, wishes, type);
    }

    public Trial with(Needs other) {
        return new Trial(layout, terrain, seed, settings, other, wishes, type);
    }

    public Trial with(Wishes other) {
        return new Trial(layout, terrain, seed, settings, needs, other, type);
    }

    public Optional<Plan> plan(String paths) {
        return layout.plan(new Commission(
                terrain.survey(),
                settings,
                centre -> needs,
                wishes,
                paths,
                new Rng(seed),
                Catalogue.builtIn(),
                SettlementTypes.find(type, Catalogue.builtIn())));
    }

    public Planned run() {
        return new Planned(this, plan(layout.usualPaths()).orElseThrow(() -> new AssertionError("No plan: " + this)));
    }

    @Override
    public String toString() {
        return "%s, %s layout, %s, seed %d, %s, %s, %s"
                .formatted(type, layout.name(), terrain, seed, settings.chosen(), needs, wishes);
    }
}
