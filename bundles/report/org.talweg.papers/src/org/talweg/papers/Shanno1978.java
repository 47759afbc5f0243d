package org.talweg.papers;

import static org.talweg.reproduce.CostMeasure.EVALUATIONS;

import java.util.List;
import org.talweg.reproduce.Claim;
import org.talweg.reproduce.Rules;
import org.talweg.reproduce.Study;

/** Shanno and Phua's comparison of plain, factored, projected and dogleg BFGS. */
public final class Shanno1978 implements Study {
    private static final String PLAIN = "bfgs";
    private static final String SCALED = "bfgs-scaled";

    @Override
    public String setUp() {
        return "The paper's problems and starts, to max|g_i| ≤ 1e-5 within 300 evaluations. Its loose search is not"
                + " described; ours is Moré–Thuente with c2 = 0.9 and the first trial 1. The Weibull, power and"
                + " Mancino functions are only named, and we take their usual forms. The printed iterations are"
                + " updates, one fewer than our steps.";
    }

    @Override
    public List<String> experiments() {
        return List.of("tables1-2", "table3");
    }

    @Override
    public List<Claim> claims() {
        return List.of(
                new Claim(
                        "Factoring the matrix, as bfgs-ldl does, gains nothing.",
                        Rules.all(
                                Rules.noWorse(EVALUATIONS, SCALED, "bfgs-ldl"),
                                Rules.noWorse(EVALUATIONS, PLAIN, "bfgs-ldl scale=0")),
                        "The two forms differ only by rounding, which the unscaled methods amplify on the extended"
                                + " problems."),
                new Claim(
                        "The projections of bfgs-projected gain nothing.",
                        Rules.all(
                                Rules.noWorse(EVALUATIONS, SCALED, "bfgs-projected"),
                                Rules.noWorse(EVALUATIONS, PLAIN, "bfgs-projected scale=0")),
                        "The printed recurrence for w is wrong and is replaced by the exact one, so the paper's"
                                + " failures need not recur."),
                new Claim(
                        "bfgs-scaled is cheaper than bfgs-dogleg.",
                        Rules.cheaper(EVALUATIONS, SCALED, "bfgs-dogleg"),
                        "The paper only cites the dogleg; the rule for its radius is ours."),
                new Claim(
                        "On the larger problems, initial scaling makes bfgs-scaled cheaper than bfgs.",
                        Rules.cheaper(EVALUATIONS, SCALED, PLAIN).fromSize(10)),
                new Claim(
                        "On small problems, bfgs-scaled and bfgs are level.",
                        Rules.level(EVALUATIONS, SCALED, PLAIN).upToSize(4)));
    }
}
