package org.talweg.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.talweg.catalog.Spec;
import org.talweg.figure.CurveStyle;
import org.talweg.results.Results;
import org.talweg.results.RunRecord;
import org.talweg.results.TracePoint;

/**
 * Results as some {@link Criteria} judge them: a table of solvers by problems, from which every profile, total and test
 * is made. It holds the problems that all of its solvers have finished. Immutable.
 */
public final class Comparison {
    private final Results results;
    private final List<RunRecord> selection;
    private final Criteria criteria;
    private final Set<String> selectedSolvers;
    private final List<String> solvers;
    private final List<Row> rows = new ArrayList<>();
    private final List<OtherMinimum> otherMinima = new ArrayList<>();
    private final Map<Spec, Integer> functions = new HashMap<>();
    private int problemsWithOtherMinima;
    private Optional<List<Sweep>> sweeps = Optional.empty();

    /**
     * One problem at one size and start. The lists and the array go by the comparison's solvers.
     *
     * @param function numbers the functions from 0; the sizes and starts of one share it
     * @param objectiveScale the factor that f was multiplied by
     * @param runs the runs
     * @param finishes where each counted as solved, if it did
     * @param costs what each took to get there; +∞ for a failure
     */
    public record Row(
            int function,
            double objectiveScale,
            List<RunRecord> runs,
            List<Optional<TracePoint>> finishes,
            double[] costs) {
        /** The number of variables. */
        public int n() {
            return runs.getFirst().identity().n();
        }

        /** Problem, size and start in words. */
        public String label() {
            return runs.getFirst().identity().problemCase();
        }

        /** Whether that solver solved it. */
        public boolean solvedBy(int solver) {
            return costs[solver] < Double.POSITIVE_INFINITY;
        }

        /** Whether every solver solved it. */
        public boolean solvedByAll() {
            return Arrays.stream(costs).allMatch(Double::isFinite);
        }
    }

    /**
     * A run that converged to a higher minimum than another one did.
     *
     * @param run the run
     * @param lowest the other's f
     */
    public record OtherMinimum(RunRecord run, double lowest) {}

    private record Place(String problem, int n, String start) {
        static Place of(RunRecord run) {
            return new Place(
                    run.identity().problem(), run.identity().n(), run.identity().start());
        }
    }

    private Comparison(Results results, List<RunRecord> selection, Criteria criteria) {
        this.results = results;
        this.selection = selection;
        this.criteria = criteria;
        selectedSolvers = selection.stream().map(run -> run.identity().solver()).collect(Collectors.toSet());
        solvers = results.solvers().stream()
                .filter(solver -> selectedSolvers.size() < 2 || selectedSolvers.contains(solver))
                .toList();
        Set<Place> places = selection.stream().map(Place::of).collect(Collectors.toSet());
        Map<Place, List<RunRecord>> byPlace = new LinkedHashMap<>();
        for (RunRecord run : results.runs()) {
            Place place = Place.of(run);
            if (places.size() < 2 || places.contains(place)) {
                byPlace.computeIfAbsent(place, key -> new ArrayList<>()).add(run);
            }
        }
        byPlace.values().forEach(runs -> add(new ProblemRuns(runs)));
    }

    /** Of all solvers on all problems. */
    public static Comparison of(Results results, Criteria criteria) {
        return new Comparison(results, List.of(), criteria);
    }

    /** A selection that spans several solvers keeps only those, and likewise for problems. */
    public static Comparison of(Results results, List<RunRecord> selection, Criteria criteria) {
        return new Comparison(results, selection, criteria);
    }

    private void add(ProblemRuns problemRuns) {
        Map<String, RunRecord> bySolver = new HashMap<>();
        problemRuns.runs().forEach(run -> bySolver.put(run.identity().solver(), run));
        if (solvers.isEmpty() || !bySolver.keySet().containsAll(solvers)) {
            return;
        }
        List<RunRecord> runs = solvers.stream().map(bySolver::get).toList();
        if (flagOtherMinima(problemRuns, runs) && criteria.sameMinimumOnly()) {
            return;
        }
        List<Optional<TracePoint>> finishes = new ArrayList<>(runs.size());
        double[] costs = new double[runs.size()];
        for (int i = 0; i < costs.length; i++) {
            RunRecord run = runs.get(i);
            Optional<TracePoint> finish = criteria.tolerance().finish(run, problemRuns);
            double cost = finish.isPresent()
                    ? criteria.measure().upTo(finish.get(), run.identity().n())
                    : Double.NaN;
            boolean solved = cost >= 0 && Double.isFinite(cost);
            costs[i] = solved ? cost : Double.POSITIVE_INFINITY;
            finishes.add(solved ? finish : Optional.empty());
        }
        int function = functions.computeIfAbsent(problemRuns.function(), key -> functions.size());
        rows.add(new Row(function, problemRuns.objectiveScale(), runs, finishes, costs));
    }

