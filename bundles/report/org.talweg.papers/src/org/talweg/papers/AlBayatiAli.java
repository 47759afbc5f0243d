package org.talweg.papers;

import static org.talweg.reproduce.CostMeasure.EVALUATIONS;
import static org.talweg.reproduce.CostMeasure.ITERATIONS;

import java.util.List;
import org.talweg.core.run.Count;
import org.talweg.reproduce.Claim;
import org.talweg.reproduce.Rule;
import org.talweg.reproduce.Rules;
import org.talweg.reproduce.Study;

/** Multi-step conjugate gradients, alone and interleaved with self-scaling updates. */
public final class AlBayatiAli implements Study {
    private static final String NEW1 = "cg-multistep";
    private static final String NEW2 = "cg-vm-interleaved";
    private static final String HS = "cg-hs";
    private static final String RESTARTED = "cg-hs period=n";
    private static final String THEOREM = "theorem1";
    private static final String SWITCH = "The printed switch and update are garbled, and the search is inferred.";

    @Override
    public String setUp() {
        return "The paper's problems with their misprints repaired, and ‖g‖ ≤ 1e-5. The start of strait is a guess, and"
                + " the two penalty functions are left out. The paper states c2 = 0.9, but its counts fit a far tighter"
                + " search: all methods use strong Wolfe with c2 = 0.001 from a unit step, for at most 5000 iterations."
                + " cg-hs runs both without restarts and with one every n steps. The theorem's quadratics are ours.";
    }

    @Override
    public List<String> experiments() {
        return List.of("table1", "table2", "table3", THEOREM);
    }

    @Override
    public List<Claim> claims() {
        return List.of(
                new Claim(
                        "cg-multistep takes fewer evaluations than cg-hs.",
                        Rules.cheaper(EVALUATIONS, NEW1, HS, RESTARTED),
                        "One sign in the orthogonalisation is corrected, and the search is inferred. Without restarts,"
                                + " cg-hs takes ten times its published iterations on Powell's function."),
                new Claim(
                        "cg-vm-interleaved takes fewer evaluations than cg-hs and buckley-cgqn.",
                        Rules.cheaper(EVALUATIONS, NEW2, HS, RESTARTED, "buckley-cgqn"),
                        SWITCH),
                new Claim(
                        "cg-vm-interleaved takes the fewest iterations of all.",
                        Rules.cheaper(ITERATIONS, NEW2, HS, RESTARTED, NEW1, "bfgs-al-bayati", "buckley-cgqn", "bfgs"),
                        SWITCH),
                new Claim(
                        "With exact searches both new methods end a convex quadratic within n steps.",
                        Rules.all(terminates(NEW1), terminates(NEW2)).in(THEOREM)));
    }

    private static Rule terminates(String solver) {
        return Rules.always(
                solver, "converges within n steps", run -> run.solved() && run.count(Count.ITERATIONS) <= run.n());
    }
}
