package dev.hamlet.story;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Counts what a settlement's books and plates have said, so that nothing is said too often. */
final class Repeats {
    static final int MOST = 3;
    private static final Pattern BETWEEN_SENTENCES = Pattern.compile("(?<=[.!?])\\s+");

    private final Map<String, Integer> sentences;
    private final Map<Phrase, Integer> phrases;
    private final int copies;

    Repeats() {
        this(new HashMap<>(), new HashMap<>(), 1);
    }

    private Repeats(Map<String, Integer> sentences, Map<Phrase, Integer> phrases, int copies) {
        this.sentences = sentences;
        this.phrases = phrases;
        this.copies = copies;
    }

    /** The same count, for words that go both into a book and on to a plate. */
    Repeats inTwoPlaces() {
        return new Repeats(sentences, phrases, 2);
    }

    /** Whether each of its sentences may be said once more. If so, they are counted. */
    boolean admit(String text) {
        List<String> parts = BETWEEN_SENTENCES.splitAsStream(text).toList();
        boolean isFresh = parts.stream().allMatch(part -> sentences.getOrDefault(part, 0) + copies <= MOST);
        if (isFresh) {
            parts.forEach(part -> sentences.merge(part, copies, Integer::sum));
        }
        return isFresh;
    }

    /**
     * Says what has been said least, counting a line with other names in it as a repeat too.
     *
     * @return empty if all that is true has been said so many times
     */
    String say(Grammar grammar, String list, Facts facts, int times) {
        return IntStream.rangeClosed(1, times)
                .mapToObj(nth -> grammar.sayOnceIf(list, facts, (phrase, text) -> admit(phrase, text, nth)))
                .filter(said -> !said.isEmpty())
                .findFirst()
                .orElse("");
    }

    private boolean admit(Phrase phrase, String text, int times) {
        boolean isFresh = phrases.getOrDefault(phrase, 0) < times && admit(text);
        if (isFresh) {
            phrases.merge(phrase, 1, Integer::sum);
        }
        return isFresh;
    }
}
