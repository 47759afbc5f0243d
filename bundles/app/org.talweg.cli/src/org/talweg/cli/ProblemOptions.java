package org.talweg.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Stack;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.talweg.catalog.Catalog;
import org.talweg.catalog.Entry;
import org.talweg.catalog.Kind;
import org.talweg.catalog.ProblemSetup;
import org.talweg.catalog.Sizes;
import org.talweg.catalog.Spec;
import org.talweg.core.FileAccess;
import org.talweg.core.InputException;
import org.talweg.core.Numbers;
import org.talweg.experiment.ProblemCase;
import org.talweg.experiment.ProblemChoice;
import org.talweg.experiment.StartPoint;
import org.talweg.results.RunRecord;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The problems of a command line. Their options are read in order, since a size belongs to the problem before it. */
final class ProblemOptions {
    private static final String PROBLEM = "--problem";
    private static final String SIZE = "--n";
    private static final String SIF = "--sif";
    private static final String SET = "--set";

    @Option(
            names = PROBLEM,
            paramLabel = "ID",
            parameterConsumer = InOrder.class,
            description = "A problem from 'talweg list problems', with any parameters: 'gulf m=50'. May be repeated.")
    List<String> unusedProblems = List.of();

    @Option(
            names = "--formula",
            paramLabel = "TEXT",
            parameterConsumer = InOrder.class,
            description = "A function such as '(x-1)^2 + exp(y) - y' or 'sum(i=1..n, (x[i]-i)^2)'. May be repeated.")
    List<String> unusedFormulas = List.of();

    @Option(
            names = SIF,
            paramLabel = "FILE",
            parameterConsumer = InOrder.class,
            description = "A CUTEst problem from a SIF file, or all of a folder. May be repeated.")
    List<String> unusedSifFiles = List.of();

    @Option(
            names = SET,
            paramLabel = "N=5000",
            parameterConsumer = InOrder.class,
            description = "A parameter of the problem before it. May be repeated.")
    List<String> unusedSettings = List.of();

    @Option(names = "--classification", paramLabel = "PATTERN", description = "Selects from a folder: 'SUR2-..-V'.")
    @Nullable
    String classification;

    @Option(
            names = "--matrix",
            paramLabel = "FILE",
            parameterConsumer = InOrder.class,
            description = "The quadratic x'Ax/2 - sum(x), with A from a Matrix Market file. May be repeated.")
    List<String> unusedMatrices = List.of();

    @Option(
            names = SIZE,
            paramLabel = "N",
            parameterConsumer = InOrder.class,
            description = "The number of variables of the problem before it.")
    List<String> unusedSizes = List.of();

    @Option(names = "--finite-differences", description = "Hide the problems' derivatives.")
    boolean finiteDifferences;

    @Option(names = "--vectors", description = "Print vectors however long they are.")
    boolean vectors;

    @Option(names = "--json", description = "Print one JSON object a line.")
    boolean json;

    private final List<Given> problems = new ArrayList<>();
    private final Map<Integer, String> sizes = new HashMap<>();
    private final Map<Integer, String> settings = new HashMap<>();

    /** An option that names a problem. {@code --ID TEXT} is short for the problem ID with that file or text. */
    private record Given(String option, String text) {
        Spec spec(Catalog catalog) {
            if (PROBLEM.equals(option)) {
                return Spec.parse(text);
            }
            Entry entry = catalog.get(Kind.PROBLEM, option.substring(2));
            return new Spec(entry.id(), Map.of(entry.content().orElseThrow().name(), text));
        }

        boolean isFolder() {
            return SIF.equals(option) && Files.isDirectory(FileAccess.path(text));
        }
    }

    @NonNullByDefault({})
    static final class InOrder implements IParameterConsumer {
        @Override
        public void consumeParameters(Stack<String> arguments, ArgSpec argument, CommandSpec command) {
            String option = ((OptionSpec) argument).longestName();
            if (arguments.isEmpty() || arguments.peek().startsWith("--")) {
                throw new ParameterException(command.commandLine(), option + " needs a value");
            }
            ProblemOptions options =
                    (ProblemOptions) command.mixins().get("problems").userObject();
            if (SET.equals(option)) {
                options.settings.merge(
                        Math.max(0, options.problems.size() - 1),
                        " " + arguments.pop().replaceAll("[;,]\\s*(?=[^\\s=;,]+=)", " "),
                        String::concat);
            } else if (!SIZE.equals(option)) {
                options.problems.add(new Given(option, arguments.pop()));
            } else if (options.sizes.put(Math.max(0, options.problems.size() - 1), arguments.pop()) != null) {
                throw new ParameterException(
                        command.commandLine(),
                        "--n is given twice for one problem; each --n follows its own --problem");
            }
        }
    }

