package org.talweg.solvers.auto;

import static org.talweg.core.math.Vectors.dot;

import org.talweg.solvers.quasinewton.BfgsPairs;

/** The H of L-BFGS: γI updated by the newest pairs, with γ = s·y / y·y. */
final class PairMetric implements Metric {
    private final int memory;
    private final BfgsPairs pairs = new BfgsPairs();
    private double gamma = 1;

    PairMetric(int memory) {
        this.memory = memory;
    }

    @Override
    public void reset() {
        pairs.clear();
        gamma = 1;
    }

    @Override
    public boolean update(double[] s, double[] y, double sy) {
        if (pairs.size() == memory) {
            pairs.dropOldest();
        }
        pairs.add(s, y, sy);
        gamma = sy / dot(y, y);
        return true;
    }

    @Override
    public void descend(double[] g, double[] direction) {
        pairs.descend(gamma, g, direction);
    }
}
