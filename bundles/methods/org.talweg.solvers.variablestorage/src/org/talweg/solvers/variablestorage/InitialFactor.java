package org.talweg.solvers.variablestorage;

import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalDouble;
import org.talweg.core.InputException;
import org.talweg.core.Numbers;

/** Z₀: a multiple of the identity, or one of the matrices with which Powell and Lee try their methods. */
public final class InitialFactor {
    private static final InitialFactor IDENTITY = new InitialFactor(1);

    private final OptionalDouble scalar;
    private final Entries entries;

    /** Entry (i, j), counted from 1. */
    private interface Entries {
        double at(double i, double j);
    }

    private InitialFactor(double scalar) {
        this.scalar = OptionalDouble.of(scalar);
        this.entries = (i, j) -> i == j ? scalar : 0;
    }

    private InitialFactor(Entries entries) {
        this.scalar = OptionalDouble.empty();
        this.entries = entries;
    }

    /**
     * The matrix that the parameters {@code z0} and {@code mu} stand for.
     *
     * @throws InputException if {@code z0} is neither a positive number nor a known name
     */
    public static InitialFactor of(String z0, double mu) {
        return switch (z0.strip().toLowerCase(Locale.ROOT)) {
            case "identity" -> IDENTITY;
            case "singular" -> new InitialFactor((i, j) -> (i - j) * (i - j));
            case "hilbert" -> new InitialFactor((i, j) -> 1 / (i + j + mu));
            case "step" -> new InitialFactor((i, j) -> j <= i ? 1 : 2);
            case "diagonal" -> new InitialFactor((i, j) -> i == j ? i : 0);
            default -> new InitialFactor(positiveNumber(z0));
        };
    }

    private static double positiveNumber(String z0) {
        String message =
                "z0 must be a positive number or identity, singular, hilbert, step or diagonal, not '" + z0 + "'";
        double value;
        try {
            value = Numbers.parse(z0);
        } catch (InputException e) {
            throw new InputException(message, e);
        }
        if (!(value > 0 && Double.isFinite(value))) {
            throw new InputException(message);
        }
        return value;
    }

    /** The z0 of Z₀ = z0 · I, if Z₀ has that form. */
    OptionalDouble scalar() {
        return scalar;
    }

    /** The factor to restart from after a failure. It is a multiple of I, since a named matrix may be singular. */
    InitialFactor fallback() {
        return scalar.isPresent() ? this : IDENTITY;
    }

    /** Writes column j, counted from 0. */
    void column(int j, double[] z) {
        if (scalar.isPresent()) {
            Arrays.fill(z, 0);
            z[j] = scalar.getAsDouble();
            return;
        }
        for (int i = 0; i < z.length; i++) {
            z[i] = entries.at(i + 1, j + 1);
        }
    }
}
