package org.talweg.problems.matrix;

import java.util.Arrays;
import org.talweg.core.ContentCache;
import org.talweg.core.InputFile;
import org.talweg.core.Parameters;
import org.talweg.core.math.Vectors;
import org.talweg.core.problem.Gradient;
import org.talweg.core.problem.Hessian;
import org.talweg.core.problem.HessianProduct;
import org.talweg.core.problem.Problem;

/** {@code matrix}: f = ½ x·Ax − b·x from x = 0, with A from a Matrix Market file. */
public final class MatrixQuadratic implements Problem, Gradient, Hessian, HessianProduct {
    private static final ContentCache<InputFile, SymmetricMatrix> MATRICES = new ContentCache<>();

    private final SymmetricMatrix matrix;
    private final boolean rowSums;
    private double[] rightHandSide = {};
    private double[] work = {};

    /** Reads the file, unless that has been done. */
    public MatrixQuadratic(Parameters parameters) {
        InputFile file = parameters.file("file");
        matrix = MATRICES.get(file, () -> MatrixMarket.read(file.path()));
        rowSums = "row-sums".equals(parameters.text("rhs"));
    }

    @Override
    public int dimension() {
        return matrix.order();
    }

    @Override
    public double[] start() {
        return new double[dimension()];
    }

    @Override
    public double value(double[] x) {
        if (work.length == 0) {
            work = start();
        }
        return valueAndGradient(x, work);
    }

    @Override
    public double valueAndGradient(double[] x, double[] gradient) {
        double[] b = rightHandSide();
        matrix.times(x, gradient);
        double value = Vectors.dot(x, gradient) / 2 - Vectors.dot(b, x);
        Vectors.addScaled(-1, b, gradient);
        return value;
    }

    @Override
    public void hessian(double[] x, double[] hessian) {
        matrix.writeDense(hessian);
    }

    @Override
    public void hessianTimes(double[] x, double[] v, double[] product) {
        matrix.times(v, product);
    }

    private double[] rightHandSide() {
        if (rightHandSide.length == 0) {
            rightHandSide = start();
            Arrays.fill(rightHandSide, 1);
            if (rowSums) {
                matrix.times(rightHandSide.clone(), rightHandSide);
            }
        }
        return rightHandSide;
    }
}
