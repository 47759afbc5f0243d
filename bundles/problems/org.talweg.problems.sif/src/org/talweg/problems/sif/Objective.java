package org.talweg.problems.sif;

import java.util.Arrays;
import org.talweg.core.math.Vectors;
import org.talweg.core.problem.Gradient;
import org.talweg.core.problem.Hessian;
import org.talweg.core.problem.HessianProduct;
import org.talweg.problems.shapes.Sum;

/** f = Σ g_i(t_i)/s_i + ½ x·Hx and its derivatives. All but the dense Hessian take time in proportion to the terms. */
final class Objective implements Gradient, Hessian, HessianProduct {
    private final Structure structure;
    private final int n;
    private final Arguments arguments;
    private final FunctionValues groups;
    private final Rows groupGradients;

    /** g_i′/s_i. */
    private final double[] slopes;

    /** g_i″/s_i. */
    private double[] curvatures = {};

    private double[] directionalDerivatives = {};

    /** The point at which the second derivatives were last computed. Hessian products at that point reuse them. */
    private double[] hessianPoint = {};

    private boolean hasSecondDerivatives;

    Objective(Structure structure) {
        this.structure = structure;
        n = structure.start().length;
        arguments = new Arguments(structure);
        groups = new FunctionValues(structure.groups());
        groupGradients = groups.gradients();
        slopes = new double[structure.groups().size()];
    }

    double value(double[] x) {
        return evaluate(x, 0);
    }

    private double evaluate(double[] x, int order) {
        hasSecondDerivatives = false;
        groups.evaluate(arguments.at(x, order), order);
        Sum f = new Sum();
        for (int i = 0; i < slopes.length; i++) {
            f.add(groups.values()[i] / structure.scales()[i]);
            slopes[i] = groupGradients.values()[groupGradients.starts()[i]]
                    / structure.scales()[i];
        }
        for (int j = 0; j < n && structure.quadratic().values().length > 0; j++) {
            f.add(x[j] * structure.quadratic().dot(j, x) / 2);
        }
        return f.value();
    }

    @Override
    public double valueAndGradient(double[] x, double[] gradient) {
        double value = evaluate(x, 1);
        quadraticTimes(x, gradient);
        arguments.addGradients(slopes, gradient);
        return value;
    }

    /** ∇²f = Σ (g_i″ ∇t_i ∇t_iᵀ + g_i′ ∇²t_i)/s_i + H. */
    @Override
    public void hessianTimes(double[] x, double[] v, double[] product) {
        computeSecondDerivatives(x);
        arguments.directionalDerivatives(v, directionalDerivatives);
        for (int i = 0; i < directionalDerivatives.length; i++) {
            directionalDerivatives[i] *= curvatures[i];
        }
        quadraticTimes(v, product);
        arguments.addGradients(directionalDerivatives, product);
        arguments.forEachCurvature(slopes, (element, j, k, entry) -> product[j] += entry * v[k]);
    }

    @Override
    public void hessian(double[] x, double[] hessian) {
        computeSecondDerivatives(x);
        Arrays.fill(hessian, 0, n * n, 0);
        for (int j = 0; j < n; j++) {
            int row = j * n;
            structure.quadratic().forEach(j, (k, entry) -> hessian[row + k] += entry);
        }
        arguments.forEachCurvature(slopes, (element, j, k, entry) -> hessian[j * n + k] += entry);
        SparseVector gradient = new SparseVector(n);
        for (int i = 0; i < curvatures.length; i++) {
            if (curvatures[i] != 0) {
                arguments.forEachSlope(i, gradient::add);
                gradient.addSquareAndClear(curvatures[i], hessian);
            }
        }
    }

    private void computeSecondDerivatives(double[] x) {
        if (hasSecondDerivatives && Arrays.equals(x, hessianPoint)) {
            return;
        }
        if (hessianPoint.length == 0) {
            hessianPoint = new double[n];
            curvatures = new double[slopes.length];
            directionalDerivatives = new double[slopes.length];
        }
        evaluate(x, 2);
        groups.forEachCurvature(
                (i, row, column, entry) -> curvatures[i] = entry / structure.scales()[i]);
        Vectors.copy(x, hessianPoint);
        hasSecondDerivatives = true;
    }

    private void quadraticTimes(double[] v, double[] product) {
        for (int j = 0; j < n; j++) {
            product[j] = structure.quadratic().dot(j, v);
        }
    }

    /** A vector that knows which of its entries have been touched. */
    private static final class SparseVector {
        private final double[] values;
        private final boolean[] touched;
        private final int[] places;
        private int count;

        SparseVector(int n) {
            values = new double[n];
            touched = new boolean[n];
            places = new int[n];
        }

        void add(int place, double value) {
            if (!touched[place]) {
                touched[place] = true;
                values[place] = 0;
                places[count++] = place;
            }
            values[place] += value;
        }

        /** matrix += factor · vvᵀ. */
        void addSquareAndClear(double factor, double[] matrix) {
            for (int a = 0; a < count; a++) {
                int j = places[a];
                touched[j] = false;
                for (int b = 0; b < count; b++) {
                    matrix[j * values.length + places[b]] += factor * (values[j] * values[places[b]]);
                }
            }
            count = 0;
        }
    }
}
