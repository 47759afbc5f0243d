package org.talweg.fit.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import org.talweg.core.math.Vectors;

/**
 * Finishes a fit by Gauss–Newton steps in the untransformed parameters, which reach full precision and can land exactly
 * on a bound. The sum of squares stops changing once half the digits are right, so a step is also accepted if the step
 * after it is shorter.
 */
final class Refinement {
    private static final int MOST_STEPS = 300;
    private static final int MOST_HALVINGS = 12;
    /** Converged if the tangent plane explains less than this share of the residuals (Bates and Watts, 1981). */
    private static final double RELATIVE_OFFSET = 1e-6;

    private static final double ROUNDING = 64 * Math.ulp(1.0);

    private final WeightedResiduals objective;
    private final int[] free;
    private final double responseNorm;

    /**
     * A point with its Gauss–Newton step.
     *
     * @param theta the parameters
     * @param sum the sum of squares
     * @param step the step, which keeps to the bounds
     * @param offset by how much it would change the residuals; +∞ if the derivatives are not finite
     * @param noise the rounding error of the residuals
     */
    record State(double[] theta, double sum, double[] step, double offset, double noise) {
        boolean isConverged() {
            return Double.isFinite(sum) && offset <= RELATIVE_OFFSET * Math.sqrt(sum) + noise;
        }

        /** How far rounding may move the sum of squares. */
        double sumNoise() {
            return noise * (noise + 2 * Math.sqrt(sum));
        }
    }

    Refinement(WeightedResiduals objective, int[] free) {
        this.objective = objective;
        this.free = free;
        this.responseNorm = objective.responseNorm();
    }

    State from(double[] theta, BooleanSupplier cancelled) {
        State current = at(theta, objective.sumOfSquares(theta));
        for (int count = 0;
                count < MOST_STEPS && Double.isFinite(current.offset) && !cancelled.getAsBoolean();
                count++) {
            Optional<State> next = improve(current);
            if (next.isEmpty()) {
                break;
            }
            current = next.get();
        }
        return current;
    }

    private Optional<State> improve(State current) {
        double length = 1;
        for (int count = 0; count < (current.isConverged() ? 2 : MOST_HALVINGS); count++, length /= 2) {
            double[] theta = current.theta.clone();
            for (int j : free) {
                theta[j] = objective.parameter(j).clamp(theta[j] + length * current.step[j]);
            }
            double sum = objective.sumOfSquares(theta);
            if (sum <= current.sum + current.sumNoise()) {
                State trial = at(theta, sum);
                if (trial.offset < current.offset
                        || Double.isFinite(trial.offset) && sum < current.sum - current.sumNoise()) {
                    return Optional.of(trial);
                }
            }
        }
        return Optional.empty();
    }

    /** A parameter that the step would carry across a bound is put on it, and the others are solved for again. */
    private State at(double[] theta, double sum) {
        double[] step = new double[theta.length];
        double[] jacobian = new double[objective.size() * free.length];
        double[] residuals = new double[objective.size()];
        objective.linearise(theta, free, residuals, jacobian);
        double[] change = new double[residuals.length];
        int[] moving = free;
        double noise = responseNorm;
        while (Double.isFinite(sum)) {
            Linearisation linearisation = new Linearisation(objective, theta, moving);
            if (!linearisation.isFinite()) {
                break;
            }
            Vectors.addScaled(1, residuals, change);
            double[] solved = linearisation.step(change);
            for (int k = 0; k < moving.length; k++) {
                step[moving[k]] = solved[k];
                noise = Math.max(noise, Math.abs(linearisation.scale(k) * theta[moving[k]]));
            }
            OptionalInt blocked = firstBlocked(theta, step, moving);
            if (blocked.isPresent()) {
                int j = blocked.getAsInt();
                // A little further, so that the bound is met exactly whatever the rounding.
                double way = objective.parameter(j).clamp(theta[j] + step[j]) - theta[j];
                Arrays.stream(moving).forEach(k -> step[k] = 0);
                step[j] = way * (1 + ROUNDING);
                moving = Arrays.stream(moving).filter(k -> k != j).toArray();
            }
            Vectors.multiply(
                    jacobian, Arrays.stream(free).mapToDouble(k -> step[k]).toArray(), change);
            if (blocked.isEmpty()) {
                return new State(theta, sum, step, Vectors.norm(change), ROUNDING * noise);
            }
        }
        return new State(theta, sum, step, Double.POSITIVE_INFINITY, 0);
    }

    /** The parameter that meets its bound after the least share of the step. */
    private OptionalInt firstBlocked(double[] theta, double[] step, int[] moving) {
        return Arrays.stream(moving)
                .boxed()
                .filter(j -> objective.parameter(j).isBounded()
                        && !objective.parameter(j).allows(theta[j] + step[j]))
                .min(Comparator.comparingDouble(j ->
                        Math.abs((objective.parameter(j).clamp(theta[j] + step[j]) - theta[j]) / step[j])))
                .map(OptionalInt::of)
                .orElse(OptionalInt.empty());
    }
}
