package org.talweg.solvers.variablestorage;

import java.util.Arrays;
import org.talweg.core.math.Vectors;

/** A square factor Z of H = ZZᵀ, which is read column by column. */
public interface Factor {
    /** What is done with each column. */
    interface Visitor {
        /** Sees column j, counted from 0, in a reused vector that it may overwrite. */
        void visit(int j, double[] z);
    }

    /** Z = Z₀. */
    void reset(InitialFactor initial);

    /** Z = Z⁺, with the arguments of {@link FactoredUpdate#set}. */
    void update(double[] s, double[] y, double[] c, double sigma);

    /** Shows z_n, …, z_1, in that order. */
    void forEachColumn(Visitor visitor);

    /** c = Zᵀv and out = ZZᵀv, in one pass. The three vectors must be distinct. */
    default void multiply(double[] v, double[] c, double[] out) {
        Arrays.fill(out, 0);
        forEachColumn((j, z) -> {
            c[j] = Vectors.dot(z, v);
            Vectors.addScaled(c[j], z, out);
        });
    }
}
