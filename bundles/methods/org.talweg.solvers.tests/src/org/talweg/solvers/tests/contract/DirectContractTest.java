package org.talweg.solvers.tests.contract;

class DirectContractTest extends SolverContract {}
