package dev.hamlet.story;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.Construction;
import dev.hamlet.Hamlet;
import dev.hamlet.Land;
import dev.hamlet.OpenWorld;
import dev.hamlet.Preset;
import dev.hamlet.Request;
import dev.hamlet.Target;
import dev.hamlet.Village;
import dev.hamlet.catalogue.Catalogue;
import dev.hamlet.geom.Area;
import dev.hamlet.settings.Settings;
import dev.hamlet.testworlds.SavedWorld;
import dev.hamlet.testworlds.Scene;
import dev.hamlet.text.TextFiles;
import dev.hamlet.world.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrueStoryTest {
    private static final Path VALLEY = Path.of("testworlds/valley");
    private static final Pattern CAPITALISED = Pattern.compile("[A-Z][\\w']*( [A-Z][\\w']*)*");
    private static final Pattern YEAR = Pattern.compile("(?i)year (\\d+)");
    private static final Set<String> PLAIN_WORDS = Pattern.compile("[A-Za-z']+")
            .matcher(TextFiles.resource(Phrasebook.class, "chronicle.txt") + " she her his "
                    + Catalogue.BUILT_IN_NAMES.stream().map(Catalogue::source).toList()
                    + IntStream.rangeClosed(1, 20)
                            .mapToObj(Phrasebook.of(Settings.DEFAULTS, Catalogue.builtIn())::number)
                            .toList())
            .results()
            .map(word -> word.group().toLowerCase(Locale.ROOT))
            .collect(Collectors.toSet());

    @TempDir
    Path scratch;

    /** The names in a text, found by their capitals alone. */
    private static List<String> namesIn(String text) {
        List<String> names = new ArrayList<>();
        Matcher run = CAPITALISED.matcher(text);
        while (run.find()) {
            String[] words = run.group().split(" ", 2);
            boolean opensSentence =
                    text.substring(0, run.start()).matches("(?s).*([.!?] +|\n)|") || words[0].equals("I");
            boolean plain = opensSentence && PLAIN_WORDS.contains(words[0].toLowerCase(Locale.ROOT));
            if (!plain || words.length > 1) {
                names.add((plain ? words[1] : run.group()).replaceAll("'s$| I$", ""));
            }
        }
        names.removeIf("I"::equals);
        return names;
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23})
    void allThatAChronicleNamesIsInTheWrittenWorldAndItsDatesAreInOrder(int seed) {
        Preset preset = seed < 12 ? Preset.HAMLET : List.of(Preset.values()).get(seed % 6);
        Village village = Hamlet.of(VALLEY)
                .generate(
                        Request.withSeed(seed)
                                .area(new Area(16, 16, 239, 239))
                                .preset(preset)
                                .set("houses", "" + (12 + seed)),
                        new Target.Copy(scratch));
        try (World world = SavedWorld.open(scratch)) {
            Inscriptions found = new Inscriptions(world, village.area());
            List<String> pages = found.books.entrySet().stream()
                    .filter(book -> world.get(book.getKey().up(2)).name().equals("bell")
                            && found.lecternBooks.contains(book.getValue()))
                    .map(Map.Entry::getValue)
                    .findFirst()
                    .orElseThrow();
            assertThat(pages).hasSizeBetween(3, 12);
            assertThat(pages)
                    .allSatisfy(page -> assertThat(Typesetter.lines(page, Typesetter.PAGE_WIDTH))
                            .hasSizeLessThan(15));
            String told = String.join(" ", pages).split("\n\n", 2)[1];
            List<String> there = Stream.concat(found.signs.stream(), found.villagers.values().stream())
                    .toList();
            assertThat(namesIn(told))
                    .hasSizeGreaterThan(10)
                    .allSatisfy(name ->
                            assertThat(there).as(name).anyMatch(text -> (" " + text + " ").contains(" " + name + " ")));
            assertThat(YEAR.matcher(told).results().map(year -> Integer.valueOf(year.group(1))))
                    .hasSizeGreaterThan(2)
                    .isSorted();
            assertThat(told).doesNotContain("{", "}");
        }
    }

    @Test
    void householdsLiveInTheirOwnHousesAndKeepABookThere() {
        Request request = Request.withSeed(5).type("village");
        try (OpenWorld open = Hamlet.of(VALLEY).open()) {
            Land land = open.survey(request);
            Construction built = land.build(land.plan(request));
            Village village = built.commit(new Target.Copy(scratch));
            try (World world = SavedWorld.open(scratch)) {
                Inscriptions found = new Inscriptions(world, village.area());
                for (Story.House house : built.works().story().houses()) {
                    Area bounds = village.buildings().stream()
                            .filter(b -> b.id() == house.plotId())
                            .findFirst()
                            .orElseThrow()
                            .bounds()
                            .area();
                    List<String> inside = found.villagers.keySet().stream()
                            .filter(pos -> bounds.contains(pos.column()))
                            .map(found.villagers::get)
                            .toList();
                    assertThat(house.household()).containsAll(inside);
                    assertThat(inside.isEmpty()).isEqualTo(house.household().isEmpty());
                    assertThat(house.narration()).contains(house.name());
                    assertThat(found.signs).anyMatch(sign -> sign.startsWith(house.name()));
                    assertThat(found.books.keySet()).as(house.name()).anyMatch(pos -> bounds.contains(pos.column()));
                }
                assertThat(found.messages).isEmpty();
                assertThat(found.signs).anyMatch(sign -> sign.contains("died year"));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1631, 2586, 3465, 3955, 4325, 4790})
    void textStaysTextInEveryVersion(int version) throws IOException {
        String name = "\"},{\"selector\":\"@a\\";
        String narration = "§k @e \\n 'x' 村 😀 \"},\"clickEvent\":{\"action\":\"run_command\"}";
        Path words = Files.writeString(
                scratch.resolve("words.txt"),
                "[about]\n" + narration + "\n[woman] Ἑλένη\"\n[man] Ἑλένη\"\n[surname] @p\\");
        Path root = SavedWorld.write(scratch.resolve("world"), Scene.flat(10), version);
        Village village = Hamlet.of(root)
                .generate(
                        Request.withSeed(1)
                                .name(name + "\r\nB")
                                .set("houses", "5")
                                .set("story.plates", "true")
                                .set("story.words", words.toString()),
                        new Target.InPlace());
        try (World world = SavedWorld.open(root)) {
            Inscriptions found = new Inscriptions(world, village.area());
            String shown = narration.replace('§', '⸹');
            assertThat(found.signs).anyMatch(sign -> sign.replace(" ", "").startsWith(name + "B"));
            assertThat(found.villagers.values()).isNotEmpty().containsOnly("Ἑλένη\" @p\\");
            assertThat(found.books.values()).anyMatch(pages -> pages.get(0).startsWith(shown));
            assertThat(found.messages).hasSizeGreaterThan(3).allSatisfy((pos, message) -> {
                assertThat(message).startsWith(shown);
                assertThat(world.get(pos.above()).name()).isEqualTo("stone_pressure_plate");
            });
        }
    }
}
