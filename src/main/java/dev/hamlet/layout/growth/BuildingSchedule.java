package dev.hamlet.layout.growth;

import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.catalogue.Catalogue;
import dev.hamlet.catalogue.Demand;
import dev.hamlet.catalogue.SettlementType;
import dev.hamlet.geom.Rng;
import dev.hamlet.layout.history.BuildingCauses;
import dev.hamlet.layout.history.Census;
import dev.hamlet.layout.history.Surroundings;
import dev.hamlet.plan.Wishes;
import dev.hamlet.text.TomlSection;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The buildings that are no plain homes. Some are sure: the user or the type asks for them. The rest are openings, which
 * the land and the size allow: a settler may take one up, and if none does, a home takes its place.
 */
final class BuildingSchedule {

    private record Need(BuildingKind kind, Demand.Wanted wanted) {}

    /** One building, and the numbers of buildings between which it falls due. */
    record Order(BuildingKind kind, int earliest, int latest, int quarter, boolean isSure) {
        Order sure() {
            return new Order(kind, earliest, latest, quarter, true);
        }
    }

    static final int CYCLES = 5;

    private final List<Order> orders = new ArrayList<>();
    private final List<Order> byRank;
    private final List<BuildingKind> homes;
    private final SettlementType type;
    private final Wishes wishes;
    private final int size;
    private final Rng rng;

    BuildingSchedule(SettlementType type, int houses, Surroundings land, Wishes wishes, Catalogue catalogue, Rng rng) {
        this.type = type;
        this.wishes = wishes;
        this.rng = rng;
        Map<BuildingKind, Integer> wished = new TreeMap<>(Wishes.ORDER);
        wishes.pins().forEach(pin -> wished.merge(pin.kind(), 1, Integer::sum));
        wishes.kindCounts().forEach(count -> wished.merge(count.kind(), count.buildings(), Math::max));
        List<BuildingKind> own = uncounted(type.homes());
        this.homes = own.isEmpty() ? uncounted(catalogue.roster("homes")) : own;
        int asked = wished.values().stream().mapToInt(Integer::intValue).sum();
        int room = Math.max(0, houses - asked);
        for (Order order : usualOrders(houses, needs(catalogue, land))) {
            if (wished.getOrDefault(order.kind(), 0) > 0) {
                wished.merge(order.kind(), -1, Integer::sum);
                orders.add(order.sure());
            } else if (room > 0 && !wishes.isCounted(order.kind())) {
                room--;
                orders.add(homes.isEmpty() ? order.sure() : order);
            }
        }
        wished.forEach((kind, count) -> {
            for (int i = 0; i < count; i++) {
                int due = Math.max(houses, asked) * (2 * i + 1) / (2 * count + 1);
                orders.add(new Order(kind, due, due, i, true));
            }
        });
        this.byRank = new ArrayList<>(orders);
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
        List<BuildingKind> replaced = new ArrayList<>();
        for (SettlementType.Wanted wanted : type.wanted()) {
            boolean isOverruled = wanted.insteadOf().filter(wishes::isCounted).isPresent()
                    || wishes.kindCounts().contains(new Wishes.Count(wanted.kind(), 0));
            if (wanted.from() <= houses && !isOverruled) {
                Order order = order(wanted.kind(), wanted.due(), 0, houses, 0);
                usual.add(wanted.isSure() ? order.sure() : order);
                wanted.insteadOf().ifPresent(replaced::add);
            }
        }
        int quarters = type.quarters(houses);
        int each = type.core().isPresent() ? (houses + quarters - 1) / quarters : Demand.REPEAT_EVERY;
        List<List<BuildingKind>> trades =
                type.core().map(SettlementType.Core::trades).orElse(List.of());
        for (int quarter = 0; quarter * each < houses; quarter++) {
            int before = quarter * each;
            int part = Math.min(each, houses - before);
            Map<String, Integer> left = new HashMap<>(type.most());
            for (Need need : needs) {
                if (need.wanted().from() <= part
                        && type.least().getOrDefault(need.kind().name(), 0) <= houses
                        && !replaced.remove(need.kind())
                        && left.getOrDefault(need.kind().name(), 1) > 0) {
                    left.computeIfPresent(need.kind().name(), (name, count) -> count - 1);
                    usual.add(order(need.kind(), need.wanted().due(), before, part, quarter));
                }
            }
            if (quarter > 0 && !trades.isEmpty()) {
                for (BuildingKind trade : trades.get((quarter - 1) % trades.size())) {
                    usual.add(order(trade, new TomlSection.Range(0.2, 0.8), before, part, quarter));
                }
            }
        }
        return usual;
    }

