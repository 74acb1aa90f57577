package dev.hamlet.pipeline;

import dev.hamlet.catalogue.Calling;
import dev.hamlet.catalogue.SettlementType;
import dev.hamlet.catalogue.SettlementTypes;
import dev.hamlet.error.NoRoomException;
import dev.hamlet.error.UsageException;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.ChunkPos;
import dev.hamlet.geom.Rng;
import dev.hamlet.layout.growth.Offer;
import dev.hamlet.settings.Setting;
import dev.hamlet.settings.TypedValue;
import dev.hamlet.story.Names;
import dev.hamlet.style.Style;
import dev.hamlet.style.Styles;
import dev.hamlet.terrain.Site;
import dev.hamlet.terrain.SitePicker;
import dev.hamlet.terrain.SiteScan;
import dev.hamlet.text.Plural;
import dev.hamlet.text.TextFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Founds several places on the best sites of a world, each of another size and, where the land allows, type and style. */
public final class Populator {
    private static final int MOST_VILLAGES = 64;
    /** Smaller sites are taken only where the world has too few large ones. */
    private static final List<Integer> SIDES = List.of(192, 160, 128, 96, 64);
    /** One run is held in memory as a whole, so its villages lie within this many blocks of the first. */
    private static final int REACH = 4096;
    /** Beside the best site, one with less than this share of its score is too poor. */
    private static final double POOREST = 0.35;

    static final int COLUMNS_PER_BUILDING = 520;
    /** Of a site that was picked for being gentle. */
    private static final double GENTLE_SHARE = 0.4;

    private static final double[] SIZES = {1, 0.45, 0.7, 0.3, 0.85, 0.55};

    private static final Map<String, List<String>> KINDRED_STYLES = TextFiles.lists(Styles.class, "kindred.txt");

    /** The next place is chosen among so many of the best sites that are left. */
    private static final int SITES_WEIGHED = 6;

    /** A type is built with no fewer than this share of the least that it usually has. */
    private static final double SMALLEST = 0.6;

    /** With no offer, the spec or the layout settles the type. */
    private record Candidate(Area site, Optional<Offer> offer) {}

    private final Neighbours neighbours = new Neighbours();
    private final Map<Area, List<Offer>> offers = new HashMap<>();
    private final LockedWorld locked;
    private final VillageSpec spec;
    private final Optional<Area> within;
    private final List<Run<BuiltVillage>> founded = new ArrayList<>();
    /** That of the best site that held no village. */
    private Optional<NoRoomException> refusal = Optional.empty();

    private Populator(LockedWorld locked, VillageSpec spec, Optional<Area> within) {
        this.locked = locked;
        this.spec = spec;
        this.within = within.or(spec::site);
        if (!spec.wishes().pins().isEmpty() || !spec.wishes().destinations().isEmpty()) {
            throw new UsageException("pin and reach belong to one village. Leave them out, or use 'hamlet generate'.");
        }
    }

    public static Run<LinkedVillages> populate(
            LockedWorld locked, VillageSpec spec, int wanted, Optional<Area> within) {
        Populator populator = new Populator(locked, spec, within);
        if (wanted < 1 || wanted > MOST_VILLAGES) {
            throw new UsageException("--villages must be from 1 to " + MOST_VILLAGES + ", not " + wanted + ".");
        }
        // Each village shows its own progress.
        Run<LinkedVillages> run = Run.start(wanted, List.of(), (task, done, total) -> {})
                .then("scan", 0, populator::sites)
                .then("villages", 0, sites -> populator.settle(sites, wanted))
                .warn(built -> built.size() < wanted
                        ? List.of("The land had room for " + built.size() + " of the " + Plural.of(wanted, "village")
                                + " asked for. 'hamlet sites' shows what places there are.")
                        : List.of())
                .then(
                        "roads",
                        0,
                        built -> VillageLinker.link(
                                locked, spec, populator.bounds(), built, populator.neighbours.supplies()))
                .warn(LinkedVillages::warnings);
        return new Run<>(run.value(), run.warnings(), run.nanos(), locked.progress());
    }

