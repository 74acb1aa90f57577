package dev.hamlet.pipeline;

import dev.hamlet.building.BuildingMethod;
import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.catalogue.Catalogue;
import dev.hamlet.catalogue.SettlementTypes;
import dev.hamlet.error.Choices;
import dev.hamlet.error.UsageException;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Rng;
import dev.hamlet.layout.Layout;
import dev.hamlet.plan.Wishes;
import dev.hamlet.settings.Keys;
import dev.hamlet.settings.Setting;
import dev.hamlet.settings.Settings;
import dev.hamlet.settings.TypedValue;
import dev.hamlet.story.Narrator;
import dev.hamlet.story.Phrasebook;
import dev.hamlet.style.Styles;
import dev.hamlet.terrain.nature.NaturalNames;
import dev.hamlet.text.TextFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** What village is wanted. A name is checked when it is given, so that a mistake is reported with its line. */
public record VillageSpec(long seed, Settings settings, LoadedInputs loaded) {
    private static final int ORGANIC_PLOT = 13;

    public static VillageSpec of(long seed) {
        return new VillageSpec(seed, Settings.DEFAULTS, LoadedInputs.NOTHING);
    }

    public VillageSpec withSeed(long other) {
        return new VillageSpec(other, settings, loaded);
    }

    /** For a change that names nothing. */
    public VillageSpec changed(UnaryOperator<Settings> change) {
        return new VillageSpec(seed, change.apply(settings), loaded);
    }

    /** Any key, with its value as text. Throws {@link UsageException} if either is wrong. */
    public VillageSpec with(String key, String value, Path folder) {
        Setting<?> setting = Keys.named(key);
        if (setting.equals(Setting.SEED)) {
            throw new UsageException("Give the seed with --seed, not with --set.");
        }
        TypedValue given = new TypedValue(Keys.spelling(key), value, folder);
        boolean mayBeFile = (setting.equals(Setting.STYLE) && !Styles.isBuiltIn(value))
                || (setting.equals(Setting.TYPE) && !SettlementTypes.isBuiltIn(value));
        boolean isFile = mayBeFile && Files.isRegularFile(given.file());
        Settings now = settings.reading(
                setting, isFile ? new TypedValue(key, given.file().toString(), folder) : given);
        VillageSpec next = new VillageSpec(seed, now, loaded.after(setting, now));
        // Each of these throws at a name that stands for nothing.
        List<?> unused = List.of(
                next.preset(),
                next.narrator(),
                next.wishes(),
                next.chosenPaths(),
                new NaturalNames(now.get(Setting.NATURAL)));
        return next;
    }

    /** Without the wishes that hold only where it was to stand. */
    VillageSpec unbound() {
        return changed(before -> before.with(Setting.PIN, List.of())
                .with(Setting.REACH, List.of())
                .with(Setting.SELECTION, Optional.empty()));
    }

    VillageSpec in(Area area) {
        return changed(before -> before.with(Setting.AREA, Optional.of(area)));
    }

    <T> T get(Setting<T> setting) {
        return settings.get(setting);
    }

    Rng rng(String stream) {
        return new Rng(seed).fork(stream);
    }

    Catalogue catalogue() {
        return Catalogue.builtIn().with(loaded.kinds());
    }

    Phrasebook words() {
        return Phrasebook.of(settings, catalogue());
    }

    public Optional<String> name() {
        return settings.get(Setting.NAME).map(TextFiles::tidy).filter(name -> !name.isEmpty());
    }

    public int threads() {
        return settings.get(Setting.THREADS).orElse(Runtime.getRuntime().availableProcessors());
    }

    int side() {
        return settings.get(Setting.SIZE).orElse(TypedValue.DEFAULT_SIDE);
    }

    /** Nothing if the site is to be picked. */
    public Optional<Area> site() {
        return settings.get(Setting.AREA)
                .or(() -> settings.get(Setting.CENTER).map(middle -> Area.around(middle, side())));
    }

    Methods.Preset preset() {
        return Methods.preset(settings.get(Setting.PRESET).orElse("hamlet"));
    }

    Layout layout() {
        return loaded.layout().orElseGet(() -> Methods.layout(preset().layout()));
    }

    private Optional<String> chosenPaths() {
        return settings.get(Setting.PATHS).map(name -> Methods.paths(name).name());
    }

    String paths() {
        return chosenPaths().or(preset()::paths).orElseGet(layout()::usualPaths);
    }

    BuildingMethod buildingMethod() {
        String usual = settings.get(Setting.TEMPLATE).isEmpty() ? preset().buildings() : "templates";
        return loaded.builder().orElseGet(() -> Methods.buildings(usual));
    }

    Narrator narrator() {
        return Choices.named("--narrator", settings.get(Setting.NARRATOR).orElse("grammar"), Narrator.class);
    }

    /** The user's settings, over what the chosen methods would have. Grown rooms need more space than one-room houses. */
    Settings completed() {
        Settings all = preset().hasPlates() && !settings.isChosen(Setting.STORY_PLATES)
                ? settings.with(Setting.STORY_PLATES, true)
                : settings;
        return buildingMethod().name().equals("organic") && !all.isChosen(Setting.ANTS_HOUSE_SIZE)
                ? all.with(Setting.ANTS_HOUSE_SIZE, ORGANIC_PLOT)
                : all;
    }

    Wishes wishes() {
        Map<BuildingKind, Wishes.Count> counts = new TreeMap<>(Wishes.ORDER);
        for (Map.Entry<String, Integer> count : settings.get(Setting.COUNT)) {
            BuildingKind kind = catalogue().named(count.getKey());
            counts.put(kind, new Wishes.Count(kind, count.getValue()));
        }
        return new Wishes(
                List.copyOf(counts.values()),
                settings.get(Setting.PIN).stream()
                        .map(pin -> new Wishes.Pin(catalogue().named(pin.getKey()), pin.getValue()))
                        .toList(),
                settings.get(Setting.REACH));
    }
}
