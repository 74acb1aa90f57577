package dev.hamlet.pipeline;

import dev.hamlet.building.BuildingMethod;
import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.catalogue.Catalogue;
import dev.hamlet.catalogue.SettlementType;
import dev.hamlet.catalogue.SettlementTypes;
import dev.hamlet.layout.Layout;
import dev.hamlet.settings.Setting;
import dev.hamlet.settings.Settings;
import dev.hamlet.style.Style;
import dev.hamlet.style.Styles;
import java.util.List;
import java.util.Optional;

/** What the settings name, looked up or read once: a file may change, and an add-on may keep state. */
public record LoadedInputs(
        Optional<Style> style,
        Optional<Layout> layout,
        Optional<BuildingMethod> builder,
        List<BuildingKind> kinds,
        Optional<SettlementType> type) {
    static final LoadedInputs NOTHING =
            new LoadedInputs(Optional.empty(), Optional.empty(), Optional.empty(), List.of(), Optional.empty());

    LoadedInputs after(Setting<?> changed, Settings now) {
        List<BuildingKind> all = changed.equals(Setting.KIND) ? KindFiles.addLast(kinds, now.get(Setting.KIND)) : kinds;
        return new LoadedInputs(
                changed.equals(Setting.STYLE) ? now.get(Setting.STYLE).map(Styles::find) : style,
                changed.equals(Setting.LAYOUT) ? now.get(Setting.LAYOUT).map(Methods::layout) : layout,
                changed.equals(Setting.BUILDINGS) ? now.get(Setting.BUILDINGS).map(Methods::buildings) : builder,
                all,
                changed.equals(Setting.TYPE) || changed.equals(Setting.KIND)
                        ? now.get(Setting.TYPE)
                                .flatMap(name -> SettlementTypes.find(
                                        name, Catalogue.builtIn().with(all)))
                        : type);
    }
}
