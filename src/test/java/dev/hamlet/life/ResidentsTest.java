package dev.hamlet.life;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.Hamlet;
import dev.hamlet.Preset;
import dev.hamlet.Request;
import dev.hamlet.Target;
import dev.hamlet.Village;
import dev.hamlet.anvil.Compound;
import dev.hamlet.anvil.EntityChunk;
import dev.hamlet.anvil.PoiChunk;
import dev.hamlet.block.Sites;
import dev.hamlet.building.Building;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.Parcel;
import dev.hamlet.testworlds.SavedWorld;
import dev.hamlet.walk.Body;
import dev.hamlet.walk.WalkGraph;
import dev.hamlet.world.World;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole villages, read back from their files. */
class ResidentsTest {
    private static final Path VALLEY = Path.of("testworlds/valley");
    private static final Area AREA = new Area(16, 16, 239, 239);

    @TempDir
    Path scratch;

    private record Stored(Pos at, String name, String trade, boolean child, Map<String, Pos> memories) {
        static Stored of(Compound tag) {
            Map<String, Pos> memories = new TreeMap<>();
            Compound all = tag.get("Brain").get("memories").asCompound();
            for (String name : all.names()) {
                int[] xyz = all.get(name).get("value").get("pos").asInts();
                memories.put(name.replace("minecraft:", ""), new Pos(xyz[0], xyz[1], xyz[2]));
            }
            return new Stored(
                    EntityChunk.positionOf(tag).orElseThrow(),
                    tag.get("CustomName").asText().replaceAll("\\{\"text\":|[\"}]", ""),
                    tag.get("VillagerData").get("profession").asText().replace("minecraft:", ""),
                    tag.get("Age").asInt() < 0,
                    memories);
        }
    }

    private static List<Stored> villagers(World world) {
        return AREA.chunks().stream()
                .flatMap(pos -> world.entities(pos).stream())
                .filter(tag -> tag.get("id").asText().equals("minecraft:villager"))
                .map(Stored::of)
                .toList();
    }

    private static Map<Pos, PoiChunk.Entry> tickets(World world) {
        return AREA.chunks().stream()
                .flatMap(pos -> world.poiFiles().orElseThrow().read(pos).stream())
                .flatMap(root -> new PoiChunk(root).entries().stream())
                .collect(Collectors.toMap(PoiChunk.Entry::pos, entry -> entry));
    }

    private static Request request(long seed) {
        return Request.withSeed(seed).area(AREA).set("houses", "24");
    }

    private static Set<Pos> walked(World world, Stored villager) {
        return Body.VILLAGER.in(world).from(villager.at(), pos -> VillagerPaths.manhattan(pos, villager.at()) <= 120);
    }

