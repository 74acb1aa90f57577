package dev.hamlet.story;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.Construction;
import dev.hamlet.Hamlet;
import dev.hamlet.Land;
import dev.hamlet.OpenWorld;
import dev.hamlet.Request;
import dev.hamlet.Target;
import dev.hamlet.Village;
import dev.hamlet.block.Creature;
import dev.hamlet.catalogue.Catalogue;
import dev.hamlet.geom.Area;
import dev.hamlet.metrics.PlacedText;
import dev.hamlet.plan.Event;
import dev.hamlet.plan.History;
import dev.hamlet.plan.Mark;
import dev.hamlet.plan.Plan;
import dev.hamlet.settings.Settings;
import dev.hamlet.testworlds.SavedWorld;
import dev.hamlet.testworlds.Scene;
import dev.hamlet.text.TextFiles;
import dev.hamlet.world.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TrueStoryTest {
    private static final Path VALLEY = Path.of("testworlds/valley");
    private static final Path COAST = Path.of("testworlds/coast");
    private static final Pattern GRAVE = Pattern.compile("(?s)(\\w+)\\s\\w+\\ndied year (\\d+).*");
    private static final Pattern CAPITALISED = Pattern.compile("[A-Z][\\w']*( [A-Z][\\w']*)*");
    private static final Pattern YEAR = Pattern.compile("(?i)year (\\d+)");
    private static final Set<String> PLAIN_WORDS = Pattern.compile("[A-Za-z']+")
            .matcher(TextFiles.resource(Phrasebook.class, "chronicle.txt")
                    + TextFiles.resource(Phrasebook.class, "households.txt") + " she her his "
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
            String before = text.substring(Math.max(0, run.start() - 4), run.start());
            boolean opensSentence = before.matches("(?s).*(([.!?]|\\d:) +|\n)|") || words[0].equals("I");
            boolean plain = opensSentence && PLAIN_WORDS.contains(words[0].toLowerCase(Locale.ROOT));
            if (!plain || words.length > 1) {
                names.add((plain ? words[1] : run.group()).replaceAll("'s$| I$", ""));
            }
        }
        names.removeIf("I"::equals);
        return names;
    }

    static Stream<Arguments> places() {
        return Stream.of(
                Arguments.of(VALLEY, "type=village houses=5"),
                Arguments.of(VALLEY, "type=village houses=30 style=timber story.plates=true"),
                Arguments.of(VALLEY, "type=town houses=120 story.plates=true"),
                Arguments.of(COAST, "type=port houses=30"),
                Arguments.of(COAST, "type=castle houses=20"),
                Arguments.of(COAST, "type=mine houses=20"),
                Arguments.of(VALLEY, "preset=settlers houses=20"),
                Arguments.of(VALLEY, "preset=leiden houses=14"));
    }

    @ParameterizedTest
    @MethodSource("places")
    void noSignBookOrPlateIsFalse(Path world, String settings) {
        Request request = Request.withSeed(Long.getLong("storySeed", 1)).area(Area.sized(0, 0, 256, 256));
        Stream.of(settings.split(" ")).map(pair -> pair.split("=", 2)).forEach(pair -> request.set(pair[0], pair[1]));
        try (OpenWorld open = Hamlet.of(world).open()) {
            Land land = open.survey(request);
            Reader reader = new Reader(land.build(land.plan(request)));
            reader.findsAllThatIsNamed();
            reader.findsDatesInOrderAndTheDeadAtRest();
            reader.findsDoorSignsTrue();
            reader.findsNothingSaidTooOften();
            reader.findsTheMarksTold();
        }
    }

    /** Holds every text to what stands and who lives. */
    private static final class Reader {
        private final Village village;
        private final List<PlacedText> texts;
        private final List<String> signs;
        private final List<String> villagers;
        private final String chronicle;
        private final List<String> prose;

        Reader(Construction built) {
            this.village = built.village();
            this.texts = built.texts();
            this.signs = on(PlacedText.Medium.SIGN)
                    .map(text -> text.replace('\n', ' '))
                    .toList();
            this.villagers = built.works().edit().creatures().stream()
                    .flatMap(one ->
                            one instanceof Creature.Villager villager ? Stream.of(villager.name()) : Stream.empty())
                    .toList();
            String whole = Typesetter.joined(village.story().chronicle());
            this.chronicle = whole.split("\n", 2)[1];
            assertThat(on(PlacedText.Medium.BOOK)).contains(whole);
            assertThat(village.story().chronicle()).hasSizeBetween(2, Chronicle.MOST_PAGES);
            this.prose = Stream.concat(on(PlacedText.Medium.BOOK), on(PlacedText.Medium.PLATE))
                    .filter(text -> !text.equals(whole))
                    .toList();
        }

        private Stream<String> on(PlacedText.Medium medium) {
            return texts.stream().filter(text -> text.on() == medium).map(PlacedText::text);
        }

        private static boolean isAmong(String name, List<String> texts) {
            return texts.stream().anyMatch(text -> (" " + text + " ").contains(" " + name + " "));
        }

        void findsAllThatIsNamed() {
            List<String> there =
                    Stream.concat(signs.stream(), villagers.stream()).toList();
            assertThat(namesIn(chronicle)).hasSizeGreaterThan(5).allMatch(name -> isAmong(name, there));
            List<String> housed = village.story().houses().stream()
                    .flatMap(house -> Stream.concat(house.household().stream(), Stream.of(house.name())))
                    .toList();
            assertThat(prose).isNotEmpty();
            for (String text : prose) {
                assertThat(namesIn(text))
                        .as(text)
                        .allMatch(name -> isAmong(name, there)
                                || isAmong(name, housed)
                                || text.contains(name + " has gone")
                                || text.contains(name + " left"));
            }
            assertThat(chronicle + prose).doesNotContain("{", "}", " village", " a a", " a i");
        }

        void findsDatesInOrderAndTheDeadAtRest() {
            Map<String, Integer> buried = new HashMap<>();
            on(PlacedText.Medium.SIGN)
                    .map(GRAVE::matcher)
                    .filter(Matcher::matches)
                    .forEach(grave -> buried.merge(grave.group(1), Integer.valueOf(grave.group(2)), Math::max));
            assertThat(villagers).noneMatch(name -> buried.containsKey(name.split(" ", 2)[0]));
            Stream<String> diaries = prose.stream()
                    .filter(text -> text.contains("Year "))
                    .map(text -> text.substring(text.indexOf("Year ")));
            for (String book : Stream.concat(Stream.of(chronicle), diaries).toList()) {
                List<MatchResult> dates = YEAR.matcher(book).results().toList();
                assertThat(dates.stream().map(date -> Integer.valueOf(date.group(1))))
                        .as(book)
                        .isSorted();
                for (MatchResult date : dates) {
                    assertThat(namesIn(book.substring(date.end())))
                            .as(book)
                            .noneMatch(name -> buried.getOrDefault(name.split(" ", 2)[0], Integer.MAX_VALUE)
                                    < Integer.parseInt(date.group(1)));
                }
                // Nothing comes before a newcomer's arrival.
                assertThat(book.indexOf(": Came to")).as(book).isLessThan("Year 100: ".length());
            }
        }

        void findsDoorSignsTrue() {
            History history = village.plan().history();
            for (Story.House house : village.story().houses()) {
                Stream<Integer> built = history.events().stream()
                        .filter(event ->
                                event.type() == Event.Type.BUILT && event.plot().equals(OptionalInt.of(house.plotId())))
                        .map(Event::year);
                OptionalInt fire = history.yearOf(Mark.Sort.REBUILT_IN_STONE, house.plotId());
                String date = fire.isPresent()
                        ? "rebuilt year " + fire.getAsInt()
                        : "built year " + built.findFirst().orElse(0);
                String family = house.household().isEmpty()
                        ? "\\w+"
                        : house.household().get(0).split(" ", 2)[1];
                assertThat(signs.stream().filter(sign -> sign.startsWith(house.name())))
                        .as(house.name())
                        .allMatch(sign -> sign.substring(house.name().length())
                                .matches("( " + family + " family| Keep out| Abandoned)?( " + date + ")?"));
            }
        }

        void findsNothingSaidTooOften() {
            Map<String, Long> sentences = texts.stream()
                    .flatMap(text -> Stream.of(text.text().split("(?<=[.!?])\\s+")))
                    .collect(Collectors.groupingBy(sentence -> sentence, Collectors.counting()));
            assertThat(sentences)
                    .allSatisfy(
                            (sentence, times) -> assertThat(times).as(sentence).isLessThanOrEqualTo(3));
            Map<String, Long> openings = village.story().houses().stream()
                    .map(house -> house.name().replaceFirst("^The ", "").split(" ", 2)[0])
                    .collect(Collectors.groupingBy(word -> word, Collectors.counting()));
            assertThat(openings)
                    .allSatisfy((word, times) -> assertThat(times).as(word).isLessThanOrEqualTo(3));
        }

        void findsTheMarksTold() {
            Plan plan = village.plan();
            Predicate<Mark.Sort> has = sort -> plan.history().marks().stream().anyMatch(mark -> mark.sort() == sort);
            assertThat(chronicle.matches("(?s).*(again in stone|find stone walls).*"))
                    .as(chronicle)
                    .isEqualTo(has.test(Mark.Sort.REBUILT_IN_STONE));
            assertThat(chronicle.contains("dyke")).as(chronicle).isEqualTo(has.test(Mark.Sort.DYKE));
            assertThat(chronicle.matches("(?s).*\\b(a|the) wall\\b.*"))
                    .as(chronicle)
                    .isEqualTo(!plan.wall().isEmpty());
            assertThat(chronicle)
                    .containsPattern(Map.of("port", "quay", "castle", "(?i)raid", "mine", "adit")
                            .getOrDefault(plan.type(), "."));
        }
    }

    @Test
    void householdsLiveInTheirOwnHousesAndSomeKeepABookThere() {
        Request request = Request.withSeed(5).type("village");
        try (OpenWorld open = Hamlet.of(VALLEY).open()) {
            Land land = open.survey(request);
            Construction built = land.build(land.plan(request));
            List<PlacedText> texts = built.texts();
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
                }
                assertThat(found.books).hasSizeBetween(3, village.buildings().size() / 3);
                assertThat(found.lecternBooks).contains(village.story().chronicle());
                assertThat(texts.stream().map(text -> text.text().replaceAll("\\s+", " ")))
                        .containsExactlyInAnyOrderElementsOf(Stream.concat(
                                        found.signs.stream(),
                                        found.books.values().stream().map(pages -> String.join(" ", pages)))
                                .filter(text -> !text.isEmpty())
                                .map(text -> text.replaceAll("\\s+", " "))
                                .toList());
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
        List<PlacedText> texts = new ArrayList<>();
        Village village = Hamlet.of(root)
                .generate(
                        Request.withSeed(1)
                                .name(name + "\r\nB")
                                .set("houses", "5")
                                .set("story.plates", "true")
                                .set("story.words", words.toString()),
                        new Target.InPlace(),
                        preview -> texts.addAll(preview.texts()));
        try (World world = SavedWorld.open(root)) {
            Inscriptions found = new Inscriptions(world, village.area());
            String shown = narration.replace('§', '⸹');
            assertThat(found.signs).anyMatch(sign -> sign.replace(" ", "").startsWith(name + "B"));
            assertThat(found.villagers.values()).isNotEmpty().containsOnly("Ἑλένη\" @p\\");
            assertThat(found.books.values()).anyMatch(pages -> pages.get(0).startsWith(shown));
            assertThat(texts.stream()
                            .filter(text -> text.on() == PlacedText.Medium.PLATE)
                            .map(PlacedText::text))
                    .containsExactlyInAnyOrderElementsOf(found.messages.values());
            assertThat(found.messages).hasSizeGreaterThan(3).allSatisfy((pos, message) -> {
                assertThat(message).startsWith(shown);
                assertThat(world.get(pos.above()).name()).isEqualTo("stone_pressure_plate");
            });
        }
    }
}
