package dev.hamlet.cli;

import dev.hamlet.catalogue.Catalogue;
import dev.hamlet.catalogue.SettlementTypes;
import dev.hamlet.style.Styles;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Lists Hamlet's own files of one sort, each with its opening comment, or prints one. */
abstract class BuiltInFilesCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "NAME", description = "The one to print.")
    @Nullable
    String name;

    private final List<String> names;
    private final UnaryOperator<String> source;

    BuiltInFilesCommand(List<String> names, UnaryOperator<String> source) {
        this.names = names;
        this.source = source;
    }

    @Override
    final void run(Console console) {
        if (name == null) {
            console.result(
                    Map.of(spec.name(), names),
                    () -> names.stream().map(this::summary).toList());
        } else {
            String text = source.apply(name);
            console.result(Map.of("source", text), () -> text.lines().toList());
        }
    }

    private String summary(String file) {
        int width = names.stream().mapToInt(String::length).max().orElse(0) + 1;
        return file
                + " ".repeat(width - file.length())
                + source.apply(file).lines().findFirst().orElse("#").substring(1);
    }

    @Command(
            name = "styles",
            description = "Lists the styles, or prints one to copy and edit.",
            footer = {"", "Example: hamlet styles timber > mine.toml"})
    static final class StylesCommand extends BuiltInFilesCommand {
        StylesCommand() {
            super(Styles.NAMES, Styles::source);
        }
    }

    @Command(
            name = "kinds",
            description = "Lists the kinds of building, or prints one to copy and edit.",
            footer = {
                "",
                "Example: hamlet kinds tavern > meadery.toml",
                "         hamlet generate MyWorld --kind meadery.toml --out Village"
            })
    static final class KindsCommand extends BuiltInFilesCommand {
        KindsCommand() {
            super(Catalogue.BUILT_IN_NAMES, Catalogue::source);
        }
    }

    @Command(
            name = "types",
            description = "Lists the types of settlement, or prints one to copy and edit.",
            footer = {
                "",
                "Example: hamlet types town > borough.toml",
                "         hamlet generate MyWorld --type borough.toml --out Borough"
            })
    static final class TypesCommand extends BuiltInFilesCommand {
        TypesCommand() {
            super(SettlementTypes.NAMES, SettlementTypes::source);
        }
    }
}
