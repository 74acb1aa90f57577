package dev.hamlet.layout.growth;

import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.catalogue.Catalogue;
import dev.hamlet.catalogue.Demand;
import dev.hamlet.geom.Rng;
import dev.hamlet.layout.history.BuildingCauses;
import dev.hamlet.layout.history.Census;
import dev.hamlet.layout.history.Surroundings;
import dev.hamlet.plan.Wishes;
import dev.hamlet.text.TomlSection;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Which buildings a village wants, by its size, its land and the user's wishes, and when each falls due. */
final class BuildingSchedule {

    private record Need(BuildingKind kind, Demand.Wanted wanted) {}

    private record Order(BuildingKind kind, int earliest, int latest) {}

    static final int CYCLES = 5;

    private final List<Order> orders = new ArrayList<>();
    private final List<BuildingKind> homes;
    private final int size;
    private final Rng rng;

    BuildingSchedule(int houses, Surroundings land, Wishes wishes, Catalogue catalogue, Rng rng) {
        this.rng = rng;
        Map<BuildingKind, Integer> wished = new TreeMap<>(Wishes.ORDER);
        wishes.pins().forEach(pin -> wished.merge(pin.kind(), 1, Integer::sum));
        wishes.kindCounts().forEach(count -> wished.merge(count.kind(), count.buildings(), Math::max));
        this.homes = catalogue.roster("homes").stream()
                .filter(home -> !wishes.isCounted(home))
                .toList();
        int asked = wished.values().stream().mapToInt(Integer::intValue).sum();
        int room = Math.max(0, houses - asked);
        for (Order order : usualOrders(houses, needs(catalogue, land))) {
            if (wished.getOrDefault(order.kind(), 0) > 0) {
                wished.merge(order.kind(), -1, Integer::sum);
                orders.add(order);
            } else if (room > 0 && !wishes.isCounted(order.kind())) {
                room--;
                orders.add(order);
            }
        }
        wished.forEach((kind, count) -> {
            for (int i = 0; i < count; i++) {
                int due = Math.max(houses, asked) * (2 * i + 1) / (2 * count + 1);
                orders.add(new Order(kind, due, due));
            }
        });
        orders.sort(Comparator.comparingInt(Order::latest));
        this.size = orders.size() + (homes.isEmpty() ? 0 : room);
    }

    /** What every village wants, from the smallest up, and then the trades that follow the land. */
    private static List<Need> needs(Catalogue catalogue, Surroundings land) {
        return catalogue.kinds().stream()
                .flatMap(kind ->
                        kind.demand().wanted().stream().filter(land::suits).map(wanted -> new Need(kind, wanted)))
                .sorted(Comparator.comparing((Need need) -> need.wanted().land())
                        .thenComparingInt(need -> need.wanted().from()))
                .toList();
    }

    private List<Order> usualOrders(int houses, List<Need> needs) {
        List<Order> usual = new ArrayList<>();
        for (int before = 0; before < houses; before += Demand.REPEAT_EVERY) {
            int part = Math.min(Demand.REPEAT_EVERY, houses - before);
            for (Need need : needs) {
                if (need.wanted().from() <= part) {
                    TomlSection.Range due = need.wanted().due();
                    double latest = due.high() - (0.9 * rng.nextDouble() - 0.3) * (due.high() - due.low() + 0.08);
                    usual.add(
                            new Order(need.kind(), before + (int) (due.low() * part), before + (int) (latest * part)));
                }
            }
        }
        return usual;
    }

    int size() {
        return size;
    }

    int cycleAt(int buildings) {
        return Math.min(CYCLES - 1, buildings * CYCLES / Math.max(1, size));
    }

    int count(BuildingKind kind) {
        return (int) orders.stream().filter(order -> order.kind().equals(kind)).count();
    }

    /** Takes the order that is due. Once homes find no more room, all are. */
    Optional<BuildingKind> nextOrder(Census census, boolean landIsFull) {
        int built = census.buildings();
        for (int i = 0; i < orders.size(); i++) {
            Order order = orders.get(i);
            if (landIsFull
                    || built + orders.size() >= size
                    || built >= order.latest()
                    || (built >= order.earliest()
                            && BuildingCauses.pressing(order.kind(), census).isPresent())) {
                return Optional.of(orders.remove(i).kind());
            }
        }
        return Optional.empty();
    }

    /** A home to fill up with: the larger while the centre is filling, the least later. */
    Optional<BuildingKind> home(int buildings) {
        if (buildings >= size || homes.size() < 2) {
            return buildings >= size ? Optional.empty() : leastHome();
        }
        return Optional.of(homes.get(size >= 10 && rng.chance(0.95 - 0.3 * cycleAt(buildings)) ? 1 : 0));
    }

    /** The smallest home that is not counted, for where a larger one found no room. */
    Optional<BuildingKind> leastHome() {
        return homes.stream().findFirst();
    }
}
