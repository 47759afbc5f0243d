package org.talweg.papers;

import static org.talweg.reproduce.CostMeasure.EVALUATIONS;
import static org.talweg.reproduce.CostMeasure.ITERATIONS;

import java.util.List;
import org.talweg.reproduce.Claim;
import org.talweg.reproduce.Rules;
import org.talweg.reproduce.Study;

/** Al-Naemi 2022: a coefficient from the memoryless self-scaling DFP update. */
public final class AlNaemi2022 implements Study {
    private static final String GH = "cg-gh";
    private static final String DOUBTS =
            "The last term of β is printed in two forms; the proofs' is used. The paper does not say"
                    + " whether the rivals had Powell's restart.";

    @Override
    public String setUp() {
        return "The paper's problems at n = 100 and 1000, its strong Wolfe search (c1 = 0.001, c2 = 0.5) and"
                + " ‖g‖ ≤ 1e-5. It only names the problems, so the definitions and starts are the usual ones. The first"
                + " trial step, Powell's restart for the rivals and a limit of 10,000 iterations are ours.";
    }

    @Override
    public List<String> experiments() {
        return List.of("tables");
    }

    @Override
    public List<Claim> claims() {
        return List.of(
                new Claim(
                        "cg-gh takes fewer iterations than cg-hs, cg-prp and cg-ls.",
                        Rules.cheaper(ITERATIONS, GH, "cg-hs", "cg-prp", "cg-ls"),
                        DOUBTS),
                new Claim(
                        "cg-gh takes fewer evaluations than cg-hs, cg-prp and cg-ls.",
                        Rules.cheaper(EVALUATIONS, GH, "cg-hs", "cg-prp", "cg-ls"),
                        DOUBTS),
                new Claim(
                        "cg-gh saves about 9% of the iterations of cg-prp at both sizes.",
                        Rules.all(
                                Rules.saves(0.093, ITERATIONS, GH, "cg-prp").upToSize(100),
                                Rules.saves(0.09, ITERATIONS, GH, "cg-prp").fromSize(1000)),
                        DOUBTS),
                new Claim(
                        "Every direction of cg-gh has g·d ≤ −0.8 g·g (Theorem 1).",
                        Rules.descends(0.8, GH),
                        "At c2 = 0.5 the theorem's assumptions give only the constant 0.6."));
    }
}
