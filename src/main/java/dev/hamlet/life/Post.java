package dev.hamlet.life;

import dev.hamlet.block.DataVersion;
import dev.hamlet.block.Sites;
import dev.hamlet.building.Building;
import dev.hamlet.geom.Pos;
import dev.hamlet.landscape.GradedLand;
import dev.hamlet.plan.Parcel;
import dev.hamlet.world.Edit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A place of work.
 *
 * @param site its workstation, which a villager can get to; before 1.14, just where the work is
 * @param house the building that it is in, if any
 */
record Post(String trade, Pos site, Optional<Indoors> house, Need need) {
    /** How badly the settlement needs someone there, the most first. */
    enum Need {
        /** What a shop, a workshop or a public building is there for. */
        TRADE,
        FIELD,
        /** A trade that nobody would have otherwise. */
        ONLY_ONE,
        /** The second trade of a workshop. */
        SIDELINE,
        /** The craft of a home. */
        CRAFT,
        /** A smoker or a cauldron that is there as furniture. */
        SPARE;

        boolean isEssential() {
            return compareTo(ONLY_ONE) <= 0;
        }
    }

    /** The most needed first. */
    static List<Post> all(GradedLand land, List<Indoors> houses, VillagerPaths paths) {
        List<Post> posts = new ArrayList<>();
        for (Parcel parcel : land.plan.parcels()) {
            inField(land, parcel, paths).ifPresent(posts::add);
        }
        boolean hasFields = !posts.isEmpty();
        for (Indoors house : houses) {
            // Where there are fields, a farmer who works indoors would never see them.
            inHouse(land.edit, house, paths).stream()
                    .filter(post -> !hasFields || !post.trade.equals(Sites.FARMER))
                    .forEach(posts::add);
        }
        posts.sort(Comparator.comparing(Post::need));
        Set<String> known = new HashSet<>();
        posts.replaceAll(post -> known.add(post.trade) && !post.need.isEssential() && post.need != Need.SPARE
                ? new Post(post.trade, post.site, post.house, Need.ONLY_ONE)
                : post);
        posts.sort(Comparator.comparing(Post::need));
        return posts;
    }

    private static Optional<Post> inField(GradedLand land, Parcel parcel, VillagerPaths paths) {
        return Optional.ofNullable(land.composters.get(parcel))
                .filter(site -> paths.approach(site, Sites.FARMER).isPresent())
                .map(site -> new Post(Sites.FARMER, site, Optional.empty(), Need.FIELD));
    }

    private static List<Post> inHouse(Edit edit, Indoors house, VillagerPaths paths) {
        Building building = house.building();
        boolean claimed = edit.dataVersion(building.door()) >= DataVersion.V1_14;
        List<Pos> free = new ArrayList<>(house.workstations());
        free.removeIf(
                site -> !claimed || paths.approach(site, tradeAt(edit, site)).isEmpty());
        List<Post> posts = new ArrayList<>();
        for (Building.Worker worker : building.workers()) {
            Optional<Pos> site = claimed
                    ? free.stream()
                            .filter(pos -> Sites.is(edit.get(pos), worker.profession()))
                            .findFirst()
                    : Optional.of(building.door());
            site.ifPresent(pos -> {
                free.remove(pos);
                Need need = building.kind().household().isHome()
                        ? Need.CRAFT
                        : posts.isEmpty() ? Need.TRADE : Need.SIDELINE;
                posts.add(new Post(worker.profession(), pos, Optional.of(house), need));
            });
        }
        free.stream()
                .filter(site -> !Sites.is(edit.get(site), Sites.FISHERMAN))
                .forEach(site -> posts.add(new Post(tradeAt(edit, site), site, Optional.of(house), Need.SPARE)));
        return posts;
    }

    private static String tradeAt(Edit edit, Pos site) {
        return Sites.typeOf(edit.get(site)).orElse("");
    }
}
