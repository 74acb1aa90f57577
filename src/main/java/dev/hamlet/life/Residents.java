package dev.hamlet.life;

import dev.hamlet.block.Creature;
import dev.hamlet.building.Building;
import dev.hamlet.geom.Pos;
import dev.hamlet.landscape.GradedLand;
import dev.hamlet.plan.Person;
import dev.hamlet.story.Names;
import dev.hamlet.terrain.LocalMaterials;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Each household as named villagers, in its own house and as far as there are beds. */
public final class Residents {
    private static final int GROWN = 16;

    private Residents() {}

    /** Those who can be found. With no villagers, the living are still found in the books of their homes. */
    public static List<Person> of(GradedLand land, List<Indoors> houses, Names names, boolean asVillagers) {
        List<Person> found = new ArrayList<>();
        for (Indoors house : houses) {
            List<Person> household =
                    land.plan.history().household(house.building().id());
            found.addAll(asVillagers ? moveIn(land, house, household, names) : household);
        }
        return found;
    }

    /** Returns those who were placed. A house with no bed still has its head at home. */
    private static List<Person> moveIn(GradedLand land, Indoors house, List<Person> household, Names names) {
        List<Pos> places = house.bedsides(land.edit);
        if (places.isEmpty() && Indoors.canStand(land.edit, house.threshold())) {
            places = List.of(house.threshold());
        }
        List<Building.Worker> workers = house.building().workers();
        int count = Math.min(household.size(), places.size());
        for (int i = 0; i < count; i++) {
            Person person = household.get(i);
            boolean child = land.plan.history().present() - person.born() < GROWN;
            String profession =
                    child || i >= workers.size() ? "none" : workers.get(i).profession();
            land.edit.spawn(
                    new Creature.Villager(places.get(i), dress(land.materials), profession, names.full(person), child));
        }
        return household.subList(0, count);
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
