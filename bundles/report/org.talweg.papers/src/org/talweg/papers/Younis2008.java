package org.talweg.papers;

import static org.talweg.reproduce.CostMeasure.EVALUATIONS;
import static org.talweg.reproduce.CostMeasure.ITERATIONS;

import java.util.List;
import org.talweg.reproduce.Claim;
import org.talweg.reproduce.Rule;
import org.talweg.reproduce.Rules;
import org.talweg.reproduce.Study;

/** Younis 2008: two restart criteria for Fletcher–Reeves. */
public final class Younis2008 implements Study {
    private static final String FR = "cg-fr";
    private static final String ENR = "cg-fr-enr";
    private static final String INR = "cg-fr-inr";
    private static final String EXACT = "exact";
    private static final String INEXACT = "inexact";
    private static final double SAVING = 0.75;

    @Override
    public String setUp() {
        return "The paper's ten problems, with misprints repaired, at n = 4 and 100 to 1000; cg-fr restarts every n"
                + " steps. The paper gives no search or tolerance. Ours are strong Wolfe with c1 = 1e-4 and c2 = 0.1"
                + " (inexact) or 0.001 (exact), ‖g‖ ≤ 1e-5 and 10,000 iterations. Methods are compared under the same"
                + " search. The published cg-fr-enr stands beside the exact one.";
    }

    @Override
    public List<String> experiments() {
        return List.of(INEXACT, EXACT);
    }

    @Override
    public List<Claim> claims() {
        return List.of(
                new Claim(
                        "For n ≥ 100, cg-fr-enr saves about three quarters of the iterations and evaluations of cg-fr.",
                        Rules.all(
                                savesMost(ENR).where("Exact search", run -> EXACT.equals(run.experiment())),
                                savesMost(ENR).where("Inexact search", run -> INEXACT.equals(run.experiment()))),
                        "The paper lists no algorithm; a restart is taken when its bound fails. Its"
                                + " columns may differ in their"
                                + " line searches."),
                new Claim(
                        "For n ≥ 100, cg-fr-inr saves about three quarters of the iterations and evaluations of cg-fr.",
                        savesMost(INR),
                        "The paper lists no algorithm. By its own Theorem 2.1 the bound never fails, so cg-fr-inr never"
                                + " restarts; the opposite reading is steepest descent."),
                new Claim(
                        "At n = 4 neither criterion saves iterations over cg-fr.",
                        Rules.noWorse(ITERATIONS, FR, ENR, INR).upToSize(4)),
                new Claim(
                        "Both methods converge under Wolfe steps.",
                        Rules.all(Rules.solvesAll(ENR), Rules.solvesAll(INR)),
                        "A run that meets the iteration limit might still converge later."));
    }

    private static Rule savesMost(String solver) {
        return Rules.all(Rules.saves(SAVING, ITERATIONS, solver, FR), Rules.saves(SAVING, EVALUATIONS, solver, FR))
                .fromSize(100);
    }
}
