package org.talweg.papers;

import static org.talweg.reproduce.CostMeasure.EVALUATIONS;
import static org.talweg.reproduce.CostMeasure.ITERATIONS;

import java.util.List;
import org.talweg.reproduce.Claim;
import org.talweg.reproduce.Rule;
import org.talweg.reproduce.Rules;
import org.talweg.reproduce.Study;

/** Al-Bayati, Abbo and Abdalah 2004: a hybrid of Polak–Ribière and Fletcher–Reeves steps. */
public final class AlBayati2004 implements Study {
    private static final String HYBRID = "cg-hpf";
    private static final String DOUBTS =
            "The prose and the numbered steps give different methods; the steps are followed,"
                    + " though their β_PR may have lost a scale factor. Whether the paper counts the"
                    + " extra gradients is not said.";

    @Override
    public String setUp() {
        return "The paper's 30 cases, n = 2 to 600, with its damaged definitions restored to the standard ones. It asks"
                + " for strong Wolfe steps; c1 = 1e-4, c2 = 0.1 and a limit of 10,000 iterations are ours. Of its two"
                + " stopping rules, ‖g‖ ≤ 5e-5 is used. The rivals restart as the hybrid does, and its extra gradients"
                + " count as evaluations.";
    }

    @Override
    public List<String> experiments() {
        return List.of("two-variables", "tables");
    }

    @Override
    public List<Claim> claims() {
        return List.of(
                new Claim("cg-hpf takes fewer iterations and evaluations than cg-fr.", beats("cg-fr"), DOUBTS),
                new Claim("cg-hpf takes fewer iterations and evaluations than cg-prp.", beats("cg-prp"), DOUBTS),
                new Claim(
                        "cg-prp takes fewer iterations than cg-hpf on Beale's function.",
                        Rules.cheaper(ITERATIONS, "cg-prp", HYBRID).onProblems("extended-beale")),
                new Claim("Every direction of cg-hpf is downhill, with g·d = −g·g.", Rules.descends(1, HYBRID)));
    }

    private static Rule beats(String rival) {
        return Rules.all(Rules.cheaper(ITERATIONS, HYBRID, rival), Rules.cheaper(EVALUATIONS, HYBRID, rival));
    }
}
