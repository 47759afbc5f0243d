package org.talweg.runner;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import org.talweg.catalog.Catalog;
import org.talweg.core.InputException;
import org.talweg.core.check.Checkup;
import org.talweg.core.problem.Problem;
import org.talweg.core.problem.Residuals;
import org.talweg.core.run.Checkpoint;
import org.talweg.core.run.Footprint;
import org.talweg.core.run.Iterate;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Reason;
import org.talweg.core.run.Referee;
import org.talweg.core.run.Solver;
import org.talweg.core.search.LineSearch;
import org.talweg.experiment.ProblemCase;
import org.talweg.experiment.RunRequest;
import org.talweg.experiment.SolverSetups;
import org.talweg.results.RunRecord;
import org.talweg.results.TraceRecorder;

/** Carries out one run, with its own new solver and problem. Whatever goes wrong is in the record. */
public final class RunExecutor {
    private final Catalog catalog;
    private final SolverSetups setups;
    private final BooleanSupplier cancelled;

    /** An executor whose runs end once {@code cancelled} holds. */
    public RunExecutor(Catalog catalog, BooleanSupplier cancelled) {
        this.catalog = catalog;
        setups = new SolverSetups(catalog);
        this.cancelled = cancelled;
    }

    /** Runs the request, which stands at that position in its experiment. */
    public RunRecord execute(int position, RunRequest request) {
        return execute(position, request, iterate -> {}, search -> search);
    }

    /** The same, showing each iterate to the observer, and with the line search inside a wrapper that can watch it. */
    public RunRecord execute(
            int position, RunRequest request, Consumer<Iterate> observer, UnaryOperator<LineSearch> wrapper) {
        return execute(Task.of(position, request), observer, wrapper, bytes -> {});
    }

    /** Runs a task, once {@code admission}, which is told the bytes that it needs, has returned. */
    RunRecord execute(Task task, DoubleConsumer admission) {
        return execute(task, iterate -> {}, search -> search, admission);
    }

    private RunRecord execute(
            Task task, Consumer<Iterate> observer, UnaryOperator<LineSearch> wrapper, DoubleConsumer admission) {
        RunRequest request = task.request();
        ProblemCase problemCase = request.problem();
        try {
            Solver solver = setups.of(request.solver(), request.lineSearch(), problemCase.n())
                    .create(wrapper);
            Problem problem = problemCase.create(catalog);
            // Before the start is allocated, which alone may be too much.
            Optional<String> refusal = Footprint.refusal(solver, problem);
            if (refusal.isPresent()) {
                return task.failed(Reason.REFUSED, refusal.get());
            }
            admission.accept(Footprint.bytes(
                    solver,
                    problem.dimension(),
                    problem.ability(Residuals.class)
                            .map(Residuals::residualCount)
                            .orElse(0)));
            double[] start = Checkpoint.during(
                    this::checkCancellation, () -> problemCase.start().on(problem));
            TraceRecorder recorder = new TraceRecorder(problem.knownMinimum());
            Outcome outcome = new Referee(request.rules())
                    .observedBy(recorder.andThen(observer))
                    .cancelledWhen(cancelled)
                    .run(solver, problem, start);
            return new RunRecord(
                    task.position(),
                    task.identity(),
                    problem.knownMinimum().orElse(Double.NaN),
                    Checkpoint.during(this::checkCancellation, () -> Checkup.explain(outcome, problem, start)),
                    recorder.trace());
        } catch (CancellationException e) {
            return task.cancelled();
        } catch (InputException e) {
            return task.failed(Reason.ERROR, String.valueOf(e.getMessage()));
        } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError e) {
            return task.failed(Reason.ERROR, "setting up the run threw " + e);
        }
    }

    /** For calls of the problem before and after the run, which the referee does not check. */
    private void checkCancellation() {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException("the run was cancelled");
        }
    }
}