    private boolean flagOtherMinima(ProblemRuns problemRuns, List<RunRecord> runs) {
        double lowest = Double.POSITIVE_INFINITY;
        for (RunRecord run : runs) {
            if (run.outcome().converged() && run.outcome().best().value() < lowest) {
                lowest = run.outcome().best().value();
            }
        }
        int before = otherMinima.size();
        for (RunRecord run : runs) {
            if (problemRuns.endsAbove(run, lowest)) {
                otherMinima.add(new OtherMinimum(run, lowest));
            }
        }
        boolean found = otherMinima.size() > before;
        problemsWithOtherMinima += found ? 1 : 0;
        return found;
    }

    /** All the results, those left out included. */
    public Results results() {
        return results;
    }

    /** The runs that were selected. */
    public List<RunRecord> selection() {
        return selection;
    }

    /** How it is judged. */
    public Criteria criteria() {
        return criteria;
    }

    /** The solvers' labels, in the experiment's order. */
    public List<String> solvers() {
        return solvers;
    }

    /** The baseline's place among the {@link #solvers}; the first one's if the criteria name none of them. */
    public int baseline() {
        return Math.max(0, criteria.baseline().map(solvers::indexOf).orElse(0));
    }

    /** The places of all solvers but the baseline. */
    public List<Integer> rivals() {
        int baseline = baseline();
        return IntStream.range(0, solvers.size())
                .filter(solver -> solver != baseline)
                .boxed()
                .toList();
    }

    /** The problems, in the experiment's order. */
    public List<Row> rows() {
        return Collections.unmodifiableList(rows);
    }

    /** The number of different functions among the problems. */
    public int functions() {
        return functions.size();
    }

    /** The runs that converged to a higher minimum than another, whether or not their problems are left out. */
    public List<OtherMinimum> otherMinima() {
        return Collections.unmodifiableList(otherMinima);
    }

    /** The number of problems that have such a run. */
    public int problemsWithOtherMinima() {
        return problemsWithOtherMinima;
    }

    /** How many problems a solver solved. */
    public int solved(int solver) {
        return (int) rows.stream().filter(row -> row.solvedBy(solver)).count();
    }

    /** A solver's style: the same in every figure, and bold if it alone is selected. */
    public CurveStyle style(int solver) {
        String label = solvers.get(solver);
        return CurveStyle.number(results.solvers().indexOf(label)).boldIf(selectedSolvers.equals(Set.of(label)));
    }

    /**
     * For each function, the mean of a quantity over its sizes and starts. Rows that give NaN are passed over, and so
     * are functions that have no other.
     */
    public double[] meansByFunction(ToDoubleFunction<Row> quantity) {
        double[] sums = new double[functions()];
        int[] counts = new int[sums.length];
        for (Row row : rows) {
            double value = quantity.applyAsDouble(row);
            if (!Double.isNaN(value)) {
                sums[row.function()] += value;
                counts[row.function()]++;
            }
        }
        return IntStream.range(0, sums.length)
                .filter(function -> counts[function] > 0)
                .mapToDouble(function -> sums[function] / counts[function])
                .toArray();
    }

    /** Why there are no {@link #rows}. */
    public String whyEmpty() {
        return criteria.sameMinimumOnly() && problemsWithOtherMinima > 0
                ? "Every problem is left out, since its runs converged to different minima."
                : "The comparison appears once every solver has finished a problem.";
    }

    /** The parameters that vary among the solvers. They are found on first use, since that reads the experiment. */
    synchronized List<Sweep> sweeps() {
        if (sweeps.isEmpty()) {
            sweeps = Optional.of(SweepFinder.find(results, solvers));
        }
        return sweeps.orElseThrow();
    }

    /** A figure's title, with the criteria that its axes do not show. */
    String titled(String title) {
        Tolerance tolerance = criteria.tolerance();
        return title
                + (tolerance.equals(Tolerance.AS_RUN) ? "" : ", to " + tolerance.label())
                + (criteria.sameMinimumOnly() ? ", same minima only" : "");
    }
}