    /**
     * The problems, each checked.
     *
     * @param option the name of the option that gives a point
     * @param pointText its value, if any; a problem of free size that has no --n takes its size from it
     */
    List<ProblemCase> cases(CatalogCommand command, Catalog catalog, String option, @Nullable String pointText) {
        if (problems.isEmpty()) {
            throw new InputException("no problem is given; try --problem rosenbrock, or see 'talweg list problems'");
        }
        Optional<double[]> point =
                Subcommand.given(pointText).map(text -> Subcommand.from(option, () -> Numbers.parseList(text)));
        if (classification != null && problems.stream().noneMatch(Given::isFolder)) {
            throw new InputException("--classification selects from a folder, which is given with --sif FOLDER");
        }
        List<ProblemCase> cases = new ArrayList<>();
        for (int i = 0; i < problems.size(); i++) {
            Given given = problems.get(i);
            String set = settings.getOrDefault(i, "");
            Optional<Long> size = Optional.ofNullable(sizes.get(i))
                    .map(text -> Subcommand.from(SIZE, () -> Numbers.parseWhole(text)));
            if (!given.isFolder()) {
                cases.add(single(catalog, given, set, size, point, option));
            } else if (point.isPresent() || !set.isEmpty()) {
                throw new InputException((set.isEmpty() ? option : SET) + " goes with one file, not with a folder");
            } else {
                cases.addAll(ofFolder(command, catalog.withFolder(CatalogCommand.CUTEST, Path.of(given.text())), size));
            }
        }
        return cases;
    }

    private ProblemCase single(
            Catalog catalog, Given given, String set, Optional<Long> size, Optional<double[]> point, String option) {
        Spec named = given.spec(catalog);
        if (!set.isEmpty() && !set.contains("=")) {
            throw new InputException(SET + " takes NAME=VALUE, not '" + set.strip() + "'");
        }
        Spec spec = set.isEmpty() ? named : Subcommand.from(SET, () -> Spec.parse(named + set));
        ProblemSetup setup = size.map(n -> catalog.problem(spec, OptionalLong.of(n)))
                .or(() -> point.map(x -> ProblemChoice.preferringSize(catalog, spec, x.length)))
                .orElseGet(() -> catalog.problem(spec, OptionalLong.empty()));
        setup.create();
        if (point.isPresent() && point.get().length != setup.dimension()) {
            throw new InputException(option + " has " + Numbers.count(point.get().length, "number") + ", but "
                    + (PROBLEM.equals(given.option()) ? spec.id() : "the " + given.option() + " problem") + " has "
                    + Numbers.count(setup.dimension(), "variable"));
        }
        return ProblemCase.of(
                given.text() + set, setup, point.map(StartPoint::at).orElse(StartPoint.STANDARD), finiteDifferences);
    }

    /** As in an experiment, a problem of fixed size keeps its own, and one that cannot take the size is left out. */
    private List<ProblemCase> ofFolder(CatalogCommand command, Catalog catalog, Optional<Long> size) {
        List<ProblemCase> cases = new ArrayList<>();
        for (Entry entry : command.usable(catalog.collection(CatalogCommand.CUTEST), classification)) {
            boolean resized =
                    size.isPresent() && entry.sizes().filter(Sizes::isFixed).isEmpty();
            try {
                ProblemSetup setup =
                        catalog.problem(entry, Map.of(), resized ? OptionalLong.of(size.get()) : OptionalLong.empty());
                cases.add(ProblemCase.of(entry.id(), setup, StartPoint.STANDARD, finiteDifferences));
            } catch (InputException e) {
                command.warn(entry.id() + " is skipped: " + e.getMessage());
            }
        }
        if (cases.isEmpty()) {
            throw new InputException("no file of the folder is both selected and usable");
        }
        return cases;
    }

    boolean printsVectors(int n) {
        return vectors || n <= RunRecord.LONGEST_KEPT_VECTOR;
    }
}
