package org.talweg.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.talweg.core.Numbers;
import org.talweg.figure.CurveStyle;
import org.talweg.figure.Figure;
import org.talweg.figure.Scale;

/** Draws the profiles of a comparison: for each solver, the share of problems that it solves within a bound. */
public final class ProfileFigure {
    /** The curves run on to this multiple of the largest bound, so that the last step can be seen. */
    private static final double RIGHT_MARGIN = 1.3;

    private ProfileFigure() {}

    /** The {@link PerformanceProfile}: the bound is a multiple of the best cost. */
    public static Figure performance(Comparison comparison) {
        if (comparison.rows().isEmpty()) {
            return Figure.empty(comparison.whyEmpty());
        }
        PerformanceProfile profile = new PerformanceProfile(
                comparison.rows().stream().map(Comparison.Row::costs).toArray(double[][]::new));
        String label = comparison.criteria().measure().label() + ", as a multiple τ of the best";
        return figure(
                comparison,
                new Figure.Axis(label, Scale.LOG2, 1, Math.max(2, RIGHT_MARGIN * profile.largestRatio())),
                "Solved within τ",
                profile::ratiosOf);
    }

    /**
     * The data profile of J. J. Moré and S. M. Wild, SIAM J. Optim. 20 (2009) 172–191: the bound is a budget.
     * Evaluations are counted in units of n + 1, the price of a simplex gradient.
     */
    public static Figure data(Comparison comparison) {
        if (comparison.rows().isEmpty()) {
            return Figure.empty(comparison.whyEmpty());
        }
        Measure measure = comparison.criteria().measure();
        boolean perSimplex = measure.cost() == Cost.EVALUATIONS;
        double[][] budgets = IntStream.range(0, comparison.solvers().size())
                .mapToObj(solver -> comparison.rows().stream()
                        .filter(row -> row.solvedBy(solver))
                        .mapToDouble(row -> row.costs()[solver] / (perSimplex ? row.n() + 1.0 : 1))
                        .sorted()
                        .toArray())
                .toArray(double[][]::new);
        Figure.Axis range =
                Figure.Axis.covering("", Scale.LOG10, Arrays.stream(budgets).flatMapToDouble(Arrays::stream));
        // Strictly left of the first step, so that the curves begin with what is solved at no cost.
        double left = StrictMath.pow(10, Math.ceil(StrictMath.log10(range.min())) - 1);
        return figure(
                comparison,
                new Figure.Axis(
                        measure.label() + (perSimplex ? ", in units of n + 1" : ""),
                        Scale.LOG10,
                        left,
                        Math.max(10 * left, RIGHT_MARGIN * range.max())),
                "Solved",
                solver -> budgets[solver]);
    }

    private static Figure figure(Comparison comparison, Figure.Axis x, String share, IntFunction<double[]> bounds) {
        int problems = comparison.rows().size();
        List<String> solvers = comparison.solvers();
        return new Figure(
                comparison.titled(
                        Numbers.count(solvers.size(), "solver") + " on " + Numbers.count(problems, "problem")),
                x,
                new Figure.Axis(share, Scale.PERCENT, 0, 1),
                IntStream.range(0, solvers.size())
                        .mapToObj(i -> staircase(solvers.get(i), comparison.style(i), bounds.apply(i), problems, x))
                        .toList());
    }

    private static Figure.Curve staircase(
            String label, CurveStyle style, double[] bounds, int problems, Figure.Axis axis) {
        DoubleStream.Builder x = DoubleStream.builder();
        DoubleStream.Builder y = DoubleStream.builder();
        int stride = Math.ceilDiv(problems, Figure.MOST_STEPS);
        int solved = 0;
        double bound = axis.min();
        while (bound < axis.max()) {
            while (solved < bounds.length && bounds[solved] <= bound) {
                solved++;
            }
            double next = solved < bounds.length ? bounds[Math.min(solved + stride, bounds.length) - 1] : axis.max();
            x.add(bound).add(next);
            y.add((double) solved / problems).add((double) solved / problems);
            bound = next;
        }
        return new Figure.Curve(label, style, x.build().toArray(), y.build().toArray());
    }
}
