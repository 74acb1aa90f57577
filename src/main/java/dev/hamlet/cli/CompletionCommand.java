package dev.hamlet.cli;

import dev.hamlet.error.Choices;
import dev.hamlet.text.JsonText;
import java.util.List;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "completion",
        description = "Prints a script that completes commands and options in bash and zsh.",
        footer = {"", "Example: source <(hamlet completion)"})
final class CompletionCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "SHELL", description = "bash or zsh; one script serves both.")
    String shell = "bash";

    @Override
    void run(Console console) {
        Choices.named("SHELL", shell, List.of("bash", "zsh"), name -> name);
        String script = AutoComplete.bash("hamlet", spec.root().commandLine());
        console.result(JsonText.object("script", script), () -> script.lines().toList());
    }
}
