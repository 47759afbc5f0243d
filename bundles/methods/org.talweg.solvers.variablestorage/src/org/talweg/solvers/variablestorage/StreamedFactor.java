package org.talweg.solvers.variablestorage;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.talweg.core.math.Vectors;

/**
 * Z as Z₀ and a chain of updates, through which each pass sends the columns anew. With m updates it holds 4m + 1
 * vectors, and a pass costs O(mn²).
 */
public final class StreamedFactor implements Factor {
    private final List<FactoredUpdate> stages = new ArrayList<>();
    private final double[] z;
    private final Runnable checkpoint;
    private InitialFactor initial = InitialFactor.of("identity", 0);
    /** The stages in use; the others are kept for their vectors. */
    private int size;

    /**
     * The n×n identity.
     *
     * @param checkpoint called for each column, so that a long pass can be cancelled
     */
    public StreamedFactor(int n, Runnable checkpoint) {
        this.z = new double[n];
        this.checkpoint = checkpoint;
    }

    @Override
    public void reset(InitialFactor start) {
        initial = start;
        size = 0;
    }

    @Override
    public void update(double[] s, double[] y, double[] c, double sigma) {
        if (size == stages.size()) {
            stages.add(new FactoredUpdate(z.length));
        }
        stages.get(size++).set(s, y, c, sigma);
    }

    @Override
    public void forEachColumn(Visitor visitor) {
        stages.forEach(FactoredUpdate::rewind);
        int unseen = z.length;
        for (int j = z.length - 1; j >= 0; j--) {
            initial.column(j, z);
            if (passesFrom(0)) {
                visitor.visit(--unseen, z);
            }
        }
        // Each stage has held one column back, and gives its first column in place of it.
        for (int stage = 0; stage < size; stage++) {
            stages.get(stage).firstColumn(z);
            if (passesFrom(stage + 1)) {
                visitor.visit(--unseen, z);
            }
        }
    }

    @Override
    public void multiply(double[] v, double[] c, double[] out) {
        OptionalDouble scalar = initial.scalar();
        if (size == 0 && scalar.isPresent()) {
            Vectors.scale(scalar.getAsDouble(), v, c);
            Vectors.scale(scalar.getAsDouble(), c, out);
        } else {
            Factor.super.multiply(v, c, out);
        }
    }

    /** Sends z down the chain; returns whether a column came out at its end. */
    private boolean passesFrom(int first) {
        checkpoint.run();
        for (int stage = first; stage < size; stage++) {
            if (!stages.get(stage).filter(z)) {
                return false;
            }
        }
        return true;
    }
}
