package dev.hamlet.story.model;

import java.util.regex.Pattern;

/** What reasoning models say to themselves before they answer, and the marks that their servers leave around it. */
final class Thinking {
    private static final String WORD =
            "(?:\\w+:)?(?:think|thinking|thoughts?|reasoning|reflection|analysis|scratchpad)";
    private static final Pattern OPENS = Pattern.compile(
            "(?i)[<\\[◁]" + WORD + "[>\\]▷]|<\\|(?:begin_of_|start_)?" + WORD + "\\|>|<\\|channel\\|?>" + WORD);
    private static final Pattern CLOSES = Pattern.compile(
            "(?i)[<\\[◁]/" + WORD + "[>\\]▷]|<\\|(?:end_of_|end_|/)" + WORD + "\\|>|<channel\\|>|<\\|channel\\|>final");
    private static final Pattern MARKS =
            Pattern.compile("(?i)<\\|[\\w/]{1,40}\\|>|</?(?:answer|response|output|final)>");

    private Thinking() {}

    /** The opening tag may be in the prompt, and the closing one cut off. */
    static String removed(String reply) {
        int start = CLOSES.matcher(reply)
                .results()
                .mapToInt(found -> found.end())
                .max()
                .orElse(0);
        String answer = before(reply.substring(start));
        // Some think again after they have answered.
        if (answer.isBlank() && OPENS.matcher(reply).find()) {
            answer = CLOSES.matcher(before(reply)).find() ? "" : before(reply);
        }
        return MARKS.matcher(answer).replaceAll("").strip();
    }

    private static String before(String text) {
        return OPENS.split(text, 2)[0];
    }
}
