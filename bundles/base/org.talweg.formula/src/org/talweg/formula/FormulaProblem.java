package org.talweg.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.talweg.core.ContentCache;
import org.talweg.core.Parameters;
import org.talweg.core.internal.Lazy;
import org.talweg.core.math.Vectors;
import org.talweg.core.problem.Gradient;
import org.talweg.core.problem.Hessian;
import org.talweg.core.problem.HessianProduct;
import org.talweg.core.problem.Jacobian;
import org.talweg.core.problem.Problem;
import org.talweg.core.problem.Residuals;
import org.talweg.core.problem.VariableNames;

/** A function that the user types, {@code formula}. It is compiled when it is first evaluated. */
public final class FormulaProblem implements Problem, Gradient, Hessian, HessianProduct, VariableNames {
    /** An exact matrix takes n sweeps and cannot be interrupted. Beyond this work, the referee's differences serve. */
    private static final double MOST_WORK_FOR_A_MATRIX = 1e10;

    /** The default start has all its components equal to one of these. */
    private static final double[] STARTS = {0, 1, 0.5, -1, 2, 10, -10, 100};

    private static final ContentCache<List<Object>, Formula> CHECKED = new ContentCache<>();

    private final Formula formula;
    private final Lazy<Sweeps> sweeps;
    private final Lazy<Optional<FormulaResiduals>> squares;
    private final Lazy<double[]> work;
    private final Lazy<double[]> unit;

    /** Checks the text {@code f}, for {@code n} variables if that is given. */
    public FormulaProblem(Parameters parameters) {
        String text = parameters.text("f");
        OptionalInt n = parameters.has("n") ? OptionalInt.of(parameters.integer("n")) : OptionalInt.empty();
        formula = CHECKED.get(List.of(text, n), () -> Formula.read(text, n));
        sweeps = new Lazy<>(() -> new Sweeps(formula));
        squares = new Lazy<>(() -> FormulaResiduals.of(sweeps.get()));
        work = new Lazy<>(() -> new double[dimension()]);
        unit = new Lazy<>(() -> new double[dimension()]);
    }

    @Override
    public int dimension() {
        return formula.dimension();
    }

    @Override
    public String variableName(int index) {
        return formula.name(index);
    }

    /** The first candidate from which a method can move: f and ∇f are finite there, and ∇f is not 0. */
    @Override
    public double[] start() {
        double[] x = new double[dimension()];
        double[] gradient = new double[dimension()];
        OptionalDouble stationary = OptionalDouble.empty();
        for (double candidate : STARTS) {
            Arrays.fill(x, candidate);
            if (Double.isFinite(valueAndGradient(x, gradient))
                    && Arrays.stream(gradient).allMatch(Double::isFinite)) {
                if (Vectors.maxNorm(gradient) > 0) {
                    return x;
                }
                stationary = OptionalDouble.of(stationary.orElse(candidate));
            }
        }
        Arrays.fill(x, stationary.orElse(0));
        return x;
    }

    @Override
    public double value(double[] x) {
        return sweeps.get().value(x);
    }

    @Override
    public double valueAndGradient(double[] x, double[] gradient) {
        return sweeps.get().valueAndGradient(x, gradient);
    }

    @Override
    public void hessianTimes(double[] x, double[] v, double[] product) {
        valueAndGradient(x, product);
        sweeps.get().hessianTimes(v, product);
    }

    @Override
    public void hessian(double[] x, double[] hessian) {
        int n = dimension();
        double[] column = work.get();
        double[] direction = unit.get();
        valueAndGradient(x, column);
        for (int j = 0; j < n; j++) {
            direction[j] = 1;
            sweeps.get().hessianTimes(direction, column);
            direction[j] = 0;
            for (int i = j; i < n; i++) {
                hessian[i * n + j] = column[i];
                hessian[j * n + i] = column[i];
            }
        }
    }

    @Override
    public <T> Optional<T> ability(Class<T> type) {
        boolean isMatrix = type == Hessian.class || type == Jacobian.class;
        if (isMatrix && formula.work() * dimension() > MOST_WORK_FOR_A_MATRIX) {
            return Optional.empty();
        }
        return type == Residuals.class || type == Jacobian.class
                ? squares.get().map(type::cast)
                : Problem.super.ability(type);
    }
}
