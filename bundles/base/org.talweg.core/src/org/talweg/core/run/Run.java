package org.talweg.core.run;

import java.util.Arrays;
import java.util.function.Supplier;

/**
 * A solver's side of the referee. Any call here, and any evaluation of a {@link Point}, may end the run by throwing
 * an {@link Error} that the referee catches; let it pass.
 */
public final class Run {
    private final Evaluator evaluator;
    private final StoppingTest stoppingTest;
    private final RunState state;
    private final boolean usesGradient;
    /** Where new points begin; empty for the start of the run. */
    private final double[] origin;

    Run(Evaluator evaluator, StoppingTest stoppingTest, RunState state, boolean usesGradient) {
        this(evaluator, stoppingTest, state, usesGradient, new double[0]);
    }

    private Run(Evaluator evaluator, StoppingTest stoppingTest, RunState state, boolean usesGradient, double[] origin) {
        this.origin = origin;
        this.evaluator = evaluator;
        this.stoppingTest = stoppingTest;
        this.state = state;
        this.usesGradient = usesGradient;
    }

    /** The number of variables, n. */
    public int dimension() {
        return evaluator.dimension();
    }

    /** The number of residuals, m. The run is refused if the problem has none. */
    public int residualCount() {
        return evaluator.sumOfSquares().residualCount();
    }

    /** The rules in force, for a method that adapts its own accuracy to them. */
    public StoppingRules rules() {
        return stoppingTest.rules();
    }

    /** A new point at the start, not yet evaluated. It allocates vectors, so make a few and move them. */
    public Point newPoint() {
        Point point = evaluator.newPoint();
        if (origin.length > 0 && !Arrays.equals(origin, point.x())) {
            point.moveTo(origin);
        }
        return point;
    }

    /** Whether the problem gives its own gradient. If not, each one costs 2n evaluations. */
    public boolean hasGradient() {
        return evaluator.hasExactGradient();
    }

    /**
     * This same run, for a derivative-free stage of a method. New points begin at the given coordinates, and the
     * referee tests an iterate's gradient only if the stage has asked for it.
     */
    public Run onValuesFrom(double[] coordinates) {
        return new Run(evaluator, stoppingTest, state, false, coordinates.clone());
    }

    /** Announces the next iterate for the referee to count and test. Begin with the start, which is iteration 0. */
    public void accept(Point iterate) {
        accept(iterate, Double.POSITIVE_INFINITY);
    }

    /**
     * Announces the next iterate of a derivative-free method. For a method that uses gradients, the region is ignored.
     *
     * @param region the extent, relative to max(1, |x_i|), of the region around the iterate in which the method has
     *     found nothing lower; the referee compares it with {@link StoppingRules#regionTolerance}
     */
    public void accept(Point iterate, double region) {
        if (usesGradient) {
            iterate.gradient();
        }
        iterate.value();
        stoppingTest.accept(iterate, usesGradient ? Double.POSITIVE_INFINITY : region);
    }

    /** Counts a restart. */
    public void countRestart() {
        state.add(Count.RESTARTS);
    }

    /** Counts an update that was left out. */
    public void countSkippedUpdate() {
        state.add(Count.SKIPPED_UPDATES);
    }

    /** Counts an event of the method's own, such as {@code full searches}. */
    public void tally(String name) {
        state.tally(name);
    }

    /** Lets the referee check the clock and the Cancel button during long work that evaluates nothing. */
    public void checkpoint() {
        state.checkpoint();
    }

    /**
     * Does work that is no part of the method, such as starting a process, without charging its time to the run.
     *
     * @throws IllegalStateException if the run has evaluated anything by the end of the work
     */
    public <T> T offTheClock(Supplier<T> work) {
        state.stopClock();
        try {
            T result = work.get();
            if (state.get(Count.EVALUATIONS) > 0) {
                throw new IllegalStateException("only work before the first evaluation can be off the clock");
            }
            return result;
        } finally {
            state.resumeClock();
        }
    }

    /**
     * Ends the run without success: {@code throw run.giveUp(Reason.STALLED, "…")}.
     *
     * @param detail what happened, with numbers; the referee appends f, the gradient norm and the counts
     * @throws IllegalArgumentException if the reason claims convergence, which only the referee may find
     */
    public Error giveUp(Reason reason, String detail) {
        if (reason.converged()) {
            throw new IllegalArgumentException("only the referee may end a run with '" + reason.label() + "'");
        }
        return state.end(reason, detail);
    }
}
