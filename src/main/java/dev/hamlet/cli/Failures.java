package dev.hamlet.cli;

import dev.hamlet.error.Spelling;
import java.io.PrintWriter;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Puts a wrong call, or a bug, into words. */
final class Failures {
    private Failures() {}

    static String ofCall(CommandLine.ParameterException e) {
        CommandSpec command = e.getCommandLine().getCommandSpec();
        String problem = e instanceof CommandLine.UnmatchedArgumentException unmatched
                        && !unmatched.getUnmatched().isEmpty()
                ? ofUnmatched(unmatched, command)
                : ofValue(e) + ".";
        return problem + " See '" + command.qualifiedName() + " --help'.";
    }

    private static String ofValue(CommandLine.ParameterException e) {
        return e.getCause() instanceof OptionNumbers.NotANumber wrong && e.getArgSpec() instanceof OptionSpec option
                ? option.longestName() + " " + wrong.getMessage()
                : String.valueOf(e.getMessage());
    }

    private static String ofUnmatched(CommandLine.UnmatchedArgumentException e, CommandSpec command) {
        String word = e.getUnmatched().get(0);
        if (e.isUnknownOption() && command.parent() == null) {
            return "Name a command first, and then its options.";
        }
        if (e.isUnknownOption()) {
            String option = word.replaceFirst("=.*", "");
            return "There is no option '" + option + "'."
                    + Spelling.didYouMean(
                            option,
                            command.optionsMap().keySet().stream()
                                    .filter(name -> name.startsWith("--"))
                                    .toList());
        }
        return command.subcommands().isEmpty()
                ? "'" + word + "' is one word too many. Put a name that has spaces in quotes."
                : "There is no command '" + word + "'."
                        + Spelling.didYouMean(word, command.subcommands().keySet());
    }

    static String ofBug(Exception e, PrintWriter err) {
        if (System.getenv("HAMLET_DEBUG") != null) {
            e.printStackTrace(err);
        }
        return "This is a bug in Hamlet: " + e
                + ". Please report it with the command; HAMLET_DEBUG=1 prints the details.";
    }
}
