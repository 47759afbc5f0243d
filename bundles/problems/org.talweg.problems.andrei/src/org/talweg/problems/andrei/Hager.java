package org.talweg.problems.andrei;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.Start;

/** {@code hager}: f = Σ (exp x_i − √i x_i). */
public final class Hager extends ExponentialSum {

    /** Creates the problem from its size and declared parameters. */
    public Hager(Parameters parameters) {
        super(parameters, Start.repeating(1), StrictMath::sqrt);
    }
}
