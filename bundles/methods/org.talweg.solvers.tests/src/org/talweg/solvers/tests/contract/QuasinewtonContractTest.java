package org.talweg.solvers.tests.contract;

class QuasinewtonContractTest extends SolverContract {
    /** Fixed steps cannot make up for the errors in the matrix of bfgs-two-step. */
    @Override
    boolean convergesOnTheProbe(String method) {
        return super.convergesOnTheProbe(method) && !"bfgs-two-step / fixed".equals(method);
    }
}
