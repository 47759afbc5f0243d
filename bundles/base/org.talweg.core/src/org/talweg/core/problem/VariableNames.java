package org.talweg.core.problem;

/** The ability of a {@link Problem} to name its variables. */
public interface VariableNames {
    /** The name of the variable at that index, from 0. */
    String variableName(int index);

    /** The problem's own names, or else x1, x2, …. */
    static VariableNames of(Problem problem) {
        return problem.ability(VariableNames.class).orElse(index -> "x" + (index + 1));
    }
}
