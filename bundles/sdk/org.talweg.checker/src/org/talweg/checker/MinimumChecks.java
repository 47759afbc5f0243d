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
    private final ProblemUnderTest specimens;
    private final ActivityMonitor watch;
    private final Map<Integer, Double> lowestBySize = new HashMap<>();

    MinimumChecks(Catalog catalog, ProblemUnderTest specimens, ActivityMonitor watch) {
        this.catalog = catalog;
        this.specimens = specimens;
        this.watch = watch;
    }

    List<Check> all() {
        return List.of(
                Check.requirement("known-minimum", "No value below its known minimum is found", this::isLowest),
                Check.property("minimum-reached", "Its known minimum is reached from its start", this::isReached));
    }

    private List<ProblemInstance> withMinimum() {
        List<ProblemInstance> found = specimens.atEachSize().stream()
                .filter(specimen -> specimen.problem().knownMinimum().isPresent())
                .toList();
        if (found.isEmpty()) {
            throw CheckFailure.inapplicable("it gives no known minimum");
        }
        return found;
    }

    private void isLowest() {
        for (ProblemInstance specimen : withMinimum()) {
            double known = specimen.problem().knownMinimum().orElseThrow();
            require(
                    Double.isFinite(known),
                    () -> "its known minimum is " + known + ". Return an empty one if there is none");
            require(lowest(specimen) >= known - tolerance(known), () -> comparison(specimen, "but f falls to"));
        }
    }

    private String isReached() {
        for (ProblemInstance specimen : withMinimum()) {
            double known = specimen.problem().knownMinimum().orElseThrow();
            require(
                    lowest(specimen) <= known + tolerance(known),
                    () -> comparison(specimen, "and the lowest f found is")
                            + ". Either the solvers end at a local minimum or short of one, or the"
                            + " known one is too low");
        }
        return "";
    }

    private String comparison(ProblemInstance specimen, String link) {
        return "at n = " + specimen.size() + " the known minimum is "
                + Numbers.rounded(specimen.problem().knownMinimum().orElseThrow(), 8) + ", " + link + " "
                + Numbers.rounded(lowest(specimen), 8);
    }

    private static double tolerance(double known) {
        return DIGITS * Math.abs(known) + NEAR_ZERO;
    }

    private double lowest(ProblemInstance specimen) {
        return lowestBySize.computeIfAbsent(specimen.size(), n -> {
            Referee referee = new Referee(RULES).cancelledWhen(() -> {
                watch.beat();
                return false;
            });
            // This shows a problem that changes x, whose values would mean nothing.
            specimen.outputs().forEach(output -> specimen.at(output, specimen.start()));
            return Stream.of("auto", "nelder-mead")
                    .limit(n <= MOST_VARIABLES_FOR_A_SIMPLEX ? 2 : 1)
                    .map(id ->
                            catalog.solver(Spec.parse(id), Optional.empty(), n).create())
                    .mapToDouble(solver -> referee.run(solver, specimen.problem(), specimen.start())
                            .best()
                            .value())
                    .filter(Double::isFinite)
                    .min()
                    .orElse(Double.POSITIVE_INFINITY);
        });
    }
}
