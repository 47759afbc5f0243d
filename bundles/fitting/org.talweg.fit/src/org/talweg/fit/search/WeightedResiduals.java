package org.talweg.fit.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.talweg.core.math.Vectors;
import org.talweg.fit.model.Observations;
import org.talweg.fit.model.Regression;
import org.talweg.fit.model.Unknown;
import org.talweg.formula.code.ScalarFunction;

/** The weighted residuals r_i = √w_i (model − response) of some observations. It serves one thread. */
final class WeightedResiduals {
    private final Regression regression;
    private final Observations data;
    private final ScalarFunction value;
    private final ScalarFunction valueAndGradient;
    private final double[] inputs;
    private final double[] outputs;

    WeightedResiduals(Regression regression, Observations data) {
        this.regression = regression;
        this.data = data;
        value = regression.model().value();
        valueAndGradient = regression.model().valueAndGradient();
        inputs = new double[regression.parameters().size() + data.predictors().size()];
        outputs = new double[regression.parameters().size() + 1];
    }

    Regression regression() {
        return regression;
    }

    Observations data() {
        return data;
    }

    int size() {
        return data.size();
    }

    Unknown parameter(int index) {
        return regression.parameters().get(index);
    }

    void residuals(double[] theta, double[] residuals) {
        System.arraycopy(theta, 0, inputs, 0, theta.length);
        for (int i = 0; i < residuals.length; i++) {
            load(theta.length, i);
            value.evaluate(inputs, outputs);
            residuals[i] = data.rootWeights()[i] * (outputs[0] - data.responses()[i]);
        }
    }

    /** The residuals, and their derivatives by the chosen parameters, row by row. */
    void linearise(double[] theta, int[] chosen, double[] residuals, double[] jacobian) {
        System.arraycopy(theta, 0, inputs, 0, theta.length);
        for (int i = 0; i < residuals.length; i++) {
            load(theta.length, i);
            valueAndGradient.evaluate(inputs, outputs);
            double weight = data.rootWeights()[i];
            residuals[i] = weight * (outputs[theta.length] - data.responses()[i]);
            for (int k = 0; k < chosen.length; k++) {
                jacobian[i * chosen.length + k] = weight * outputs[chosen[k]];
            }
        }
    }

    /** r·r; +∞ where the model is not finite or a bound is broken. */
    double sumOfSquares(double[] theta) {
        double[] residuals = new double[size()];
        residuals(theta, residuals);
        double sum = Vectors.dot(residuals, residuals);
        boolean allowed =
                IntStream.range(0, theta.length).allMatch(j -> parameter(j).allows(theta[j]));
        return allowed && !Double.isNaN(sum) ? sum : Double.POSITIVE_INFINITY;
    }

    /** The size of the weighted responses, against which residuals are rounded. */
    double responseNorm() {
        double[] weighted = new double[size()];
        Arrays.setAll(weighted, i -> data.rootWeights()[i] * data.responses()[i]);
        return Vectors.norm(weighted);
    }

    private void load(int offset, int row) {
        for (int k = offset; k < inputs.length; k++) {
            inputs[k] = data.predictors().get(k - offset)[row];
        }
    }
}
