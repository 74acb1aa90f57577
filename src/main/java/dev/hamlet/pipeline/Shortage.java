package dev.hamlet.pipeline;

import static java.util.stream.Collectors.joining;

import dev.hamlet.catalogue.SettlementType;
import dev.hamlet.catalogue.SettlementTypes;
import dev.hamlet.error.NoRoomException;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.ChunkPos;
import dev.hamlet.layout.growth.Offer;
import dev.hamlet.plan.Plan;
import dev.hamlet.settings.Setting;
import dev.hamlet.settings.TypedValue;
import dev.hamlet.terrain.Obstruction;
import dev.hamlet.terrain.Room;
import dev.hamlet.terrain.Site;
import dev.hamlet.terrain.SitePicker;
import dev.hamlet.terrain.Survey;
import dev.hamlet.text.Plural;
import dev.hamlet.world.World;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Says why there is no village, or a much smaller one than was wanted, and what would help. */
final class Shortage {
    static final String DEFAULT_LAYOUT = "growth";
    private static final String SITES = "'hamlet sites' lists the best places in the whole world.";
    /** Without a site, the causes are told from this much land. */
    private static final int SAMPLED_SIDE = 256;

    /** How far a place for a type is looked for. */
    private static final int LOOKOUT = 768;

    private Shortage() {}

    /** The layout placed so many buildings, which are no village. */
    static NoRoomException noRoom(SurveyedLand land, VillageSpec spec, int placed) {
        Optional<SettlementType> type =
                spec.loaded().type().filter(one -> spec.layout().name().equals(DEFAULT_LAYOUT) && !one.isForAnyLand());
        if (type.isPresent() && placed == 0) {
            return noRoomForType(land, spec, type.get());
        }
        World world = land.blocks();
        int wanted = wanted(spec, Plan.VILLAGE);
        Area area = land.survey().area();
        String elsewhere = SitePicker.pick(world, SitePicker.candidates(world), TypedValue.DEFAULT_SIDE)
                .filter(other -> !area.contains(other.centre()) || area.size() < other.size() / 4)
                .map(other -> "The best land near the spawn is at --area " + other + ". ")
                .orElse("");
        String why = Math.min(area.width(), area.depth()) < AreaChooser.SMALLEST_SIDE
                ? "It is too small; give it at least " + AreaChooser.SMALLEST_SIDE + " blocks a side."
                : ofLayout(land, spec, placed, wanted).orElseGet(() -> ofArea(land, wanted));
        return new NoRoomException("No room for a village in " + area + ". " + why + " " + elsewhere + SITES);
    }

    private static NoRoomException noRoomForType(SurveyedLand land, VillageSpec spec, SettlementType type) {
        Area area = land.survey().area();
        Optional<Offer> offer = Offer.on(land.survey(), List.of(type)).stream().findFirst();
        String why = type.calling()
                .map(calling -> offer.map(found -> "There is " + found.reason()
                                + ", but too little room to build by it. " + ofArea(land, 0))
                        .orElse("It needs " + calling.land() + ", and there is none."))
                .orElseGet(() -> ofArea(land, wanted(spec, type.name())));
        Area near = Area.around(area.centre(), 2 * LOOKOUT);
        VillageSpec unbound = spec.unbound();
        int side = TypedValue.DEFAULT_SIDE;
        List<Site> others = land.world()
                .scan(chunk -> near.overlaps(chunk.area()), List.of(side), unbound)
                .ranked(side);
        String elsewhere = new SiteFinder(land.world(), unbound)
                .tried(others, type, 1).stream()
                        .map(found -> "One fits at --area " + found.site().area() + ".")
                        .findFirst()
                        .orElse("The likeliest sites within " + LOOKOUT
                                + " blocks hold none either; --type auto builds what the land suits.");
        return new NoRoomException("No room for a " + type.name() + " in " + area + ". " + why + " " + elsewhere
                + " 'hamlet sites --type " + spec.get(Setting.TYPE).orElseThrow() + "' searches the whole world.");
    }

    /** No site was found in a world, of which one chunk is given to show what it is like. */
    static NoRoomException noSite(World world, String where, Optional<ChunkPos> example) {
        String border = world.border()
                .map(inside -> " Sites lie inside the world border, " + inside + ".")
                .orElse("");
        String why = example.map(
                        chunk -> world.withinBorder(Area.around(chunk.area().centre(), SAMPLED_SIDE)))
                .filter(area -> !area.isEmpty())
                .map(area -> "Of " + area + ", " + ofLand(new Room(world, new Survey(world, area), List.of())))
                .orElse("Nothing there is fully generated. Explore it in the game first.");
        return new NoRoomException("No room for a village " + where + "." + border + " " + why
                + " 'hamlet sites' with a smaller --size may find a place, and 'hamlet inspect --map' shows the land.");
    }

