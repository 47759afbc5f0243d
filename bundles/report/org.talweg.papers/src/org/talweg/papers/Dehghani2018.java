package org.talweg.papers;

import java.util.List;
import org.talweg.core.run.Count;
import org.talweg.reproduce.Claim;
import org.talweg.reproduce.CostMeasure;
import org.talweg.reproduce.Rules;
import org.talweg.reproduce.Study;

/** A two-step BFGS method against BFGS and two modified secant equations. */
public final class Dehghani2018 implements Study {
    private static final CostMeasure WEIGHTED = new CostMeasure(
            "weighted evaluations",
            run -> run.count(Count.FUNCTION_EVALUATIONS) + run.n() * run.count(Count.GRADIENT_EVALUATIONS));

    @Override
    public String setUp() {
        return "The paper's problems, weak Wolfe conditions (c1 = 0.01, c2 = 0.9) and ‖g‖ ≤ 1e-6. It prints"
                + " no counts. Bisection from a unit step is ours, as is the limit of 5000 iterations, or 2000 above"
                + " n = 200. Six impossible sizes are corrected. Sizes of 3000 and more are cut to about 1000, since"
                + " dense matrices would take hours.";
    }

    @Override
    public List<String> experiments() {
        return List.of("small", "large");
    }

    @Override
    public int largestQuickSize() {
        return 200;
    }

    @Override
    public List<Claim> claims() {
        return List.of(
                bestBy(CostMeasure.ITERATIONS, "takes fewer iterations than its three rivals."),
                bestBy(WEIGHTED, "takes fewer evaluations than its three rivals, if a gradient counts as n values."),
                new Claim("bfgs-two-step takes the least time.", Rules.untestable("Time depends on the machine.")),
                new Claim(
                        "bfgs-two-step converges without convexity.",
                        Rules.untestable("The theorem assumes that B stays within 1 of the Hessian, which B = I"
                                + " need not meet even at the start.")));
    }

    private static Claim bestBy(CostMeasure measure, String advantage) {
        return new Claim(
                "bfgs-two-step " + advantage,
                Rules.cheaper(measure, "bfgs-two-step", "bfgs", "bfgs-wei", "bfgs-yuan-wei"),
                "The print leaves out the first update and the rivals' safeguard. The method amplifies errors, so its"
                        + " counts are sensitive to such details.");
    }
}
