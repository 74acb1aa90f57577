package dev.hamlet.building.template;

import dev.hamlet.building.Builder;
import dev.hamlet.building.Drawing;
import dev.hamlet.building.Lot;
import dev.hamlet.building.Workshop;
import dev.hamlet.building.crafted.CraftedBuilder;
import dev.hamlet.building.shape.KindNeeds;
import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.catalogue.Exterior;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Rng;
import dev.hamlet.plan.PlotNeeds;
import dev.hamlet.schematic.BlockGrid;
import dev.hamlet.settings.Setting;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Style;
import dev.hamlet.text.Plural;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Houses like the user's templates, or like Hamlet's own. */
public final class TemplateBuilder implements Builder {
    private static final Set<Exterior.Mass> LANDMARKS =
            EnumSet.of(Exterior.Mass.NAVE, Exterior.Mass.MILL, Exterior.Mass.TOWER);

    /** Blocks that a plot has to spare beyond its template, across and back; the largest first. */
    private static final List<Point> SPARE =
            List.of(new Point(7, 6), new Point(5, 5), new Point(3, 2), new Point(0, 0));

    private static final List<Point> BUILT_IN_PLOTS =
            List.of(new Point(19, 17), new Point(17, 15), new Point(15, 15), new Point(15, 13), new Point(13, 11));

    private final Workshop workshop;
    private final List<Template> given;
    private final Style style;
    private final CraftedBuilder crafted;
    private final Map<String, HouseFamily> families = new ConcurrentHashMap<>();

    /** Of each given template: how each of its houses came about. */
    private final Map<String, Set<HouseFamily.Origin>> origins = new ConcurrentSkipListMap<>();

    private final AtomicInteger misfits = new AtomicInteger();
    private final AtomicInteger fallenDecor = new AtomicInteger();

    public TemplateBuilder(Workshop workshop) {
        this.workshop = workshop;
        this.given = workshop.templates().stream()
                .map(file -> Template.read(file, workshop.dataVersion(), workshop.settings()))
                .toList();
        this.style = given.isEmpty() ? workshop.style() : Materials.restyle(workshop.style(), given.get(0));
        this.crafted = new CraftedBuilder(style, workshop.land(), Optional.empty());
    }

    private boolean isCrafted(BuildingKind kind) {
        return kind.exterior().isDrawnWhole()
                || ((LANDMARKS.contains(kind.exterior().massing())
                                || !kind.compounds().isEmpty())
                        && workshop.settings().get(Setting.TEMPLATES_LANDMARKS));
    }

    @Override
    public PlotNeeds needs() {
        PlotNeeds usual = crafted.needs();
        int rise = given.stream()
                .mapToInt(template -> template.house().rise())
                .max()
                .orElse(style.form().rise());
        List<BlockGrid> houses =
                given.stream().map(template -> template.house().blocks()).toList();
        Stream<Point> withSpare =
                SPARE.stream().flatMap(spare -> houses.stream().map(house -> spare.plus(house.width(), house.depth())));
        List<PlotNeeds.Size> sizes = (given.isEmpty() ? BUILT_IN_PLOTS.stream() : withSpare)
                .map(house -> new PlotNeeds.Size(Math.max(9, house.x() | 1), Math.max(9, house.z() + rise + 1)))
                .distinct()
                .sorted(Comparator.comparingInt(size -> -size.width() * size.depth()))
                .toList();
        return new KindNeeds(
                kind -> isCrafted(kind) ? usual.sizesFor(kind) : sizes,
                kind -> isCrafted(kind) ? usual.riseFor(kind) : rise,
                given.isEmpty() && usual.wades(),
                false,
                false);
    }

    @Override
    public Drawing draw(Lot lot, int dataVersion, Rng rng) {
        if (isCrafted(lot.kind())) {
            return crafted.draw(lot, dataVersion, rng);
        }
        Optional<Drawing> drawing = lot.plot().inRow()
                ? Optional.empty()
                : given.isEmpty() ? fromBuiltIn(lot, dataVersion, rng) : fromGiven(lot, dataVersion, rng);
        if (drawing.isEmpty()) {
            misfits.incrementAndGet();
        }
        return drawing.orElseGet(() -> crafted.draw(lot, dataVersion, rng));
    }

    private Optional<Drawing> fromGiven(Lot lot, int dataVersion, Rng rng) {
        for (int index : rng.fork("template")
                .shuffled(IntStream.range(0, given.size()).boxed().toList())) {
            Template template = given.get(index);
            Optional<HouseFamily.Member> member = family("given " + index, () -> template)
                    .within(HousePlacer.width(lot), HousePlacer.depth(lot), rng.fork("house"));
            if (member.isPresent()) {
                origins.computeIfAbsent(template.name(), name -> ConcurrentHashMap.newKeySet())
                        .add(member.get().origin());
                TemplateHouse house = member.get().house();
                Palette palette = new Palette(style, workshop.land(), rng.fork("palette"));
                Drawing drawing = HousePlacer.place(house, lot, palette, false, dataVersion, rng.fork("details"));
                fallenDecor.addAndGet(
                        house.blocks().decor().size() - drawing.canvas().decor().size());
                return Optional.of(drawing);
            }
        }
        return Optional.empty();
    }

    private Optional<Drawing> fromBuiltIn(Lot lot, int dataVersion, Rng rng) {
        Optional<String> wanted = lot.kind().builders().template();
        String name = wanted.orElseGet(() -> rng.fork("template").chance(0.3) ? "hall" : "cottage");
        Palette palette = new Palette(style, workshop.land(), rng.fork("palette"));
        Function<String, Optional<HouseFamily.Member>> like =
                model -> family(model, () -> BuiltInTemplates.template(model, style.form()))
                        .within(HousePlacer.width(lot), HousePlacer.depth(lot), rng.fork("house " + model));
        return like.apply(name)
                .or(() -> like.apply(name.equals("cottage") ? "town_house" : "cottage"))
                .map(member -> BuiltInTemplates.dress(member.house(), palette, rng.fork("dressing")))
                .map(house -> HousePlacer.place(
                        house, lot, palette, style.form().stilts(), dataVersion, rng.fork("details")));
    }

    private HouseFamily family(String key, Supplier<Template> template) {
        int overlap = workshop.settings().get(Setting.TEMPLATES_OVERLAP);
        return families.computeIfAbsent(key, unused -> new HouseFamily(template.get(), overlap));
    }

    @Override
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(
                given.stream().flatMap(template -> template.warnings().stream()).toList());
        origins.forEach((name, ways) -> {
            if (ways.equals(Set.of(HouseFamily.Origin.COPY))) {
                warnings.add(HouseFamily.noVariation(name));
            }
        });
        if (fallenDecor.get() > 0) {
            warnings.add("Frames, paintings or armour stands had to make way for steps and paths (" + fallenDecor.get()
                    + ").");
        }
        if (misfits.get() > 0) {
            warnings.add(Plural.of(misfits.get(), "plot was", "plots were") + " too small for a house from a template,"
                    + " and got one of Hamlet's own in the same materials.");
        }
        return warnings;
    }
}
