package org.talweg.fit.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.talweg.catalog.Catalog;
import org.talweg.catalog.Spec;
import org.talweg.core.InputException;
import org.talweg.core.internal.Wording;
import org.talweg.core.math.Vectors;
import org.talweg.core.problem.Problem;
import org.talweg.core.run.Solver;
import org.talweg.fit.model.Regression;
import org.talweg.fit.model.Setting;
import org.talweg.fit.model.Unknown;

/** Carries out one fit: finds a start if need be, minimises, and examines the minimum. */
public final class Fitter {
    private static final String DEFAULT_SOLVER = "levenberg-marquardt";
    /** With more rows than this the search runs on a sample, and only its last steps on all. */
    private static final int ROWS_SEARCHED = 5000;

    private static final double CLEARLY_LOWER = 1 - 1e-6;

    private final Catalog catalog;
    private final Regression regression;
    private final SquaresMinimiser minimiser;
    private final WeightedResiduals all;
    private final WeightedResiduals sample;
    private final double[] given;
    private final List<String> warnings;

    /**
     * A fitter that gives up early once {@code cancelled} holds.
     *
     * @param solver a solver with its parameters; empty for the default
     */
    public Fitter(Catalog catalog, Regression regression, String solver, BooleanSupplier cancelled) {
        IntFunction<Solver> solvers = solvers(catalog, solver);
        // A faulty solver is refused at once, even if the fit will need none.
        solvers.apply(regression.parameters().size());
        this.catalog = catalog;
        this.regression = regression;
        minimiser = new SquaresMinimiser(solvers, cancelled);
        all = new WeightedResiduals(regression, regression.observations());
        sample = new WeightedResiduals(regression, regression.observations().thinned(ROWS_SEARCHED));
        given = regression.parameters().stream().mapToDouble(Unknown::start).toArray();
        warnings = new ArrayList<>(regression.warnings());
    }

    private static IntFunction<Solver> solvers(Catalog catalog, String solver) {
        return n -> Setting.SOLVER.withName(
                () -> catalog.solver(Spec.parse(solver.isEmpty() ? DEFAULT_SOLVER : solver), Optional.empty(), n)
                        .create());
    }

    /**
     * The user's start, completed.
     *
     * @throws InputException if the model is not finite there
     */
    public double[] start() {
        double[] start = ownStart(PresetStart.suggest(catalog, regression, given));
        double[] residuals = new double[all.size()];
        double[] probe = Arrays.stream(start)
                .map(value -> Double.isNaN(value) ? 1 : value)
                .toArray();
        all.residuals(probe, residuals);
        OptionalInt faulty = IntStream.range(0, residuals.length)
                .filter(i -> !Double.isFinite(residuals[i]))
                .findFirst();
        if (faulty.isPresent() || !Vectors.isFinite(start)) {
            throw new InputException(
                    regression.source() + ", line " + all.data().lines()[faulty.orElse(0)]
                            + ": the model is not finite "
                            + (Vectors.isFinite(given) ? "at the start" : "at any start that was tried")
                            + "; check the row, or give another start");
        }
        return start;
    }

    /** The sum of squares in the free parameters, as a problem for any solver. It serves one run. */
    public static Problem problem(Regression regression, double[] start, boolean eliminate) {
        int[] linear = Arrays.stream(regression.model().linear())
                .filter(j -> !regression.parameters().get(j).isBounded())
                .toArray();
        int[] free = regression.free();
        return new Projection(
                new WeightedResiduals(regression, regression.observations()),
                start,
                free,
                eliminate && linear.length < free.length ? linear : new int[0]);
    }

    /**
     * The fit.
     *
     * @throws InputException if it cannot start
     */
    public Fit fit() {
        Refinement.State best = minimise(start());
        if (!isClearMinimum(best)) {
            best = retried(best);
        }
        Optional<Drift.Divergence> divergence = isClearMinimum(best)
                ? Optional.empty()
                : new Drift(sample, minimiser, best.theta(), new Uncertainty(all, best.theta()).inside()).divergence();
        if (divergence.isPresent()) {
            // The point may be on a plateau instead, with a proper minimum further out.
            Refinement.State beyond = minimise(divergence.get().further());
            if (isClearlyLower(beyond, best) && isClearMinimum(beyond)) {
                return report(beyond, List.of());
            }
        }
        return report(best, divergence.map(Drift.Divergence::names).orElse(List.of()));
    }

    private Fit report(Refinement.State best, List<String> diverging) {
        Uncertainty uncertainty = new Uncertainty(all, best.theta());
        List<Estimate> estimates = uncertainty.estimates();
        boolean atMinimum = best.isConverged() && !PredictorOffsets.causeRankLoss(all, best.theta(), uncertainty);
        if (!diverging.isEmpty()) {
            warnings.add("The minimum is not attained: the sum of squares only approaches its lowest value as "
                    + Wording.all(diverging) + (diverging.size() == 1 ? " grows" : " grow")
                    + " without bound. The curve may serve, but these values are merely where the search ended.");
        } else {
            if (!atMinimum) {
                warnings.add("The search ended short of a minimum. Try another start, or a simpler model.");
            }
            warnings.addAll(uncertainty.warnings());
        }
        boolean converged = atMinimum && diverging.isEmpty();
        if (!converged || !uncertainty.isWellConditioned()) {
            warnings.addAll(PredictorOffsets.advice(regression));
        }
        List<String> bounded = IntStream.of(regression.free())
                .filter(j -> Arrays.binarySearch(uncertainty.inside(), j) < 0)
                .mapToObj(j -> estimates.get(j).name())
                .toList();
        if (!bounded.isEmpty()) {
            warnings.add("A bound holds " + Wording.all(bounded) + ". The standard errors take that as fixed.");
        }
        return new Fit(
                regression,
                converged,
                estimates,
                uncertainty.correlations(),
                best.sum(),
                uncertainty.degreesOfFreedom(),
                minimiser.evaluations(),
                List.copyOf(warnings));
    }

    private static boolean isClearlyLower(Refinement.State state, Refinement.State than) {
        return state.sum() < CLEARLY_LOWER * than.sum() - than.sumNoise();
    }

    private double[] ownStart(double[] known) {
        return Vectors.isFinite(known)
                ? known
                : PresetStart.tidy(regression, new StartSearch(regression, known, minimiser).find());
    }

    private Refinement.State minimise(double[] start) {
        Refinement.State reached = minimiser.minimise(sample, start, regression.free());
        return sample.size() == all.size() ? reached : minimiser.finish(all, reached.theta(), regression.free());
    }

    private boolean isClearMinimum(Refinement.State state) {
        return state.isConverged() && new Uncertainty(all, state.theta()).isWellConditioned();
    }

    /**
     * Fits again from a start that is searched for, since a given start that leads to a plateau is the commonest
     * failure.
     */
    private Refinement.State retried(Refinement.State first) {
        double[] open = regression.parameters().stream()
                .mapToDouble(one -> one.isFixed() ? one.start() : Double.NaN)
                .toArray();
        if (Arrays.equals(open, PresetStart.suggest(catalog, regression, given))) {
            return first;
        }
        double[] start = ownStart(open);
        Refinement.State second = Vectors.isFinite(start) ? minimise(start) : first;
        if (!isClearlyLower(second, first)) {
            return first;
        }
        if (!Arrays.equals(open, given)) {
            warnings.add(
                    "The given start led to no clear minimum, so this result is from a start that was searched for.");
        }
        return second;
    }
}
