package org.talweg.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.talweg.core.Numbers;
import org.talweg.figure.CurveStyle;
import org.talweg.figure.Figure;
import org.talweg.figure.Scale;
import org.talweg.results.Results;
import org.talweg.results.RunIdentity;
import org.talweg.results.RunRecord;
import org.talweg.results.TracePoint;

/** Draws how runs approached their end. */
public final class ConvergenceFigure {
    /** More curves than this cannot be told apart. */
    private static final int MOST_CURVES = 35;
    /** Below 10⁻³², or that share of a smaller top, an axis shows nothing but rounding. */
    private static final double DEEPEST_FALL = 1e-32;
    /** Costs go on a logarithmic axis when the costliest run took this many times as much as the median one. */
    private static final double WIDE_SPREAD = 10;

    /** What is plotted against the cost. */
    public enum Quantity {
        /** The lowest f so far, less the lowest that is known or that any run reached. */
        VALUE("f − f*"),
        /** The lowest max|g_i| so far. */
        GRADIENT_NORM("Gradient norm");

        private final String label;

        Quantity(String label) {
            this.label = label;
        }

        /** The name for an axis or a menu. */
        public String label() {
            return label;
        }
    }

    private ConvergenceFigure() {}

    /**
     * The curves of the selected runs. A single run stands for all runs on its problem, and no selection for the
     * first problem.
     */
    public static Figure of(Results results, List<RunRecord> selection, Quantity quantity, Cost cost) {
        if (results.runs().isEmpty()) {
            return Figure.empty("The curves appear once a run has ended.");
        }
        List<RunRecord> runs = selection.size() > 1
                ? selection.stream().limit(MOST_CURVES).toList()
                : sameProblem(results, selection.isEmpty() ? results.runs().getFirst() : selection.getFirst());
        boolean oneProblem = runs.stream()
                        .map(run -> run.identity().problemCase())
                        .distinct()
                        .count()
                == 1;
        List<Figure.Curve> curves = new ArrayList<>();
        for (RunRecord run : runs) {
            String solver = run.identity().solver();
            double floor = quantity == Quantity.VALUE ? minimumFor(results, run) : 0;
            curves.add(curve(
                    run,
                    oneProblem ? solver : solver + " on " + run.identity().problemCase(),
                    CurveStyle.number(results.solvers().indexOf(solver))
                            .unlike(curves.stream().map(Figure.Curve::style).toList())
                            .boldIf(selection.size() == 1
                                    && selection.getFirst().position() == run.position()),
                    quantity,
                    floor,
                    cost));
        }
        curves.removeIf(curve -> curve.x().length == 0);
        if (curves.isEmpty()) {
            return Figure.empty("These runs recorded no " + quantity.label().toLowerCase(Locale.ROOT) + ".");
        }
        String title = oneProblem ? runs.getFirst().identity().problemCase() : Numbers.count(runs.size(), "run");
        return framed(
                title + (selection.size() > MOST_CURVES ? " of the " + selection.size() + " selected" : ""),
                curves,
                quantity.label(),
                cost);
    }

    /** The f* that a run's heights are measured from. */
    public static double minimumFor(Results results, RunRecord run) {
        return lowestValue(sameProblem(results, run));
    }

    /** All runs on the problem, size and start of that one. */
    public static List<RunRecord> sameProblem(Results results, RunRecord example) {
        RunIdentity wanted = example.identity();
        return results.runs().stream()
                .filter(run -> run.identity().n() == wanted.n()
                        && run.identity().problem().equals(wanted.problem())
                        && run.identity().start().equals(wanted.start()))
                .toList();
    }

    /**
     * f*. Published minima have as few as six digits, so one that the runs match that closely gives way to their own
     * lowest value.
     */
    private static double lowestValue(List<RunRecord> runs) {
        double reached = runs.stream()
                .mapToDouble(run -> run.outcome().best().value())
                .filter(Double::isFinite)
                .min()
                .orElse(0);
        double known = runs.stream()
                .mapToDouble(RunRecord::knownMinimum)
                .filter(Double::isFinite)
                .min()
                .orElse(reached);
        return reached - known <= 1e-5 * Math.abs(known) ? reached : known;
    }

    private static Figure.Curve curve(
            RunRecord run, String label, CurveStyle style, Quantity quantity, double floor, Cost cost) {
        DoubleStream.Builder x = DoubleStream.builder();
        DoubleStream.Builder y = DoubleStream.builder();
        double lowest = Double.POSITIVE_INFINITY;
        for (TracePoint point : run.trace()) {
            double height = quantity == Quantity.VALUE ? point.value() - floor : point.gradientNorm();
            if (Double.isFinite(height)) {
                // f cannot show a height below its own rounding.
                lowest = Math.min(lowest, floor == 0 ? height : Math.max(height, Math.ulp(floor)));
                x.add(cost.upTo(point));
                y.add(lowest);
            }
        }
        return new Figure.Curve(label, style, x.build().toArray(), y.build().toArray());
    }

    /** Chooses the axes, and puts what lies beyond a logarithmic one, such as an exact 0, on its edge. */
    public static Figure framed(String title, List<Figure.Curve> curves, String quantity, Cost cost) {
        DoubleSummaryStatistics heights = positive(curves, Figure.Curve::y);
        double top = Math.pow(10, Math.clamp(Math.ceil(Math.log10(heights.getMax())), -280, 308));
        double bottom = Math.pow(
                10, Math.ceil(Math.log10(Math.clamp(heights.getMin(), DEEPEST_FALL * Math.min(1, top), top))) - 1);
        double[] ends = curves.stream()
                .mapToDouble(curve -> curve.x()[curve.x().length - 1])
                .sorted()
                .toArray();
        DoubleSummaryStatistics costs = positive(curves, Figure.Curve::x);
        boolean wide = ends[ends.length - 1] > WIDE_SPREAD * ends[(ends.length - 1) / 2];
        double left = wide ? Math.pow(10, Math.floor(Math.log10(costs.getMin()))) : 0;
        return new Figure(
                title,
                new Figure.Axis(
                        cost.label(), wide ? Scale.LOG10 : Scale.LINEAR, left, Math.max(costs.getMax(), 2 * left)),
                new Figure.Axis(quantity, Scale.LOG10, bottom, top),
                curves.stream()
                        .map(curve -> new Figure.Curve(
                                curve.label(), curve.style(), atLeast(left, curve.x()), atLeast(bottom, curve.y())))
                        .toList());
    }

    private static DoubleSummaryStatistics positive(
            List<Figure.Curve> curves, Function<Figure.Curve, double[]> values) {
        DoubleSummaryStatistics statistics = curves.stream()
                .map(values)
                .flatMapToDouble(Arrays::stream)
                .filter(value -> value > 0)
                .summaryStatistics();
        return statistics.getCount() > 0 ? statistics : DoubleStream.of(1).summaryStatistics();
    }

    private static double[] atLeast(double bound, double[] values) {
        return Arrays.stream(values).map(value -> Math.max(value, bound)).toArray();
    }
}
