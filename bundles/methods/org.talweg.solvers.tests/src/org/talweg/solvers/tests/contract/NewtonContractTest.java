package org.talweg.solvers.tests.contract;

import java.util.Set;

class NewtonContractTest extends SolverContract {
    /** These two take the unmodified Newton step. */
    @Override
    boolean seeksAnyStationaryPoint(String method) {
        return Set.of("newton-raphson", "newton-davidon").contains(method);
    }
}
