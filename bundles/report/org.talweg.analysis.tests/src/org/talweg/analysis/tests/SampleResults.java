package org.talweg.analysis.tests;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.talweg.catalog.Spec;
import org.talweg.core.run.Count;
import org.talweg.core.run.Counts;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Reason;
import org.talweg.core.run.Sample;
import org.talweg.core.run.StoppingRules;
import org.talweg.experiment.ExperimentFiles;
import org.talweg.experiment.Plan;
import org.talweg.experiment.ProblemCase;
import org.talweg.experiment.RunRequest;
import org.talweg.experiment.StartPoint;
import org.talweg.results.Results;
import org.talweg.results.RunIdentity;
import org.talweg.results.RunRecord;
import org.talweg.results.TracePoint;
import org.talweg.testing.BuiltIns;

/** Results that are made up for a test. */
final class SampleResults {
    static final int FAILED = -1;

    private final List<String> solvers;
    private final String experiment;
    private final List<RunRequest> planned;
    private final List<RunRecord> runs = new ArrayList<>();

    SampleResults(String... solvers) {
        this.solvers = List.of(solvers);
        experiment = "";
        planned = List.of();
    }

    private SampleResults(String experiment, List<RunRequest> planned) {
        solvers = planned.stream().map(RunRequest::solverLabel).toList();
        this.experiment = experiment;
        this.planned = planned;
    }

    /** Results of the solvers that these {@code <solver>} elements stand for. */
    static SampleResults ofSolvers(String elements) {
        String text =
                "<t:Experiment xmlns:t='urn:talweg:experiment:1'>" + elements + "<problem id='beale'/></t:Experiment>";
        Path file = Path.of("sample.results");
        Plan plan = ExperimentFiles.planOfStored(text, file, BuiltIns.CATALOG);
        plan.requireRunnable(file);
        return new SampleResults(
                text, IntStream.range(0, plan.size()).mapToObj(plan::request).toList());
    }

    /** A problem on which each solver took so many evaluations, half of them with a gradient, to reach f = 0. */
    SampleResults costs(String problem, int n, long... evaluations) {
        for (int i = 0; i < evaluations.length; i++) {
            add(
                    i,
                    problem,
                    n,
                    evaluations[i] == FAILED ? Reason.STALLED : Reason.SMALL_GRADIENT,
                    evaluations[i],
                    0,
                    List.of());
        }
        return this;
    }

    /** A run in two variables through these pairs of f and gradient norm, at ten evaluations each. */
    SampleResults path(int solver, String problem, Reason reason, double... pairs) {
        List<TracePoint> trace = IntStream.range(0, pairs.length / 2)
                .mapToObj(
                        k -> new TracePoint(k, 10 * k + 10, 10 * k + 10, 5 * k + 5, 0, pairs[2 * k], pairs[2 * k + 1]))
                .toList();
        add(
                solver,
                problem,
                2,
                reason,
                trace.getLast().evaluations(),
                trace.getLast().value(),
                trace);
        return this;
    }

    Results results() {
        return new Results(experiment, Map.of(), solvers, runs.size(), List.copyOf(runs));
    }

    private RunIdentity identity(int solver, String problem, int n) {
        return RunIdentity.of(new RunRequest(
                solvers.get(solver),
                planned.isEmpty()
                        ? new Spec("sample", Map.of())
                        : planned.get(solver).solver(),
                planned.isEmpty() ? Optional.empty() : planned.get(solver).lineSearch(),
                new ProblemCase(problem, Spec.parse(problem), n, StartPoint.STANDARD, false),
                StoppingRules.DEFAULT));
    }

    private void add(int solver, String problem, int n, Reason reason, long work, double f, List<TracePoint> trace) {
        Sample end = new Sample(
                new double[0], f, trace.isEmpty() ? 0 : trace.getLast().gradientNorm());
        Map<Count, Long> counts =
                Map.of(Count.EVALUATIONS, work, Count.FUNCTION_EVALUATIONS, work, Count.GRADIENT_EVALUATIONS, work / 2);
        runs.add(new RunRecord(
                runs.size(),
                identity(solver, problem, n),
                Double.NaN,
                new Outcome(reason, "", end, end, new Counts(count -> counts.getOrDefault(count, 0L), Map.of()), 0, 0),
                trace));
    }
}