    private List<Run<BuiltVillage>> settle(List<Area> sites, int wanted) {
        List<Area> left = new ArrayList<>(sites);
        while (founded.size() < wanted && !left.isEmpty()) {
            Candidate next = next(left);
            left.remove(next.site());
            settle(next).ifPresent(built -> {
                founded.add(built);
                left.removeIf(spaced(next.site())::overlaps);
            });
        }
        if (founded.isEmpty()) {
            throw refusal.orElseThrow();
        }
        return List.copyOf(founded);
    }

    /** The best site first; after that, the site and type that the region has most use for. */
    private Candidate next(List<Area> left) {
        if (!choosesTypes()) {
            return new Candidate(left.get(0), Optional.empty());
        }
        return left.stream()
                .limit(founded.isEmpty() ? 1 : SITES_WEIGHED + Calling.values().length)
                .flatMap(site -> offers.computeIfAbsent(site, new SiteFinder(locked, spec)::offers).stream()
                        .filter(Offer::isFitting)
                        .filter(offer -> !spec.settings().isChosen(Setting.HOUSES)
                                || offer.type().isForAnyLand()
                                || houses(site, Optional.of(offer.type()))
                                        >= SMALLEST * offer.type().buildings().low())
                        .map(offer -> new Candidate(site, Optional.of(offer))))
                .max(Comparator.comparingDouble(
                        candidate -> neighbours.worth(candidate.offer().orElseThrow())))
                .orElseThrow();
    }

    private boolean choosesTypes() {
        return spec.loaded().type().isEmpty() && spec.layout().name().equals(Shortage.DEFAULT_LAYOUT);
    }

    /** With the likeliest for each calling among the first, as a scan ranks only by level land. */
    private List<Area> withCallings(List<Area> level, List<Site> ranked) {
        List<Area> sites = new ArrayList<>(level);
        List<Site> apart = ranked.stream()
                .filter(site -> !spaced(level.get(0)).overlaps(site.area())
                        && Area.around(level.get(0).centre(), 2 * REACH).contains(site.area()))
                .toList();
        for (Calling calling : choosesTypes() ? Calling.values() : new Calling[0]) {
            SiteFinder.likeliestFirst(apart, Optional.of(calling)).stream()
                    .map(site -> within.map(site.area()::intersection).orElse(site.area()))
                    .filter(site -> !sites.contains(site))
                    .findFirst()
                    .ifPresent(site -> sites.add(Math.min(sites.size(), SITES_WEIGHED), site));
        }
        return sites;
    }

    private static Area spaced(Area site) {
        return site.grown(site.width() / 6);
    }

    /** Of the largest side that gives enough, with some to spare if there are. */
    private List<Area> sites(int wanted) {
        boolean sideIsChosen = spec.side() != TypedValue.DEFAULT_SIDE
                && spec.get(Setting.CENTER).isEmpty();
        List<Integer> sides = sideIsChosen ? List.of(spec.side()) : SIDES;
        SiteScan scan = locked.scan(this::isAllowed, sides, spec);
        List<Area> most = List.of();
        for (int side : sides) {
            List<Area> sites = wellApart(
                    SiteFinder.likeliestFirst(
                            scan.ranked(side), spec.loaded().type().flatMap(SettlementType::calling)),
                    2 * wanted);
            if (sites.size() >= wanted) {
                return withCallings(sites, scan.ranked(side));
            }
            most = sites.size() > most.size() ? sites : most;
        }
        if (most.isEmpty()) {
            throw Shortage.noSite(
                    locked.land(spec), "where Hamlet looked", SitePicker.example(locked.world(), scan.examples()));
        }
        return most;
    }

    private Optional<Area> bounds() {
        return within.map(locked.world()::withinBorder).or(locked.world()::border);
    }

    private boolean isAllowed(ChunkPos chunk) {
        return within.map(chunk.area()::overlaps).orElse(true)
                && spec.get(Setting.SELECTION)
                        .map(selected -> selected.test(chunk))
                        .orElse(true)
                && spec.get(Setting.KEEP_CLEAR).stream().noneMatch(chunk.area()::overlaps);
    }

