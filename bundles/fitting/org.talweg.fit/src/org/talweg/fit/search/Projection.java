package org.talweg.fit.search;

import java.util.Arrays;
import java.util.Optional;
import org.talweg.core.math.Vectors;
import org.talweg.core.problem.Gradient;
import org.talweg.core.problem.Jacobian;
import org.talweg.core.problem.Problem;
import org.talweg.core.problem.Residuals;

/**
 * The sum of squares as a problem in the searched parameters alone. The eliminated ones enter linearly and are solved
 * for at each point, and the others keep their values. This is variable projection (Golub and Pereyra, 1973) with
 * Kaufman's Jacobian (1975), whose gradient is exact; Phua (1971) did the same for the Richards curve.
 */
final class Projection implements Problem, Gradient, Residuals, Jacobian {
    private final WeightedResiduals objective;
    private final double[] origin;
    private final int[] searched;
    private final int[] eliminated;
    private final double[] work;

    /** A problem in those of the {@code free} parameters that are not {@code linear}, from the point {@code origin}. */
    Projection(WeightedResiduals objective, double[] origin, int[] free, int[] linear) {
        this.objective = objective;
        this.origin = origin;
        this.searched = Arrays.stream(free)
                .filter(j -> Arrays.stream(linear).noneMatch(k -> k == j))
                .toArray();
        this.eliminated = Arrays.stream(linear)
                .filter(j -> Arrays.stream(free).anyMatch(k -> k == j))
                .toArray();
        this.work = new double[objective.size()];
    }

    /** All parameters at the point u. */
    double[] parameters(double[] u) {
        double[] theta = searchedAt(u);
        eliminate(theta);
        return theta;
    }

    private double[] searchedAt(double[] u) {
        double[] theta = origin.clone();
        for (int k = 0; k < searched.length; k++) {
            theta[searched[k]] = BoundTransform.parameter(objective.parameter(searched[k]), u[k]);
        }
        return theta;
    }

    /** Sets the linear parameters to their best values, or to NaN; returns their basis. */
    private Optional<Linearisation> eliminate(double[] theta) {
        if (eliminated.length == 0) {
            return Optional.empty();
        }
        Arrays.stream(eliminated).forEach(j -> theta[j] = 0);
        Linearisation basis = new Linearisation(objective, theta, eliminated);
        if (!basis.isFinite()) {
            Arrays.stream(eliminated).forEach(j -> theta[j] = Double.NaN);
            return Optional.empty();
        }
        double[] best = basis.step(basis.residuals());
        for (int k = 0; k < best.length; k++) {
            theta[eliminated[k]] = best[k];
        }
        return Optional.of(basis);
    }

    @Override
    public int dimension() {
        return searched.length;
    }

    @Override
    public double[] start() {
        return Arrays.stream(searched)
                .mapToDouble(j -> BoundTransform.variable(objective.parameter(j), origin[j]))
                .toArray();
    }

    @Override
    public double value(double[] u) {
        residuals(u, work);
        return Vectors.dot(work, work);
    }

    @Override
    public double valueAndGradient(double[] u, double[] gradient) {
        double[] jacobian = new double[work.length * searched.length];
        jacobian(u, jacobian);
        Vectors.multiplyTransposed(jacobian, work, gradient);
        Vectors.scale(2, gradient, gradient);
        return Vectors.dot(work, work);
    }

    @Override
    public int residualCount() {
        return objective.size();
    }

    @Override
    public void residuals(double[] u, double[] residuals) {
        objective.residuals(parameters(u), residuals);
    }

    @Override
    public void jacobian(double[] u, double[] jacobian) {
        double[] theta = searchedAt(u);
        Optional<Linearisation> basis = eliminate(theta);
        objective.linearise(theta, searched, work, jacobian);
        int n = searched.length;
        double[] column = new double[work.length];
        for (int k = 0; k < n; k++) {
            double slope = BoundTransform.slope(objective.parameter(searched[k]), theta[searched[k]]);
            for (int i = 0; i < column.length; i++) {
                column[i] = slope * jacobian[i * n + k];
            }
            basis.ifPresent(span -> span.removeExplained(column));
            for (int i = 0; i < column.length; i++) {
                jacobian[i * n + k] = column[i];
            }
        }
    }
}
