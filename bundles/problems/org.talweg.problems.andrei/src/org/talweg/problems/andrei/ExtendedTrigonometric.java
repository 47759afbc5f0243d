package org.talweg.problems.andrei;

import org.talweg.core.Parameters;
import org.talweg.problems.mgh.Trigonometric;

/** {@code extended-trigonometric}: f = Σ (n − Σ_j cos x_j + i (1 − cos x_i) − sin x_i)². */
public final class ExtendedTrigonometric extends Trigonometric {

    /** Creates the problem from its size and declared parameters. */
    public ExtendedTrigonometric(Parameters parameters) {
        super(parameters);
    }

    @Override
    protected double startAt(int j) {
        return 0.2;
    }
}
