package dev.hamlet.story;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hamlet.catalogue.Catalogue;
import dev.hamlet.error.UsageException;
import dev.hamlet.geom.Rng;
import dev.hamlet.settings.Settings;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WordsTest {
    private static final Phrasebook BUILT_IN = Phrasebook.of(Settings.DEFAULTS, Catalogue.builtIn());

    @TempDir
    Path scratch;

    @Test
    void whatHamletPrintsIsAFileThatItAccepts() {
        assertThat(BUILT_IN.with(Phrasebook.builtInText(), "words.txt").combinations("surname"))
                .isEqualTo(BUILT_IN.combinations("surname"));
    }

    @Test
    void theFirstFormatStillOpensHoweverItIsSaved() throws IOException {
        String text = Files.readString(Path.of("src/test/fixtures/words-1.txt"));
        for (String charset : List.of("UTF-8", "UTF-16", "windows-1252")) {
            Path file = Files.writeString(
                    scratch.resolve(charset),
                    text.replace("\n", "\r\n\r\n").replace("[surname]", " [ SURNAME ]"),
                    Charset.forName(charset));
            Phrasebook book =
                    Phrasebook.of(Settings.DEFAULTS.with("story.words", file.toString()), Catalogue.builtIn());
            assertThat(book.combinations("surname")).containsExactly("Müller", "Ostberg", "Westberg");
            assertThat(new Grammar(book, new Rng(1)).say("village-end.water", new Facts()))
                    .isEqualTo("dorf");
        }
    }

    @Test
    void aMistakeIsNamedWithItsLine() {
        Map.of(
                        "\n[surnme]\nA", "line 3: nothing uses a list [surnme]. Did you mean",
                        "[about]\n{huose} stands.", "line 2: {huose} is neither",
                        "[about] {about}", "holds itself",
                        "Ada", "line 1: these words are in no list",
                        "[man]", "[man] is empty",
                        "format = 2", "Use a newer one")
                .forEach((text, message) -> assertThatThrownBy(() -> BUILT_IN.with(text, "w.txt"))
                        .isInstanceOf(UsageException.class)
                        .hasMessageContaining(message));
    }

    @Test
    void aSentenceIsUsedOnlyIfItsBlanksAreKnownAndNotTwiceWhileThereAreOthers() {
        Grammar grammar = new Grammar(BUILT_IN.with("[about] {Who} a | {who} b | {street} c", "w.txt"), new Rng(1));
        Facts facts = new Facts().with(Blank.WHO, "{house}x");
        assertThat(List.of(grammar.say("about.barn", facts), grammar.say("about.barn", facts)))
                .containsExactlyInAnyOrder("{house}x a", "{house}x b");
        assertThat(grammar.say("about", new Facts())).isEmpty();
    }

    @Test
    void linesAreBrokenByPixelsAndLoseNothing() {
        assertThat(Typesetter.lines("i".repeat(45), Typesetter.SIGN_WIDTH)).hasSize(1);
        assertThat(Typesetter.lines("W".repeat(16), Typesetter.SIGN_WIDTH)).containsExactly("W".repeat(15), "W");
        Rng rng = new Rng(1);
        for (int i = 0; i < 200; i++) {
            String text = Stream.generate(() -> rng.pick(List.of("i", "W", "mm", " ", " ", "\n", "😀", "村")))
                    .limit(rng.between(1, 600))
                    .collect(Collectors.joining());
            List<String> pages = Typesetter.pages(text);
            assertThat(String.join("", pages).replaceAll("\\s", "")).isEqualTo(text.replaceAll("\\s", ""));
            for (String page : pages) {
                assertThat(Typesetter.lines(page, Typesetter.PAGE_WIDTH))
                        .hasSizeLessThanOrEqualTo(Typesetter.PAGE_LINES)
                        .allMatch(line -> Typesetter.width(line) <= Typesetter.PAGE_WIDTH);
            }
        }
    }
}
