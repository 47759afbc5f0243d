package org.talweg.solvers.typed;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.talweg.core.math.Vectors;

/**
 * A number that takes a pass over vectors.
 *
 * @param kind what is computed
 * @param arguments its vectors
 */
record Measurement(Kind kind, List<Value.Combination> arguments) {
    /** The functions of vectors. */
    enum Kind {
        DOT(2),
        NORM(1),
        MAXNORM(1);

        /** For the parser: each function's name with its number of arguments. */
        static final Map<String, Integer> FUNCTIONS = Arrays.stream(values())
                .collect(Collectors.toMap(kind -> kind.name().toLowerCase(Locale.ROOT), kind -> kind.arity));

        private final int arity;

        Kind(int arity) {
            this.arity = arity;
        }

        /** A norm takes no notice of b. */
        double of(double[] a, double[] b) {
            return switch (this) {
                case DOT -> Vectors.dot(a, b);
                case NORM -> Vectors.norm(a);
                case MAXNORM -> Vectors.maxNorm(a);
            };
        }
    }
}
