package org.talweg.reproduce.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.talweg.catalog.Spec;
import org.talweg.core.math.Vectors;
import org.talweg.core.problem.Gradient;
import org.talweg.core.problem.Problem;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.StoppingRules;
import org.talweg.experiment.ProblemCase;
import org.talweg.experiment.RunRequest;
import org.talweg.experiment.StartPoint;
import org.talweg.reproduce.Rerun;
import org.talweg.reproduce.Rules;
import org.talweg.reproduce.Runs;
import org.talweg.reproduce.Verdict;
import org.talweg.testing.BuiltIns;

/** The rule for descent bounds, on real runs. */
class DescentRuleTest {
    private static Runs runOf(String solver) {
        StoppingRules rules = StoppingRules.DEFAULT.withMaxIterations(2);
        ProblemCase probe = new ProblemCase("probe", Spec.parse("probe"), 6, StartPoint.STANDARD, false);
        RunRequest request =
                new RunRequest("a", Spec.parse(solver), Optional.of(Spec.parse("fixed step=0.2")), probe, rules);
        Outcome outcome = BuiltIns.solve(solver + " / fixed step=0.2", BuiltIns.problem("probe"), rules);
        return new Runs(BuiltIns.CATALOG, Set.of("a"), List.of(new Rerun("e", request, outcome)));
    }

    @Test
    void steepestDescentMeetsTheBoundOneAndNoHigher() {
        Runs runs = runOf("steepest-descent");
        assertEquals(Verdict.HOLDS, Rules.descends(1, "a").on(runs).verdict());
        assertEquals(Verdict.DOES_NOT_HOLD, Rules.descends(1.001, "a").on(runs).verdict());
    }

    @Test
    void eachDirectionIsMeasuredAgainstItsOwnGradient() {
        Problem probe = BuiltIns.problem("probe");
        double[] x = probe.start();
        double[] first = new double[6];
        double[] second = new double[6];
        ((Gradient) probe).valueAndGradient(x, first);
        Vectors.addScaled(-0.2, first, x);
        ((Gradient) probe).valueAndGradient(x, second);
        // d_1 = −g_1 − β g_0 with Polak and Ribière's β, which is negative here.
        double overlap = Vectors.dot(first, second);
        double beta = (Vectors.dot(second, second) - overlap) / Vectors.dot(first, first);
        Runs runs = runOf("cg-prp");
        assertEquals(
                1 + beta * overlap / Vectors.dot(second, second),
                runs.leastDescent(runs.all().getFirst()),
                1e-12);
    }
}
