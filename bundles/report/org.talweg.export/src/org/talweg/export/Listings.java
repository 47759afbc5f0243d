package org.talweg.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.talweg.analysis.Comparison;
import org.talweg.core.InputException;
import org.talweg.core.Numbers;
import org.talweg.experiment.DescriptionCodec;
import org.talweg.experiment.RunDescription;
import org.talweg.figure.Tabulation;
import org.talweg.results.Results;
import org.talweg.results.RunIdentity;
import org.talweg.results.RunRecord;

/** The tables that list what was run, with no analysis. */
final class Listings {
    private Listings() {}

    static Tabulation costs(Comparison comparison) {
        List<List<String>> rows = comparison.rows().stream()
                .map(row -> joined(row.label(), Arrays.stream(row.costs()).mapToObj(Listings::cost)))
                .toList();
        return Tabulation.of(
                comparison.criteria().measure().label() + " on each problem",
                1,
                joined("Problem", comparison.solvers().stream()),
                rows,
                List.of(comparison.criteria().describe()));
    }

    private static String cost(double cost) {
        if (!Double.isFinite(cost)) {
            return "failed";
        }
        return cost == Math.rint(cost) ? Long.toString((long) cost) : Numbers.rounded(cost, cost < 1000 ? 4 : 12);
    }

    /** Of the selected solvers and problems, whether or not all solvers have finished there. */
    static List<RunRecord> selectedRuns(Comparison comparison) {
        Set<String> solvers = Set.copyOf(comparison.solvers());
        Set<String> problems = comparison.selection().stream()
                .map(run -> run.identity().problemCase())
                .collect(Collectors.toSet());
        return comparison.results().runs().stream()
                .filter(run -> solvers.contains(run.identity().solver())
                        && (problems.size() < 2
                                || problems.contains(run.identity().problemCase())))
                .toList();
    }

    static Tabulation runs(Comparison comparison) {
        List<List<String>> rows = selectedRuns(comparison).stream()
                .map(run -> List.of(
                        run.identity().problemCase(),
                        run.identity().solver(),
                        run.outcome().reason().label(),
                        Long.toString(run.outcome().counts().iterations()),
                        Long.toString(run.outcome().counts().evaluations()),
                        finite(run.outcome().best().value(), 6),
                        finite(run.outcome().best().gradientNorm(), 2)))
                .toList();
        List<String> headings = List.of("Problem", "Solver", "Reason", "Iterations", "Evaluations", "f", "Gradient");
        return Tabulation.of("Runs", 3, headings, rows, List.of("The gradient is given by its largest component."));
    }

    /** A solver whose settings depend on n has a row for each. */
    static Tabulation solvers(Comparison comparison) {
        Map<String, Map<List<String>, SortedSet<Integer>>> sizes = new LinkedHashMap<>();
        comparison.solvers().forEach(solver -> sizes.put(solver, new LinkedHashMap<>()));
        for (RunRecord run : comparison.results().runs()) {
            RunIdentity identity = run.identity();
            sizes.getOrDefault(identity.solver(), new HashMap<>())
                    .computeIfAbsent(List.of(identity.solverSpec(), identity.lineSearch()), key -> new TreeSet<>())
                    .add(identity.n());
        }
        List<List<String>> rows = new ArrayList<>();
        sizes.forEach((solver, settings) -> settings.forEach((specs, ns) -> {
            String where = ns.stream().map(String::valueOf).collect(Collectors.joining(", ", " (n = ", ")"));
            rows.add(joined(solver + (settings.size() > 1 ? where : ""), specs.stream()));
        }));
        return Tabulation.of("Solvers", 3, List.of("Label", "Solver", "Line search"), rows, List.of());
    }

    /** They are the same for all runs of an experiment. */
    static Tabulation stoppingRules(Results results) {
        List<List<String>> rows = results.runs().stream()
                .limit(1)
                .map(run -> descriptionOf(run.identity()).rules())
                .flatMap(rules -> DescriptionCodec.namedRules(rules).entrySet().stream())
                .map(rule -> List.of(rule.getKey().replace('_', ' '), plain(rule.getValue())))
                .toList();
        return Tabulation.of("Stopping rules", 2, List.of("Rule", "Value"), rows, List.of());
    }

    static Tabulation versions(Results results) {
        List<List<String>> rows = results.versions().entrySet().stream()
                .map(version -> List.of(version.getKey(), version.getValue()))
                .toList();
        return Tabulation.of("Versions at the time of the run", 2, List.of("Part", "Version"), rows, List.of());
    }

    /** The run's description, for an export that would be wrong without it. */
    static RunDescription descriptionOf(RunIdentity run) {
        return run.description()
                .value()
                .orElseThrow(() -> new InputException(
                        "the description of " + run.solver() + " on " + run.problemCase() + " is damaged"));
    }

    private static String plain(Object value) {
        return value instanceof Number number ? Numbers.exact(number.doubleValue()) : value.toString();
    }

    private static String finite(double value, int digits) {
        return Double.isFinite(value) ? Numbers.rounded(value, digits) : "";
    }

    private static List<String> joined(String first, Stream<String> others) {
        return Stream.concat(Stream.of(first), others).toList();
    }
}
