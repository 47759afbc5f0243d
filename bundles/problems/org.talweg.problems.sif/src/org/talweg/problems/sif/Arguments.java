package org.talweg.problems.sif;

import java.util.Arrays;

/** The arguments of the groups, t_i = a_i·x − b_i + Σ w_ie f_e(x), and their derivatives at one point. */
final class Arguments {
    private final Structure structure;
    private final FunctionValues elements;
    private final Rows elementGradients;
    private final double[] t;
    private final double[] ofElements;

    Arguments(Structure structure) {
        this.structure = structure;
        elements = new FunctionValues(structure.elements());
        elementGradients = elements.gradients();
        t = new double[structure.groups().size()];
        ofElements = new double[structure.elements().size()];
    }

    /** Moves to x, with derivatives up to that order, and returns t. */
    double[] at(double[] x, int order) {
        elements.evaluate(x, order);
        for (int i = 0; i < t.length; i++) {
            t[i] = structure.linear().dot(i, x)
                    - structure.constants()[i]
                    + structure.weights().dot(i, elements.values());
        }
        return t;
    }

    /** Writes each ∇t_i·v. */
    void directionalDerivatives(double[] v, double[] directionalDerivatives) {
        for (int e = 0; e < ofElements.length; e++) {
            ofElements[e] = elementGradients.dot(e, v);
        }
        for (int i = 0; i < t.length; i++) {
            directionalDerivatives[i] =
                    structure.linear().dot(i, v) + structure.weights().dot(i, ofElements);
        }
    }

    /** target += Σ factor_i ∇t_i. */
    void addGradients(double[] factors, double[] target) {
        weighElements(factors);
        for (int i = 0; i < t.length; i++) {
            structure.linear().addTo(i, factors[i], target);
        }
        for (int e = 0; e < ofElements.length; e++) {
            elementGradients.addTo(e, ofElements[e], target);
        }
    }

    /** Hands on terms that add up to ∇t_i. */
    void forEachSlope(int i, Rows.EntryConsumer take) {
        structure.linear().forEach(i, take);
        structure
                .weights()
                .forEach(i, (e, weight) -> elementGradients.forEach(e, (j, slope) -> take.accept(j, weight * slope)));
    }

    /** Hands on terms that add up to Σ factor_i ∇²t_i. */
    void forEachCurvature(double[] factors, FunctionValues.CurvatureConsumer take) {
        weighElements(factors);
        elements.forEachCurvature(
                (e, row, column, curvature) -> take.accept(e, row, column, ofElements[e] * curvature));
    }

    private void weighElements(double[] factors) {
        Arrays.fill(ofElements, 0);
        for (int i = 0; i < t.length; i++) {
            structure.weights().addTo(i, factors[i], ofElements);
        }
    }
}
