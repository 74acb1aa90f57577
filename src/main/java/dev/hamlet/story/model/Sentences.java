package dev.hamlet.story.model;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The clean-up of Leiden, section 3.4.1: a sentence that is unfinished, or was said before, is dropped. */
final class Sentences {
    private static final int LONGEST = 600;

    private static final Pattern END = Pattern.compile("[.!?…।؟]+[\"'”’»)*]*(?=\\s|$)|[。！？]+[」』”]*");

    private Sentences() {}

    static String tidied(String answer) {
        String text = Thinking.removed(answer);
        StringBuilder kept = new StringBuilder();
        Set<String> said = new HashSet<>();
        Matcher end = END.matcher(text);
        for (int start = 0; end.find() && kept.length() + end.end() - start <= LONGEST; start = end.end()) {
            String sentence = text.substring(start, end.end());
            if (said.add(sentence.strip().toLowerCase(Locale.ROOT))) {
                kept.append(sentence);
            }
        }
        return kept.toString().strip();
    }
}
