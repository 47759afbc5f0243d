package org.talweg.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.talweg.analysis.inference.SampleStatistics;
import org.talweg.core.InputException;
import org.talweg.core.Numbers;
import org.talweg.figure.Figure;
import org.talweg.figure.Scale;

/** Draws how a swept parameter changes the cost, or the share of problems solved. */
final class SweepFigure {
    /** Values that span this factor go on a logarithmic axis. */
    private static final double WIDE_SPREAD = 30;

    private SweepFigure() {}

    /** The geometric mean, over the functions, of the cost on the problems that every value solved. */
    static Figure cost(Comparison comparison, Sweep sweep) {
        int[] members = Arrays.stream(sweep.solvers())
                .filter(solver -> comparison.solved(solver) > 0)
                .toArray();
        // For each problem that counts, what its costs are raised by: 1 where one of them is 0.
        Map<Comparison.Row, Double> shifts = new IdentityHashMap<>();
        for (Comparison.Row row : comparison.rows()) {
            if (members.length > 0 && Arrays.stream(members).allMatch(row::solvedBy)) {
                shifts.put(row, Arrays.stream(members).anyMatch(solver -> row.costs()[solver] == 0) ? 1.0 : 0.0);
            }
        }
        if (shifts.isEmpty()) {
            return Figure.empty("No problem was solved at every value of " + sweep.parameter()
                    + ". Loosen the tolerance, or plot the share solved.");
        }
        List<Figure.Curve> curves = curves(comparison, sweep, solver -> {
            double[] logs = comparison.meansByFunction(
                    row -> StrictMath.log(row.costs()[solver] + shifts.getOrDefault(row, Double.NaN)));
            return StrictMath.exp(SampleStatistics.mean(logs));
        });
        double highest = curves.stream()
                .flatMapToDouble(curve -> Arrays.stream(curve.y()))
                .max()
                .orElse(1);
        return new Figure(
                comparison.titled("Geometric mean of the " + shifts.size() + " of "
                        + Numbers.count(comparison.rows().size(), "problem") + " always solved"
                        + (members.length < sweep.solvers().length ? ", without values that solve none" : "")),
                axis(sweep),
                new Figure.Axis(comparison.criteria().measure().label(), Scale.LINEAR, 0, 1.05 * highest),
                curves);
    }

    static Figure solved(Comparison comparison, Sweep sweep) {
        int problems = comparison.rows().size();
        return new Figure(
                comparison.titled("On " + Numbers.count(problems, "problem")),
                axis(sweep),
                new Figure.Axis("Solved", Scale.PERCENT, 0, 1),
                curves(comparison, sweep, solver -> (double) comparison.solved(solver) / problems));
    }

    private static List<Figure.Curve> curves(Comparison comparison, Sweep sweep, IntToDoubleFunction height) {
        List<String> values = sweep.values();
        double[] positions = numbers(values)
                .orElse(IntStream.range(0, values.size()).asDoubleStream().toArray());
        List<Figure.Curve> curves = new ArrayList<>();
        sweep.series().forEach(series -> {
            List<double[]> points = series.solvers().entrySet().stream()
                    .map(member -> new double[] {
                        positions[values.indexOf(member.getKey())], height.applyAsDouble(member.getValue())
                    })
                    .filter(point -> Double.isFinite(point[1]))
                    .sorted(Comparator.comparingDouble(point -> point[0]))
                    .toList();
            if (!points.isEmpty()) {
                curves.add(new Figure.Curve(
                        series.label(),
                        comparison.style(Collections.min(series.solvers().values())),
                        points.stream().mapToDouble(point -> point[0]).toArray(),
                        points.stream().mapToDouble(point -> point[1]).toArray(),
                        Figure.Mark.LINE_AND_DOTS));
            }
        });
        return curves;
    }

    /** Values that are no numbers, such as {@code 2n}, stand side by side under their names. */
    private static Figure.Axis axis(Sweep sweep) {
        List<String> values = sweep.values();
        Optional<double[]> numbers = numbers(values);
        if (numbers.isEmpty()) {
            return new Figure.Axis(sweep.parameter(), Scale.LINEAR, -0.5, values.size() - 0.5, values);
        }
        DoubleSummaryStatistics range = Arrays.stream(numbers.get()).summaryStatistics();
        boolean wide = range.getMin() > 0 && range.getMax() >= WIDE_SPREAD * range.getMin();
        return Figure.Axis.covering(sweep.parameter(), wide ? Scale.LOG10 : Scale.LINEAR, Arrays.stream(numbers.get()));
    }

    private static Optional<double[]> numbers(List<String> values) {
        try {
            return Optional.of(values.stream().mapToDouble(Numbers::parse).toArray());
        } catch (InputException e) {
            return Optional.empty();
        }
    }
}
