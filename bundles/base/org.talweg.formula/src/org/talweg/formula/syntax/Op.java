package org.talweg.formula.syntax;

/** The operations of arithmetic. Every value is a double: true is 1, false is 0, and all but 0 counts as true. */
public enum Op {
    /** A number; only in graphs. */
    CONSTANT(0),
    /** An element of an array; only in graphs. */
    LOAD(1),
    ADD(2),
    SUBTRACT(2),
    MULTIPLY(2),
    DIVIDE(2),
    NEGATE(1),
    POW(2),
    SQUARE(1),
    /** A product that is 0 if either factor is, even if the other is not finite. */
    ABSORB(2),
    /** The second operand if the first is true, or else the third. */
    SELECT(3),
    LESS(2),
    AT_MOST(2),
    GREATER(2),
    AT_LEAST(2),
    EQUAL(2),
    UNEQUAL(2),
    AND(2),
    OR(2),
    NOT(1),
    ABS(1),
    SIGNUM(1),
    MIN(2),
    MAX(2),
    FLOOR(1),
    CEIL(1),
    ROUND(1),
    TRUNCATE(1),
    /** The remainder with the sign of the divisor. */
    MOD(2),
    /** The remainder with the sign of the dividend. */
    REMAINDER(2),
    /** The size of the first operand with the sign of the second, where 0 is positive. */
    WITH_SIGN(2),
    SQRT(1),
    CBRT(1),
    HYPOT(2),
    EXP(1),
    EXPM1(1),
    LOG(1),
    LOG2(1),
    LOG10(1),
    LOG1P(1),
    SIN(1),
    COS(1),
    TAN(1),
    ASIN(1),
    ACOS(1),
    ATAN(1),
    ATAN2(2),
    SINH(1),
    COSH(1),
    TANH(1),
    ASINH(1),
    ACOSH(1),
    ATANH(1);

    private final int arity;

    Op(int arity) {
        this.arity = arity;
    }

    /** The number of operands. */
    public int arity() {
        return arity;
    }

    /** Whether the result is true or false. */
    public boolean isLogical() {
        return compareTo(LESS) >= 0 && compareTo(NOT) <= 0;
    }

    /** Whether the result can ignore an operand, which then may be anything. */
    public boolean chooses() {
        return this == SELECT || this == MIN || this == MAX || this == ABSORB;
    }
}
