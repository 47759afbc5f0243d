package org.talweg.checker;

import static org.talweg.checker.CheckFailure.require;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.talweg.catalog.Catalog;
import org.talweg.catalog.Spec;
import org.talweg.core.Numbers;
import org.talweg.core.run.Referee;
import org.talweg.core.run.StoppingRules;

/** Compares a problem's known minimum with what good solvers find. */
final class MinimumChecks {
    /** Published minima often have six digits. */
    private static final double DIGITS = 1e-5;

    private static final double NEAR_ZERO = 1e-8;
    private static final int MOST_VARIABLES_FOR_A_SIMPLEX = 20;
    private static final StoppingRules RULES = StoppingRules.DEFAULT
            .withGradientTolerance(1e-10)
            .withMaxIterations(2000)
            .withMaxEvaluations(10_000);

    private final Catalog catalog;
    private final ProblemUnderTest subject;
    private final ActivityMonitor monitor;
    private final Map<Integer, Double> lowestBySize = new HashMap<>();

    MinimumChecks(Catalog catalog, ProblemUnderTest subject, ActivityMonitor monitor) {
        this.catalog = catalog;
        this.subject = subject;
        this.monitor = monitor;
    }

    List<Check> all() {
        return List.of(
                Check.requirement("known-minimum", "No value below its known minimum is found", this::isLowest),
                Check.property("minimum-reached", "Its known minimum is reached from its start", this::isReached));
    }

    private List<ProblemInstance> withMinimum() {
        List<ProblemInstance> found = subject.atEachSize().stream()
                .filter(instance -> instance.problem().knownMinimum().isPresent())
                .toList();
        if (found.isEmpty()) {
            throw CheckFailure.inapplicable("it gives no known minimum");
        }
        return found;
    }

    private void isLowest() {
        for (ProblemInstance instance : withMinimum()) {
            double known = instance.problem().knownMinimum().orElseThrow();
            require(
                    Double.isFinite(known),
                    () -> "its known minimum is " + known + ". Return an empty one if there is none");
            require(lowest(instance) >= known - tolerance(known), () -> comparison(instance, "but f falls to"));
        }
    }

    private String isReached() {
        for (ProblemInstance instance : withMinimum()) {
            double known = instance.problem().knownMinimum().orElseThrow();
            require(
                    lowest(instance) <= known + tolerance(known),
                    () -> comparison(instance, "and the lowest f found is")
                            + ". Either the solvers end at a local minimum or short of one, or the"
                            + " known one is too low");
        }
        return "";
    }

    private String comparison(ProblemInstance instance, String link) {
        return "at n = " + instance.size() + " the known minimum is "
                + Numbers.rounded(instance.problem().knownMinimum().orElseThrow(), 8) + ", " + link + " "
                + Numbers.rounded(lowest(instance), 8);
    }

    private static double tolerance(double known) {
        return DIGITS * Math.abs(known) + NEAR_ZERO;
    }

    private double lowest(ProblemInstance instance) {
        return lowestBySize.computeIfAbsent(instance.size(), n -> {
            Referee referee = new Referee(RULES).cancelledWhen(() -> {
                monitor.recordProgress();
                return false;
            });
            // This shows a problem that changes x, whose values would mean nothing.
            instance.outputs().forEach(output -> instance.at(output, instance.start()));
            return Stream.of("auto", "nelder-mead")
                    .limit(n <= MOST_VARIABLES_FOR_A_SIMPLEX ? 2 : 1)
                    .map(id ->
                            catalog.solver(Spec.parse(id), Optional.empty(), n).create())
                    .mapToDouble(solver -> referee.run(solver, instance.problem(), instance.start())
                            .best()
                            .value())
                    .filter(Double::isFinite)
                    .min()
                    .orElse(Double.POSITIVE_INFINITY);
        });
    }
}
