package org.talweg.problems.richards;

import java.util.Arrays;
import java.util.Optional;
import org.talweg.core.InputException;
import org.talweg.core.internal.StartEstimator;
import org.talweg.core.math.Vectors;
import org.talweg.core.problem.Gradient;
import org.talweg.core.problem.Hessian;
import org.talweg.core.problem.Jacobian;
import org.talweg.core.problem.Problem;
import org.talweg.core.problem.Residuals;

/** A least-squares fit of the Richards curve to growth data, with exact derivatives. */
public abstract class RichardsFit implements Problem, Gradient, Hessian, Residuals, Jacobian, StartEstimator {
    private final double[] start;
    private final double[] ownResiduals;
    private final double[] ownJacobian;

    RichardsFit(GrowthData data, double... start) {
        if (data.size() == 0) {
            throw new InputException("there are no observations to fit");
        }
        this.start = start;
        ownResiduals = new double[data.size()];
        ownJacobian = new double[data.size() * start.length];
    }

    /** The curve that the variables stand for. */
    public abstract RichardsCurve curve(double[] x);

    /** Causton's estimate of (a, m, β, K) in ln W = a + m ln(1 + e^{β+Kt}). */
    @Override
    public Optional<double[]> estimateStart(double[] times, double[] logWeights) {
        try {
            RichardsCurve curve = CaustonStart.of(new GrowthData(
                    times, Arrays.stream(logWeights).map(StrictMath::exp).toArray()));
            return Optional.of(
                    new double[] {StrictMath.log(curve.asymptote()), -1 / curve.nu(), curve.beta(), curve.rate()});
        } catch (InputException unsuitableData) {
            return Optional.empty();
        }
    }

    @Override
    public int dimension() {
        return start.length;
    }

    @Override
    public double[] start() {
        return start.clone();
    }

    @Override
    public int residualCount() {
        return ownResiduals.length;
    }

    @Override
    public double value(double[] x) {
        residuals(x, ownResiduals);
        return Vectors.dot(ownResiduals, ownResiduals);
    }

    @Override
    public double valueAndGradient(double[] x, double[] gradient) {
        double value = value(x);
        jacobian(x, ownJacobian);
        Vectors.multiplyTransposed(ownJacobian, ownResiduals, gradient);
        Vectors.scale(2, gradient, gradient);
        return value;
    }
}