    @ParameterizedTest
    @EnumSource(Preset.class)
    void eachVillagerKnowsAndGetsToItsOwnSitesAndHoldsTheirTickets(Preset preset) {
        Village village = Hamlet.of(VALLEY).generate(request(2).preset(preset), new Target.Copy(scratch));
        assertThat(village.warnings()).noneMatch(warning -> warning.contains("illager"));
        try (World world = SavedWorld.open(scratch)) {
            List<Stored> villagers = villagers(world);
            Map<Pos, PoiChunk.Entry> tickets = tickets(world);
            Map<Pos, Long> members = villagers.stream()
                    .flatMap(villager -> villager.memories().values().stream())
                    .collect(Collectors.groupingBy(site -> site, Collectors.counting()));
            assertThat(villagers).hasSizeGreaterThan(10);
            Set<Pos> streets = Body.VILLAGER.in(world).from(village.arrival(), pos -> AREA.contains(pos.column()));
            for (Stored villager : villagers) {
                assertThat(streets).contains(villager.at());
                assertThat(villager.memories()).containsKeys("home", "meeting_point");
                assertThat(villager.memories().containsKey("job_site"))
                        .isEqualTo(!Set.of("none", "nitwit").contains(villager.trade()));
                assertThat(villager.trade().equals("none"))
                        .as("only children are undecided")
                        .isEqualTo(villager.child());
                villager.memories().forEach((memory, site) -> {
                    String type =
                            Map.of("home", "home", "meeting_point", "meeting").getOrDefault(memory, villager.trade());
                    assertThat(Sites.typeOf(world.get(site))).contains(type);
                    assertThat(tickets.get(site))
                            .isEqualTo(new PoiChunk.Entry(
                                    site,
                                    type,
                                    (type.equals("meeting") ? 32 : 1)
                                            - members.get(site).intValue()));
                    assertThat(VillagerPaths.manhattan(site, villager.at()))
                            .isLessThan(memory.equals("home") ? 10 : 100);
                    assertThat(streets.stream()
                                    .anyMatch(pos ->
                                            VillagerPaths.manhattan(pos, site) <= (type.equals("meeting") ? 6 : 1)))
                            .as("%s of %s", memory, villager)
                            .isTrue();
                });
            }
            // Nothing else is taken but the barrels, and of those every one.
            Set<Pos> barrels = village.buildings().stream()
                    .flatMap(building -> building.bounds()
                            .area()
                            .points()
                            .flatMap(p -> IntStream.rangeClosed(
                                            building.bounds().minY(),
                                            building.bounds().maxY())
                                    .mapToObj(p::at)))
                    .filter(pos -> world.get(pos).name().equals("barrel"))
                    .collect(Collectors.toSet());
            assertThat(barrels)
                    .isNotEmpty()
                    .allMatch(barrel -> tickets.get(barrel).freeTickets() == 0);
            assertThat(tickets.keySet())
                    .allMatch(site ->
                            members.containsKey(site) || world.get(site).name().equals("barrel"));
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void everyTradeHasItsWorkerAndEachComposterInAFieldAFarmerWhoGetsToItsCrops(long seed) {
        Village village = Hamlet.of(VALLEY).generate(request(seed), new Target.Copy(scratch));
        try (World world = SavedWorld.open(scratch)) {
            List<Stored> workers = villagers(world).stream()
                    .filter(one -> one.memories().containsKey("job_site"))
                    .toList();
            List<Building> trading = village.buildings().stream()
                    .filter(building -> !building.workers().isEmpty())
                    .toList();
            assertThat(workers)
                    .extracting(Stored::trade)
                    .containsAll(trading.stream()
                            .flatMap(building -> building.workers().stream())
                            .map(Building.Worker::profession)
                            .toList());
            for (Building building : trading) {
                String trade = building.workers().get(0).profession();
                if (!building.kind().household().isHome() && !trade.equals("farmer")) {
                    assertThat(workers)
                            .as("the %s of %s", trade, building)
                            .anyMatch(one -> one.trade().equals(trade)
                                    && building.bounds()
                                            .area()
                                            .contains(one.memories()
                                                    .get("job_site")
                                                    .column()));
                }
            }
            List<Parcel> fields = village.plan().parcels().stream()
                    .filter(parcel -> parcel.use() == Parcel.Use.FIELD)
                    .filter(field -> field.columns().stream()
                            .anyMatch(p -> IntStream.rangeClosed(-9, 9)
                                    .anyMatch(up -> world.get(p.at(field.streetY() + up))
                                            .name()
                                            .equals("composter"))))
                    .toList();
            assertThat(fields).isNotEmpty().allSatisfy(field -> {
                Stored farmer = workers.stream()
                        .filter(one -> one.trade().equals("farmer")
                                && field.contains(one.memories().get("job_site").column()))
                        .findFirst()
                        .orElseThrow();
                List<Pos> crops = field.columns().stream()
                        .flatMap(p -> IntStream.rangeClosed(-9, 9).mapToObj(up -> p.at(field.streetY() + up)))
                        .filter(pos -> world.get(pos.below()).name().equals("farmland"))
                        .toList();
                Pos composter = farmer.memories().get("job_site");
                assertThat(crops)
                        .anyMatch(crop -> Area.around(composter.column(), 9).contains(crop.column()));
                Set<Pos> walked = walked(world, farmer);
                assertThat(crops)
                        .allMatch(crop -> Area.around(crop.column(), 3).any(p -> walked.contains(p.at(crop.y()))));
                assertThat(crops)
                        .as("crops under a step")
                        .noneMatch(crop -> Side.ALL.stream()
                                .map(crop.above()::step)
                                .anyMatch(step -> walked.contains(step)
                                        && field.contains(step.column())
                                        && world.get(step.below()).isCube()));
            });
        }
    }

    @Test
    void whenSomeMustBeLeftOutWorkersAndTheChroniclesPeopleStay() {
        Supplier<Request> large = () -> request(1).set("houses", "40");
        Village all = Hamlet.of(VALLEY)
                .generate(large.get().set("villagers", "1000"), new Target.Copy(scratch.resolve("all")));
        Village few =
                Hamlet.of(VALLEY).generate(large.get().set("villagers", "50"), new Target.Copy(scratch.resolve("few")));
        Hamlet.of(VALLEY).generate(large.get(), new Target.Copy(scratch.resolve("usual")));
        try (World crowded = SavedWorld.open(scratch.resolve("all"));
                World quiet = SavedWorld.open(scratch.resolve("few"));
                World usual = SavedWorld.open(scratch.resolve("usual"))) {
            List<Stored> everyone = villagers(crowded);
            List<Stored> kept = villagers(quiet);
            assertThat(everyone).hasSizeGreaterThan(64);
            assertThat(villagers(usual)).hasSize(64);
            assertThat(kept)
                    .hasSize(50)
                    .extracting(Stored::name)
                    .containsAll(everyone.stream()
                            .filter(one -> one.trade().equals("farmer"))
                            .map(Stored::name)
                            .toList());
            assertThat(kept)
                    .extracting(Stored::trade)
                    .containsAll(everyone.stream()
                            .map(Stored::trade)
                            .filter(trade -> !Set.of("none", "nitwit").contains(trade))
                            .toList());
            for (Village village : List.of(all, few)) {
                String chronicle = String.join(" ", village.story().chronicle());
                List<String> named = everyone.stream()
                        .map(Stored::name)
                        .filter(chronicle::contains)
                        .toList();
                assertThat(named).isNotEmpty();
                assertThat(kept).extracting(Stored::name).containsAll(named);
            }
        }
    }

    @Test
    void everyHomeHasABellThatItsChildrenCanClaimToo() {
        Village village = Hamlet.of(VALLEY).generate(request(4).set("houses", "40"), new Target.Copy(scratch));
        try (World world = SavedWorld.open(scratch)) {
            List<Pos> bells = tickets(world).values().stream()
                    .filter(entry -> entry.type().equals("meeting"))
                    .map(PoiChunk.Entry::pos)
                    .toList();
            WalkGraph graph = new WalkGraph(
                    Body.VILLAGER.in(world), List.of(village.arrival()), pos -> AREA.contains(pos.column()));
            assertThat(bells).hasSizeBetween(3, 12);
            for (Building building : village.buildings()) {
                if (!village.plan().history().household(building.id()).isEmpty()) {
                    int[] steps = graph.distances(graph.spotAt(building.door()));
                    assertThat(IntStream.range(0, steps.length)
                                    .filter(spot -> steps[spot] >= 0 && steps[spot] <= 52)
                                    .mapToObj(graph::pos))
                            .as("a bell for %s", building)
                            .anyMatch(pos -> bells.stream().anyMatch(bell -> VillagerPaths.manhattan(pos, bell) <= 6));
                }
            }
        }
    }
}
