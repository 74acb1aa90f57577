package dev.hamlet.pipeline;

import dev.hamlet.settings.Setting;
import java.util.List;
import java.util.Optional;

/** The papers' keys that were changed, and that the default methods never read. */
final class IdleKeys {
    private static final List<String> TOPICS =
            List.of("ants", "flow", "astar", "slope", "parcels", "settlers", "organic");

    /** Those that steer the default's errands. */
    private static final List<Setting<?>> READ = List.of(
            Setting.ANTS_RETRIES,
            Setting.ANTS_LENGTH_LIMIT,
            Setting.ANTS_ALPHA,
            Setting.ANTS_BETA,
            Setting.ANTS_GAMMA,
            Setting.ANTS_RECOVERY,
            Setting.ANTS_RHO,
            Setting.ANTS_RUN,
            Setting.ANTS_PHI,
            Setting.ANTS_CHI);

    private IdleKeys() {}

    static Optional<String> warning(VillageSpec spec) {
        boolean isDefault = spec.layout().name().equals(Shortage.DEFAULT_LAYOUT)
                && spec.layout().laysPaths(spec.paths())
                && spec.buildingMethod().name().equals("mixed");
        List<String> idle = Setting.all().stream()
                .filter(setting ->
                        isDefault && !spec.get(setting).equals(setting.defaultValue()) && !READ.contains(setting))
                .map(Setting::key)
                .filter(key -> TOPICS.stream().anyMatch(topic -> key.startsWith(topic + ".")))
                .toList();
        return idle.isEmpty()
                ? Optional.empty()
                : Optional.of("The default preset does not use " + String.join(", ", idle)
                        + ". Choose that paper's method with --preset, --layout, --paths or --buildings.");
    }
}
