package org.talweg.fit.search;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.talweg.core.InputException;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Reason;
import org.talweg.core.run.Referee;
import org.talweg.core.run.Solver;
import org.talweg.core.run.StoppingRules;

/** Minimises a sum of squares from a start: a solver under the referee, then the {@link Refinement}. */
final class SquaresMinimiser {
    private static final int MOST_EVALUATIONS = 5000;
    /** Sums of squares this close belong to one minimum, or to equivalent ones, as when two terms are swapped. */
    private static final double SAME_MINIMUM = 1e-9;

    private final IntFunction<Solver> solvers;
    private final BooleanSupplier cancelled;
    private long evaluations;

    SquaresMinimiser(IntFunction<Solver> solvers, BooleanSupplier cancelled) {
        this.solvers = solvers;
        this.cancelled = cancelled;
    }

    boolean isCancelled() {
        return cancelled.getAsBoolean();
    }

    /** The points that the solver has evaluated so far. */
    long evaluations() {
        return evaluations;
    }

    /**
     * Tries both with the linear parameters eliminated and without. Elimination converges from further away, but
     * ignores their starts and bounds, and so may swap two terms of a model or break a bound. Of two equal minima, the
     * one nearer the start is kept.
     */
    Refinement.State minimise(WeightedResiduals objective, double[] start, int[] free) {
        int[] linear = objective.regression().model().linear();
        Refinement refinement = new Refinement(objective, free);
        Refinement.State projected =
                refinement.from(search(objective, start, free, linear, MOST_EVALUATIONS), cancelled);
        if (linear.length == 0 || linear.length == free.length && projected.isConverged()) {
            return projected;
        }
        Refinement.State plain =
                refinement.from(search(objective, start, free, new int[0], MOST_EVALUATIONS), cancelled);
        double gap = Math.abs(plain.sum() - projected.sum());
        if (plain.isConverged() && gap <= SAME_MINIMUM * plain.sum() + plain.sumNoise()) {
            boolean nearer = distance(plain.theta(), start) < distance(projected.theta(), start);
            return nearer || !projected.isConverged() ? plain : projected;
        }
        return plain.sum() < projected.sum() ? plain : projected;
    }

    /** Finishes on all observations what was solved on a sample of them. */
    Refinement.State finish(WeightedResiduals objective, double[] theta, int[] free) {
        Refinement.State refined = new Refinement(objective, free).from(theta, cancelled);
        return refined.isConverged() ? refined : minimise(objective, refined.theta(), free);
    }

    /** The solver's best point, within the bounds. */
    double[] search(WeightedResiduals objective, double[] start, int[] free, int[] linear, int budget) {
        Projection problem = new Projection(objective, start, free, linear);
        double[] u = problem.start();
        if (u.length > 0) {
            Outcome outcome = new Referee(
                            StoppingRules.DEFAULT.withGradientTolerance(0).withMaxEvaluations(budget))
                    .cancelledWhen(cancelled)
                    .run(solvers.apply(u.length), problem);
            if (outcome.reason() == Reason.REFUSED || outcome.reason() == Reason.ERROR) {
                throw new InputException("solver: " + outcome.message());
            }
            evaluations += outcome.counts().evaluations();
            u = Double.isFinite(outcome.best().value()) ? outcome.best().x() : u;
        }
        double[] theta = problem.parameters(u);
        Arrays.setAll(theta, j -> objective.parameter(j).clamp(theta[j]));
        return theta;
    }

    private static double distance(double[] theta, double[] start) {
        return IntStream.range(0, theta.length)
                .mapToDouble(j -> theta[j] == start[j]
                        ? 0
                        : Math.abs(theta[j] - start[j]) / (Math.abs(theta[j]) + Math.abs(start[j])))
                .sum();
    }
}
