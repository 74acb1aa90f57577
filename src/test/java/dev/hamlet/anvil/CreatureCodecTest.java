package dev.hamlet.anvil;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.block.Creature;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CreatureCodecTest {
    private static final Pos AT = new Pos(1, 70, -3);

    private static List<Tag> herd(String species, String biome, int version) {
        Rng rng = new Rng(7);
        return IntStream.range(0, 400)
                .mapToObj(i -> CreatureCodec.encode(
                        new Creature.Animal(AT, species, biome), new UUID(rng.nextLong(), i), version))
                .toList();
    }

    private static Tag villager(String trade, int version) {
        Creature.Memories memories =
                new Creature.Memories(Optional.of(AT), Optional.of(AT.up(1)), Optional.of(AT.up(2)));
        return CreatureCodec.encode(
                new Creature.Villager(AT, "plains", trade, "Ann", false, memories),
                new UUID(1, 2),
                version,
                Optional.of("pack:caves"));
    }

    @ParameterizedTest
    @CsvSource({
        "cow,taiga,4325,minecraft:cold",
        "pig,snowy_plains,4790,minecraft:cold",
        "chicken,windswept_savanna,4671,minecraft:warm",
        "cow,eroded_badlands,4790,minecraft:warm",
        "cow,swamp,4790,minecraft:temperate",
        "cow,cherry_grove,4790,minecraft:temperate",
        "cow,mod:moor,4790,minecraft:temperate",
        "cow,taiga,4189,''"
    })
    void livestockIsOfTheBreedOfItsLand(String species, String biome, int version, String variant) {
        assertThat(herd(species, biome, version))
                .allMatch(tag -> tag.get("variant").asText().equals(variant));
    }

    @ParameterizedTest
    @CsvSource({"plains,4790,0", "desert,4790,12", "grove,4790,15", "desert,4189,0", "taiga,1631,0"})
    void fourSheepInFiveHaveTheColourOfTheirLand(String biome, int version, int colour) {
        assertThat(herd("sheep", biome, version).stream()
                        .filter(tag -> tag.get("Color").asInt() == colour)
                        .count())
                .isBetween(300L, 355L);
    }

    @Test
    void catsLlamasAndRabbitsDiffer() {
        assertThat(herd("cat", "plains", 3955).stream()
                        .map(tag -> tag.get("variant").asText())
                        .distinct())
                .hasSize(10)
                .doesNotContain("minecraft:all_black");
        assertThat(herd("cat", "plains", 2586).stream()
                        .map(tag -> tag.get("CatType").asInt())
                        .distinct())
                .hasSize(10);
        assertThat(herd("llama", "plains", 2586).stream()
                        .map(tag -> tag.get("Variant").asInt()))
                .containsOnly(0, 1, 2, 3);
        assertThat(herd("rabbit", "snowy_tundra", 2586).stream()
                        .map(tag -> tag.get("RabbitType").asInt()))
                .containsOnly(1, 3);
        assertThat(herd("rabbit", "desert", 2586).stream()
                        .map(tag -> tag.get("RabbitType").asInt()))
                .containsOnly(4);
    }

    @ParameterizedTest
    @CsvSource({
        "2230,Attributes,Name,Base,generic.maxHealth",
        "3839,Attributes,Name,Base,minecraft:generic.max_health",
        "3955,attributes,id,base,minecraft:generic.max_health",
        "4189,attributes,id,base,minecraft:max_health"
    })
    void aDonkeyHasFifteenToThirtyHealth(int version, String list, String id, String base, String name) {
        List<Tag> attributes = herd("donkey", "plains", version).stream()
                .map(tag -> tag.get(list).asList().get(0))
                .toList();
        assertThat(attributes).allMatch(attribute -> attribute.get(id).asText().equals(name));
        assertThat(attributes.stream()
                        .map(attribute -> attribute.get(base).asDouble())
                        .distinct())
                .hasSizeGreaterThan(12)
                .allMatch(health -> health >= 15 && health <= 30);
    }

    @ParameterizedTest
    @CsvSource({"1976,false", "2230,false", "2586,true", "4790,true"})
    void memoriesHaveTheShapeOfTheirVersionAndNameTheirDimension(int version, boolean wrapped) {
        Tag villager = villager("mason", version);
        Tag memory = villager.get("Brain").get("memories").get("minecraft:job_site");
        Tag place = wrapped ? memory.get("value") : memory;
        assertThat(place.get("pos").asInts()).containsExactly(1, 71, -3);
        assertThat(place.get("dimension").asText()).isEqualTo("pack:caves");
        assertThat(VillagerCodec.claims(villager.asCompound())).containsExactly(AT, AT.up(1), AT.up(2));
        assertThat(villager.get("CanPickUpLoot")).isEqualTo(Tag.ofByte(1));
    }

    @Test
    void beforeBellsAndBedsATradeIsACareerWithItsOffers() {
        Tag shepherd = villager("shepherd", 1631);
        assertThat(Stream.of("Profession", "Career", "CareerLevel")
                        .map(name -> shepherd.get(name).asInt()))
                .containsExactly(0, 3, 1);
        assertThat(shepherd.get("Offers")
                        .get("Recipes")
                        .asList()
                        .get(0)
                        .get("buy")
                        .get("id")
                        .asText())
                .isEqualTo("minecraft:white_wool");
        assertThat(shepherd.get("Brain").isPresent()).isFalse();
        assertThat(villager("nitwit", 1631).get("Profession").asInt()).isEqualTo(5);
    }
}
