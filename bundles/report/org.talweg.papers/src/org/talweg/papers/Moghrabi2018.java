package org.talweg.papers;

import static org.talweg.reproduce.CostMeasure.EVALUATIONS;
import static org.talweg.reproduce.CostMeasure.ITERATIONS;

import java.util.List;
import org.talweg.reproduce.Claim;
import org.talweg.reproduce.Rules;
import org.talweg.reproduce.Study;

/** Four two-step BFGS methods against BFGS. */
public final class Moghrabi2018 implements Study {
    private static final String BFGS = "bfgs";
    private static final String A1 = "two-step-a1";
    private static final String C1 = "two-step-c1";
    private static final String C2 = "two-step-c2";
    private static final String C3 = "two-step-c3";
    private static final String ROOT = "The print does not say which root C3 takes, or what it does without one.";

    @Override
    public String setUp() {
        return "The paper names none of its problems, so only ratios can be compared. Those of Moré, Garbow and"
                + " Hillstrom stand in, at their fixed sizes or n = 12, 28, 60 and 100 (watson and chebyquad up to 28),"
                + " from the standard start and three perturbed ones. The search is the paper's: cubic steps to weak"
                + " Wolfe, c1 = 1e-4, c2 = 0.9. Its first trial, ‖g‖ ≤ 1e-5 and 2000 iterations are ours.";
    }

    @Override
    public List<String> experiments() {
        return List.of("table2", "table3", "table4", "table5");
    }

    @Override
    public List<Claim> claims() {
        return List.of(
                new Claim(
                        "two-step-c3 saves 17% of the evaluations of bfgs.",
                        Rules.saves(0.17, EVALUATIONS, C3, BFGS), ROOT),
                new Claim(
                        "two-step-a1, two-step-c1 and two-step-c2 save 11 to 12% of the evaluations of bfgs.",
                        Rules.all(
                                Rules.saves(0.12, EVALUATIONS, A1, BFGS),
                                Rules.saves(0.12, EVALUATIONS, C1, BFGS),
                                Rules.saves(0.11, EVALUATIONS, C2, BFGS)),
                        "C1's sign and the metric of A1 and C2 are our readings."),
                new Claim(
                        "two-step-c3 saves 23% of the iterations of bfgs.",
                        Rules.saves(0.23, ITERATIONS, C3, BFGS), ROOT),
                new Claim(
                        "two-step-c3 takes the fewest evaluations of the two-step methods.",
                        Rules.cheaper(EVALUATIONS, C3, A1, C1, C2),
                        ROOT),
                new Claim(
                        "two-step-c3 takes fewer evaluations than bfgs on small problems too.",
                        Rules.cheaper(EVALUATIONS, C3, BFGS).upToSize(15),
                        ROOT));
    }
}
