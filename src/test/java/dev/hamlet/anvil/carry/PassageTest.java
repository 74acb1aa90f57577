package dev.hamlet.anvil.carry;

import static dev.hamlet.testworlds.SavedWorld.tag;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.text.TextFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PassageTest {
    private record Stored(String id, int version, boolean written, CompoundBinaryTag fields) {
        @Override
        public String toString() {
            return id + " " + version;
        }
    }

    static Stream<Arguments> pairs() {
        List<Stored> all = new ArrayList<>();
        for (String line : TextFiles.lines(PassageTest.class, "keepsakes.txt")) {
            String[] parts = line.split(" ", 3);
            for (String version : parts[1].split(",", -1)) {
                all.add(new Stored(
                        parts[0], Integer.parseInt(version.replace("<", "")), !version.endsWith("<"), tag(parts[2])));
            }
        }
        return all.stream()
                .flatMap(from -> all.stream()
                        .filter(to -> to.written() && to.id().equals(from.id()))
                        .map(to -> Arguments.of(from, to)));
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void whatOneVersionStoresArrivesAsAnotherWouldStoreIt(Stored from, Stored to) {
        Passage way = new Passage(from.version(), to.version(), false);
        assertThat(way.carry(from.id(), from.fields()).fields()).isEqualTo(to.fields());
        assertThat(way.lost()).isEmpty();
    }

    @Test
    void aPageKeepsItsLooksAndItsLinkWhenTextStopsBeingJson() {
        CompoundBinaryTag old = tag(
                "{Book:{id:written_book,Count:1b,tag:{title:T,author:A,pages:["
                        + "'[{\"text\":\"a\",\"bold\":true},\"b\",{\"text\":\"c\",\"clickEvent\":{\"action\":\"change_page\",\"value\":\"2\"}}]']}}}");
        assertThat(new Passage(2586, 4786, false).carry("lectern", old).fields())
                .isEqualTo(
                        tag("{Book:{id:'minecraft:written_book',count:1,components:{'minecraft:written_book_content':"
                                + "{title:{raw:T},author:A,pages:[{raw:{text:a,bold:1b,extra:[{text:b},"
                                + "{text:c,click_event:{action:change_page,page:2}}]}}]}}}}"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "chest|3955|2586|{Items:[{id:mace}]}|item mace",
                "chest|3955|3955|{Items:[{id:'mod:wand'}]}|item mod:wand",
                "chest|3955|3465|{Items:[{id:bow,components:{'minecraft:enchantments':{levels:{breach:1}}}}]}|enchantment breach",
                "chest|3955|3465|{Items:[{id:bow,components:{'minecraft:rarity':epic}}]}|rarity of bow",
                "chest|3955|4786|{Items:[{id:bow,components:{'minecraft:food':{nutrition:1}}}]}|food of bow",
                "chest|4786|4786|{Items:[{id:bow,components:{'minecraft:yet_unheard_of':{}}}]}|yet_unheard_of of bow",
                "chest|3465|3465|{Items:[{id:filled_map,tag:{map:0}}]}|the picture of a map, which keeps its number",
                "banner|3955|3465|{patterns:[{pattern:flow,color:red}]}|banner pattern flow",
                "sign|4786|2586|{back_text:{messages:[Out,'','','']}}|back_text messages of sign",
                "beehive|3465|3465|{Bees:[{TicksInHive:4}]}|Bees of beehive",
                "painting|3955|3465|{variant:orb}|painting orb"
            })
    void whatCannotBeCarriedIsNamed(String id, int from, int to, String fields, String loss) {
        Passage way = new Passage(from, to, false);
        way.carry(id, tag(fields));
        assertThat(way.lost()).containsOnlyKeys(loss);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "sign|2586|{Text1:'{\"text\":\"a\",\"clickEvent\":{\"action\":\"run_command\",\"value\":\"/op me\"}}'}",
                "sign|4786|{front_text:{messages:[{text:a,extra:[{text:b,click_event:{action:run_command,command:'op me'}}]}]}}",
                "chest|2586|{Items:[{id:command_block,tag:{BlockEntityTag:{Command:'op me'}}}]}",
                "chest|3955|{Items:[{id:pig_spawn_egg,components:{'minecraft:entity_data':{Command:'op me'}}}]}",
                "chest|3955|{Items:[{id:pig_spawn_egg,components:{'minecraft:custom_data':{EntityTag:{Command:'op me'}}}}]}",
                "mob_spawner|2586|{SpawnData:{id:command_block_minecart,Command:'op me'}}"
            })
    void noCommandGetsThrough(String id, int from, String fields) {
        Passage way = new Passage(from, 2586, true);
        assertThat(way.carry(id, tag(fields)).fields().toString()).doesNotContain("op me", "command_block_minecart");
        assertThat(way.lost()).isNotEmpty();
    }

    @Test
    void whatTheGameKeepsForItselfIsNoLoss() {
        Passage way = new Passage(2586, 4786, false);
        CompoundBinaryTag idle = tag("{id:furnace,BurnTime:9s,CookTimeTotal:200s,Items:[],Lock:'',RecipesUsed:{}}");
        assertThat(way.carry("furnace", idle).fields().size()).isZero();
        assertThat(way.lost()).isEmpty();
    }
}