    private Order order(BuildingKind kind, TomlSection.Range due, int before, int part, int quarter) {
        double latest = due.high() - (0.9 * rng.nextDouble() - 0.3) * (due.high() - due.low() + 0.08);
        // Whoever writes a kind's file wants to see it built.
        boolean isUsersOwn = !Catalogue.BUILT_IN_NAMES.contains(kind.name());
        return new Order(kind, before + (int) (due.low() * part), before + (int) (latest * part), quarter, isUsersOwn);
    }

    /** All that is not a plain home: the type's own first, in the order of its file. */
    List<Order> orders() {
        return byRank;
    }

    /** Whether they can take the places of plain homes, and the user has not counted any of them. */
    boolean hasRoomFor(List<BuildingKind> kinds) {
        return orders.size() + kinds.size() <= size && kinds.stream().noneMatch(wishes::isCounted);
    }

    /** In place of a plain home. */
    void add(BuildingKind kind) {
        Order order = order(kind, new TomlSection.Range(0.2, 0.6), 0, size, 0).sure();
        byRank.add(order);
        orders.add(order);
        orders.sort(Comparator.comparingInt(Order::latest));
    }

    /** The homes that are built to fill up with; the user has not said how many there are to be. */
    List<BuildingKind> uncounted(List<BuildingKind> kinds) {
        return kinds.stream().filter(home -> !wishes.isCounted(home)).toList();
    }

    /** What is built if there is no room for a kind. */
    Optional<BuildingKind> fallbackFor(BuildingKind kind) {
        return type.wanted().stream()
                .filter(wanted -> wanted.kind().equals(kind) && !wishes.isCounted(kind))
                .flatMap(wanted -> wanted.insteadOf().stream())
                .findFirst();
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

    /** Makes every opening for a kind sure. */
    void promise(BuildingKind kind) {
        orders.replaceAll(order -> order.kind().equals(kind) ? order.sure() : order);
    }

    /** The sure order that is due. Once homes find no more room, all are. */
    Optional<BuildingKind> due(Census census, boolean landIsFull) {
        int built = census.buildings();
        List<Order> sure = orders.stream().filter(Order::isSure).toList();
        return sure.stream()
                .filter(order -> landIsFull
                        || built + sure.size() >= size
                        || built >= order.latest()
                        || (built >= order.earliest()
                                && BuildingCauses.pressing(order.kind(), census).isPresent()))
                .map(Order::kind)
                .findFirst();
    }

    boolean hasSure() {
        return orders.stream().anyMatch(Order::isSure);
    }

    /** What a settler may take up when so many buildings stand. */
    List<BuildingKind> openings(int built) {
        return orders.stream()
                .filter(order -> !order.isSure() && built >= order.earliest())
                .map(Order::kind)
                .distinct()
                .toList();
    }

    /** Strikes off one order for the kind: a sure one, if it has any. */
    void take(BuildingKind kind) {
        orders.stream()
                .filter(order -> order.kind().equals(kind))
                .min(Comparator.comparing(order -> !order.isSure()))
                .ifPresent(orders::remove);
    }

    /** Whether one more home leaves a place for every order. */
    boolean hasPlaceForHome(int built) {
        return built + orders.size() < size;
    }

    /** Gives up the opening that has waited longest, and returns its kind. */
    Optional<BuildingKind> lapse() {
        Optional<Order> oldest =
                orders.stream().filter(order -> !order.isSure()).findFirst();
        oldest.ifPresent(orders::remove);
        return oldest.map(Order::kind);
    }

    /** A home to fill up with: the larger while the centre is filling, the lesser later. */
    Optional<BuildingKind> home(int buildings) {
        return buildings >= size || homes.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        homes.get(rankAt(Math.max(1 - size / 20.0, buildings / (double) size), homes.size(), rng)));
    }

    /** Of so many homes, largest first, the one for a place so far from the centre to the edge; give or take a little. */
    static int rankAt(double out, int ranks, Rng rng) {
        return Math.max(0, Math.min(ranks - 1, (int) (ranks * (out + 0.4 * (rng.nextDouble() - 0.5)))));
    }

    /** The smallest home that is not counted, for where a larger one found no room. */
    Optional<BuildingKind> leastHome() {
        return homes.isEmpty() ? Optional.empty() : Optional.of(homes.get(homes.size() - 1));
    }
}
