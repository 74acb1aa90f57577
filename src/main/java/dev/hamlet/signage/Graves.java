package dev.hamlet.signage;

import dev.hamlet.block.BlockState;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Ranking;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.landscape.GradedLand;
import dev.hamlet.plan.Parcel;
import dev.hamlet.plan.Person;
import dev.hamlet.story.Names;
import dev.hamlet.style.Role;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Buries the dead: in rows in the graveyard, or in a village that has none, by the wayside. */
record Graves(GradedLand land, Rng rng) {
    private static final int ROW_SPACING = 3;
    private static final int WAYSIDE_GRAVES = 8;

    /** The stone stands here, and the mound lies before it. */
    private record Site(Point stone, Side facing) {}

    /** Returns those who got a stone. The first of the dead are given one first, and all lie in order of death. */
    List<Person> bury(List<Person> dead, Names names, Signs signs) {
        List<Site> sites = new ArrayList<>();
        land.plan.parcels().stream()
                .filter(parcel -> parcel.use() == Parcel.Use.GRAVEYARD)
                .forEach(parcel -> sites.addAll(layOut(parcel)));
        if (sites.isEmpty()) {
            sites.addAll(wayside(Math.min(WAYSIDE_GRAVES, dead.size())));
        }
        List<Person> chosen = dead.stream()
                .limit(sites.size())
                .sorted(Comparator.comparingInt(person -> person.died().orElseThrow()))
                .toList();
        List<Person> buried = new ArrayList<>();
        for (int i = 0; i < chosen.size(); i++) {
            Site site = sites.get(i);
            dig(site, i < chosen.size() / 2);
            BlockState sign = land.palette.shape(Role.JOINERY, "wall_sign").facing(site.facing());
            if (signs.write(land.foot(site.stone()).step(site.facing()), sign, names.epitaph(chosen.get(i)))) {
                buried.add(chosen.get(i));
            }
        }
        return buried;
    }

    /** On both sides of the aisle; the oldest graves are at the back. */
    private static List<Site> layOut(Parcel parcel) {
        Side front = parcel.facing();

        List<Site> sites = new ArrayList<>();
        Area inside = parcel.bounds().grown(-1);
        for (int row = 0; row + 2 < inside.extent(front); row += ROW_SPACING) {
            for (Point p : inside.edge(front.opposite()).shifted(front, row)) {
                int fromAisle = inside.stepsTo(front.left(), p) - inside.stepsTo(front.left(), parcel.gate());
                if (fromAisle % 2 != 0) {
                    sites.add(new Site(p, front));
                }
            }
        }
        return sites;
    }

    private List<Site> wayside(int wanted) {
        Point church = land.plan.plots().stream()
                .filter(plot -> plot.kind().yard().graveyard())
                .map(plot -> plot.bounds().centre())
                .findFirst()
                .orElse(land.plan.centre().plus(0, -40));
        List<Site> sites = new ArrayList<>();
        for (Point road : Ranking.cheapestFirst(land.roads.keySet(), church::distance)) {
            for (Side side : Side.ALL) {
                Point stone = road.step(side, 3);
                Area ground = Area.between(road.step(side), stone);
                if (sites.size() < wanted
                        && ground.all(p -> land.isFree(p) && land.heights.get(p) == land.heights.get(road))
                        && sites.stream().allMatch(site -> site.stone().manhattan(stone) > 1)) {
                    land.taken.set(ground, true);
                    sites.add(new Site(stone, side.opposite()));
                }
            }
        }
        return sites;
    }

    private void dig(Site site, boolean old) {
        Pos stone = land.foot(site.stone());
        boolean mossy = old && !land.materials.isDry() && rng.chance(0.7);
        String rock = mossy ? "mossy_stone_brick" : "stone_brick";
        land.edit.set(stone.above(), BlockState.AIR);
        switch (rng.nextInt(4)) {
            case 0 -> land.edit.set(stone, BlockState.of(rock + "_stairs").facing(site.facing()));
            case 1 -> {
                land.edit.set(stone, BlockState.of("chiseled_stone_bricks"));
                land.edit.set(stone.above(), BlockState.of(rock + "_slab"));
            }
            case 2 -> {
                land.edit.set(stone, BlockState.of(old ? "cracked_stone_bricks" : "polished_andesite"));
                land.edit.set(stone.above(), land.palette.resolve(old ? "air" : "potted_{flower}", rng));
            }
            default -> {
                land.edit.set(stone, BlockState.of(rock + "s"));
                land.edit.set(stone.above(), BlockState.of(rock + "_wall"));
            }
        }
        Pos mound = stone.step(site.facing());
        land.edit.set(mound.above(), BlockState.AIR);
        land.edit.set(mound.below(), BlockState.of(old ? "podzol" : "coarse_dirt"));
    }
}
