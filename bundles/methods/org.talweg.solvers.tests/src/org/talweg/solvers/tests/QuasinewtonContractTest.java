package org.talweg.solvers.tests;

class QuasinewtonContractTest extends SolverContract {
    /** The errors in the matrix of bfgs-two-step need some search. */
    @Override
    boolean convergesOnTheProbe(String method) {
        return super.convergesOnTheProbe(method) && !"bfgs-two-step / fixed".equals(method);
    }
}
