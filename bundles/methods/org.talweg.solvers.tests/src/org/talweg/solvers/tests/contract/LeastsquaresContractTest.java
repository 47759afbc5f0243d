package org.talweg.solvers.tests.contract;

class LeastsquaresContractTest extends SolverContract {}
