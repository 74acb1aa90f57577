package dev.hamlet.layout.growth;

import dev.hamlet.geom.Rng;
import dev.hamlet.layout.history.BuildingCauses;
import dev.hamlet.layout.history.Census;
import dev.hamlet.layout.history.Surroundings;
import dev.hamlet.plan.Purpose;
import dev.hamlet.plan.Wishes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Which buildings a village wants, by its size, its land and the user's wishes, and when each falls due. */
final class BuildingSchedule {
    /**
     * A building that a village of this size wants.
     *
     * @param earliest how much of the village must stand before a pressing need calls it up
     * @param latest how much stands when it is built in any case
     */
    private record Need(int from, Purpose purpose, double earliest, double latest) {}

    private record Order(Purpose purpose, int earliest, int latest) {}

    static final int CYCLES = 5;

    private static final List<Need> EVERYWHERE = List.of(
            new Need(3, Purpose.TAVERN, 0.07, 0.2),
            new Need(4, Purpose.FARMHOUSE, 0.03, 0.06),
            new Need(5, Purpose.SMITHY, 0.1, 0.18),
            new Need(6, Purpose.CHURCH, 0.1, 0.35),
            new Need(7, Purpose.BAKERY, 0.2, 0.3),
            new Need(9, Purpose.BARN, 0.3, 0.65),
            new Need(10, Purpose.MARKET, 0.18, 0.4),
            new Need(11, Purpose.HOSPITAL, 0.22, 0.5),
            new Need(12, Purpose.LIBRARY, 0.45, 0.6),
            new Need(14, Purpose.WINDMILL, 0.6, 0.72),
            new Need(15, Purpose.WATCHTOWER, 0.4, 0.8),
            new Need(19, Purpose.SCHOOL, 0.25, 0.5),
            new Need(24, Purpose.FARMHOUSE, 0.5, 0.75),
            new Need(34, Purpose.MARKET, 0.55, 0.7));

    /** A larger village has all its needs again for each further this many buildings. */
    private static final int REPEAT_EVERY = 60;

    private final List<Order> orders = new ArrayList<>();
    private final List<Purpose> homes = new ArrayList<>(List.of(Purpose.COTTAGE, Purpose.TOWN_HOUSE));
    private final int size;
    private final Rng rng;

    BuildingSchedule(int houses, Surroundings land, Wishes wishes, Rng rng) {
        this.rng = rng;
        Map<Purpose, Integer> wished = new EnumMap<>(Purpose.class);
        wishes.pins().forEach(pin -> wished.merge(pin.purpose(), 1, Integer::sum));
        wishes.counts().forEach((purpose, count) -> wished.merge(purpose, count, Math::max));
        homes.removeAll(wishes.counts().keySet());
        int asked = wished.values().stream().mapToInt(Integer::intValue).sum();
        int room = Math.max(0, houses - asked);
        for (Order order : usualOrders(houses, land)) {
            if (wished.getOrDefault(order.purpose(), 0) > 0) {
                wished.merge(order.purpose(), -1, Integer::sum);
                orders.add(order);
            } else if (room > 0 && !wishes.counts().containsKey(order.purpose())) {
                room--;
                orders.add(order);
            }
        }
        wished.forEach((purpose, count) -> {
            for (int i = 0; i < count; i++) {
                int due = Math.max(houses, asked) * (2 * i + 1) / (2 * count + 1);
                orders.add(new Order(purpose, due, due));
            }
        });
        orders.sort(Comparator.comparingInt(Order::latest));
        this.size = orders.size() + (homes.isEmpty() ? 0 : room);
    }

    private List<Order> usualOrders(int houses, Surroundings land) {
        List<Order> usual = new ArrayList<>();
        for (int before = 0; before < houses; before += REPEAT_EVERY) {
            int part = Math.min(REPEAT_EVERY, houses - before);
            for (Need need :
                    Stream.concat(EVERYWHERE.stream(), trades(land).stream()).toList()) {
                if (need.from() <= part) {
                    double latest =
                            need.latest() - (0.9 * rng.nextDouble() - 0.3) * (need.latest() - need.earliest() + 0.08);
                    usual.add(new Order(
                            need.purpose(), before + (int) (need.earliest() * part), before + (int) (latest * part)));
                }
            }
        }
        return usual;
    }

    /** Trades follow the land: fishers the water, farmers the soil, and smiths the rock. */
    private static List<Need> trades(Surroundings land) {
        List<Need> trades = new ArrayList<>();
        if (land.water() > 0.01) {
            trades.add(new Need(land.water() > 0.1 ? 8 : 13, Purpose.FISHER_HUT, 0.1, 0.25));
        }
        if (land.water() > 0.15) {
            trades.add(new Need(22, Purpose.FISHER_HUT, 0.4, 0.6));
        }
        if (land.water() > 0.3) {
            trades.add(new Need(32, Purpose.FISHER_HUT, 0.7, 0.85));
        }
        if (land.soil() > 0.25) {
            trades.add(new Need(30, Purpose.BARN, 0.76, 0.85));
            trades.add(new Need(36, Purpose.FARMHOUSE, 0.7, 0.82));
        }
        if (land.soil() > 0.7) {
            trades.add(new Need(42, Purpose.FARMHOUSE, 0.85, 0.95));
        }
        if (land.rock() > 0.2) {
            trades.add(new Need(26, Purpose.SMITHY, 0.5, 0.7));
        }
        return trades;
    }

    int size() {
        return size;
    }

    int cycleAt(int buildings) {
        return Math.min(CYCLES - 1, buildings * CYCLES / Math.max(1, size));
    }

    int count(Purpose purpose) {
        return (int) orders.stream().filter(order -> order.purpose() == purpose).count();
    }

    /** Takes the order that is due. Once homes find no more room, all are. */
    Optional<Purpose> nextOrder(Census census, boolean landIsFull) {
        int built = census.buildings();
        for (int i = 0; i < orders.size(); i++) {
            Order order = orders.get(i);
            if (landIsFull
                    || built + orders.size() >= size
                    || built >= order.latest()
                    || (built >= order.earliest()
                            && BuildingCauses.pressing(order.purpose(), census).isPresent())) {
                return Optional.of(orders.remove(i).purpose());
            }
        }
        return Optional.empty();
    }

    /** A home to fill up with: town houses while the centre is filling, cottages later. */
    Optional<Purpose> home(int buildings) {
        if (buildings >= size || homes.size() < 2) {
            return buildings >= size ? Optional.empty() : homes.stream().findFirst();
        }
        return Optional.of(
                size >= 10 && rng.chance(0.95 - 0.3 * cycleAt(buildings)) ? Purpose.TOWN_HOUSE : Purpose.COTTAGE);
    }

    /** The smallest home that is not counted, for where a larger one found no room. */
    Optional<Purpose> leastHome() {
        return homes.stream().findFirst();
    }
}
