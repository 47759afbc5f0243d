package org.talweg.core.problem;

/** A problem with its derivatives hidden, so that solvers work from finite differences. Its other abilities stay. */
public final class ValuesOnly extends ProblemWrapper {
    /** Hides the derivatives of the given problem. */
    public ValuesOnly(Problem problem) {
        super(problem);
    }

    @Override
    protected boolean forwards(Class<?> ability) {
        return !Derivative.class.isAssignableFrom(ability);
    }
}