    /** Any shortfall from a number that was asked for, and a large one from the usual number. */
    static Optional<String> warning(PlannedVillage village) {
        VillageSpec spec = village.spec();
        int placed = village.plan().plots().size();
        int wanted = wanted(spec, village.plan().type());
        boolean isDefault = spec.layout().name().equals(DEFAULT_LAYOUT);
        boolean asked = spec.settings().isChosen(Setting.HOUSES);
        if (asked ? placed >= wanted : placed >= (isDefault ? 2 / 3.0 : 0.5) * wanted) {
            return Optional.empty();
        }
        String buildings = placed + " of the " + (asked ? "" : "usual ") + Plural.of(wanted, "building")
                + (asked ? " asked for" : "");
        return ofLayout(village.land(), spec, placed, wanted)
                .map(why -> "The village has " + buildings + ". " + why)
                .or(() -> Optional.of(
                        "The land had room for " + buildings + ". " + ofArea(village.land(), wanted) + " " + SITES));
    }

    /** Of the default layout, the fewest that the type usually has. */
    private static int wanted(VillageSpec spec, String type) {
        if (spec.settings().isChosen(Setting.HOUSES)) {
            return spec.get(Setting.HOUSES);
        }
        return spec.layout().name().equals(DEFAULT_LAYOUT)
                ? (int) spec.loaded()
                        .type()
                        .or(() -> SettlementTypes.find(type, spec.catalogue()))
                        .orElseThrow()
                        .buildings()
                        .low()
                : Methods.usualBuildings(spec.layout());
    }

    /** The method is the cause, and not the land, if the default layout does much better on the same land. */
    private static Optional<String> ofLayout(SurveyedLand land, VillageSpec spec, int placed, int wanted) {
        String layout = spec.layout().name();
        if (layout.equals(DEFAULT_LAYOUT) && spec.layout().laysPaths(spec.paths())) {
            return Optional.empty();
        }
        VillageSpec trial = spec.with(Setting.LAYOUT.key(), DEFAULT_LAYOUT, Path.of(""))
                .changed(settings -> settings.with(Setting.HOUSES, wanted));
        int fits = trial.layout()
                .plan(land.commission(trial))
                .map(plan -> plan.plots().size())
                .orElse(0);
        if (fits < Math.min(wanted, Math.max(PlanStages.FEWEST_BUILDINGS, placed + placed / 4 + 1))) {
            return Optional.empty();
        }
        List<Setting<?>> keys = Setting.all().stream()
                .filter(setting -> setting.key().startsWith(layout + "."))
                .toList();
        String changed = keys.stream()
                .filter(spec.settings()::isChosen)
                .map(setting -> ", " + setting.key() + "=" + spec.get(setting))
                .collect(joining());
        return Optional.of("The land holds " + fits + " with --layout " + DEFAULT_LAYOUT + ", but the " + layout
                + " layout (with " + spec.paths() + " paths" + changed + ") placed "
                + (placed == 0 ? "none" : "only " + placed)
                + ". Try another --seed"
                + (keys.isEmpty() ? "" : ", other values of the keys " + layout + ".* in 'hamlet settings',")
                + " or the default preset.");
    }

    private static String ofArea(SurveyedLand land, int wanted) {
        Area area = land.survey().area();
        return "Of its " + area.width() + " by " + area.depth() + " blocks, " + ofLand(land.room())
                + (area.size() < wanted * Populator.COLUMNS_PER_BUILDING ? " A larger area would hold more." : "");
    }

    private static String ofLand(Room room) {
        List<String> sentences = new ArrayList<>();
        String free = Room.percent(room.freeShare()) + " is open, gentle land.";
        sentences.add(room.causes().isEmpty() ? free : room.causes() + (room.freeShare() > 0 ? "; " + free : "."));
        if (room.share(Obstruction.HALF_UPGRADED) > 0) {
            sentences.add("Optimize World leaves that until a player comes near: visit the land in the game once.");
        } else if (room.share(Obstruction.NOT_GENERATED) > 0.5) {
            sentences.add("Explore more of it in the game.");
        }
        if (room.isCrowded() && !room.blocksInTheWay().commonest().isEmpty()) {
            sentences.add("Most often in the way: " + room.blocksInTheWay().list() + ".");
            room.blocksInTheWay().advice().ifPresent(sentences::add);
        }
        return String.join(" ", sentences);
    }
}
