package dev.hamlet.life;

import dev.hamlet.block.Creature;
import dev.hamlet.block.DataVersion;
import dev.hamlet.block.Sites;
import dev.hamlet.building.Building;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Ranking;
import dev.hamlet.geom.Rng;
import dev.hamlet.landscape.GradedLand;
import dev.hamlet.plan.Person;
import dev.hamlet.plan.Plot;
import dev.hamlet.story.Names;
import dev.hamlet.terrain.LocalMaterials;
import dev.hamlet.world.Edit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The people of the history as named villagers, each with a bed in its own house, its work and its bell. */
public final class Residents {
    /**
     * Who lives there.
     *
     * @param met those who walk about
     * @param atHome those who have a bed
     */
    public record Census(List<Person> met, List<Person> atHome, List<String> warnings) {}

    private final GradedLand land;
    private final VillagerPaths paths;
    private final List<Indoors> houses;
    private final List<Lodger> lodgers = new ArrayList<>();

    /** By person. */
    private final Map<Integer, Post> work;

    public Residents(GradedLand land, List<Indoors> houses, Hindrances mended) {
        this.land = land;
        this.paths = mended.paths;
        this.houses = houses.stream()
                .filter(house -> land.plan
                        .plot(house.building().id())
                        .filter(Plot::ruined)
                        .isEmpty())
                .toList();
        this.houses.forEach(house -> lodgers.addAll(Lodger.in(house, land.plan.history(), paths)));

        this.work = Staffing.of(lodgers, Post.all(land, houses, paths));
    }

    /**
     * Places at most so many. With none, the living are still found in the books of their homes.
     *
     * @param named whom the chronicle would name if some people could be met; asked only if some must be left out
     */
    public Census moveIn(int most, Function<List<Person>, Set<Integer>> named, Names names, Rng rng) {
        if (most == 0) {
            List<Person> living = houses.stream()
                    .flatMap(house ->
                            land.plan.history().household(house.building().id()).stream())
                    .toList();
            return new Census(living, living, List.of());
        }
        List<Person> housed = lodgers.stream().map(Lodger::person).toList();
        List<Lodger> chosen = new ArrayList<>(lodgers);
        if (chosen.size() > most) {
            Set<Integer> cast = named.apply(housed);
            List<Lodger> ranked = Ranking.cheapestFirst(
                    lodgers,
                    lodger -> rank(lodger, cast) + rng.at(lodger.person().id(), 0, 0));
            Set<Integer> kept = ranked.stream()
                    .limit(most)
                    .map(lodger -> lodger.person().id())
                    .collect(Collectors.toSet());
            chosen.removeIf(lodger -> !kept.contains(lodger.person().id()));
        }
        Map<Integer, Pos> bells = Meetings.of(chosen, land.bells, paths);
        for (Lodger lodger : chosen) {
            Optional<Post> post = Optional.ofNullable(work.get(lodger.person().id()));
            // An adult with no trade would take up whichever lies nearest.
            String profession = post.map(Post::trade).orElse(lodger.isChild() ? "none" : "nitwit");
            Creature.Memories memories = memories(
                    lodger, post, Optional.ofNullable(bells.get(lodger.person().id())));
            land.edit.spawn(new Creature.Villager(
                    lodger.place(),
                    dress(land.materials),
                    profession,
                    names.full(lodger.person()),
                    lodger.isChild(),
                    memories));
        }
        return new Census(chosen.stream().map(Lodger::person).toList(), housed, warnings());
    }

    private int rank(Lodger lodger, Set<Integer> named) {
        Post post = work.get(lodger.person().id());
        if (post != null && post.need().isEssential()) {
            return post.need() == Post.Need.ONLY_ONE ? 1 : 0;
        }
        if (named.contains(lodger.person().id())) {
            return 2;
        }
        return post != null && post.need() != Post.Need.SPARE ? 3 : 4;
    }

    private Creature.Memories memories(Lodger lodger, Optional<Post> post, Optional<Pos> bell) {
        Edit edit = land.edit;
        Predicate<Pos> hasTickets = site -> edit.dataVersion(site) >= DataVersion.V1_14
                && Sites.typeOf(edit.get(site)).isPresent();
        return edit.dataVersion(lodger.place()) < DataVersion.V1_14
                ? Creature.Memories.NONE
                : new Creature.Memories(
                        Optional.of(lodger.bed()).filter(hasTickets),
                        post.map(Post::site).filter(hasTickets),
                        bell.filter(hasTickets));
    }

    /** Of the beds that no villager can get to, and the households that have none. */
    private List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        List<Pos> beds = houses.stream()
                .flatMap(house -> house.beds().stream())
                .filter(bed -> paths.approach(bed, Sites.HOME).isEmpty())
                .toList();
        if (!beds.isEmpty()) {
            warnings.add(
                    "Nobody sleeps in the beds " + Places.listed(beds) + ", as no villager can get to their heads."
                            + " Villagers climb no ladders, open no gates, and need a free cell beside the head or room to climb in.");
        }
        List<Pos> empty = houses.stream()
                .filter(house -> house.beds().isEmpty()
                        && house.building().kind().rooms().hasBed())
                .map(Indoors::building)
                .filter(building ->
                        !land.plan.history().household(building.id()).isEmpty())
                .map(Building::door)
                .toList();
        if (!empty.isEmpty()) {
            warnings.add(
                    "No villager lives behind the doors " + Places.listed(empty) + ", as there is no room for a bed.");
        }
        return warnings;
    }

    private static String dress(LocalMaterials materials) {
        String biome = materials.biome();
        if (materials.isSnowy()) {
            return "snow";
        }
        if (biome.contains("badlands")) {
            return "desert";
        }
        return Stream.of("desert", "jungle", "savanna", "swamp", "taiga")
                .filter(biome::contains)
                .findFirst()
                .orElse(biome.contains("windswept") || biome.contains("mountain") ? "taiga" : "plains");
    }
}
