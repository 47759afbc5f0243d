package org.talweg.solvers.tests;

class VariablestorageContractTest extends SolverContract {}
