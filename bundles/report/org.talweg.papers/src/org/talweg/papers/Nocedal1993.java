package org.talweg.papers;

import static org.talweg.reproduce.CostMeasure.EVALUATIONS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.talweg.core.math.Vectors;
import org.talweg.reproduce.Claim;
import org.talweg.reproduce.Rerun;
import org.talweg.reproduce.Rule;
import org.talweg.reproduce.Rules;
import org.talweg.reproduce.Runs;
import org.talweg.reproduce.Study;

/** Nocedal and Yuan's case against scaling BFGS at every step. */
public final class Nocedal1993 implements Study {
    private static final List<String> FIRST_MATRICES = List.of(" b0=1", " b0=1e-4", " b0=1e4");
    private static final String SELF_SCALING = "self-scaling";
    /** A step counts as superlinear if it leaves less than this share of the error. */
    private static final double SUPERLINEAR = 0.01;

    @Override
    public String setUp() {
        return "The paper's example, with B₀ = diag(1, 2), to ‖g‖ ≤ 1e-20. Wolfe steps have c1 = 0.01 and c2 = 0.9, try"
                + " 1 first and then interpolate. BFGS is bfgs-ldl scale=0. The paper names no problem of the mgh"
                + " collection, so all 35 stand in; B₀ = b0 I, ‖g‖ ≤ 1e-5, the budget of 2000 evaluations and the"
                + " five convex functions are ours.";
    }

    @Override
    public List<String> experiments() {
        return List.of("example", "mgh", "convex");
    }

    @Override
    public List<Claim> claims() {
        return List.of(
                new Claim(
                        "With Wolfe steps, bfgs-self-scaling converges on a convex function from any first matrix.",
                        fromEachMatrix(b0 -> Rules.solvesAll(SELF_SCALING + b0)).in("convex")),
                new Claim(
                        "Trying the unit step first, bfgs-self-scaling is not superlinear on the example.",
                        Rules.always(
                                SELF_SCALING + ", Wolfe",
                                "leaves over 1% of the error at every third step",
                                (runs, run) -> isEveryThirdLinear(contractions(runs, run))),
                        "The printed 9 iterations rest on rounding: exact arithmetic ends after 5."),
                new Claim(
                        "An exact search, or one interpolation at every step, makes it superlinear there.",
                        Rules.all(superlinear(SELF_SCALING + ", exact"), superlinear(SELF_SCALING + ", interpolated"))),
                new Claim(
                        "Plain BFGS mostly needs fewer evaluations than bfgs-self-scaling.",
                        fromEachMatrix(b0 -> Rules.cheaper(EVALUATIONS, "BFGS" + b0, SELF_SCALING + b0)),
                        "The paper gives neither its problems, its first matrices nor any figures."));
    }

    private static Rule fromEachMatrix(Function<String, Rule> rule) {
        return Rules.all(FIRST_MATRICES.stream().map(rule).toArray(Rule[]::new));
    }

    private static Rule superlinear(String solver) {
        return Rules.always(
                solver,
                "leaves under 1% of the error at every step",
                (runs, run) ->
                        run.solved() && Arrays.stream(contractions(runs, run)).allMatch(c -> c < SUPERLINEAR));
    }

    private static boolean isEveryThirdLinear(double[] contractions) {
        return contractions.length > 3
                && IntStream.range(0, contractions.length).allMatch(k -> k % 3 != 0 || contractions[k] > SUPERLINEAR);
    }

    /** ‖x_{k+1}‖ / ‖x_k‖ for each step; the example's minimiser is 0. */
    private static double[] contractions(Runs runs, Rerun run) {
        List<Double> errors = new ArrayList<>();
        runs.replay(run, iterate -> errors.add(Vectors.norm(iterate.x())));
        return IntStream.range(1, errors.size())
                .mapToDouble(k -> errors.get(k) / errors.get(k - 1))
                .toArray();
    }
}
