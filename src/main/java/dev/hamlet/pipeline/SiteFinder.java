package dev.hamlet.pipeline;

import dev.hamlet.catalogue.Calling;
import dev.hamlet.catalogue.SettlementType;
import dev.hamlet.catalogue.SettlementTypes;
import dev.hamlet.error.NoRoomException;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.ChunkPos;
import dev.hamlet.geom.Ranking;
import dev.hamlet.layout.growth.GrowthMethod;
import dev.hamlet.layout.growth.Offer;
import dev.hamlet.terrain.Site;
import dev.hamlet.terrain.SuitedSite;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Finds sites for types of settlement. A scan tells only how flat and how wet land is, so the likeliest sites are surveyed. */
public record SiteFinder(LockedWorld locked, VillageSpec spec) {
    /** So many are surveyed for each site that is wanted, and at least as many as the second figure. */
    private static final int TRIES_FOR_EACH = 3;

    private static final int FEWEST_TRIES = 8;
    private static final double BEST_WATER = 0.35;
    private static final double BEST_ROUGH = 0.45;

    /** The best first, and at least one. With a type in the spec, only sites where a plan of that type has been made. */
    public List<SuitedSite> find(Predicate<ChunkPos> allowed, int side, int count) {
        Optional<SettlementType> type = spec.loaded().type();
        if (type.isEmpty()) {
            return locked.sites(allowed, side, count, spec).stream()
                    .map(site -> suited(site, offers(site.area()).get(0)))
                    .toList();
        }
        LockedWorld.checkSites(side, count);
        List<SuitedSite> sites = tried(locked.scan(allowed, List.of(side), spec).ranked(side), type.get(), count);
        if (sites.isEmpty()) {
            throw new NoRoomException(
                    "No room for a " + type.get().name() + " on the likeliest sites where Hamlet looked."
                            + type.get()
                                    .calling()
                                    .map(calling -> " It needs " + calling.land() + ".")
                                    .orElse("")
                            + " 'hamlet sites' without --type says what the land suits.");
        }
        return sites;
    }

    private static SuitedSite suited(Site site, Offer offer) {
        return new SuitedSite(site, offer.type().name(), offer.reason());
    }

    /** The best first, which is what {@code auto} would try first. */
    List<Offer> offers(Area area) {
        return Offer.on(survey(area).survey(), SettlementTypes.builtIn(spec.catalogue()));
    }

    private SurveyedLand survey(Area area) {
        return SurveyedLand.of(locked, locked.decode(area, spec), spec);
    }

    /** Up to so many that do not overlap, on each of which the type has been planned. */
    List<SuitedSite> tried(List<Site> ranked, SettlementType type, int count) {
        List<SuitedSite> found = new ArrayList<>();
        int tries = Math.max(FEWEST_TRIES, TRIES_FOR_EACH * count);
        List<Area> surveyed = new ArrayList<>();
        for (Site site : likeliestFirst(ranked, type.calling())) {
            Area heart = Area.around(site.area().centre(), site.area().width() / 2);
            if (found.size() < count
                    && surveyed.size() < tries
                    && surveyed.stream().noneMatch(heart::overlaps)
                    && found.stream().noneMatch(other -> other.site().area().overlaps(site.area()))) {
                locked.progress().advanced("Surveying", surveyed.size(), tries);
                surveyed.add(heart);
                new GrowthMethod()
                        .plan(survey(site.area()).commission(spec))
                        .filter(plan -> plan.plots().size() >= PlanStages.FEWEST_BUILDINGS)
                        .ifPresent(plan -> found.add(new SuitedSite(site, type.name(), plan.reason())));
            }
        }
        return found;
    }

    static List<Site> likeliestFirst(List<Site> ranked, Optional<Calling> calling) {
        return calling.map(one -> Ranking.cheapestFirst(
                        ranked.stream().filter(site -> promise(site, one) > 0).toList(), site -> -promise(site, one)))
                .orElse(ranked);
    }

    private static double promise(Site site, Calling calling) {
        double rough = site.generatedShare() - site.flatShare() - site.waterShare();
        double called =
                calling == Calling.HARBOUR ? Math.min(BEST_WATER, site.waterShare()) : Math.min(BEST_ROUGH, rough);
        return called * Math.sqrt(site.score()) * site.generatedShare();
    }
}
