package dev.hamlet.layout.growth;

import dev.hamlet.catalogue.SettlementType;
import dev.hamlet.catalogue.SettlementTypes;
import dev.hamlet.geom.Point;
import dev.hamlet.layout.Commission;
import dev.hamlet.layout.history.Surroundings;
import dev.hamlet.settings.Omission;
import dev.hamlet.settings.Setting;
import dev.hamlet.settings.Settings;
import dev.hamlet.text.TomlSection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The type of a settlement and its number of buildings: as the user has said, or else as the land allows. */
record Founding(SettlementType type, int buildings, boolean isWalled) {
    /** How far the seed moves the size, as a share of the type's range. */
    private static final double WHIM = 0.25;

    static Founding of(Commission commission, Prospect prospect) {
        Settings settings = commission.settings();
        Prospect.Room room = prospect.mostRoom();
        OptionalInt asked =
                settings.isChosen(Setting.HOUSES) ? OptionalInt.of(settings.get(Setting.HOUSES)) : OptionalInt.empty();
        SettlementType type = commission
                .type()
                .orElseGet(() -> suiting(
                        SettlementTypes.builtIn(commission.catalogue()).stream()
                                .filter(one -> one.calling().isEmpty())
                                .toList(),
                        asked,
                        room.gentle(),
                        Surroundings.of(prospect.survey, room.middle())));
        TomlSection.Range range = type.buildings();
        double whim = WHIM
                * (range.high() - range.low())
                * (commission.rng().fork("size").nextDouble() - 0.5);
        int usual =
                (int) Math.round(Math.max(range.low(), Math.min(range.high(), type.buildingsOn(room.gentle()) + whim)));
        return new Founding(
                type,
                asked.orElse(usual),
                settings.isChosen(Setting.WALL)
                        ? settings.get(Setting.WALL)
                        : type.isWalled() && !Omission.RAID.isIn(settings));
    }

    /** A number of buildings that was asked for counts before the land. */
    static SettlementType suiting(List<SettlementType> types, OptionalInt asked, double gentle, Surroundings land) {
        ToDoubleFunction<SettlementType> misfit = type -> asked.isEmpty()
                ? 0
                : Math.max(
                        0,
                        Math.max(
                                type.buildings().low() - asked.getAsInt(),
                                asked.getAsInt() - type.buildings().high()));
        double least = types.stream().mapToDouble(misfit).min().orElseThrow();
        List<SettlementType> sized = types.stream()
                .filter(type -> misfit.applyAsDouble(type) <= least)
                .toList();
        return sized.stream()
                .filter(type -> type.lands().stream()
                        .anyMatch(wanted -> gentle >= wanted.room()
                                && holds(wanted.water(), land.water())
                                && holds(wanted.soil(), land.soil())))
                .findFirst()
                .orElse(sized.get(sized.size() - 1));
    }

    private static boolean holds(TomlSection.Range range, double share) {
        return share >= range.low() && share <= range.high();
    }

    /** How far from the centre the houses are expected to reach. */
    int radius() {
        return 16 + (int) ((type.core().isPresent() ? 8 : 9) * Math.sqrt(buildings));
    }

    /** The sizes that its square may have, largest first; a small place has a small one, and so has tight land. */
    List<Point> squares() {
        return Stream.concat(type.squares().stream(), Stream.of(13, 11, 9).map(side -> new Point(side, side)))
                .filter(size -> Math.min(size.x(), size.z()) <= 9 + buildings / 4)
                .distinct()
                .toList();
    }

    /** The ground of the building that should stand on the square, if the core is laid out round one. */
    Optional<Point> crownSize() {
        return type.wanted().stream()
                .findFirst()
                .filter(crown -> type.core().isPresent() && type.calling().isEmpty() && crown.from() <= buildings)
                .map(crown -> crown.kind().siting().sizes())
                .map(sizes -> sizes.get(sizes.size() / 2));
    }
}
