package org.talweg.solvers.tests;

class ExternalContractTest extends SolverContract {}
