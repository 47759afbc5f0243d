package org.talweg.formula.graph;

import java.lang.reflect.Method;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.talweg.formula.syntax.Op;

/** What each {@link Op} computes. Compiled code and the folding of constants call the same methods. */
public final class Arithmetic {
    private static final double LN_2 = StrictMath.log(2);

    /** Above this, x² ± 1 rounds to x². */
    private static final double LARGE = 0x1p28;

    private static final Map<Op, Method> METHODS = methods();

    private Arithmetic() {}

    /** The static method for an operation: the one of its name here, or else in {@link StrictMath}. */
    public static Method method(Op op) {
        return METHODS.get(op);
    }

    static double compute(Op op, List<Node> constants) {
        try {
            return (Double) method(op)
                    .invoke(
                            Arithmetic.class,
                            constants.stream().map(Node::value).toArray());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Map<Op, Method> methods() {
        Map<Op, Method> methods = new EnumMap<>(Op.class);
        for (Class<?> owner : List.of(StrictMath.class, Arithmetic.class)) {
            for (Method method : owner.getMethods()) {
                for (Op op : Op.values()) {
                    if (method.getReturnType() == double.class
                            && method.getName().equalsIgnoreCase(op.name().replace("_", ""))) {
                        methods.put(op, method);
                    }
                }
            }
        }
        return methods;
    }

    /** a + b. */
    public static double add(double a, double b) {
        return a + b;
    }

    /** a − b. */
    public static double subtract(double a, double b) {
        return a - b;
    }

    /** a·b. */
    public static double multiply(double a, double b) {
        return a * b;
    }

    /** a/b. */
    public static double divide(double a, double b) {
        return a / b;
    }

    /** −a. */
    public static double negate(double a) {
        return -a;
    }

    /** a². */
    public static double square(double a) {
        return a * a;
    }

    /** a·b, but 0 if either is. */
    public static double absorb(double a, double b) {
        double product = a * b;
        return Double.isNaN(product) && (a == 0 || b == 0) ? 0 : product;
    }

    /** a if the condition holds, or else b. */
    public static double select(double condition, double a, double b) {
        return condition != 0 ? a : b;
    }

    /** Whether a is below b. */
    public static double less(double a, double b) {
        return a < b ? 1 : 0;
    }

    /** a ≤ b. */
    public static double atMost(double a, double b) {
        return a <= b ? 1 : 0;
    }

    /** Whether a is above b. */
    public static double greater(double a, double b) {
        return a > b ? 1 : 0;
    }

    /** a ≥ b. */
    public static double atLeast(double a, double b) {
        return a >= b ? 1 : 0;
    }

    /** a = b. */
    public static double equal(double a, double b) {
        return a == b ? 1 : 0;
    }

    /** a ≠ b. */
    public static double unequal(double a, double b) {
        return a != b ? 1 : 0;
    }

    /** Whether both hold. */
    public static double and(double a, double b) {
        return a != 0 && b != 0 ? 1 : 0;
    }

    /** Whether either holds. */
    public static double or(double a, double b) {
        return a != 0 || b != 0 ? 1 : 0;
    }

    /** Whether a is false. */
    public static double not(double a) {
        return a == 0 ? 1 : 0;
    }

    /** The nearest whole number, with halves away from 0. */
    public static double round(double a) {
        double whole = truncate(a);
        return Math.abs(a - whole) >= 0.5 ? whole + Math.signum(a) : whole;
    }

    /** The whole part. */
    public static double truncate(double a) {
        return a < 0 ? Math.ceil(a) : Math.floor(a);
    }

    /** a − b⌊a/b⌋. */
    public static double mod(double a, double b) {
        double remainder = a % b;
        return remainder != 0 && remainder < 0 != b < 0 ? remainder + b : remainder;
    }

    /** a − b·truncate(a/b). */
    public static double remainder(double a, double b) {
        return a % b;
    }

    /** |a| with the sign of b. */
    public static double withSign(double a, double b) {
        return b < 0 ? -Math.abs(a) : Math.abs(a);
    }

    /** The logarithm to base 2, exact at powers of 2. */
    public static double log2(double a) {
        int exponent = Math.getExponent(a * Math.sqrt(2));
        return exponent + StrictMath.log(Math.scalb(a, -exponent)) / LN_2;
    }

    /** ln(a + √(a² + 1)), without cancellation or overflow. */
    public static double asinh(double a) {
        double size = Math.abs(a);
        return Math.copySign(
                size > LARGE
                        ? StrictMath.log(size) + LN_2
                        : StrictMath.log1p(size + a * a / (1 + Math.sqrt(1 + a * a))),
                a);
    }

    /** ln(a + √(a² − 1)), without cancellation or overflow. */
    public static double acosh(double a) {
        return a > LARGE ? StrictMath.log(a) + LN_2 : StrictMath.log1p(a - 1 + Math.sqrt(a - 1) * Math.sqrt(a + 1));
    }

    /** ½ ln((1 + a)/(1 − a)). */
    public static double atanh(double a) {
        return (StrictMath.log1p(a) - StrictMath.log1p(-a)) / 2;
    }
}
