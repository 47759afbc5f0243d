package org.talweg.solvers.tests;

class TrustregionContractTest extends SolverContract {}
