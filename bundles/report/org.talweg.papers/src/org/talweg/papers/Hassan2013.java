package org.talweg.papers;

import static org.talweg.reproduce.CostMeasure.ITERATIONS;

import java.util.List;
import org.talweg.core.run.Count;
import org.talweg.reproduce.Claim;
import org.talweg.reproduce.CostMeasure;
import org.talweg.reproduce.Rule;
import org.talweg.reproduce.Rules;
import org.talweg.reproduce.Study;

/** Hassan and Sadiq 2013: two methods from a modified secant condition. */
public final class Hassan2013 implements Study {
    private static final String FIRST = "cg-hassan-sadiq-1";
    private static final String SECOND = "cg-hassan-sadiq-2";
    private static final String PRP = "cg-prp";
    private static final String STATED = "stated";
    private static final String TIGHT = "tight";
    private static final CostMeasure RESTARTS = CostMeasure.of("restarts", Count.RESTARTS);
    private static final String DOUBTS =
            "The paper gives no eta, and does not say how cg-prp restarts. Its counts suggest a"
                    + " more accurate search than it states, so both are judged.";

    @Override
    public String setUp() {
        return "The paper's problems from Andrei's collection at n = 100 and 1000, to ‖g‖ ≤ 1e-6. They run under its"
                + " stated search (strong Wolfe, c1 = 0.001, c2 = 0.9, first trial as long as the last step) and again"
                + " with c2 = 0.1. Powell's restart for cg-prp, eta = 1 and a limit of 10,000 iterations are ours. The"
                + " paper lists extended-psc1 twice; it counts once here.";
    }

    @Override
    public List<String> experiments() {
        return List.of(STATED, TIGHT);
    }

    @Override
    public List<Claim> claims() {
        return List.of(
                new Claim(
                        "cg-hassan-sadiq-1 saves at least a quarter of the iterations of cg-prp.",
                        underBothSearches(Rules.saves(0.26, ITERATIONS, FIRST, PRP)),
                        DOUBTS),
                new Claim(
                        "cg-hassan-sadiq-2 saves at least a quarter of the iterations of cg-prp.",
                        underBothSearches(Rules.saves(0.26, ITERATIONS, SECOND, PRP)),
                        DOUBTS),
                new Claim(
                        "Both methods restart less often than cg-prp.",
                        underBothSearches(
                                Rules.all(Rules.cheaper(RESTARTS, FIRST, PRP), Rules.cheaper(RESTARTS, SECOND, PRP))),
                        DOUBTS),
                new Claim(
                        "Both methods have sufficient descent (Theorems 3.1 and 3.2).",
                        Rules.untestable("The first theorem assumes L + eta < 1 for the Lipschitz constant L,"
                                + " which eta = 1 rules"
                                + " out. No step can meet the assumption of the second.")));
    }

    private static Rule underBothSearches(Rule rule) {
        return Rules.all(
                rule.where("With c2 = 0.9", run -> STATED.equals(run.experiment())),
                rule.where("With c2 = 0.1", run -> TIGHT.equals(run.experiment())));
    }
}
