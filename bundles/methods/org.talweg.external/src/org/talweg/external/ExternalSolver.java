package org.talweg.external;

import com.google.gson.JsonObject;
import org.talweg.core.Parameters;
import org.talweg.core.run.Run;
import org.talweg.core.run.Solver;

/** A solver that is one of the user's programs. Nothing is started before the run. */
public final class ExternalSolver implements Solver {
    private final Program program;
    private final JsonObject values;

    /** Creates the solver of an entry that {@link ProgramSource} has declared. */
    public ExternalSolver(Parameters parameters) {
        program = Program.of(parameters);
        values = program.greeting().values(parameters);
    }

    @Override
    public double storage(int n, int m) {
        return 2.0 * SolverPoints.REMEMBERED * n;
    }

    @Override
    public void minimise(Run run) {
        double timeout = TimeoutSetting.seconds();
        SolverSession.minimise(run, program.pool(timeout), values, timeout);
    }
}
