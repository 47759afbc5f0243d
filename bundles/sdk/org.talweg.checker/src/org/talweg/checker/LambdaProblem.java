package org.talweg.checker;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.talweg.core.math.Vectors;
import org.talweg.core.problem.Gradient;
import org.talweg.core.problem.Problem;
import org.talweg.core.problem.Residuals;

/** A problem made of lambdas. It is a sum of squares if it is given residuals. */
final class LambdaProblem implements Problem, Gradient, Residuals {
    private final ToDoubleFunction<double[]> function;
    private final UnaryOperator<double[]> derivative;
    private final List<ToDoubleFunction<double[]>> terms;
    private final double[] start;

    LambdaProblem(
            ToDoubleFunction<double[]> function,
            UnaryOperator<double[]> derivative,
            List<ToDoubleFunction<double[]>> terms,
            double... start) {
        this.function = function;
        this.derivative = derivative;
        this.terms = terms;
        this.start = start;
    }

    static LambdaProblem sumOfSquares(
            List<ToDoubleFunction<double[]>> terms, UnaryOperator<double[]> derivative, double... start) {
        ToDoubleFunction<double[]> sum = x -> {
            double total = 0;
            for (ToDoubleFunction<double[]> term : terms) {
                double residual = term.applyAsDouble(x);
                total += residual * residual;
            }
            return total;
        };
        return new LambdaProblem(sum, derivative, terms, start);
    }

    @Override
    public int dimension() {
        return start.length;
    }

    @Override
    public double[] start() {
        return start.clone();
    }

    @Override
    public double value(double[] x) {
        return function.applyAsDouble(x);
    }

    @Override
    public double valueAndGradient(double[] x, double[] gradient) {
        Vectors.copy(derivative.apply(x), gradient);
        return value(x);
    }

    @Override
    public int residualCount() {
        return terms.size();
    }

    @Override
    public void residuals(double[] x, double[] residuals) {
        Arrays.setAll(residuals, i -> terms.get(i).applyAsDouble(x));
    }

    @Override
    public <T> Optional<T> ability(Class<T> type) {
        return type == Residuals.class && terms.isEmpty() ? Optional.empty() : Problem.super.ability(type);
    }
}
