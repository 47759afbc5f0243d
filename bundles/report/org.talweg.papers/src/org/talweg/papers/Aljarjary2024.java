package org.talweg.papers;

import static org.talweg.reproduce.CostMeasure.EVALUATIONS;
import static org.talweg.reproduce.CostMeasure.ITERATIONS;

import java.util.List;
import org.talweg.reproduce.Claim;
import org.talweg.reproduce.Rules;
import org.talweg.reproduce.Study;

/** Aljarjary, Abbo and Mahmood 2024: a modified Dai–Yuan method. */
public final class Aljarjary2024 implements Study {
    private static final String HDY = "cg-hdy";
    private static final String DOUBTS =
            "Two methods are printed; equation (9) is run. Many rows seem to carry the wrong"
                    + " problem's name, and the printed totals are not the sums of the rows.";

    @Override
    public String setUp() {
        return "The paper's problems at n = 1000, and at 5000 and 10,000 in a full rerun, to ‖g‖ ≤ 1e-6. It only names"
                + " them, so the definitions and starts are Andrei's. It asks for strong Wolfe steps; c1 = 1e-4 and"
                + " c2 = 0.1 are ours. The limit of 1000 iterations is inferred from its table. The rivals restart as"
                + " cg-hdy does: by Powell's test and every n steps.";
    }

    @Override
    public List<String> experiments() {
        return List.of("table1");
    }

    @Override
    public int largestQuickSize() {
        return 1000;
    }

    @Override
    public List<Claim> claims() {
        return List.of(
                new Claim(
                        "cg-hdy takes fewer iterations than cg-dy, cg-cd and cg-prp.",
                        Rules.cheaper(ITERATIONS, HDY, "cg-dy", "cg-cd", "cg-prp"),
                        DOUBTS),
                new Claim(
                        "cg-hdy takes fewer evaluations than cg-dy, cg-cd and cg-prp.",
                        Rules.cheaper(EVALUATIONS, HDY, "cg-dy", "cg-cd", "cg-prp"),
                        DOUBTS),
                new Claim(
                        "The directions of cg-hdy have sufficient descent (Lemma 1).",
                        Rules.descends(0.4, HDY),
                        "The printed proof is unsound. The constant 0.4 is ours, and follows from Powell's restart."));
    }
}
