package org.talweg.core.problem;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A function to minimise, with its start. Values are all it must provide; it offers more by also implementing
 * {@link Gradient}, {@link Hessian}, {@link HessianProduct}, {@link Residuals}, {@link Jacobian} or {@link Inexact}.
 * The referee supplies the missing derivatives by counted finite differences. A problem that stands for another
 * extends {@link ProblemWrapper}.
 *
 * <p>An instance serves one run at a time, so it may keep work arrays. It must not change or keep the x that it is
 * given. Outside its domain it returns NaN or +∞. With {@link StrictMath} it gives the same numbers everywhere.
 */
public interface Problem {
    /** The number of variables, n. */
    int dimension();

    /** The standard start, as a new array. */
    double[] start();

    /** f(x). */
    double value(double[] x);

    /** The lowest known value of f, if there is one. */
    default OptionalDouble knownMinimum() {
        return OptionalDouble.empty();
    }

    /** One of this problem's further abilities. Override it where they are only known at run time. */
    default <T> Optional<T> ability(Class<T> type) {
        return type.isInstance(this) ? Optional.of(type.cast(this)) : Optional.empty();
    }
}
