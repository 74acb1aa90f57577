package dev.hamlet.life;

import dev.hamlet.building.Building;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Pos;
import dev.hamlet.landscape.GradedLand;
import dev.hamlet.plan.Parcel;
import dev.hamlet.world.Edit;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
/**
 * Goes through a finished settlement as a villager would, and mends what it finds, whoever built it.
 *
 * @param paths as they are afterwards
 * @param mended the blocks that were changed, by what was wrong
 * @param traps a place in each that could not be mended
 */
public record Hindrances(VillagerPaths paths, Map<Fault, List<Pos>> mended, List<Pos> traps) {
    private static final int MOST_ROUNDS = 5;

    /** What can be mended. */
    public enum Fault {
        SNAG("carpets or trapdoors in a villager's way were taken out or made slabs"),
        TRAP("fences that would shut a villager in were opened or raised"),
        ROD("lightning rods that would start fires were lengthened or made of iron");

        private final String remedy;

        Fault(String remedy) {
            this.remedy = remedy;
        }
    }

    public static Hindrances mend(GradedLand land, List<Indoors> houses) {
        Edit edit = land.edit;
        Map<Fault, List<Pos>> mended = new EnumMap<>(Fault.class);
        List<Pos> snags = mended.computeIfAbsent(Fault.SNAG, fault -> new ArrayList<>());
        List<Pos> fences = mended.computeIfAbsent(Fault.TRAP, fault -> new ArrayList<>());
        mended.put(Fault.ROD, houses.stream().flatMap(house -> Rods.mend(edit, house.building().bounds()).stream()).toList());
        Mask animals = new Mask(edit.area());
        land.plan.parcels().stream()
                .filter(parcel -> parcel.use() == Parcel.Use.PEN)
                .forEach(pen -> animals.set(pen.bounds().grown(-1), true));
        edit.creatures().forEach(creature -> animals.set(creature.pos().column(), true));
        VillagerPaths paths = VillagerPaths.of(land, houses);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            boolean changed = snags.addAll(Snags.mend(edit, paths));
            changed |= fences.addAll(Traps.mend(edit, paths, animals::has, land.palette.fence()));
            if (!changed) {
                break;
            }
            if (System.getenv("DBG") != null) System.err.println("round " + round + " " + paths.graph.size() + " " + fences.size() + " " + snags.size());
            paths = VillagerPaths.of(land, houses);
        }
        return new Hindrances(paths, mended, Traps.left(edit, paths));
    }

    /** What is left, and what was changed in the buildings that are the user's own. */
    public List<String> warnings(List<Building> usersOwn) {
        List<String> warnings = new ArrayList<>();
        mended.forEach((fault, blocks) -> {
            List<Pos> own = blocks.stream()
                    .filter(pos -> usersOwn.stream().anyMatch(building -> building.bounds().area().contains(pos.column())))
                    .toList();
            if (!own.isEmpty()) {
                warnings.add("In the houses from your templates, " + fault.remedy + ": " + Places.listed(own) + ".");
            }
        });
        if (!traps.isEmpty()) {
            warnings.add("A villager can get into a fenced place and not out again " + Places.listed(traps) + ". Make a gap there.");
        }
        return warnings;
    }
}
