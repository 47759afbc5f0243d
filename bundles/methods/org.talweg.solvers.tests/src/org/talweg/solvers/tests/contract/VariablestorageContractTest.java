package org.talweg.solvers.tests.contract;

class VariablestorageContractTest extends SolverContract {}
