package org.talweg.solvers.cg.hybrid;

import org.talweg.core.Parameters;

/** {@code cg-fr-enr}: restarts when q &gt; κ ‖g_k‖. */
public final class YounisExact extends YounisRestart {
    /** Creates the rule from its declared parameters. */
    public YounisExact(Parameters parameters) {
        super(parameters);
    }

    @Override
    double allowance(double q, double previousNorm) {
        return 0;
    }
}
