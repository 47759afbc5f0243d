package org.talweg.papers;

import static org.talweg.reproduce.CostMeasure.EVALUATIONS;

import java.util.List;
import org.talweg.reproduce.Claim;
import org.talweg.reproduce.Rules;
import org.talweg.reproduce.Study;

/** Oren's self-scaling method with unit steps. */
public final class Oren1973 implements Study {
    private static final String UNIT_STEP = "ssvm-unit-step sigma=";
    private static final String POWER = "oren-power";

    @Override
    public String setUp() {
        return "The paper's problems and targets for f, in double precision where it used single. Its cubic search"
                + " has no stated tolerance; ours is strong Wolfe from the trial 1, with c2 = 0.1 after a rejected"
                + " unit step and 1e-3 for ssvm and dfp. The budget of 2000 evaluations is ours, and so are the"
                + " quadratics on which the theorem is tried.";
    }

    @Override
    public List<String> experiments() {
        return List.of("target-1e-9", "target-1e-10", "no-search");
    }

    @Override
    public List<Claim> claims() {
        return List.of(
                new Claim(
                        "On the usual test problems, ssvm-unit-step is competitive with dfp.",
                        Rules.noWorse(EVALUATIONS, UNIT_STEP + "0.2", "dfp")
                                .where("Without " + POWER, run -> !POWER.equals(run.problem())),
                        "Both counts depend on the accuracy of the search, which is not stated."),
                new Claim(
                        "On oren-power with n = 50, ssvm-unit-step saves 90% of the evaluations of dfp.",
                        Rules.saves(0.9, EVALUATIONS, UNIT_STEP + "0.01", "dfp").fromSize(50)),
                new Claim(
                        "With sigma from 0.15 to 0.25, as recommended, ssvm-unit-step solves every problem.",
                        Rules.all(
                                Rules.solvesAll(UNIT_STEP + "0.15"),
                                Rules.solvesAll(UNIT_STEP + "0.2"),
                                Rules.solvesAll(UNIT_STEP + "0.25"))),
                new Claim(
                        "On a convex quadratic, ssvm converges with no line search at all.",
                        Rules.solvesAll("ssvm, unit steps")));
    }
}
