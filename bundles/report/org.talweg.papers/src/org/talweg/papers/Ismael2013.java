package org.talweg.papers;

import static org.talweg.reproduce.CostMeasure.EVALUATIONS;
import static org.talweg.reproduce.CostMeasure.ITERATIONS;

import java.util.List;
import org.talweg.reproduce.Claim;
import org.talweg.reproduce.Rules;
import org.talweg.reproduce.Study;

/** Ismael and Hassan 2013: a hybrid with a blended secant denominator. */
public final class Ismael2013 implements Study {
    private static final String HYBRID = "cg-ismael-hassan";
    private static final String DOUBTS = "The derivation steps along s and the algorithm along d; s is used. The guard"
            + " against a zero divisor is ours. Three published runs, which dominate the totals, end"
            + " near 1000 iterations.";

    @Override
    public String setUp() {
        return "The paper's ten problems at n = 100 and 1000, with garbled definitions restored, its strong Wolfe"
                + " search (c1 = 1e-4, c2 = 0.1) and ‖g‖ ≤ 1e-5. The first trial step, a restart every n steps for"
                + " cg-dy as for the hybrid, and a limit of 10,000 iterations are ours.";
    }

    @Override
    public List<String> experiments() {
        return List.of("table");
    }

    @Override
    public List<Claim> claims() {
        return List.of(
                new Claim(
                        "cg-ismael-hassan saves about half the iterations of cg-dy.",
                        Rules.saves(0.5, ITERATIONS, HYBRID, "cg-dy"),
                        DOUBTS),
                new Claim(
                        "cg-ismael-hassan saves about half the evaluations of cg-dy.",
                        Rules.saves(0.5, EVALUATIONS, HYBRID, "cg-dy"),
                        DOUBTS),
                new Claim("cg-ismael-hassan converges on all the test problems.", Rules.solvesAll(HYBRID)));
    }
}
