package org.talweg.papers;

import java.util.List;
import org.talweg.core.run.Count;
import org.talweg.reproduce.Claim;
import org.talweg.reproduce.CostMeasure;
import org.talweg.reproduce.Rules;
import org.talweg.reproduce.Study;

/** Preconditioned conjugate gradients with retards against the gradient method with retards. */
public final class AlBayatiQasim2007 implements Study {
    private static final CostMeasure AS_PRINTED = new CostMeasure(
            "evaluations",
            run -> 2 * run.count(Count.ITERATIONS)
                    + 1
                    + run.outcome().counts().tallies().getOrDefault("reductions", 0L));

    @Override
    public String setUp() {
        return "The paper's problems with their misprints repaired, its step rules and ‖g‖ ≤ 1e-4. It omits delta and"
                + " the window, which are fitted to its rows: 0.1 and 1, but a window of 50 for gradient-retards above"
                + " n = 4. Evaluations are counted as it does: 2 · iterations + 1 + Armijo reductions. The limit of"
                + " 10,000 iterations is ours.";
    }

    @Override
    public List<String> experiments() {
        return List.of("small", "large");
    }

    @Override
    public CostMeasure evaluations() {
        return AS_PRINTED;
    }

    @Override
    public List<Claim> claims() {
        return List.of(
                saving("small", 74, CostMeasure.ITERATIONS),
                saving("small", 68, AS_PRINTED),
                saving("large", 61, CostMeasure.ITERATIONS),
                saving("large", 36, AS_PRINTED));
    }

    private static Claim saving(String experiment, int percent, CostMeasure measure) {
        boolean small = "small".equals(experiment);
        return new Claim(
                (small ? "At n = 4" : "At n = 100 and 1000") + ", pcg-retards saves " + percent + "% of the "
                        + measure.name() + " of gradient-retards.",
                Rules.saves(percent / 100.0, measure, "pcg-retards", "gradient-retards")
                        .in(experiment),
                "The rival's listing is repaired and its constants are fitted."
                        + (small
                                ? ""
                                : " The form of dixon at n = 100, which dominates the paper's totals, is"
                                        + " unconfirmed."));
    }
}
