package org.talweg.solvers.tests;

class GradientContractTest extends SolverContract {}
