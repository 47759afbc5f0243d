package org.talweg.papers;

import static org.talweg.reproduce.CostMeasure.EVALUATIONS;

import java.util.List;
import org.talweg.reproduce.Claim;
import org.talweg.reproduce.Judgement;
import org.talweg.reproduce.PairedRuns;
import org.talweg.reproduce.Rule;
import org.talweg.reproduce.Rules;
import org.talweg.reproduce.Runs;
import org.talweg.reproduce.Study;
import org.talweg.reproduce.Verdict;

/** Moghrabi's comparison of scalings for BFGS. */
public final class Moghrabi2002 implements Study {
    private static final String ACCURATE = "tables1-2";
    private static final String NEWH = "bfgs-al-bayati";
    private static final String OREN = "bfgs-oren";
    private static final String TRIAL_STEP =
            "bfgs-al-bayati and bfgs-oren have parallel directions, so only the search's"
                    + " first trial can part them, and the paper does not give it.";
    private static final int LARGEST_SMALL = 10;

    @Override
    public String setUp() {
        return "The paper's problems and starts, ten of the formulas repaired, to f − f* ≤ 1e-10. Its cubic search has"
                + " no stated tolerances; ours is strong Wolfe from the trial 1, with c2 = 1e-3 where the paper says"
                + " exact and 0.1 where it says inexact. The budget of 5000 evaluations is ours.";
    }

    @Override
    public List<String> experiments() {
        return List.of(ACCURATE, "table3");
    }

    @Override
    public List<Claim> claims() {
        return List.of(
                new Claim(
                        "bfgs-al-bayati and bfgs-snewh save about 30% of the evaluations of bfgs-oren, the best older"
                                + " method.",
                        Rules.all(
                                        Rules.saves(0.3, EVALUATIONS, NEWH, OREN),
                                        Rules.saves(0.3, EVALUATIONS, "bfgs-snewh", OREN))
                                .in(ACCURATE),
                        TRIAL_STEP),
                new Claim(
                        "The gain of bfgs-al-bayati over bfgs grows with n.",
                        new Rule(
                                        "Growing gain: holds if, on the problems that both solve, the share of the"
                                                + " rival's total is below 1 for n > 10 and below that for n ≤ 10."
                                                + " Does not hold if it is neither.",
                                        Moghrabi2002::growingGain)
                                .in(ACCURATE)),
                new Claim(
                        "With inexact searches too, bfgs-al-bayati is cheaper than bfgs-oren.",
                        Rules.cheaper(EVALUATIONS, NEWH, OREN).in("table3"),
                        TRIAL_STEP),
                new Claim(
                        "The comparison with bfgs-biggs shows a saving of 67% in work.",
                        Rules.untestable("It rests on a Table 4 that is not in the print.")));
    }

    private static Judgement growingGain(Runs runs) {
        PairedRuns small = runs.where(run -> run.n() <= LARGEST_SMALL).paired(EVALUATIONS, NEWH, "bfgs");
        PairedRuns large = runs.where(run -> run.n() > LARGEST_SMALL).paired(EVALUATIONS, NEWH, "bfgs");
        boolean gains = large.ratio() < 1;
        boolean grows = large.ratio() < small.ratio();
        return new Judgement(
                small.both() == 0 || large.both() == 0
                        ? Verdict.UNTESTABLE
                        : Verdict.of(gains && grows, !gains && !grows),
                "For n ≤ 10: " + small.summary() + " For n > 10: " + large.summary());
    }
}
