package org.talweg.papers;

import static org.talweg.reproduce.CostMeasure.EVALUATIONS;

import java.util.List;
import org.talweg.core.run.Count;
import org.talweg.reproduce.Claim;
import org.talweg.reproduce.Rules;
import org.talweg.reproduce.Runs;
import org.talweg.reproduce.Study;

/** Buckley's combined conjugate gradient and quasi-Newton method. */
public final class Buckley1978 implements Study {
    private static final String UNLIMITED = "buckley-cgqn";
    private static final String ONE_UPDATE = "buckley-cgqn memory=1";

    @Override
    public String setUp() {
        return "The five problems from their usual starts, to ‖g‖ ≤ 1e-3, with strong Wolfe steps (c2 = 0.2) and"
                + " rho = 0.2. Memory is unlimited unless stated. The Moré–Thuente search, its first trial and the"
                + " budget of 2000 evaluations are ours. Finite termination is tried on four quadratics of our choice,"
                + " with exact steps, to a relative gradient of 1e-8.";
    }

    @Override
    public List<String> experiments() {
        return List.of("tables", "quadratics");
    }

    @Override
    public List<Claim> claims() {
        return List.of(
                new Claim(
                        "With only occasional updates, buckley-cgqn costs about as much as bfgs.",
                        Rules.level(EVALUATIONS, UNLIMITED, "bfgs"),
                        "The printed restart test is read in the opposite sense, and the rho of the tables is not"
                                + " stated."),
                new Claim(
                        "With one stored update, buckley-cgqn is cheaper than restarted cg-prp.",
                        Rules.cheaper(EVALUATIONS, ONE_UPDATE, "cg-prp"),
                        "The step that follows a full memory is not printed."),
                new Claim(
                        "With one stored update, buckley-cgqn is level with cg-beale-powell.",
                        Rules.level(EVALUATIONS, ONE_UPDATE, "cg-beale-powell"),
                        "The paper ran the code VA14A, whose line search is not rebuilt."),
                new Claim(
                        "It matters little whether rho is 0.1 or 0.2.",
                        Rules.level(EVALUATIONS, "buckley-cgqn rho=0.1", UNLIMITED)),
                new Claim(
                        "With exact steps, buckley-cgqn ends a quadratic within n steps wherever its restarts fall.",
                        Rules.always(
                                        UNLIMITED,
                                        Runs::all,
                                        "takes at most n steps",
                                        (runs, run) -> run.solved() && run.count(Count.ITERATIONS) <= run.n())
                                .in("quadratics")));
    }
}
