package org.talweg.linesearch;

import org.talweg.core.Parameters;

/**
 * {@code nonmonotone-zh}: R = C_k, with Q_k = η Q_{k−1} + 1 and C_k = (η Q_{k−1} C_{k−1} + f_k) / Q_k. SIAM J. Optim.
 * 14 (2004) 1043–1056.
 */
public final class ZhangHager extends Backtracking {
    private final double eta;
    private double weight;
    private double average;

    /** Creates the search from its declared parameters. */
    public ZhangHager(Parameters parameters) {
        super(parameters);
        eta = parameters.real("eta");
    }

    @Override
    protected double reference(double value) {
        double pastWeight = eta * weight;
        weight = pastWeight + 1;
        average = (pastWeight * average + value) / weight;
        return average;
    }
}
