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
import dev.hamlet.story.Names;
import dev.hamlet.terrain.LocalMaterials;
import dev.hamlet.world.Edit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
/** The people of the history as named villagers, each with a bed in its own house, its work and its bell. */
public final class Residents {
    private final GradedLand land;
    private final VillagerPaths paths;
    private final List<Indoors> houses;
    private final List<Lodger> lodgers = new ArrayList<>();
    private final List<Post> posts;
    /** By person. */
    private final Map<Integer, Post> work;

    public Residents(GradedLand land, List<Indoors> houses, Hindrances mended) {
        this.land = land;
        this.paths = mended.paths;
        this.houses = houses;
        houses.forEach(house -> lodgers.addAll(Lodger.in(house, land.plan.history(), paths)));
        this.posts = Post.all(land, houses, paths);
        this.work = Staffing.of(lodgers, posts);
    }

    /** Everyone who has a bed. */
    public List<Person> housed() {
        return lodgers.stream().map(Lodger::person).toList();
    }

    /**
     * Places at most so many, and returns them.
     *
     * @param named those whom the chronicle would name; asked only if some must be left out
     */
    public List<Person> moveIn(int most, Supplier<Set<Integer>> named, Names names, Rng rng) {
        List<Lodger> chosen = new ArrayList<>(lodgers);
        if (chosen.size() > most) {
            Set<Integer> cast = named.get();
            List<Lodger> ranked = Ranking.cheapestFirst(lodgers, lodger -> rank(lodger, cast) + rng.at(lodger.person().id(), 0, 0));
            Set<Integer> kept = ranked.stream().limit(most).map(lodger -> lodger.person().id()).collect(Collectors.toSet());
            chosen.removeIf(lodger -> !kept.contains(lodger.person().id()));
        }
        Map<Integer, Pos> bells = Meetings.of(chosen, land.bells, paths);
        for (Lodger lodger : chosen) {
            Optional<Post> post = Optional.ofNullable(work.get(lodger.person().id()));
            // An adult with no trade would take up whichever lies nearest.
            String profession = post.map(Post::trade).orElse(lodger.isChild() ? "none" : "nitwit");
            Creature.Memories memories = memories(lodger, post, Optional.ofNullable(bells.get(lodger.person().id())));
            land.edit.spawn(new Creature.Villager(
                    lodger.place(), dress(land.materials), profession, names.full(lodger.person()), lodger.isChild(), memories));
        }
        return chosen.stream().map(Lodger::person).toList();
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

    /** The beds and the work that no villager can get to. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        List<Pos> beds = houses.stream()
                .flatMap(house -> house.beds().stream())
                .filter(bed -> paths.approach(bed, Sites.HOME).isEmpty())
                .toList();
        if (!beds.isEmpty()) {
            warnings.add("Nobody sleeps in the beds " + Places.listed(beds) + ", as no villager can get to their heads."
                    + " Villagers climb no ladders, open no gates, and need a free cell beside the head or room to climb in.");
        }
        List<Pos> idle = posts.stream()
                .filter(post -> post.need().isEssential() && !work.containsValue(post))
                .map(Post::site)
                .toList();
        if (!idle.isEmpty() && System.getenv("DBG") != null) {
            warnings.add("Nobody works " + Places.listed(idle) + ": too few adults live near.");
        }
        if (System.getenv("DBG") != null) {
            System.err.println("lodgers " + lodgers.size() + " adults " + lodgers.stream().filter(l -> !l.isChild()).count() + " history " + houses.stream().mapToInt(h -> land.plan.history().household(h.building().id()).size()).sum()
             + " posts " + posts.stream().collect(Collectors.groupingBy(Post::need, TreeMap::new, Collectors.counting())) + " filled " + work.values().stream().collect(Collectors.groupingBy(Post::need, TreeMap::new, Collectors.counting())) + " composters " + land.composters.size() + " bells " + land.bells.size() + " spots " + paths.graph.size());
            for (Indoors h : houses) { if (h.beds().isEmpty() && !land.plan.history().household(h.building().id()).isEmpty()) System.err.println("NOBED " + h.building());
              if (!paths.isJoined(h.building().door())) System.err.println("CUT " + h.building());
              if (h.building().workers().isEmpty() && !h.building().kind().rooms().workstations().isEmpty() && !h.building().generator().equals("ruin")) System.err.println("NOTRADE " + h.building());
              for (Building.Worker w : h.building().workers()) if (!w.profession().equals("farmer") && posts.stream().noneMatch(p -> p.trade().equals(w.profession()) && p.house().equals(Optional.of(h)))) System.err.println("NOSITE " + w.profession() + " " + h.building()); }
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

