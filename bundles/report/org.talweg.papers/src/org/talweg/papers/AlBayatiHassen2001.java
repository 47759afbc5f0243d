package org.talweg.papers;

import static org.talweg.reproduce.CostMeasure.EVALUATIONS;
import static org.talweg.reproduce.CostMeasure.ITERATIONS;

import java.util.List;
import java.util.stream.Stream;
import org.talweg.reproduce.Claim;
import org.talweg.reproduce.Rule;
import org.talweg.reproduce.Rules;
import org.talweg.reproduce.Study;

/** Sampling preconditioned conjugate gradients against Powell and Beale's method. */
public final class AlBayatiHassen2001 implements Study {
    private static final String RIVAL = "cg-pb-reset";
    private static final String SAMPLING = "pcg-sampling m=";
    private static final String DOUBTS = "pcg-sampling is a reconstruction. The paper calls its rival preconditioned,"
            + " but describes no preconditioner.";

    @Override
    public String setUp() {
        return "The paper's sizes and ‖g‖ ≤ 2e-5. Its problems, only named, take their usual forms. From n = 20"
                + " on its dixon is evidently another function: those runs are shown, not judged. Its cubic search"
                + " has no constants: strong Wolfe with c2 = 0.01 from a unit step stands in. The limit of 2000"
                + " iterations is ours.";
    }

    @Override
    public List<String> experiments() {
        return List.of("table1", "table2", "table3");
    }

    @Override
    public List<Claim> claims() {
        return List.of(
                saving("table1", "4 to 40", 50, 62),
                saving("table2", "42 to 100", 56, 56),
                saving("table3", "200 to 500", 40, 45),
                new Claim(
                        "pcg-sampling takes fewer iterations than cg-pb-reset with the other values of m too.",
                        judged(Rules.all(Stream.of("1", "n/2", "n")
                                .map(m -> Rules.cheaper(ITERATIONS, SAMPLING + m, RIVAL))
                                .toArray(Rule[]::new))),
                        DOUBTS),
                new Claim(
                        "Sampling helps: m = 9 takes fewer iterations than m = 1, which never samples.",
                        judged(Rules.cheaper(ITERATIONS, SAMPLING + 9, SAMPLING + 1)),
                        "The paper implies this rather than states it. That m = 1 never samples is our reading."));
    }

    private static Claim saving(String table, String sizes, int iterations, int evaluations) {
        return new Claim(
                "For n = " + sizes + ", pcg-sampling saves " + iterations + "% of the iterations and " + evaluations
                        + "% of the evaluations of cg-pb-reset.",
                judged(Rules.all(
                                Rules.saves(iterations / 100.0, ITERATIONS, SAMPLING + 9, RIVAL),
                                Rules.saves(evaluations / 100.0, EVALUATIONS, SAMPLING + 9, RIVAL))
                        .in(table)),
                DOUBTS + " Evaluations depend on the first trial step, which is ours: the paper has about 2.5 an"
                        + " iteration.");
    }

    private static Rule judged(Rule rule) {
        return rule.where("Without the large dixon", run -> !"dixon".equals(run.problem()) || run.n() < 20);
    }
}
