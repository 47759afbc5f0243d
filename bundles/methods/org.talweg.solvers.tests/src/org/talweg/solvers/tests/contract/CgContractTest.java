package org.talweg.solvers.tests.contract;

class CgContractTest extends SolverContract {
    private static final String CLASSICAL = "cg-(fr|prp|prp-plus|hs|dy|cd|ls|dl|hz|dk)";
    /** These have no descent bound of their own, and need a curvature condition to converge. */
    private static final String NEED_CURVATURE =
            "(" + CLASSICAL + "|cg-multistep|cg-vm-interleaved|pcg-sampling|cg-pb-reset) / (armijo|nonmonotone.*)"
                    + "|cg-beale-powell / armijo";
    /**
     * The divisor of cg-ismael-hassan is η at u = 0, which is of third order in the step. The huge direction that
     * follows needs a search that can scale it back and then lengthen the next step.
     */
    private static final String NEED_LONGER_STEPS = "cg-ismael-hassan / (armijo|fixed)";

    @Override
    boolean convergesOnTheProbe(String method) {
        return super.convergesOnTheProbe(method) && !method.matches(NEED_CURVATURE + "|" + NEED_LONGER_STEPS);
    }

    @Override
    boolean isStillDescendingAtTheBudget(String method) {
        return method.matches(CLASSICAL + " / fixed");
    }
}
