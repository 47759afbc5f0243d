package org.talweg.solvers.tests;

class DirectContractTest extends SolverContract {}
