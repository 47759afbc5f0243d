package org.talweg.linesearch.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.talweg.core.search.Line;
import org.talweg.core.search.Trial;

/** A function of one variable as a line, noting the steps that are tried. */
final class PlainLine implements Line {
    final List<Double> tried = new ArrayList<>();

    private final DoubleUnaryOperator value;
    private final DoubleUnaryOperator slope;
    private final double firstTrial;

    PlainLine(DoubleUnaryOperator value, DoubleUnaryOperator slope, double firstTrial) {
        this.value = value;
        this.slope = slope;
        this.firstTrial = firstTrial;
    }

    /** One of the six functions of Moré and Thuente, ACM TOMS 20 (1994) 286–307. */
    static PlainLine moreThuente(int number, double firstTrial) {
        return switch (number) {
            case 1 -> new PlainLine(a -> -a / (a * a + 2), a -> (a * a - 2) / StrictMath.pow(a * a + 2, 2), firstTrial);
            case 2 ->
                new PlainLine(
                        a -> StrictMath.pow(a + 0.004, 5) - 2 * StrictMath.pow(a + 0.004, 4),
                        a -> 5 * StrictMath.pow(a + 0.004, 4) - 8 * StrictMath.pow(a + 0.004, 3),
                        firstTrial);
            case 3 -> wiggly(0.01, 39 * Math.PI / 2, firstTrial);
            case 4 -> yanai(0.001, 0.001, firstTrial);
            case 5 -> yanai(0.01, 0.001, firstTrial);
            default -> yanai(0.001, 0.01, firstTrial);
        };
    }

    private static PlainLine wiggly(double beta, double frequency, double firstTrial) {
        return new PlainLine(
                a -> (Math.abs(a - 1) >= beta ? Math.abs(a - 1) : (a - 1) * (a - 1) / (2 * beta) + beta / 2)
                        + (1 - beta) / frequency * StrictMath.sin(frequency * a),
                a -> Math.clamp((a - 1) / beta, -1, 1) + (1 - beta) * StrictMath.cos(frequency * a),
                firstTrial);
    }

    private static PlainLine yanai(double beta1, double beta2, double firstTrial) {
        double gamma1 = StrictMath.hypot(1, beta1) - beta1;
        double gamma2 = StrictMath.hypot(1, beta2) - beta2;
        return new PlainLine(
                a -> gamma1 * StrictMath.hypot(1 - a, beta2) + gamma2 * StrictMath.hypot(a, beta1),
                a -> gamma1 * (a - 1) / StrictMath.hypot(1 - a, beta2) + gamma2 * a / StrictMath.hypot(a, beta1),
                firstTrial);
    }

    Trial at(double alpha) {
        return new Trial(alpha, value.applyAsDouble(alpha), slope.applyAsDouble(alpha));
    }

    @Override
    public Trial origin() {
        return at(0);
    }

    @Override
    public Trial trial(double alpha) {
        assertTrue(alpha > 0 && Double.isFinite(alpha), "tried the step " + alpha);
        tried.add(alpha);
        return at(alpha);
    }

    @Override
    public boolean isFresh() {
        return false;
    }

    @Override
    public double naturalStep() {
        return firstTrial;
    }
}
