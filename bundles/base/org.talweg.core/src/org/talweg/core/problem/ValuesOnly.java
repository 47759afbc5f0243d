package org.talweg.core.problem;

import java.util.Optional;
import java.util.OptionalDouble;

/** A problem with its derivatives hidden, so that solvers work from finite differences. Residuals stay visible. */
public final class ValuesOnly implements Problem {
    private final Problem problem;

    /** Hides the derivatives of the given problem. */
    public ValuesOnly(Problem problem) {
        this.problem = problem;
    }

    @Override
    public int dimension() {
        return problem.dimension();
    }

    @Override
    public double[] start() {
        return problem.start();
    }

    @Override
    public double value(double[] x) {
        return problem.value(x);
    }

    @Override
    public OptionalDouble knownMinimum() {
        return problem.knownMinimum();
    }

    @Override
    public <T> Optional<T> ability(Class<T> type) {
        return type == Residuals.class || type == VariableNames.class ? problem.ability(type) : Optional.empty();
    }
}
