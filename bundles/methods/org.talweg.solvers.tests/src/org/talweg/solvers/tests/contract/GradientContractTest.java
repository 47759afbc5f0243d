package org.talweg.solvers.tests.contract;

class GradientContractTest extends SolverContract {}
