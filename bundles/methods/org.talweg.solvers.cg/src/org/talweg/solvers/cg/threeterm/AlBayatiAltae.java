package org.talweg.solvers.cg.threeterm;

/** {@code cg-altae3}: d = −g + max(h, 0) d − (g·d / d·y) y. */
public class AlBayatiAltae extends ZhangXiaoWei {
    @Override
    protected double beta(double h) {
        return Math.max(h, 0);
    }
}
