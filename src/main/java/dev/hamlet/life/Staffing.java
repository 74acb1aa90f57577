package dev.hamlet.life;

import dev.hamlet.geom.Ranking;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Gives each post a worker: someone who lives there if it can, and else a neighbour. */
final class Staffing {
    /** A villager forgets a site that is more than 100 away, by Manhattan distance. */
    static final int LONGEST_ERRAND = 90;
    /** Someone whose house follows a trade goes this much further for it than others would. */
    private static final int OWN_TRADE_LEAD = 40;

    private final List<Lodger> adults;
    private final List<Post> posts;
    /** By adult, the place of their post in the list, or -1. */
    private final int[] held;

    private Staffing(List<Lodger> adults, List<Post> posts) {
        this.adults = adults;
        this.posts = posts;
        this.held = new int[adults.size()];
        Arrays.fill(held, -1);
    }

    /** By person. The posts are given with the most needed first. */
    static Map<Integer, Post> of(List<Lodger> lodgers, List<Post> posts) {
        Staffing staffing = new Staffing(
                lodgers.stream().filter(lodger -> !lodger.isChild()).toList(), posts);
        BitSet filled = new BitSet();
        staffing.fill(filled, post -> post.need() == Post.Need.TRADE, true);
        staffing.fill(filled, post -> post.need().isEssential(), false);
        staffing.fill(filled, post -> post.need() != Post.Need.SPARE, true);
        staffing.fill(filled, post -> post.need() != Post.Need.SPARE, false);
        staffing.fill(filled, post -> true, true);
        staffing.fill(filled, post -> true, false);
        Map<Integer, Post> given = new TreeMap<>();
        for (int adult = 0; adult < staffing.held.length; adult++) {
            if (staffing.held[adult] >= 0) {
                given.put(staffing.adults.get(adult).person().id(), posts.get(staffing.held[adult]));
            }
        }
        return given;
    }

    private void fill(BitSet filled, Predicate<Post> due, boolean fromHousehold) {
        for (int i = filled.nextClearBit(0); i < posts.size(); i = filled.nextClearBit(i + 1)) {
            Post post = posts.get(i);
            if (due.test(post)) {
                boolean urgent = !fromHousehold && post.need().isEssential();
                filled.set(i, urgent ? insist(i, new BitSet()) : offer(i, fromHousehold));
            }
        }
    }

    private boolean offer(int post, boolean fromHousehold) {
        Optional<Integer> taker = IntStream.range(0, held.length)
                .filter(adult -> held[adult] < 0 && (fromHousehold ? livesAt(adult, post) : isInRange(adult, post)))
                .boxed()
                .min(Comparator.comparingInt(adult -> reluctance(adult, post)));
        taker.ifPresent(adult -> held[adult] = post);
        return taker.isPresent();
    }

    /** If all in range have work, one of them changes over, provided that their post finds another. */
    private boolean insist(int post, BitSet asked) {
        if (offer(post, false)) {
            return true;
        }
        List<Integer> inRange = IntStream.range(0, held.length)
                .filter(adult -> isInRange(adult, post))
                .boxed()
                .toList();
        for (int adult : Ranking.cheapestFirst(inRange, one -> reluctance(one, post))) {
            if (!asked.get(adult)) {
                asked.set(adult);
                if (insist(held[adult], asked)) {
                    held[adult] = post;
                    return true;
                }
            }
        }
        return false;
    }

    private boolean livesAt(int adult, int post) {
        int home = adults.get(adult).house().building().id();
        return posts.get(post)
                .house()
                .filter(house -> house.building().id() == home)
                .isPresent();
    }

    private boolean isInRange(int adult, int post) {
        return VillagerPaths.manhattan(
                        adults.get(adult).place(), posts.get(post).site())
                <= LONGEST_ERRAND;
    }

    private int reluctance(int adult, int post) {
        Lodger lodger = adults.get(adult);
        boolean ownTrade = lodger.house().building().workers().stream()
                .anyMatch(worker -> worker.profession().equals(posts.get(post).trade()));
        return livesAt(adult, post)
                ? Integer.MIN_VALUE
                : VillagerPaths.manhattan(lodger.place(), posts.get(post).site()) - (ownTrade ? OWN_TRADE_LEAD : 0);
    }
}
