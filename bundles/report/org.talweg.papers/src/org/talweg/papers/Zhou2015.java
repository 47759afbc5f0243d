package org.talweg.papers;

import java.util.ArrayList;
import java.util.List;
import org.talweg.core.math.Vectors;
import org.talweg.core.problem.Gradient;
import org.talweg.core.problem.Problem;
import org.talweg.reproduce.Claim;
import org.talweg.reproduce.Rerun;
import org.talweg.reproduce.Rules;
import org.talweg.reproduce.Runs;
import org.talweg.reproduce.Study;

/** Zhou's three-term hybrid of HS and PRP and its inexact version. The paper has theorems and no experiment. */
public final class Zhou2015 implements Study {
    private static final String EXACT = "cg-hs-prp3";
    /** At a linear rate the ratio is about 1; with ‖g‖ ~ 1/k it would be 100. */
    private static final int MOST_SLOWING = 5;

    /** Whether ‖g‖ falls from 1e-4 to 1e-6 not much more slowly than from 1e-2 to 1e-4. */
    private static boolean keepsItsRate(Runs runs, Rerun run) {
        Gradient problem = runs.problem(run).ability(Gradient.class).orElseThrow();
        double[] g = new double[run.n()];
        List<Double> norms = new ArrayList<>();
        runs.replay(run, iterate -> {
            problem.valueAndGradient(iterate.x(), g);
            norms.add(Vectors.norm(g));
        });
        long middle = stepsTo(1e-4, norms);
        return run.solved()
                && stepsTo(1e-6, norms) - middle <= MOST_SLOWING * Math.max(1, middle - stepsTo(1e-2, norms));
    }

    private static long stepsTo(double level, List<Double> norms) {
        return norms.stream().takeWhile(norm -> norm > level).count();
    }

    private static boolean reachesTheMinimum(Runs runs, Rerun run) {
        Problem problem = runs.problem(run);
        return run.solved()
                && problem.value(run.outcome().best().x())
                                - problem.knownMinimum().orElseThrow()
                        <= 1e-6;
    }

    @Override
    public String setUp() {
        return "The paper has no experiment, stopping rule or values for its constants, so all are ours. The exact"
                + " method runs on the collection mgh. The inexact one runs on the collection nonsmooth, also from ten"
                + " times the standard starts. Both use the paper's backtracking with delta = 0.1 and rho = rho1 = 0.5,"
                + " to ‖g‖ ≤ 1e-6 within 20,000 evaluations. The tolerance halves in each iteration, from 0.5.";
    }

    @Override
    public List<String> experiments() {
        return List.of("smooth", "nonsmooth");
    }

    @Override
    public List<Claim> claims() {
        return List.of(
                new Claim(
                        "Every direction of cg-hs-prp3 is one of sufficient descent, with no curvature condition.",
                        Rules.descends(1, EXACT)),
                new Claim(
                        "With backtracking alone, cg-hs-prp3 converges without convexity.",
                        Rules.solvesAll(EXACT),
                        "The theorem is about the limit in exact arithmetic, so a run that meets the budget or"
                                + " rounding does not refute it."),
                new Claim(
                        "Near a minimiser with a positive definite Hessian, cg-hs-prp3 converges at a linear rate.",
                        Rules.always(
                                        EXACT,
                                        "takes at most five times as many steps"
                                                + " from ‖g‖ = 1e-4 to 1e-6 as from 1e-2 to 1e-4",
                                        Zhou2015::keepsItsRate)
                                .onProblems("rosenbrock", "beale", "helical-valley", "bard", "wood"),
                        "No finite run can prove a rate."),
                new Claim(
                        "Through its Moreau–Yosida envelope, cg-hs-prp3-inexact minimises a nonsmooth convex function.",
                        Rules.always(
                                "cg-hs-prp3-inexact",
                                "converges to within 1e-6 of the minimum",
                                Zhou2015::reachesTheMinimum),
                        "The suggested tolerances are circular, and the stated accuracy of the proximal map is too"
                                + " loose for the gradient; both are amended."));
    }
}
