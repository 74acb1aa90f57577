package dev.hamlet.layout.growth;

import dev.hamlet.catalogue.SettlementType;
import dev.hamlet.geom.Ranking;
import dev.hamlet.layout.history.Surroundings;
import dev.hamlet.terrain.Survey;
import dev.hamlet.text.TomlSection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A type of settlement that some land can hold.
 *
 * @param merit how strongly the land calls for it, from 0 to 1
 * @param reason what is there, in words that follow "because of"
 */
public record Offer(SettlementType type, double merit, String reason) {
    /** Of a type with no calling: where one of its lands is found, and where it names none, which broad soil adds to. */
    private static final double ON_ITS_LAND = 0.7;

    private static final double ON_ANY_LAND = Anchor.CALLS;
    private static final double ON_GOOD_SOIL = 0.12;
    private static final double OFF_ITS_LAND = 0.2;
    private static final int HUNDRED = 100;

    /** Of these types, those that the land can hold, the one that it calls for most first. No seed changes them. */
    public static List<Offer> on(Survey survey, List<SettlementType> types) {
        Prospect prospect = new Prospect(survey);
        return on(prospect, new Anchors(prospect), types);
    }

    static List<Offer> on(Prospect prospect, Anchors anchors, List<SettlementType> types) {
        Prospect.Room room = prospect.mostRoom();
        Surroundings land = Surroundings.of(prospect.survey, room.middle());
        List<Offer> offers = types.stream()
                .flatMap(type -> type.calling()
                        .map(calling -> anchors.of(calling).stream()
                                .limit(1)
                                .map(anchor -> at(anchor, type))
                                .map(offer -> room.gentle() < type.room().low()
                                        ? new Offer(type, Math.min(OFF_ITS_LAND, offer.merit), offer.reason)
                                        : offer))
                        .orElseGet(() -> Stream.of(onOpenLand(type, room.gentle(), land))))
                .toList();
        return Ranking.cheapestFirst(offers, offer -> -offer.merit);
    }

    static Offer at(Anchor anchor, SettlementType type) {
        return new Offer(type, anchor.merit(), anchor.reason() + ", at " + anchor.at());
    }

    static Offer onOpenLand(SettlementType type, double gentle, Surroundings land) {
        Optional<SettlementType.Land> found = type.lands().stream()
                .filter(wanted -> gentle >= wanted.room()
                        && holds(wanted.water(), land.water())
                        && holds(wanted.soil(), land.soil()))
                .findFirst();
        String ground = String.format(Locale.ROOT, "%,d blocks of gentle land", Math.round(gentle / HUNDRED) * HUNDRED);
        if (found.isPresent()) {
            return new Offer(
                    type,
                    ON_ITS_LAND,
                    ground + " in one stretch" + (found.get().water().low() > 0 ? ", by water" : ""));
        }
        return new Offer(
                type,
                type.lands().isEmpty()
                        ? ON_ANY_LAND
                                + ON_GOOD_SOIL
                                        * land.soil()
                                        * Math.min(
                                                1,
                                                gentle / Math.max(1, type.room().high()))
                        : OFF_ITS_LAND,
                ground + ", " + Math.round(HUNDRED * land.soil()) + "% of the ground round it fit for crops");
    }

    private static boolean holds(TomlSection.Range range, double share) {
        return share >= range.low() && share <= range.high();
    }

    /** Whether {@code auto} would choose it, if nothing better were offered. */
    public boolean isCalledFor() {
        return merit >= Anchor.CALLS;
    }

    /** Whether it would not look out of place, though the land may call for another more. */
    public boolean isFitting() {
        return merit > OFF_ITS_LAND;
    }

    /** How far a number of buildings lies outside its type's range. */
    public double misfit(int buildings) {
        return Math.max(
                0,
                Math.max(
                        type.buildings().low() - buildings,
                        buildings - type.buildings().high()));
    }
}
