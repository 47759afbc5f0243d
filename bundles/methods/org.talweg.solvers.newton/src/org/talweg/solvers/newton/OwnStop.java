package org.talweg.solvers.newton;

import org.talweg.core.Numbers;
import org.talweg.core.Parameters;
import org.talweg.core.run.Reason;
import org.talweg.core.run.Run;

/** The stop that a method of Phua's thesis makes by itself, if its parameter {@code eps} is set. */
public final class OwnStop {
    private final double eps;

    /** Reads {@code eps}; without it the method never stops by itself. */
    public OwnStop(Parameters parameters) {
        eps = parameters.has("eps") ? parameters.real("eps") : Double.NEGATIVE_INFINITY;
    }

    /** Ends the run if the named measure is at most eps. */
    public void test(Run run, String name, double measure) {
        if (measure <= eps) {
            throw run.giveUp(
                    Reason.SOLVER_STOPPED,
                    "the method's own test holds: " + name + " = " + Numbers.brief(measure) + " ≤ eps = "
                            + Numbers.brief(eps));
        }
    }
}
