package org.talweg.linesearch;

import org.talweg.core.Parameters;

/** {@code armijo}: R = f_k. */
public final class Armijo extends Backtracking {
    /** Creates the search from its declared parameters. */
    public Armijo(Parameters parameters) {
        super(parameters);
    }

    @Override
    protected double reference(double value) {
        return value;
    }
}
