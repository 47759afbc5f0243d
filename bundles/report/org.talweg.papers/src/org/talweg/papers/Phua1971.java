package org.talweg.papers;

import java.util.List;
import org.talweg.core.problem.Problem;
import org.talweg.core.run.Count;
import org.talweg.reproduce.Claim;
import org.talweg.reproduce.CostMeasure;
import org.talweg.reproduce.Rerun;
import org.talweg.reproduce.Rule;
import org.talweg.reproduce.Rules;
import org.talweg.reproduce.Study;

/** Phua's comparison of six minimisers on the Richards growth curve, and his reduction to two variables. */
public final class Phua1971 implements Study {
    private static final String NEWTON = "newton-raphson";
    private static final String DAVIDON = "newton-davidon";
    private static final String DOGLEG = "powell-dogleg";
    private static final String DIRECT = "powell-direct";
    private static final String OUTSIDE_PROGRAMS =
            "All but the two Newton methods were outside programs, with unstated settings.";
    /** The thesis itself accepts results up to 3.1% above the minimum. */
    private static final double NEAR = 0.05;
    /** For a minimum of 0: the square of eps. */
    private static final double NEAR_ZERO = 1e-6;

    private static final CostMeasure COST = new CostMeasure("evaluations", Phua1971::cost);

    /** Each partial derivative counts as one value. The two Newton programs charge by the point and by the step. */
    private static long cost(Rerun run) {
        return switch (run.solver()) {
            case NEWTON -> 7 * (run.count(Count.ITERATIONS) + 1);
            case DAVIDON -> 10 * run.count(Count.ITERATIONS);
            default -> run.count(Count.FUNCTION_EVALUATIONS) + run.n() * run.count(Count.GRADIENT_EVALUATIONS);
        };
    }

    private static Rule gainsByReduction(String solver) {
        return Rules.always(
                solver,
                runs -> runs.where(run -> "reduced".equals(run.experiment())).of(solver),
                "solves the reduced fit for less than it spends on the full one",
                (runs, reduced) -> reduced.solved()
                        && cost(reduced)
                                < COST.total(runs.where(run -> run.problem().equals(reduced.problem() + "-full"))
                                        .of(solver)));
    }

    @Override
    public String setUp() {
        return "The four Douglas fir fits from Causton's starts, with one misprinted weight corrected. Each method"
                + " makes its own stop at eps = 1e-3, and a partial derivative counts as one evaluation. Ours: the"
                + " settings of the line search, the first trust radius, a limit of 2000 iterations, and that a stop"
                + " counts as a solution if f is within 5% of the minimum (or 1e-6 of a minimum of 0).";
    }

    @Override
    public List<String> experiments() {
        return List.of("reduced", "full", "zangwill");
    }

    @Override
    public CostMeasure evaluations() {
        return COST;
    }

    @Override
    public boolean acceptsOwnStop(Problem problem, double value) {
        return value <= (1 + NEAR) * problem.knownMinimum().orElseThrow() + NEAR_ZERO;
    }

    @Override
    public List<Claim> claims() {
        return List.of(
                new Claim(
                        "Fitting in two variables costs fewer evaluations than in four.",
                        Rules.all(gainsByReduction(DOGLEG), gainsByReduction(DIRECT)),
                        OUTSIDE_PROGRAMS),
                new Claim(
                        "On the reduced fits, newton-raphson is cheaper than the two methods without derivatives.",
                        Rules.cheaper(COST, NEWTON, DIRECT, "powell-least-squares"),
                        OUTSIDE_PROGRAMS),
                new Claim(
                        "On the reduced fits, newton-raphson is cheaper than marquardt.",
                        Rules.cheaper(COST, NEWTON, "marquardt"),
                        "The published marquardt runs never left the start, which looks like a fault of that program."),
                new Claim(
                        "On the reduced fits, newton-raphson costs no more than newton-davidon and powell-dogleg.",
                        Rules.noWorse(COST, NEWTON, DAVIDON, DOGLEG),
                        "The printed radius rule of powell-dogleg overflows and is amended; its special step is not"
                                + " printed."),
                new Claim(
                        "Zangwill's counterexample does not defeat powell-direct.",
                        Rules.always(DIRECT, "reaches the minimum", Rerun::solved)
                                .in("zangwill")),
                new Claim(
                        "By evaluations and time together, newton-raphson ranks first of the six.",
                        Rules.untestable("Half of the ranking is by time on an IBM 360/44.")));
    }
}
