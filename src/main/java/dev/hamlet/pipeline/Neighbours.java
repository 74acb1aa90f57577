package dev.hamlet.pipeline;

import dev.hamlet.catalogue.SettlementType;
import dev.hamlet.geom.Point;
import dev.hamlet.layout.growth.Offer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The places of one region as traders: which type it lacks most, and who supplies whom. */
final class Neighbours {
    /** Against the land's merit, which is from 0 to 1. */
    private static final double NEED_MET = 0.15;

    private static final double ONE_MORE_OF_A_TYPE = 0.6;

    private record Place(String name, Point centre, SettlementType type) {}

    private final List<Place> places = new ArrayList<>();

    void add(String name, Point centre, SettlementType type) {
        places.add(new Place(name, centre, type));
    }

    long count(SettlementType type) {
        return places.stream()
                .filter(place -> place.type.name().equals(type.name()))
                .count();
    }

    /** More for a type that the region lacks, that gives what nobody else does, and whose own needs can be met. */
    double worth(Offer offer) {
        List<String> given =
                places.stream().flatMap(place -> place.type.gives().stream()).toList();
        long supplies = places.stream()
                .flatMap(place -> place.type.needs().stream())
                .filter(goods -> !given.contains(goods) && offer.type().gives().contains(goods))
                .count();
        long supplied = offer.type().needs().stream().filter(given::contains).count();
        return offer.merit() + NEED_MET * (supplies + supplied) - ONE_MORE_OF_A_TYPE * count(offer.type());
    }

    /** Each need is met by the nearest place that gives it. */
    List<LinkedVillages.Supply> supplies() {
        List<LinkedVillages.Supply> supplies = new ArrayList<>();
        for (Place buyer : places) {
            for (String goods : buyer.type.needs()) {
                places.stream()
                        .filter(seller ->
                                !seller.equals(buyer) && seller.type.gives().contains(goods))
                        .min(Comparator.comparingDouble(seller -> seller.centre.distance(buyer.centre)))
                        .ifPresent(seller -> supplies.add(new LinkedVillages.Supply(seller.name, buyer.name, goods)));
            }
        }
        return List.copyOf(supplies);
    }
}
