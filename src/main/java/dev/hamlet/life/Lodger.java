package dev.hamlet.life;

import dev.hamlet.block.Sites;
import dev.hamlet.building.Building;
import dev.hamlet.geom.Pos;
import dev.hamlet.plan.History;
import dev.hamlet.plan.Person;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Someone who has a bed that a villager can claim.
 *
 * @param bed its head
 * @param place the bare floor near it on which they start
 */
record Lodger(Person person, boolean isChild, Indoors house, Pos bed, Pos place) {
    private static final int GROWN = 16;
    /** A villager claims no bed from further off than a walk of 48. */
    private static final int NEAR = 8;

    /** The household of a house, eldest first, as far as its beds go. */
    static List<Lodger> in(Indoors house, History history, VillagerPaths paths) {
        List<Lodger> lodgers = new ArrayList<>();
        Set<Pos> taken = new HashSet<>(List.of(house.threshold()));
        Iterator<Person> household = history.household(house.building().id()).iterator();
        List<Pos> meant =
                house.building().workers().stream().map(Building.Worker::at).toList();
        // The beds that the builder meant for the workers first, and then from the top floor down.
        List<Pos> beds = house.beds().stream()
                .sorted(Comparator.comparing((Pos head) -> meant.stream().noneMatch(place -> isBeside(place, head)))
                        .thenComparing(head -> -head.y()))
                .toList();
        for (Pos bed : beds) {
            Optional<Pos> place = household.hasNext() ? bedside(bed, meant, paths, taken) : Optional.empty();
            if (place.isPresent()) {
                Person person = household.next();
                taken.add(place.get());
                lodgers.add(new Lodger(person, history.present() - person.born() < GROWN, house, bed, place.get()));
            }
        }
        return lodgers;
    }

    private static Optional<Pos> bedside(Pos bed, List<Pos> meant, VillagerPaths paths, Set<Pos> taken) {
        return paths.approach(bed, Sites.HOME).stream()
                .flatMap(start -> paths.walk.from(start, pos -> VillagerPaths.manhattan(pos, bed) <= NEAR).stream())
                .filter(pos -> !taken.contains(pos) && paths.isJoined(pos) && paths.walk.isBare(pos))
                .min(Comparator.comparing((Pos pos) -> !(meant.contains(pos) && isBeside(pos, bed)))
                        .thenComparing(pos -> pos.y() != bed.y()));
    }

    private static boolean isBeside(Pos place, Pos head) {
        return place.y() == head.y() && VillagerPaths.manhattan(place, head) <= 2;
    }
}
