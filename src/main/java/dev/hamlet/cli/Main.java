package dev.hamlet.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hamlet.Release;
import dev.hamlet.batch.JobRunner;
import dev.hamlet.error.HamletException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code hamlet} command. */
@Command(
        name = "hamlet",
        description = "Builds villages in saved Minecraft Java worlds, with no game running.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = CommandLine.ScopeType.INHERIT,
        sortOptions = false,
        abbreviateSynopsis = true)
public final class Main {
    private static final List<Class<?>> COMMANDS = List.of(
            GenerateCommand.class,
            SitesCommand.class,
            InspectCommand.class,
            PlanCommand.class,
            BuildCommand.class,
            PopulateCommand.class,
            UndoCommand.class,
            TemplateCommand.class,
            ExportCommand.class,
            EvaluateCommand.class,
            BatchCommand.class,
            WfcCommand.class,
            CompletionCommand.class,
            SettingsCommand.class,
            BuiltInFilesCommand.StylesCommand.class,
            BuiltInFilesCommand.TypesCommand.class,
            BuiltInFilesCommand.KindsCommand.class,
            WordsCommand.class,
            ExperimentCommand.class);

    private static final int FAILURE = 1;
    private static final int WRONG_CALL = 2;

    private Main() {}

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"hamlet " + Release.version()};
        }
    }

    public static void main(String[] args) {
        Preloader.before(args);
        String[] call = withHelpAsOption(args);
        System.exit(run(commandLine(call), call));
    }

    /** Runs {@code hamlet batch} with its jobs done on a cluster, and returns the exit code. */
    public static int batchOn(JobRunner cluster, String... args) {
        CommandLine cli = new CommandLine(new Main()).addSubcommand(new BatchCommand(cluster));
        return run(cli, Stream.concat(Stream.of("batch"), Stream.of(args)).toArray(String[]::new));
    }

    /** Returns the exit code. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        String[] call = withHelpAsOption(args);
        return run(commandLine(call), out, err, call);
    }

    /** {@code hamlet help COMMAND} is {@code hamlet COMMAND --help}. */
    private static String[] withHelpAsOption(String[] args) {
        return args.length > 0 && args[0].equals("help")
                ? Stream.concat(Stream.of(args).skip(1), Stream.of("--help")).toArray(String[]::new)
                : args;
    }

    /** Reading a command's options by reflection is most of the start-up, so only those that the call needs are read. */
    private static CommandLine commandLine(String[] args) {
        String first = args.length == 0 ? "--help" : args[0];
        boolean namesSuffice =
                args.length <= 1 && List.of("--help", "-h", "--version", "-V").contains(first);
        CommandLine cli = new CommandLine(new Main());
        for (Class<?> command : COMMANDS) {
            Command about = Objects.requireNonNull(command.getAnnotation(Command.class));
            if (namesSuffice) {
                CommandLine.Model.CommandSpec outline = CommandLine.Model.CommandSpec.create();
                outline.usageMessage().description(about.description()).hidden(about.hidden());
                cli.addSubcommand(about.name(), outline);
            } else if (about.name().equals(first) && command != CompletionCommand.class) {
                return cli.addSubcommand(command);
            }
        }
        return namesSuffice ? cli : whole();
    }

    static CommandLine whole() {
        CommandLine cli = new CommandLine(new Main());
        COMMANDS.forEach(cli::addSubcommand);
        return cli;
    }

    private static int run(CommandLine cli, String[] args) {
        System.setProperty("java.awt.headless", "true");
        return run(
                cli,
                new PrintWriter(new OutputStreamWriter(System.out, UTF_8)),
                new PrintWriter(new OutputStreamWriter(System.err, UTF_8)),
                args);
    }

    private static int run(CommandLine cli, PrintWriter out, PrintWriter err, String[] args) {
        Console console = new Console(out, err, List.of(args).contains("--json"));
        OptionNumbers.teach(cli);
        cli.setOut(out)
                .setErr(err)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((e, given) -> console.fail(WRONG_CALL, Failures.ofCall(e)))
                .setExecutionExceptionHandler((e, command, parsed) -> e instanceof HamletException known
                        ? console.fail(known.exitCode(), String.valueOf(known.getMessage()))
                        : console.fail(FAILURE, Failures.ofBug(e, err)));
        try {
            if (args.length == 0) {
                cli.usage(err);
                return WRONG_CALL;
            }
            return cli.execute(args);
        } catch (OutOfMemoryError e) {
            return console.fail(
                    FAILURE,
                    "Java ran out of memory. Choose a smaller area, or give Java more with -Xmx (in JAVA_OPTS for the launcher).");
        } finally {
            out.flush();
            err.flush();
        }
    }
}
