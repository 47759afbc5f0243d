package org.talweg.solvers.tests.contract;

class TrustregionContractTest extends SolverContract {}
