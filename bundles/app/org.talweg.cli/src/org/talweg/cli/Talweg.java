package org.talweg.cli;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.osgi.framework.FrameworkUtil;
import org.talweg.catalog.Suggestions;
import org.talweg.core.InputException;
import org.talweg.core.Numbers;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The root command, and the translation of errors into messages and exit statuses. */
@Command(
        name = "talweg",
        customSynopsis = {
            "talweg [FILE...]     open the workbench",
            "       talweg COMMAND ...   work without a display"
        },
        description = "A workbench for unconstrained minimisation.",
        footer = "%nExit status: 0 done; 1 a solve or fit did not converge, a check found a fault, or a cluster"
                + " left runs undone; 2 bad input.",
        subcommands = {
            ListCommand.class,
            DescribeCommand.class,
            SolveCommand.class,
            EvaluateCommand.class,
            RunCommand.class,
            VerifyCommand.class,
            MergeCommand.class,
            SlurmCommand.class,
            WorkerCommand.class,
            CompareCommand.class,
            RobustnessCommand.class,
            ExportCommand.class,
            FitCommand.class,
            ReproduceCommand.class,
            ExternalCommand.class,
            ConfigCommand.class,
            PluginCommand.class
        })
public final class Talweg {
    static final int DONE = 0;
    static final int NOT_CONVERGED = 1;
    static final int FAULTY = 1;
    static final int INCOMPLETE = 1;
    static final int BAD_INPUT = 2;
    private static final int INTERNAL_ERROR = 70;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private Talweg() {}

    /** Carries out a command line, and returns its exit status. */
    public static int execute(PrintWriter out, PrintWriter err, String... words) {
        String[] arguments = withNestedHelp(words);
        CommandLine line = commands(arguments)
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .registerConverter(Double.class, text -> number(() -> Numbers.parse(text)))
                .registerConverter(Long.class, text -> number(() -> Numbers.parseWhole(text)))
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((fault, given) -> {
                    err.println("talweg: " + explain(fault));
                    err.println(
                            "See '" + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
                    return BAD_INPUT;
                })
                .setExecutionExceptionHandler((fault, command, parsed) -> {
                    if (fault instanceof InputException) {
                        String.valueOf(fault.getMessage()).lines().forEach(text -> err.println("talweg: " + text));
                        return BAD_INPUT;
                    }
                    err.println("talweg: internal error; please report it with these lines");
                    fault.printStackTrace(err);
                    return INTERNAL_ERROR;
                });
        line.getCommandSpec()
                .version("Talweg " + FrameworkUtil.getBundle(Talweg.class).getVersion());
        int status = line.execute(arguments);
        out.flush();
        err.flush();
        return status;
    }

    /** Picocli's command {@code help} looks at one name only. */
    private static String[] withNestedHelp(String... words) {
        return words.length > 2 && "help".equals(words[0])
                ? Stream.concat(Arrays.stream(words).skip(1), Stream.of("--help"))
                        .toArray(String[]::new)
                : words;
    }

    /** Reading a command's annotations is slow, so a line that begins with a command's name gets only that one. */
    private static CommandLine commands(String... arguments) {
        Command root = Objects.requireNonNull(Talweg.class.getAnnotation(Command.class));
        String word = arguments.length > 0 ? arguments[0] : "";
        for (Class<?> command : root.subcommands()) {
            if (command.getSimpleName().equalsIgnoreCase(word + "Command")
                    && Objects.requireNonNull(command.getAnnotation(Command.class))
                            .name()
                            .equals(word)) {
                // Only a CommandLine's public constructor applies the model transformers.
                return new CommandLine(CommandSpec.create().name(root.name())).addSubcommand(new CommandLine(command));
            }
        }
        return new CommandLine(new Talweg()).addSubcommand(new CommandLine.HelpCommand());
    }

    private static <T> T number(Supplier<T> parse) {
        try {
            return parse.get();
        } catch (InputException e) {
            throw new CommandLine.TypeConversionException(e.getMessage());
        }
    }

    private static String explain(ParameterException fault) {
        if (!(fault instanceof UnmatchedArgumentException unmatched)
                || unmatched.getUnmatched().isEmpty()) {
            return String.valueOf(fault.getMessage());
        }
        String word = unmatched.getUnmatched().getFirst();
        CommandLine command = fault.getCommandLine();
        if (word.startsWith("-")) {
            return Suggestions.unknown(
                    "option",
                    word.replaceFirst("=.*", ""),
                    command.getCommandSpec().options().stream()
                            .map(option -> option.longestName())
                            .toList());
        }
        if (command.getParent() == null) {
            return Suggestions.unknown("command", word, command.getSubcommands().keySet());
        }
        return "unexpected argument '" + word + "'"
                + (word.contains("=") ? "; quote an id together with its parameters, as in 'lbfgs memory=10'" : "");
    }
}
