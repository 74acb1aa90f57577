package dev.hamlet.signage;

import dev.hamlet.block.BlockState;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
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
final class Graves {
    private static final int ROW_SPACING = 3;
    private static final int WAYSIDE_GRAVES = 8;

    /** The stone stands here, and the mound lies before it. */
    private record Site(Point stone, Side facing) {}

    private final GradedLand grounds;
    private final Rng rng;

    Graves(GradedLand grounds, Rng rng) {
        this.grounds = grounds;
        this.rng = rng;
    }

    /** Returns those who got a stone. The first of the dead are given one first, and all lie in order of death. */
    List<Person> bury(List<Person> dead, Names names, Signs signs) {
        List<Site> sites = new ArrayList<>();
        grounds.plan.parcels().stream()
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
            BlockState sign = grounds.palette.shape(Role.JOINERY, "wall_sign").facing(site.facing());
            if (signs.write(grounds.foot(site.stone()).step(site.facing()), sign, names.epitaph(chosen.get(i)))) {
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
                int fromAisle = front.dx() == 0
                        ? p.x() - parcel.gate().x()
                        : p.z() - parcel.gate().z();
                if (fromAisle % 2 != 0) {
                    sites.add(new Site(p, front));
                }
            }
        }
        return sites;
    }

    private List<Site> wayside(int wanted) {
        Point church = grounds.plan.plots().stream()
                .filter(plot -> plot.kind().yard().graveyard())
                .map(plot -> plot.bounds().centre())
                .findFirst()
                .orElse(grounds.plan.centre().plus(0, -40));
        List<Site> sites = new ArrayList<>();
        for (Point road : grounds.roads.keySet().stream()
                .sorted(Comparator.comparingDouble(church::distance))
                .toList()) {
            for (Side side : Side.ALL) {
                Point stone = road.step(side, 3);
                Area ground = Area.between(road.step(side), stone);
                if (sites.size() < wanted
                        && ground.all(p -> grounds.isFree(p) && grounds.heights.get(p) == grounds.heights.get(road))
                        && sites.stream().allMatch(site -> site.stone().manhattan(stone) > 1)) {
                    grounds.taken.set(ground, true);
                    sites.add(new Site(stone, side.opposite()));
                }
            }
        }
        return sites;
    }

    private void dig(Site site, boolean old) {
        Pos stone = grounds.foot(site.stone());
        boolean mossy = old && !grounds.land.isDry() && rng.chance(0.7);
        String rock = mossy ? "mossy_stone_brick" : "stone_brick";
        grounds.edit.set(stone.above(), BlockState.AIR);
        switch (rng.nextInt(4)) {
            case 0 -> grounds.edit.set(stone, BlockState.of(rock + "_stairs").facing(site.facing()));
            case 1 -> {
                grounds.edit.set(stone, BlockState.of("chiseled_stone_bricks"));
                grounds.edit.set(stone.above(), BlockState.of(rock + "_slab"));
            }
            case 2 -> {
                grounds.edit.set(stone, BlockState.of(old ? "cracked_stone_bricks" : "polished_andesite"));
                grounds.edit.set(stone.above(), grounds.palette.resolve(old ? "air" : "potted_{flower}", rng));
            }
            default -> {
                grounds.edit.set(stone, BlockState.of(rock + "s"));
                grounds.edit.set(stone.above(), BlockState.of(rock + "_wall"));
            }
        }
        Pos mound = stone.step(site.facing());
        grounds.edit.set(mound.above(), BlockState.AIR);
        grounds.edit.set(mound.below(), BlockState.of(old ? "podzol" : "coarse_dirt"));
    }
}
