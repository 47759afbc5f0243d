package org.talweg.problems.andrei;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.Start;

/** {@code full-hessian-2}: f = (x₁ − 5)² + Σ_{i&gt;1} (S_i − 1)², S_i = x₁ + … + x_i. */
public final class FullHessian2 extends PrefixQuadratic {

    /** Creates the problem from its size and declared parameters. */
    public FullHessian2(Parameters parameters) {
        super(parameters, Start.repeating(0.01), i -> i == 1 ? 5 : 1);
    }
}
