package org.talweg.core.run;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.Nullable;
import org.talweg.core.Numbers;

/** The counts, clocks and budgets of one run, and its ending once it has one. */
final class RunState {
    private static final double SECONDS_PER_NANOSECOND = 1e-9;

    private final StoppingRules rules;
    private final BooleanSupplier cancelled;
    private final long[] counts = new long[Count.values().length];
    private final Map<String, Long> tallies = new HashMap<>();
    private long startedAt = System.nanoTime();
    private boolean clockStopped;
    private long nanosOnClock;
    private long enteredProblemAt;
    private long nanosInProblem;
    private boolean insideProblem;
    private @Nullable Ending ending;

    RunState(StoppingRules rules, BooleanSupplier cancelled) {
        this.rules = rules;
        this.cancelled = cancelled;
    }

    void add(Count count) {
        counts[count.ordinal()]++;
    }

    long get(Count count) {
        return counts[count.ordinal()];
    }

    void tally(String name) {
        tallies.merge(name, 1L, Long::sum);
    }

    Counts counts() {
        return new Counts(this::get, tallies);
    }

    double seconds() {
        return nanos() * SECONDS_PER_NANOSECOND;
    }

    private long nanos() {
        return clockStopped ? nanosOnClock : System.nanoTime() - startedAt;
    }

    void stopClock() {
        nanosOnClock = nanos();
        clockStopped = true;
    }

    void resumeClock() {
        startedAt = System.nanoTime() - nanosOnClock;
        clockStopped = ending != null;
    }

    double objectiveSeconds() {
        return nanosInProblem * SECONDS_PER_NANOSECOND;
    }

    /** Checks that the budgets allow a call to the problem, and starts timing it. */
    void enterProblem(boolean atNewPoint) {
        checkpoint();
        if (atNewPoint) {
            if (get(Count.EVALUATIONS) >= rules.maxEvaluations()) {
                throw end(
                        Reason.EVALUATION_LIMIT,
                        "the budget of " + Numbers.count(rules.maxEvaluations(), "evaluation") + " is spent");
            }
            add(Count.EVALUATIONS);
        }
        insideProblem = true;
        enteredProblemAt = System.nanoTime();
    }

    void leaveProblem() {
        nanosInProblem += System.nanoTime() - enteredProblemAt;
        insideProblem = false;
    }

    boolean isInsideProblem() {
        return insideProblem;
    }

    void checkpoint() {
        requireRunning();
        if (cancelled.getAsBoolean()) {
            throw end(Reason.CANCELLED, "the run was cancelled");
        }
        if (Double.isFinite(rules.timeLimit()) && seconds() >= rules.timeLimit()) {
            throw end(Reason.TIME_LIMIT, "the time limit of " + Numbers.exact(rules.timeLimit()) + " s is reached");
        }
    }

    /** Throws the run's ending again, for a solver that caught it and went on. */
    void requireRunning() {
        Ending earlier = ending;
        if (earlier != null) {
            throw earlier;
        }
    }

    /** Records the ending, unless there already is one, and returns the one that stands. */
    Ending end(Reason reason, String detail) {
        Ending first = ending;
        if (first == null) {
            first = new Ending(reason, detail);
            ending = first;
            stopClock();
        }
        return first;
    }

    Ending ending() {
        return Objects.requireNonNull(ending);
    }
}
