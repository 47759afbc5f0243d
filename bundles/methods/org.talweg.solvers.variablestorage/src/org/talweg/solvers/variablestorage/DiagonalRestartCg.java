package org.talweg.solvers.variablestorage;

import static org.talweg.core.math.Vectors.dot;

import java.util.Arrays;
import org.talweg.core.Parameters;
import org.talweg.core.descent.Step;
import org.talweg.core.math.Vectors;
import org.talweg.core.run.Run;

/** {@code vscg-diagonal}: {@code vscg} whose restarts keep the diagonal of P. */
public final class DiagonalRestartCg extends VariableStorageCg {
    /** P₀, the diagonal of P at the last restart. */
    private double[] initial = {};
    /** The diagonal of P now. */
    private double[] diagonal = {};

    /** Creates the rule from its declared parameters. */
    public DiagonalRestartCg(Parameters parameters) {
        super(parameters);
    }

    @Override
    public double storage(int n, int m) {
        return super.storage(n, m) + 2.0 * n;
    }

    @Override
    public void prepare(Run run) {
        super.prepare(run);
        initial = new double[run.dimension()];
        diagonal = new double[run.dimension()];
    }

    @Override
    void applyInitial(double[] v) {
        for (int i = 0; i < v.length; i++) {
            v[i] *= initial[i];
        }
    }

    @Override
    void beforeStoring(Step step, double sy) {
        double[] s = step.displacement();
        double[] u = precondition(step.gradientChange());
        double weight = 1 + dot(step.gradientChange(), u) / sy;
        for (int i = 0; i < s.length; i++) {
            diagonal[i] += (weight * s[i] - 2 * u[i]) * s[i] / sy;
        }
    }

    @Override
    void restart() {
        super.restart();
        Vectors.copy(diagonal, initial);
    }

    @Override
    void reset() {
        Arrays.fill(diagonal, 1);
        restart();
    }
}
