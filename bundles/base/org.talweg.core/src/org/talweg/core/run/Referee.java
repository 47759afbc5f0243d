package org.talweg.core.run;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.talweg.core.InputException;
import org.talweg.core.Numbers;
import org.talweg.core.problem.Noisy;
import org.talweg.core.problem.Problem;

/**
 * Runs solvers on problems under one set of rules. It counts every call, enforces the budgets, keeps the best point
 * and alone decides convergence. Immutable, and safe to share among threads.
 *
 * <pre>{@code Outcome outcome = new Referee(StoppingRules.DEFAULT).run(solver, problem);}</pre>
 */
public final class Referee {
    private final StoppingRules rules;
    private final Consumer<Iterate> observer;
    private final BooleanSupplier cancelled;

    /** A referee that applies these rules. */
    public Referee(StoppingRules rules) {
        this(rules, iterate -> {}, () -> false);
    }

    private Referee(StoppingRules rules, Consumer<Iterate> observer, BooleanSupplier cancelled) {
        this.rules = rules;
        this.observer = observer;
        this.cancelled = cancelled;
    }

    /** This referee, showing every accepted iterate, the start included, to the observer. */
    public Referee observedBy(Consumer<Iterate> newObserver) {
        return new Referee(rules, newObserver, cancelled);
    }

    /** This referee, ending a run once the condition holds. It is asked before every evaluation. */
    public Referee cancelledWhen(BooleanSupplier condition) {
        return new Referee(rules, observer, condition);
    }

    /** Runs from the problem's standard start. */
    public Outcome run(Solver solver, Problem problem) {
        return run(solver, problem, problem.start());
    }

    /**
     * Runs from the given start, which is left unchanged. Whatever the solver or the problem then throws becomes an
     * outcome.
     *
     * @throws InputException if the start has the wrong length
     */
    public Outcome run(Solver solver, Problem problem, double[] start) {
        if (start.length != problem.dimension()) {
            throw new InputException("the start has " + Numbers.count(start.length, "number") + ", but the problem has "
                    + Numbers.count(problem.dimension(), "variable"));
        }
        RunState state = new RunState(rules, cancelled);
        Evaluator evaluator = new Evaluator(problem, state, start);
        StoppingTest stoppingTest = new StoppingTest(rules, problem, state, observer, start);
        try {
            Footprint.refusal(solver, problem).ifPresent(refusal -> {
                throw state.end(Reason.REFUSED, refusal);
            });
            Run run = new Run(evaluator, stoppingTest, state, solver.usesGradient());
            Checkpoint.during(state::checkpoint, () -> {
                solver.minimise(run);
                return state.end(Reason.SOLVER_STOPPED, "the solver returned with no stopping rule met");
            });
        } catch (Ending ending) {
            // The run's state has recorded the ending.
        } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError fault) {
            String what = fault instanceof InputException ? " failed: " + fault.getMessage() : " threw " + fault;
            state.end(Reason.ERROR, (state.isInsideProblem() ? "the problem" : "the solver") + what);
        }
        Sample best = evaluator.best();
        return stoppingTest.outcome(problem.ability(Noisy.class)
                .map(noisy -> NoiseFreeEvaluator.of(noisy.truth(), best))
                .orElse(best));
    }
}
