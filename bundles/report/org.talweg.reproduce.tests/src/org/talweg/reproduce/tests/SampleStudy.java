package org.talweg.reproduce.tests;

import java.util.List;
import org.talweg.reproduce.Claim;
import org.talweg.reproduce.CostMeasure;
import org.talweg.reproduce.Rules;
import org.talweg.reproduce.Study;

public final class SampleStudy implements Study {
    @Override
    public String setUp() {
        return "Made up for the tests, with |g| < 1e-5 and *stars*.";
    }

    @Override
    public List<String> experiments() {
        return List.of("table1");
    }

    @Override
    public int largestQuickSize() {
        return 100;
    }

    @Override
    public List<Claim> claims() {
        return List.of(
                new Claim("BFGS solves more.", Rules.solvesMore("bfgs", "descent")),
                new Claim(
                        "Descent solves the valley.",
                        Rules.solvesAll("descent").onProblems("rosenbrock"),
                        "No limit is given."),
                new Claim(
                        "BFGS wins when large.",
                        Rules.cheaper(CostMeasure.ITERATIONS, "bfgs", "descent").fromSize(500)),
                new Claim("It is faster.", Rules.untestable("Time depends on the machine.")));
    }
}
