package org.talweg.solvers.tests.contract;

class ExternalContractTest extends SolverContract {}
