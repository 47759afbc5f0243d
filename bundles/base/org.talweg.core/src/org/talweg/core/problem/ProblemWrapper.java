package org.talweg.core.problem;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A problem that stands for another. Each ability of the wrapped problem is treated in one of three ways:
 *
 * <ul>
 *   <li>If the subclass implements the ability, it replaces the wrapped problem's, and is offered only if that has it.
 *   <li>Otherwise an {@link Evaluation} is withheld, so that no value gets past a wrapper that scales or counts values.
 *   <li>Any other ability passes through, whether or not the wrapper knows of it.
 * </ul>
 *
 * <p>Override {@link #forwards} to change the last two.
 */
public abstract class ProblemWrapper implements Problem {
    private final Problem wrapped;

    /** Wraps the given problem. */
    protected ProblemWrapper(Problem wrapped) {
        this.wrapped = wrapped;
    }

    /** Whether an ability that this class does not implement is passed on as it is. */
    protected boolean forwards(Class<?> ability) {
        return !Evaluation.class.isAssignableFrom(ability);
    }

    /** The wrapped problem's own ability, for the methods that replace it. */
    protected final <T> T wrapped(Class<T> ability) {
        return wrapped.ability(ability).orElseThrow();
    }

    @Override
    public int dimension() {
        return wrapped.dimension();
    }

    @Override
    public double[] start() {
        return wrapped.start();
    }

    @Override
    public double value(double[] x) {
        return wrapped.value(x);
    }

    @Override
    public OptionalDouble knownMinimum() {
        return wrapped.knownMinimum();
    }

    @Override
    public <T> Optional<T> ability(Class<T> type) {
        if (type.isInstance(this)) {
            return wrapped.ability(type).map(own -> type.cast(this));
        }
        return forwards(type) ? wrapped.ability(type) : Optional.empty();
    }
}
