package org.talweg.solvers.tests.contract;

class TypedContractTest extends SolverContract {
    /** As for the built-in conjugate gradients, a curvature condition is needed to converge. */
    @Override
    boolean convergesOnTheProbe(String method) {
        return super.convergesOnTheProbe(method) && !method.matches("cg-formula / (armijo|nonmonotone.*)");
    }
}
