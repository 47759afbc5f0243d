package org.talweg.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.talweg.analysis.Criteria;
import org.talweg.analysis.Robustness;
import org.talweg.catalog.Catalog;
import org.talweg.core.Numbers;
import org.talweg.experiment.ExperimentFiles;
import org.talweg.experiment.Plan;
import org.talweg.experiment.SolverCase;
import org.talweg.experiment.Variation;
import org.talweg.figure.Tabulation;
import org.talweg.model.Experiment;
import org.talweg.results.Results;
import org.talweg.results.ResultsReader;
import org.talweg.runner.RobustnessRunner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "robustness",
        description = "Repeat an experiment with more starts, scaled objectives, noise and other line searches,"
                + " and show where the ranking changes.")
final class RobustnessCommand extends CatalogCommand {
    private static final String LIST = "; 'none' for none. Default: ";

    @Parameters(paramLabel = "FILE", description = "An experiment, or the results of one.")
    Path file = Path.of("");

    @Option(
            names = "--starts",
            paramLabel = "K",
            description = "Perturbed starts to add around each start. Default: " + Variation.USUAL_STARTS)
    Long starts = (long) Variation.USUAL_STARTS;

    @Option(names = "--scales", paramLabel = "LIST", description = "Factors for f" + LIST + Variation.USUAL_SCALES)
    String scales = Variation.USUAL_SCALES;

    @Option(names = "--noise", paramLabel = "LIST", description = "Relative noise" + LIST + Variation.USUAL_NOISE)
    String noise = Variation.USUAL_NOISE;

    @Option(names = "--line-searches", paramLabel = "LIST", description = "Their ids" + LIST + Variation.USUAL_SEARCHES)
    String searches = Variation.USUAL_SEARCHES;

    @Option(names = "--folder", paramLabel = "DIR", description = "Where the results go; NAME.robustness by default.")
    @Nullable
    Path folder;

    @Mixin
    ThreadsOption threads = new ThreadsOption();

    @Mixin
    CriteriaOptions criteriaOptions = new CriteriaOptions();

    @Option(names = "--json", description = "Print one JSON object a line.")
    boolean json;

    @Override
    public Integer call() {
        int threadCount = threads.count();
        Catalog catalog = loadCatalog();
        List<Variation> variations = new ArrayList<>(from("--starts", () -> Variation.starts(starts)));
        variations.addAll(from("--scales", () -> Variation.scales(scales)));
        variations.addAll(from("--noise", () -> Variation.noise(noise)));
        variations.addAll(from("--line-searches", () -> Variation.searches(searches, catalog)));
        Experiment experiment = file.toString().matches("(?is).*\\.results(\\.bak)?")
                ? ExperimentFiles.readStored(ResultsReader.read(file).experiment(), file)
                : ExperimentFiles.load(file);
        Criteria criteria = criteriaOptions.criteria(checked(new Plan(experiment, catalog), file).solvers().stream()
                .map(SolverCase::label)
                .toList());
        Path target = given(folder).orElse(RobustnessRunner.folderBeside(file));
        RobustnessRunner runner = new RobustnessRunner(catalog, experiment, variations, target);
        runner.skipped().forEach(this::warn);
        err().println(Numbers.count(runner.plannedRuns(), "run") + " into " + target);
        Set<String> begun = new HashSet<>();
        Interruption.during(interrupted -> {
            SequencedMap<String, Results> results = runner.run(threadCount, interrupted, label -> {
                if (begun.add(label)) {
                    err().println("running: " + label);
                }
            });
            if (!results.isEmpty()) {
                print(new Robustness(results, criteria));
            }
        });
        return Talweg.DONE;
    }

    private void print(Robustness robustness) {
        if (json) {
            Map<String, Object> summary = ComparisonJson.line("summary");
            summary.put("conclusion", robustness.conclusion());
            JsonLines.print(out(), summary);
            robustness.repeats().forEach(repeat -> JsonLines.print(out(), describe(robustness, repeat)));
            return;
        }
        Tabulation table = robustness.table();
        PlainText.table(out(), table);
        out().println();
        table.notes().forEach(note -> PlainText.paragraph(out(), "", note));
    }

    private static Map<String, Object> describe(Robustness robustness, Robustness.Repeat repeat) {
        Map<String, Integer> places = new LinkedHashMap<>();
        Map<String, Integer> solved = new LinkedHashMap<>();
        for (int solver : repeat.totals().order()) {
            places.put(robustness.solvers().get(solver), repeat.totals().place(solver));
            solved.put(robustness.solvers().get(solver), repeat.comparison().solved(solver));
        }
        Map<String, Object> line = ComparisonJson.line("variation");
        line.put("variation", repeat.label());
        line.put("problems", repeat.comparison().rows().size());
        line.put("places", places);
        line.put("solved", solved);
        line.put("overtakings", robustness.overtakings(repeat));
        line.put("changed_verdicts", robustness.changedVerdicts(repeat));
        return line;
    }
}
