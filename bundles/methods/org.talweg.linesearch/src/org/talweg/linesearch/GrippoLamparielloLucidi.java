package org.talweg.linesearch;

import org.talweg.core.Parameters;

/** {@code nonmonotone-gll}: R = max(f_k, …, f_{k−M}). SIAM J. Numer. Anal. 23 (1986) 707–716. */
public final class GrippoLamparielloLucidi extends Backtracking {
    private final RecentValues recent;

    /** Creates the search from its declared parameters. */
    public GrippoLamparielloLucidi(Parameters parameters) {
        super(parameters);
        recent = new RecentValues(parameters.integer("window"));
    }

    @Override
    protected double reference(double value) {
        return recent.highestWith(value);
    }
}
