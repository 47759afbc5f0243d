package org.talweg.external;

import com.google.gson.JsonObject;
import org.talweg.core.Parameters;
import org.talweg.core.run.Run;
import org.talweg.core.run.Solver;

/** A method of {@code scipy.optimize.minimize}, which the constant {@code method} names. */
public final class SciPySolver implements Solver {
    /** Operations a second of an unoptimised BLAS on a busy machine. */
    private static final double SLOW_FLOPS = 1e8;

    private final String method;
    private final JsonObject values = new JsonObject();
    private final int memory;

    /** Creates the solver from its declared parameters. */
    public SciPySolver(Parameters parameters) {
        method = parameters.text("method");
        memory = parameters.has("memory") ? parameters.integer("memory") : 0;
        values.addProperty("method", method);
        values.addProperty("memory", memory);
        values.addProperty("adaptive", parameters.has("adaptive") && parameters.flag("adaptive"));
    }

    /** Most of it is in Python's memory, but Java's limit is the best measure of the machine that there is. */
    @Override
    public double storage(int n, int m) {
        double own = switch (method) {
            // H, the identity and the factors of the update.
            case "BFGS" -> 6.0 * n * n;
            case "Nelder-Mead" -> 3.0 * n * n;
            default -> 2.0 * memory * n + 11.0 * memory * memory;
        };
        return own + 2.0 * SolverPoints.REMEMBERED * n;
    }

    @Override
    public void minimise(Run run) {
        // BFGS sends nothing during its two matrix products, of 4n³ operations in all, so that time is allowed too.
        double n = run.dimension();
        double timeout =
                TimeoutSetting.seconds() + ("BFGS".equals(method) ? Math.floor(4 * n * n * n / SLOW_FLOPS) : 0);
        SolverSession.minimise(run, Pythons.sciPy(run.offTheClock(Pythons::withSciPy), timeout), values, timeout);
    }
}
