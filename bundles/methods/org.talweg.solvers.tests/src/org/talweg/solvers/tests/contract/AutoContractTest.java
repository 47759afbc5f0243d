package org.talweg.solvers.tests.contract;

class AutoContractTest extends SolverContract {}
