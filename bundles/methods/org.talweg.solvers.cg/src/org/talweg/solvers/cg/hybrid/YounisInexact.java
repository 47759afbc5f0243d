package org.talweg.solvers.cg.hybrid;

import org.talweg.core.Parameters;

/** {@code cg-fr-inr}: restarts when q &gt; κ ‖g_k‖ + 2q² / ‖g_k‖, which no q does if κ ≥ 1/8. */
public final class YounisInexact extends YounisRestart {
    /** Creates the rule from its declared parameters. */
    public YounisInexact(Parameters parameters) {
        super(parameters);
    }

    @Override
    double allowance(double q, double previousNorm) {
        return 2 * q * q / previousNorm;
    }
}
