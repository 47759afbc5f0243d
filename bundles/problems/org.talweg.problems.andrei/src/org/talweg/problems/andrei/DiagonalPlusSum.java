package org.talweg.problems.andrei;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.Quadratic;
import org.talweg.problems.shapes.Start;
import org.talweg.problems.shapes.Sum;

/** f = p Σ i x_i² + q (Σ x_i)². */
abstract class DiagonalPlusSum extends Quadratic {
    private final double diagonalWeight;
    private final double sumWeight;

    DiagonalPlusSum(Parameters parameters, double diagonalWeight, double sumWeight) {
        super(parameters, Start.repeating(0.5), Minimum.ZERO);
        this.diagonalWeight = diagonalWeight;
        this.sumWeight = sumWeight;
    }

    @Override
    protected double evaluate(double[] x, double one, double[] gradient) {
        double total = Sum.of(x);
        Sum f = new Sum().add(sumWeight * total * total);
        for (int i = 0; i < n; i++) {
            double weight = diagonalWeight * (i + 1);
            f.add(weight * x[i] * x[i]);
            gradient[i] = 2 * (weight * x[i] + sumWeight * total);
        }
        return f.value();
    }
}
