package org.talweg.papers;

import java.util.List;
import org.talweg.reproduce.Claim;
import org.talweg.reproduce.CostMeasure;
import org.talweg.reproduce.Rules;
import org.talweg.reproduce.Study;

/** Scaled and restarted three-term conjugate gradients against their forerunner. */
public final class AlBayatiSharif2012 implements Study {
    private static final String PROPOSAL = "cg-sharif3";
    private static final String RIVAL = "cg-altae3";
    private static final String REVERSED = "Two printed restart tests are reversed, as the paper's proof needs them.";

    @Override
    public String setUp() {
        return "The paper's problems at n = 100, 200, …, 1000, its cubic search (c1 = 1e-4, c2 = 0.1, a unit first"
                + " step), ‖g‖ ≤ 1e-6 and its limits of 1000 iterations and 2000 evaluations. It only names the"
                + " problems, which are taken from Andrei and CUTEst; one is listed twice and runs once, and its counts"
                + " do not fit our fletchcr-andrei. Where rounding hides a change in f, our search takes it from the"
                + " slopes.";
    }

    @Override
    public List<String> experiments() {
        return List.of("table5-1");
    }

    @Override
    public List<Claim> claims() {
        return List.of(
                new Claim(
                        "cg-sharif3 saves 21.5% of the iterations of cg-altae3.",
                        Rules.saves(0.215, CostMeasure.ITERATIONS, PROPOSAL, RIVAL),
                        REVERSED + " The paper's rows sum to a saving of 17.8%, nearly all from two problems."),
                new Claim(
                        "cg-sharif3 saves 15.5% of the evaluations of cg-altae3.",
                        Rules.saves(0.155, CostMeasure.EVALUATIONS, PROPOSAL, RIVAL),
                        REVERSED + " The text says 16.5%, against its own totals."),
                new Claim(
                        "cg-sharif3 saves 20% of the time of cg-altae3.",
                        Rules.untestable("Time depends on the machine.")),
                new Claim(
                        "Every direction of cg-altae3 has g·d = −‖g‖².",
                        Rules.descends(1, RIVAL),
                        "The rule tests only that the slope is at least that steep."),
                new Claim(
                        "cg-sharif3 drives the gradient to zero.",
                        Rules.solvesAll(PROPOSAL),
                        "The theorem is about the limit, and needs a bounded level set; a run can miss it through the"
                                + " budget or rounding."));
    }
}