    private List<Area> wellApart(List<Site> ranked, int most) {
        List<Area> chosen = new ArrayList<>();
        for (Site site : ranked) {

            if (chosen.size() < most
                    && site.score() >= POOREST * ranked.get(0).score()
                    && Area.around(ranked.get(0).area().centre(), 2 * REACH).contains(site.area())
                    && chosen.stream().noneMatch(spaced(site.area())::overlaps)) {
                chosen.add(site.area());
            }
        }
        return chosen.stream()
                .map(site -> within.map(site::intersection).orElse(site))
                .toList();
    }

    /** Without a number that was asked for, only the places of one type are made smaller in turn. */
    private int houses(Area site, Optional<SettlementType> type) {
        boolean isAsked = spec.settings().isChosen(Setting.HOUSES);
        int largest = isAsked
                ? spec.get(Setting.HOUSES)
                : type.map(one -> (int) one.buildingsOn(GENTLE_SHARE * site.size()))
                        .orElse(Math.min(Setting.HOUSES.defaultValue(), site.size() / COLUMNS_PER_BUILDING));
        long turn = isAsked ? founded.size() : type.map(neighbours::count).orElse((long) founded.size());
        return Math.max(1, Math.max(Math.min(4, largest), (int) (largest * SIZES[(int) (turn % SIZES.length)])));
    }

    private Optional<Run<BuiltVillage>> settle(Candidate candidate) {
        Area site = candidate.site();
        Optional<SettlementType> type = candidate.offer().map(Offer::type).or(spec.loaded()::type);
        int houses = houses(site, type);
        VillageSpec own = spec.withSeed(spec.seed() + founded.size())
                .in(site)
                .changed(settings -> settings.with(Setting.HOUSES, houses)
                        .with(Setting.NAME, spec.name().filter(name -> founded.isEmpty())));
        Run<SurveyedLand> land = Pipeline.survey(locked, own);
        if (own.loaded().style().isEmpty()) {
            Style landsOwn = land.value().workshop(own, site.centre()).style();
            own = own.with(Setting.STYLE.key(), leastUsed(landsOwn.name()), Path.of(""));
        }
        try {
            Run<PlannedVillage> planned = plan(land, own, candidate.offer());
            PlannedVillage named = renamedIfTaken(planned.value());
            Run<BuiltVillage> built = Pipeline.build(planned.with(named));
            spec.loaded()
                    .type()
                    .or(() -> SettlementTypes.builtIn(spec.catalogue()).stream()
                            .filter(one -> one.name().equals(named.plan().type()))
                            .findFirst())
                    .ifPresent(one -> neighbours.add(named.name(), named.plan().centre(), one));
            return Optional.of(built);
        } catch (NoRoomException tooTight) {
            refusal = refusal.or(() -> Optional.of(tooTight));
            return Optional.empty();
        }
    }

    /** If the site does not hold the type after all, the land decides. */
    private static Run<PlannedVillage> plan(Run<SurveyedLand> land, VillageSpec own, Optional<Offer> offer) {
        try {
            return Pipeline.plan(
                    land,
                    offer.map(one -> own.with(Setting.TYPE.key(), one.type().name(), Path.of("")))
                            .orElse(own));
        } catch (NoRoomException tooTight) {
            if (offer.isEmpty()) {
                throw tooTight;
            }
            return Pipeline.plan(land, own);
        }
    }

    private String leastUsed(String landsOwn) {
        return Stream.concat(Stream.of(landsOwn), KINDRED_STYLES.getOrDefault(landsOwn, List.of()).stream())
                .min(Comparator.comparingLong(style -> founded.stream()
                        .filter(other -> other.value().works().style().name().equals(style))
                        .count()))
                .orElseThrow();
    }

    private PlannedVillage renamedIfTaken(PlannedVillage planned) {
        Rng names = planned.spec().rng("another name");
        return Stream.concat(
                        Stream.of(planned.name()),
                        Stream.generate(() -> Names.village(spec.words(), planned.plan(), new Rng(names.nextLong())))
                                .limit(MOST_VILLAGES))
                .filter(name -> founded.stream()
                        .noneMatch(other -> other.value().planned().name().equals(name)))
                .findFirst()
                .map(planned::named)
                .orElse(planned);
    }
}
