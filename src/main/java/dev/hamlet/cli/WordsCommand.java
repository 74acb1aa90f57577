package dev.hamlet.cli;

import dev.hamlet.story.Phrasebook;
import java.util.Map;
import picocli.CommandLine.Command;

@Command(
        name = "words",
        description = "Prints the names and sentences that stories are made of, to start a file of your own from.",
        footer = {
            "",
            "Example: hamlet words > words.txt",
            "         hamlet generate MyWorld --set story.words=words.txt --out Village"
        })
final class WordsCommand extends Subcommand {
    @Override
    void run(Console console) {
        String text = Phrasebook.builtInText();
        console.result(Map.of("words", text), () -> text.lines().toList());
    }
}
