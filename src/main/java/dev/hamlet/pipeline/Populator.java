package dev.hamlet.pipeline;

import dev.hamlet.error.NoRoomException;
import dev.hamlet.error.UsageException;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.ChunkPos;
import dev.hamlet.geom.Rng;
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
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Founds several villages on the best sites of a world, each of another size and, where the land allows, style. */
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
                .then("roads", 0, built -> VillageLinker.link(locked, spec, populator.bounds(), built))
                .warn(LinkedVillages::warnings);
        return new Run<>(run.value(), run.warnings(), run.nanos(), locked.progress());
    }

    private List<Run<BuiltVillage>> settle(List<Area> sites, int wanted) {
        for (Area site : sites) {
            if (founded.size() < wanted) {
                settle(site).ifPresent(founded::add);
            }
        }
        if (founded.isEmpty()) {
            throw refusal.orElseThrow();
        }
        return List.copyOf(founded);
    }

    /** Of the largest side that gives enough, with some to spare if there are. */
    private List<Area> sites(int wanted) {
        boolean sideIsChosen = spec.side() != TypedValue.DEFAULT_SIDE
                && spec.get(Setting.CENTER).isEmpty();
        List<Integer> sides = sideIsChosen ? List.of(spec.side()) : SIDES;
        SiteScan scan = locked.scan(this::isAllowed, sides, spec);
        List<Area> most = List.of();
        for (int side : sides) {
            List<Area> sites = wellApart(scan.ranked(side), 2 * wanted);
            if (sites.size() >= wanted) {
                return sites;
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
            Area spaced = site.area().grown(site.area().width() / 6);
            if (chosen.size() < most
                    && site.score() >= POOREST * ranked.get(0).score()
                    && Area.around(ranked.get(0).area().centre(), 2 * REACH).contains(site.area())
                    && chosen.stream().noneMatch(spaced::overlaps)) {
                chosen.add(site.area());
            }
        }
        return chosen.stream()
                .map(site -> within.map(site::intersection).orElse(site))
                .toList();
    }

    private Optional<Run<BuiltVillage>> settle(Area site) {
        int largest = spec.settings().isChosen(Setting.HOUSES)
                ? spec.get(Setting.HOUSES)
                : spec.loaded()
                        .type()
                        .map(type -> (int) type.buildingsOn(GENTLE_SHARE * site.size()))
                        .orElse(Math.min(Setting.HOUSES.defaultValue(), site.size() / COLUMNS_PER_BUILDING));
        int houses =
                Math.max(1, Math.max(Math.min(4, largest), (int) (largest * SIZES[founded.size() % SIZES.length])));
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
            Run<PlannedVillage> planned = Pipeline.plan(land, own);
            return Optional.of(Pipeline.build(planned.with(renamedIfTaken(planned.value()))));
        } catch (NoRoomException tooTight) {
            refusal = refusal.or(() -> Optional.of(tooTight));
            return Optional.empty();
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
