package org.talweg.solve;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.talweg.catalog.Kind;
import org.talweg.core.check.Checkup;
import org.talweg.core.problem.Problem;
import org.talweg.core.problem.VariableNames;
import org.talweg.core.run.Count;
import org.talweg.core.run.Counts;
import org.talweg.core.run.Outcome;
import org.talweg.experiment.RunRequest;
import org.talweg.results.RunRecord;
import org.talweg.runner.RunExecutor;

/** Carries out a request: runs each solver, checks the point at which it ended, and gives a verdict. */
public final class SolveService {
    /** Over fewer steps, a sound formula may well be overruled at each one. */
    private static final int FEWEST_STEPS_FOR_A_FORMULA_WARNING = 5;

    private SolveService() {}

    /**
     * Runs the solvers one after another, until all have ended or {@code cancelled} holds.
     *
     * @param progress after each run, is given its verdict and the result so far. Only that verdict has the
     *     coordinates of a large problem's points, since the result must not fill the memory
     */
    public static SolveResult solve(
            SolveRequest request, BooleanSupplier cancelled, BiConsumer<RunVerdict, SolveResult> progress) {
        RunExecutor executor = new RunExecutor(request.catalog(), cancelled);
        SolveResult result = new SolveResult(request, List.of());
        for (RunRequest run : request.runs()) {
            RunVerdict verdict =
                    check(request, run, executor.execute(result.verdicts().size(), run));
            result = result.with(verdict.compact());
            progress.accept(verdict, result);
            if (cancelled.getAsBoolean()) {
                break;
            }
        }
        return result;
    }

    private static RunVerdict check(SolveRequest request, RunRequest run, RunRecord record) {
        Outcome outcome = record.outcome();
        Optional<String> saddle = Optional.empty();
        String point = "";
        if (Double.isFinite(outcome.best().value())) {
            Problem problem = request.problem().create(request.catalog());
            saddle = Checkup.saddleWarning(outcome, problem);
            point = PointText.of(outcome.best(), VariableNames.of(problem));
        }
        // In one variable every downhill direction is along −g.
        boolean checksFormula = request.problem().n() > 1
                && request.catalog().get(Kind.SOLVER, run.solver().id()).takesFormulas();
        return new RunVerdict(
                record, point, saddle, checksFormula ? formulaWarning(outcome.counts()) : Optional.empty());
    }

    /** The safeguards turn a useless formula into steepest descent, which may well converge. */
    private static Optional<String> formulaWarning(Counts counts) {
        // No formula is evaluated after the last step.
        long uses = counts.iterations() - 1;
        if (uses < FEWEST_STEPS_FOR_A_FORMULA_WARNING) {
            return Optional.empty();
        }
        if (counts.get(Count.RESTARTS) >= uses) {
            return Optional.of("every step was along −g; a direction that is uphill or not finite is replaced by that");
        }
        return counts.get(Count.SKIPPED_UPDATES) >= uses
                ? Optional.of("every update was skipped; scale and secant must be positive, and all factors finite")
                : Optional.empty();
    }
}
