package org.talweg.papers;

import java.util.List;
import org.talweg.reproduce.Claim;
import org.talweg.reproduce.CostMeasure;
import org.talweg.reproduce.Rules;
import org.talweg.reproduce.Study;

/** The DFP update with a function-value scaling, of Al-Issa, Hassan, Moghrabi and Sulaiman. */
public final class AlIssa2024 implements Study {
    private static final String IHMS = "dfp-ihms";
    private static final String DFP = "dfp";

    @Override
    public String setUp() {
        return "The 47 problems, which the paper only names, in Andrei's forms from the printed starts, to ‖g‖ ≤ 1e-6."
                + " The paper asks for weak Wolfe steps and gives no more; bisection from the trial 1, c1 = 1e-4,"
                + " c2 = 0.9 and the budget of 1000 iterations are ours. The update is the printed one, with p = n.";
    }

    @Override
    public List<String> experiments() {
        return List.of("table2");
    }

    @Override
    public List<Claim> claims() {
        return List.of(
                new Claim(
                        "dfp-ihms needs fewer iterations than dfp.",
                        Rules.cheaper(CostMeasure.ITERATIONS, IHMS, DFP),
                        "The printed dfp-ihms counts fit exact searches, under which dfp does as well; the two columns"
                                + " may come from different searches. No value of p is given."),
                new Claim(
                        "dfp-ihms needs fewer evaluations than dfp.",
                        Rules.cheaper(CostMeasure.EVALUATIONS, IHMS, DFP),
                        "Nearly all printed dfp-ihms counts are 3 (iterations + 1), so they hardly count the search's"
                                + " trials."),
                new Claim(
                        "dfp-ihms solves more problems than dfp.",
                        Rules.solvesMore(IHMS, DFP),
                        "The paper has no iteration limit, and every failure here is at ours. The slow runs of both"
                                + " methods are very sensitive to rounding."));
    }
}
