package org.talweg.papers;

import static org.talweg.reproduce.CostMeasure.ITERATIONS;

import java.util.List;
import org.talweg.reproduce.Claim;
import org.talweg.reproduce.Judgement;
import org.talweg.reproduce.Rerun;
import org.talweg.reproduce.Rule;
import org.talweg.reproduce.Rules;
import org.talweg.reproduce.Runs;
import org.talweg.reproduce.Study;
import org.talweg.reproduce.Verdict;

/** Wu, Zhu and Yin 2021: a hybrid of Hestenes–Stiefel and Polak–Ribière–Polyak with sufficient descent. */
public final class Wu2021 implements Study {
    private static final String HYBRID = "cg-hhpr";
    private static final String DOUBTS =
            "All three numerators are misprinted and read from equation (24). The first trial step"
                    + " is only cited, and with ours the rivals are slower than published.";

    @Override
    public String setUp() {
        return "The paper's cases, above n = 5000 only in a full rerun, with its weak Wolfe search by bisection"
                + " (c1 = 0.01, c2 = 0.1), ‖g‖ ≤ 1e-6 and 2000 iterations. It only names the problems, so the"
                + " definitions and starts are the usual ones, without bounds. The first trial step, as"
                + " long as the last"
                + " step, is ours.";
    }

    @Override
    public List<String> experiments() {
        return List.of("tables");
    }

    @Override
    public int largestQuickSize() {
        return 5000;
    }

    @Override
    public List<Claim> claims() {
        return List.of(
                new Claim(
                        "cg-hhpr takes fewer iterations than cg-dhs and cg-dprp.",
                        Rules.cheaper(ITERATIONS, HYBRID, "cg-dhs", "cg-dprp"),
                        DOUBTS),
                new Claim(
                        "cg-hhpr solves more problems than cg-dhs and cg-dprp.",
                        Rules.solvesMore(HYBRID, "cg-dhs", "cg-dprp"),
                        DOUBTS),
                new Claim(
                        "cg-hhpr solves about 90% of the problems.",
                        new Rule("Share solved: holds from 85%. Does not hold below 70%.", Wu2021::shareSolved),
                        "The problems are only named, and some published counts do not fit the usual definitions."),
                new Claim(
                        "Every direction of cg-hhpr has g·d ≤ −(1 − 2/gamma) g·g (Lemma 1).",
                        Rules.descends(1 - 2.0 / 3, HYBRID).upToSize(1000)),
                new Claim("cg-hhpr takes the least time.", Rules.untestable("Time depends on the machine.")));
    }

    private static Judgement shareSolved(Runs runs) {
        List<Rerun> own = runs.of(HYBRID);
        long solved = own.stream().filter(Rerun::solved).count();
        double share = (double) solved / own.size();
        return new Judgement(
                Verdict.of(share >= 0.85, share < 0.7),
                HYBRID + " solves " + solved + " of " + own.size() + " (" + Math.round(100 * share) + "%).");
    }
}
