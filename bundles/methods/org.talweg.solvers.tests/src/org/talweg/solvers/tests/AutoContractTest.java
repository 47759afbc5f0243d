package org.talweg.solvers.tests;

class AutoContractTest extends SolverContract {}
