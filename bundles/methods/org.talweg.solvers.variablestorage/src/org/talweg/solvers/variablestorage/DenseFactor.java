package org.talweg.solvers.variablestorage;

import org.talweg.core.math.Vectors;

/** Z as a matrix. */
public final class DenseFactor implements Factor {
    private final double[][] columns;
    private final double[] z;
    private final FactoredUpdate update;

    /** Room for an n×n factor. */
    public DenseFactor(int n) {
        columns = new double[n][n];
        z = new double[n];
        update = new FactoredUpdate(n);
    }

    @Override
    public void reset(InitialFactor initial) {
        for (int j = 0; j < columns.length; j++) {
            initial.column(j, columns[j]);
        }
    }

    @Override
    public void update(double[] s, double[] y, double[] c, double sigma) {
        update.set(s, y, c, sigma);
        int unwritten = columns.length;
        for (int j = columns.length - 1; j >= 0; j--) {
            Vectors.copy(columns[j], z);
            if (update.filter(z)) {
                Vectors.copy(z, columns[--unwritten]);
            }
        }
        update.firstColumn(columns[0]);
    }

    @Override
    public void forEachColumn(Visitor visitor) {
        for (int j = columns.length - 1; j >= 0; j--) {
            Vectors.copy(columns[j], z);
            visitor.visit(j, z);
        }
    }
}
