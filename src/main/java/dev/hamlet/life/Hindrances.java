package dev.hamlet.life;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.Building;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Pos;
import dev.hamlet.landscape.GradedLand;
import dev.hamlet.plan.Parcel;
import dev.hamlet.world.Edit;
import dev.hamlet.world.derive.Supports;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Goes through a finished settlement as a villager would, and mends what it finds, whoever built it. */
public final class Hindrances {
    private static final int MOST_ROUNDS = 5;
    /** How far off the roads, plots and parcels is looked. Who gets further is taken to be free. */
    private static final int MARGIN = 7;

    private final Edit edit;
    private final List<Pos> rods = new ArrayList<>();
    private final List<Pos> snags = new ArrayList<>();
    private final List<Pos> fences = new ArrayList<>();
    /** As they are once all is mended. */
    final VillagerPaths paths;

    public static Hindrances mend(GradedLand land, List<Indoors> houses) {
        Mask animals = new Mask(land.edit.area());
        land.plan.parcels().stream()
                .filter(parcel -> parcel.use() == Parcel.Use.PEN)
                .forEach(pen -> pen.columns().forEach(p -> animals.set(p, !pen.isRim(p))));
        land.edit.creatures().forEach(creature -> animals.set(creature.pos().column(), true));
        Stream<Pos> doorsteps =
                land.plan.plots().stream().map(plot -> plot.doorstep().at(plot.streetY()));
        Stream<Pos> doors = houses.stream().map(house -> house.building().door());
        return new Hindrances(
                land.edit,
                land.taken.grown(MARGIN),
                Stream.concat(doorsteps, doors).toList(),
                animals,
                land.palette.fence());
    }

    Hindrances(Edit edit, Mask land, List<Pos> doors, Mask animals, BlockState railing) {
        this.edit = edit;
        List<Pos> placed = edit.changes();
        rods.addAll(Rods.mend(edit, placed));
        paths = new VillagerPaths(edit, land, doors, Traps.banks(edit, placed));
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Set<Pos> cleared = Snags.mend(edit, paths);
            if (!cleared.isEmpty()) {
                snags.addAll(cleared);
                Supports.apply(edit, List.copyOf(cleared));
                paths.revise(cleared, List.of());
            }
            Set<Pos> fenced = Traps.mend(edit, paths, animals::has, railing);
            if (!fenced.isEmpty()) {
                fences.addAll(fenced);
                Supports.apply(edit, List.copyOf(fenced));
                List<Pos> banks = Traps.banks(edit, List.copyOf(fenced));
                fenced.stream()
                        .filter(pos -> edit.get(pos).isCube())
                        .map(Pos::above)
                        .forEach(banks::add);
                paths.revise(fenced, banks);
            } else if (cleared.isEmpty()) {
                break;
            }
        }
    }

    /** What is left, and what was changed in the buildings that are the user's own. */
    public List<String> warnings(List<Building> usersOwn) {
        List<String> warnings = new ArrayList<>();
        BiConsumer<List<Pos>, String> tell = (blocks, remedy) -> {
            List<Pos> own = blocks.stream()
                    .filter(pos -> usersOwn.stream()
                            .anyMatch(building -> building.bounds().area().contains(pos.column())))
                    .toList();
            if (!own.isEmpty()) {
                warnings.add(
                        "In and round the houses from your templates, " + remedy + ", " + Places.listed(own) + ".");
            }
        };
        tell.accept(snags, "carpets and trapdoors that a villager would stick at were taken out or made slabs");
        tell.accept(fences, "fences that would shut a villager in were opened or raised");
        tell.accept(rods, "lightning rods that would start fires were lengthened or made of iron");
        List<Pos> traps = Traps.left(edit, paths);
        if (!traps.isEmpty()) {
            warnings.add("A villager can get behind a fence and not out again " + Places.listed(traps)
                    + ". Make a gap there.");
        }
        return warnings;
    }
}
