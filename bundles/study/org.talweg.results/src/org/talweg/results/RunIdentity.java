package org.talweg.results;

/**
 * Which run a record is of.
 *
 * @param key the hash of the description
 * @param description JSON of everything that determines the run's numbers
 * @param solver the solver's label
 * @param solverSpec its id with every parameter
 * @param lineSearch the search's id with every parameter; empty for a solver that uses none
 * @param problem the problem's label
 * @param n the number of variables
 * @param start the start's label
 */
public record RunIdentity(
        String key,
        String description,
        String solver,
        String solverSpec,
        String lineSearch,
        String problem,
        int n,
        String start) {
    /** Problem, size and start in words; the same for all the solvers that are compared there. */
    public String problemCase() {
        return problem + ", n = " + n + ("standard".equals(start) ? "" : ", start " + start);
    }
}
