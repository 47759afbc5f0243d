package org.talweg.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.talweg.analysis.Comparison;
import org.talweg.analysis.Criteria;
import org.talweg.catalog.Suggestions;
import org.talweg.core.InputException;
import org.talweg.export.ExportRequest;
import org.talweg.export.ExportResult;
import org.talweg.export.FigureChoice;
import org.talweg.export.Format;
import org.talweg.export.Source;
import org.talweg.export.TableChoice;
import org.talweg.results.Results;
import org.talweg.results.ResultsReader;
import org.talweg.results.RunRecord;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Write results as tables, a figure, a report or a bibliography.")
final class ExportCommand extends Subcommand {
    @Parameters(paramLabel = "FILE.results", description = "The results.")
    Path file = Path.of("");

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "csv, latex, markdown, html, svg, pdf or bibtex. By default the one that the name of"
                    + " --output stands for, or else csv: one row for each run.")
    @Nullable
    String format;

    @Option(names = "--output", paramLabel = "FILE", description = "The file to write, in place of standard output.")
    @Nullable
    Path output;

    @Option(names = "--figure", paramLabel = "ID", description = "The figure; performance-profile by default.")
    @Nullable
    String figure;

    @Option(names = "--subject", paramLabel = "NAME", description = "The figure's problem, rival or parameter.")
    @Nullable
    String subject;

    @Option(
            names = "--iteration",
            paramLabel = "K",
            description = "Which line-search (1), or where the paths of contours end.")
    @Nullable
    Long iteration;

    @Option(
            names = "--show",
            paramLabel = "WHAT",
            description = "For history: value, gradient-norm, step-length, alpha or angle. For contours: two"
                    + " variables such as 1,3, or path. For line-search: all-trials.")
    @Nullable
    String show;

    @Option(
            names = "--solver",
            paramLabel = "LABEL",
            description = "Given more than once, keeps only these solvers. A single one is put in front.")
    List<String> solvers = new ArrayList<>();

    @Option(names = "--table", paramLabel = "ID", split = ",", description = "A table; may be repeated.")
    List<String> tables = new ArrayList<>();

    @Option(
            names = "--list",
            description = "List the tables and figures of these results; with --figure, its subjects.")
    boolean list;

    @Mixin
    SheetOptions sheetOptions = new SheetOptions();

    @Mixin
    CriteriaOptions criteriaOptions = new CriteriaOptions();

    @Override
    public Integer call() {
        Optional<FigureChoice> chosen = given(figure).map(FigureChoice::ofId);
        if (list) {
            list(chosen, comparison());
            return Talweg.DONE;
        }
        ExportRequest export = new ExportRequest(
                format(),
                chosen,
                new FigureChoice.Pick(
                        given(subject),
                        given(iteration).map(OptionalLong::of).orElse(OptionalLong.empty()),
                        given(show)),
                tables.stream().map(TableChoice::ofId).toList(),
                sheetOptions.sheet());
        if (export.format() == Format.PDF && output == null) {
            throw new InputException("a PDF is not text; name its file with --output");
        }
        Comparison comparison = comparison();
        if (export.isOfPlainRuns() && !comparison.criteria().equals(Criteria.DEFAULT)) {
            warn("the runs are written as they ended; options that judge them apply to another --table");
        }
        given(output).ifPresent(target -> ExportResult.requireOverwritable(target, List.of(file)));
        ExportResult made =
                export.of(new Source(comparison, file, () -> loadCatalog().withUserFolders(this::warn), () -> false));
        given(output).ifPresentOrElse(target -> made.save(target, List.of(file)), () -> print(made.text()));
        made.warnings().forEach(this::warn);
        return Talweg.DONE;
    }

    /** A file whose name promises another format would open in no program. */
    private Format format() {
        Optional<Path> target = given(output);
        Optional<Format> named = target.map(Path::toString).flatMap(Format::ofName);
        if (format != null) {
            Format asked = Format.ofId(String.valueOf(format));
            named.filter(other -> other != asked)
                    .ifPresent(
                            other -> warn(output + " is named as " + other.id() + ", but the format is " + asked.id()));
            return asked;
        }
        if (named.isEmpty() && target.filter(ExportCommand::isOfUnknownKind).isPresent()) {
            throw new InputException("no format goes by the name " + output
                    + "; give --format, or end the name in one of "
                    + Arrays.stream(Format.values()).map(Format::extension).collect(Collectors.joining(", ")));
        }
        return named.orElse(Format.CSV);
    }

    private static boolean isOfUnknownKind(Path target) {
        return target.toString().matches("(?is).*\\.(?!txt$)[a-z]{2,5}");
    }

    private Comparison comparison() {
        Results results = ResultsReader.read(file);
        if (results.runs().size() < results.plannedRuns()) {
            warn(file + " holds " + results.runs().size() + " of the experiment's " + results.plannedRuns() + " runs");
        }
        for (String solver : solvers) {
            if (!results.solvers().contains(solver)) {
                throw new InputException("--solver: " + Suggestions.unknown("solver", solver, results.solvers()));
            }
        }
        List<RunRecord> selection = results.runs().stream()
                .filter(run -> solvers.contains(run.identity().solver()))
                .toList();
        return Comparison.of(
                results, selection, criteriaOptions.criteria(solvers.size() > 1 ? solvers : results.solvers()));
    }

    private void list(Optional<FigureChoice> chosen, Comparison comparison) {
        if (chosen.isPresent()) {
            chosen.get().subjects().apply(comparison).stream()
                    .filter(name -> !name.isEmpty())
                    .forEach(out()::println);
            return;
        }
        TableChoice.ALL.forEach(table -> out().printf("--table  %-20s %s%n", table.id(), table.label()));
        for (FigureChoice choice : FigureChoice.ALL) {
            int count = choice.subjects().apply(comparison).size();
            if (count > 0) {
                String subjects = count > 1 ? " (" + count + " subjects)" : "";
                out().printf("--figure %-20s %s%n", choice.id(), choice.label() + subjects);
            }
        }
    }

    private void print(String text) {
        out().print(text);
        if (out().checkError()) {
            throw new InputException("cannot write to standard output");
        }
    }
}
