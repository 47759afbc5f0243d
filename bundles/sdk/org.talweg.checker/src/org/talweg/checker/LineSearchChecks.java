package org.talweg.checker;

import static org.talweg.checker.CheckFailure.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.talweg.core.Numbers;
import org.talweg.core.search.Line;
import org.talweg.core.search.LineSearch;
import org.talweg.core.search.SearchResult;
import org.talweg.core.search.Trial;

/** What a line search does on plain functions of one variable, each of which is the first line of a new search. */
final class LineSearchChecks {
    /** More than halving needs to get from the largest number to zero. */
    private static final int MOST_TRIALS = 5000;

    private final Supplier<LineSearch> search;
    private final ActivityMonitor monitor;

    LineSearchChecks(Supplier<LineSearch> search, ActivityMonitor monitor) {
        this.search = search;
        this.monitor = monitor;
    }

    List<Check> all() {
        return List.of(
                Check.requirement("step", "Where f falls ahead, it steps forward", this::step),
                Check.requirement(
                        "gives-up",
                        "It ends on a line that has no acceptable step",
                        () -> hopeless().forEach(Curve::accepted)),
                Check.requirement("finite-step", "It accepts no step at which it saw f not finite", this::finiteStep),
                Check.property(
                        "sufficient-decrease",
                        "Its steps meet Armijo's condition with c1 = 1e-4",
                        () -> meets(ordinary(), (trial, origin) -> trial.decreasesEnough(origin, 1e-4))),
                Check.property(
                        "curvature",
                        "Its steps have φ′(α) > φ′(0), which keeps s·y positive",
                        () -> meets(ordinary(), (trial, origin) -> trial.slope() > origin.slope())),
                Check.property(
                        "strong-wolfe",
                        "Its steps have |φ′(α)| ≤ 0.9 |φ′(0)|",
                        () -> meets(ordinary(), (trial, origin) -> trial.isFlatEnough(origin, 0.9))),
                Check.property(
                        "domain",
                        "It shortens a step that leaves the domain of f",
                        () -> meets(bounded(), (trial, origin) -> trial.value() < origin.value())),
                Check.property("uphill", "It refuses a direction that is uphill", this::uphill));
    }

    private List<Curve> ordinary() {
        List<Curve> curves = new ArrayList<>();
        for (double c : new double[] {1e-3, 0.3, 1, 40}) {
            String at = Numbers.exact(c);
            curves.add(new Curve("(α − " + at + ")²", a -> (a - c) * (a - c), a -> 2 * (a - c)));
            // Function 1 of J. J. Moré and D. J. Thuente, ACM Trans. Math. Software 20 (1994) 286–307.
            curves.add(new Curve(
                    "−α/(α² + " + at + ")", a -> -a / (a * a + c), a -> (a * a - c) / ((a * a + c) * (a * a + c))));
        }
        curves.add(
                new Curve("cos(α/4 + 0.1)", a -> StrictMath.cos(a / 4 + 0.1), a -> -StrictMath.sin(a / 4 + 0.1) / 4));
        return curves;
    }

    private List<Curve> bounded() {
        return DoubleStream.of(Double.NaN, Double.POSITIVE_INFINITY)
                .mapToObj(outside -> new Curve(
                        "a line that is " + outside + " beyond α = 0.03",
                        a -> a < 0.03 ? (a - 0.02) * (a - 0.02) : outside,
                        a -> a < 0.03 ? 2 * (a - 0.02) : outside))
                .toList();
    }

    private List<Curve> hopeless() {
        return List.of(
                new Curve("a line that rises although its slope is given as −1", Math::abs, a -> -1),
                new Curve(
                        "a line that is NaN for every α > 0",
                        a -> a > 0 ? Double.NaN : 1,
                        a -> a > 0 ? Double.NaN : -1),
                new Curve("|α − 0.7|, whose slope is never small", a -> Math.abs(a - 0.7), a -> a < 0.7 ? -1 : 1));
    }

    /** Elsewhere a step may be negative: some searches look both ways. */
    private void step() {
        for (Curve curve : ordinary()) {
            curve.accepted()
                    .ifPresent(trial -> require(
                            trial.alpha() > 0,
                            () -> curve.context() + " it returned the step " + Numbers.brief(trial.alpha())));
        }
    }

    private void finiteStep() {
        for (Curve curve :
                Stream.concat(bounded().stream(), hopeless().stream()).toList()) {
            curve.accepted()
                    .ifPresent(trial -> require(
                            Double.isFinite(trial.value()) || !curve.tried.contains(trial.alpha()),
                            () -> curve.context() + " it accepted α = " + Numbers.brief(trial.alpha())
                                    + ", where f is " + trial.value()
                                    + ". Every comparison with NaN is false: test for a good step, not for a bad one"));
        }
    }

    private static String meets(List<Curve> curves, BiPredicate<Trial, Trial> condition) {
        for (Curve curve : curves) {
            Trial trial = curve.accepted().orElseThrow(() -> CheckFailure.unmet(curve.context() + " it found no step"));
            Trial origin = curve.origin();
            require(
                    condition.test(trial, origin),
                    () -> curve.context() + " it took α = " + Numbers.brief(trial.alpha()) + ", where φ goes from "
                            + Numbers.brief(origin.value()) + " to " + Numbers.brief(trial.value()) + " and φ′ from "
                            + Numbers.brief(origin.slope()) + " to " + Numbers.brief(trial.slope()));
        }
        return "";
    }

    private String uphill() {
        SearchResult result = search.get().search(new Curve("(α + 1)²", a -> (a + 1) * (a + 1), a -> 2 * (a + 1)));
        if (result instanceof SearchResult.Found found) {
            throw CheckFailure.unmet("on (α + 1)² it took α = " + Numbers.brief(found.alpha()));
        }
        return "";
    }

    private final class Curve implements Line {
        private final String name;
        private final DoubleUnaryOperator value;
        private final DoubleUnaryOperator slope;
        private final List<Double> tried = new ArrayList<>();

        Curve(String name, DoubleUnaryOperator value, DoubleUnaryOperator slope) {
            this.name = name;
            this.value = value;
            this.slope = slope;
        }

        /** The step that a new search takes here, if it finds one. */
        Optional<Trial> accepted() {
            monitor.recordProgress();
            if (!(search.get().search(this) instanceof SearchResult.Found found)) {
                return Optional.empty();
            }
            if (!Double.isFinite(found.alpha())) {
                throw CheckFailure.fault(
                        context(), "it returned a step that is not finite. Return SearchResult.failed instead");
            }
            return Optional.of(at(found.alpha()));
        }

        String context() {
            return "on " + name;
        }

        @Override
        public Trial origin() {
            return at(0);
        }

        @Override
        public Trial trial(double alpha) {
            monitor.recordProgress();
            tried.add(alpha);
            if (tried.size() > MOST_TRIALS) {
                throw CheckFailure.fault(
                        context(),
                        "it was still searching after " + MOST_TRIALS
                                + " trials. Limit them, and return SearchResult.failed");
            }
            return at(alpha);
        }

        @Override
        public double curvature() {
            return (slope.applyAsDouble(1e-8) - slope.applyAsDouble(0)) / 1e-8;
        }

        private Trial at(double alpha) {
            return new Trial(alpha, value.applyAsDouble(alpha), slope.applyAsDouble(alpha));
        }
    }
}
