package org.talweg.solvers.tests;

class LeastsquaresContractTest extends SolverContract {}
