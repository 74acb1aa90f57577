package dev.hamlet.layout.growth;

import dev.hamlet.catalogue.SettlementType;
import dev.hamlet.catalogue.SettlementTypes;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Ranking;
import dev.hamlet.layout.Commission;
import dev.hamlet.settings.Omission;
import dev.hamlet.settings.Setting;
import dev.hamlet.settings.Settings;
import dev.hamlet.text.TomlSection;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** The type of a settlement and its number of buildings: as the user has said, or else as the land allows. */
record Founding(SettlementType type, int buildings, boolean isWalled, String reason) {
    /** How far the seed moves the size, as a share of the type's range. */
    private static final double WHIM = 0.25;

    /** To be tried in turn. None if the land cannot hold the type that was asked for. */
    static List<Founding> of(Commission commission, Prospect prospect, Anchors anchors) {
        Settings settings = commission.settings();
        OptionalInt asked =
                settings.isChosen(Setting.HOUSES) ? OptionalInt.of(settings.get(Setting.HOUSES)) : OptionalInt.empty();
        // Pins say where the place belongs, which a harbour or a height would gainsay.
        List<SettlementType> types = commission
                .type()
                .map(List::of)
                .orElseGet(() -> SettlementTypes.builtIn(commission.catalogue()).stream()
                        .filter(type -> type.calling().isEmpty()
                                || commission.wishes().pins().isEmpty())
                        .toList());
        List<Offer> offers = Offer.on(prospect, anchors, types);
        double gentle = prospect.mostRoom().gentle();
        return (commission.type().isPresent() ? offers : suiting(offers, asked))
                .stream()
                        .map(offer -> of(
                                offer,
                                commission,
                                asked,
                                gentle,
                                commission.type().isEmpty() && !offer.isCalledFor()
                                        ? "the number of buildings that was asked for"
                                        : offer.reason()))
                        .toList();
    }

    private static Founding of(Offer offer, Commission commission, OptionalInt asked, double gentle, String reason) {
        Settings settings = commission.settings();
        SettlementType type = offer.type();
        TomlSection.Range range = type.buildings();
        double whim = WHIM
                * (range.high() - range.low())
                * (commission.rng().fork("size").nextDouble() - 0.5);
        int usual = (int) Math.round(Math.max(range.low(), Math.min(range.high(), type.buildingsOn(gentle) + whim)));
        return new Founding(
                type,
                asked.orElse(usual),
                settings.isChosen(Setting.WALL)
                        ? settings.get(Setting.WALL)
                        : type.isWalled() && !Omission.RAID.isIn(settings),
                reason);
    }

    /** A number of buildings that was asked for counts before the land.  */
    static List<Offer> suiting(List<Offer> offers, OptionalInt asked) {
        List<Offer> suiting = new ArrayList<>();
        for (Offer offer : Ranking.cheapestFirst(offers, one -> asked.isEmpty() ? 0 : one.misfit(asked.getAsInt()))) {
            if (offer.isCalledFor()
                    || (asked.isPresent() && offer.type().calling().isEmpty())) {
                suiting.add(offer);
            }
        }
        return suiting;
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
