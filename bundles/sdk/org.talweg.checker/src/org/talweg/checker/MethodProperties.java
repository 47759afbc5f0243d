package org.talweg.checker;

import static org.talweg.checker.CheckFailure.require;
import static org.talweg.checker.MethodUnderTest.LONG;
import static org.talweg.checker.MethodUnderTest.SHORT;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.talweg.core.Numbers;
import org.talweg.core.math.Vectors;
import org.talweg.core.run.Count;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.StoppingRules;

/** Mathematical properties that some good methods have and others lack. */
final class MethodProperties {
    /** f is scaled by the square of this and by its reciprocal. Powers of two change no rounding. */
    private static final double ROOT_OF_SCALE = 0x1p10;

    private static final int ITERATES_COMPARED = 10;

    private final MethodUnderTest method;

    MethodProperties(MethodUnderTest method) {
        this.method = method;
    }

    static SampleProblem withLogarithm() {
        return SampleProblem.of("x − ln x from 30", x -> x - StrictMath.log(x), x -> 1 - 1 / x, 30);
    }

    List<Check> all() {
        return List.of(
                Check.property("convex", "It converges on a smooth convex function", this::convex),
                Check.property(
                        "near-start",
                        "It solves Beale's problem from nearby, also without derivatives",
                        () -> beale(2.8, 0.45)),
                Check.property(
                        "far-start",
                        "It solves Beale's problem from (1, 1), also without derivatives",
                        () -> beale(1, 1)),
                Check.property("domain", "It converges where long steps leave the domain of f", this::domain),
                Check.property("descent", "Every direction is downhill", this::descent),
                Check.property("monotone", "f never rises from one iterate to the next", this::monotone),
                Check.property(
                        "quadratic-termination", "It minimises a quadratic in at most n steps", this::termination),
                Check.property("scale-invariance", "Its iterates stay the same when f is scaled", this::scaling));
    }

    private String convex() {
        return converges(method.sample("probe", 6), SHORT.withGradientTolerance(1e-5));
    }

    private String domain() {
        SampleProblem square = SampleProblem.square("(ln x)² from 30", StrictMath::log, x -> 1 / x, 30);
        return converges(method.suitable(withLogarithm(), square).getFirst(), SHORT);
    }

    private String converges(SampleProblem sample, StoppingRules rules) {
        Outcome outcome = method.run(sample, rules);
        require(outcome.converged(), () -> sample.context() + ": " + outcome.message());
        return Numbers.count(outcome.counts().evaluations(), "evaluation") + " " + sample.context();
    }

    private String beale(double... start) {
        SampleProblem beale = method.sample("beale", 2).from(start);
        List<Long> costs = new ArrayList<>();
        for (SampleProblem sample : List.of(beale, beale.withoutDerivatives())) {
            Outcome outcome = method.run(sample, LONG);
            require(
                    outcome.converged() && Vectors.maxDistance(outcome.best().x(), new double[] {3, 0.5}) <= 1e-4,
                    () -> sample.context() + " it did not reach (3, 0.5): " + outcome.message());
            costs.add(outcome.counts().evaluations());
        }
        return costs.getFirst() + " and " + costs.getLast() + " evaluations";
    }

    private List<SampleProblem> curved() {
        return List.of(SampleProblem.rosenbrock(), method.sample("wood", 4), method.sample("trigonometric", 12));
    }

    private String descent() {
        if (!method.searchesLines()) {
            throw CheckFailure.inapplicable("it has a loop of its own, whose directions cannot be seen");
        }
        DoubleSummaryStatistics cosines = new DoubleSummaryStatistics();
        for (SampleProblem sample : curved()) {
            BiConsumer<double[], double[]> observer = (g, d) -> {
                double slope = Vectors.dot(g, d);
                require(slope < 0, () -> sample.context() + " a direction has g·d = " + Numbers.brief(slope));
                cosines.accept(-slope / Vectors.norm(g) / Vectors.norm(d));
            };
            method.newRun(sample, SHORT.withMaxIterations(200))
                    .wrappingRule(rule -> new WatchedRule(rule, observer))
                    .run();
        }
        return "over " + Numbers.count(cosines.getCount(), "direction") + ", restarts included, the cosine of the"
                + " angle with −g was at least " + Numbers.brief(cosines.getMin());
    }

    private String monotone() {
        for (SampleProblem sample : curved()) {
            double[] previous = {Double.POSITIVE_INFINITY};
            method.newRun(sample, SHORT.withMaxIterations(200))
                    .observedBy(iterate -> {
                        double rise = iterate.value() - previous[0];
                        require(
                                rise <= 1e-10 * Math.abs(iterate.value()),
                                () -> sample.context() + " f rose by " + Numbers.brief(rise) + " in iteration "
                                        + iterate.count(Count.ITERATIONS));
                        previous[0] = iterate.value();
                    })
                    .run();
        }
        return "";
    }

    private String termination() {
        MethodUnderTest exact = method.under("near-exact");
        String condition = method.searchesLines() ? "with exact line searches " : "";
        for (int n : new int[] {3, 6}) {
            SampleProblem sample = SampleProblem.quadratic(n);
            double[] last = exact.run(sample, SHORT.withMaxIterations(n).withGradientTolerance(1e-10))
                    .lastIterate()
                    .x();
            double left = Vectors.norm(sample.gradient(last)) / Vectors.norm(sample.gradient(sample.start()));
            require(
                    left <= 1e-6,
                    () -> condition + sample.context() + ", ‖g‖ is still " + Numbers.brief(left)
                            + " of its first value after " + n + " steps");
        }
        return condition + "at n = 3 and n = 6";
    }

    private String scaling() {
        List<List<double[]>> paths = new ArrayList<>();
        List<String> costs = new ArrayList<>();
        for (double root : new double[] {1, ROOT_OF_SCALE, 1 / ROOT_OF_SCALE}) {
            String name = root == 1 ? "f" : root > 1 ? "2²⁰ f" : "2⁻²⁰ f";
            List<double[]> path = new ArrayList<>();
            Outcome outcome = method.newRun(
                            SampleProblem.rosenbrock("Rosenbrock's function as " + name, root),
                            SHORT.withGradientTolerance(SHORT.gradientTolerance() * root * root))
                    .observedBy(iterate -> path.add(iterate.x().clone()))
                    .run();
            paths.add(path.subList(0, Math.min(path.size(), ITERATES_COMPARED + 1)));
            costs.add(name + ": "
                    + (outcome.converged()
                            ? Numbers.count(outcome.counts().evaluations(), "evaluation")
                            : outcome.reason().label()));
        }
        String evidence = "on Rosenbrock's function, with the tolerance scaled alike, " + String.join("; ", costs);
        require(paths.stream().allMatch(path -> coincide(path, paths.getFirst())), () -> evidence);
        return evidence;
    }

    private static boolean coincide(List<double[]> path, List<double[]> other) {
        return path.size() == other.size()
                && IntStream.range(0, path.size())
                        .allMatch(k -> Vectors.maxDistance(path.get(k), other.get(k)) <= 1e-6);
    }
}
