package org.talweg.reproduce;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.talweg.core.Numbers;

/** The rules that all papers are judged by. Their thresholds are the same for every paper. Solvers go by label. */
public final class Rules {
    static final String NO_RUNS = "none of its problems was run.";

    private static final double CHEAPER = 0.98;
    private static final double MOST_OF_A_SAVING = 0.75;
    private static final double LITTLE_OF_A_SAVING = 0.25;
    private static final double NO_WORSE = 1.1;
    private static final double LEVEL = 1.25;
    private static final double FAR_APART = 2;
    private static final double DESCENT_ROUNDING = 1e-6;

    private Rules() {}

    /** The solver costs less than each rival. */
    public static Rule cheaper(CostMeasure measure, String solver, String... rivals) {
        return againstEach(
                "Cheaper: holds if, on the problems that both solve, the total is at least 2% lower and more are won"
                        + " than lost, and as many problems are solved. Does not hold if neither the total nor the"
                        + " wins are better and no more problems are solved.",
                measure, solver, rivals, paired -> {
                    boolean lower = paired.ratio() <= CHEAPER;
                    boolean winsMore = paired.solver().wins() > paired.rival().wins();
                    boolean solvesMore =
                            paired.solver().solved() > paired.rival().solved();
                    return Verdict.of(lower && winsMore && paired.isAsRobust(), !lower && !winsMore && !solvesMore);
                });
    }

    /** The solver saves that share, from 0 to 1, of the rival's cost. */
    public static Rule saves(double share, CostMeasure measure, String solver, String rival) {
        return againstEach(
                "Saving: holds if, on the problems that both solve, at least three quarters of the claimed saving is"
                        + " found, and as many problems are solved. Does not hold if less than a quarter is found.",
                measure,
                solver,
                new String[] {rival},
                paired -> Verdict.of(
                        1 - paired.ratio() >= MOST_OF_A_SAVING * share && paired.isAsRobust(),
                        1 - paired.ratio() < LITTLE_OF_A_SAVING * share));
    }

    /** The solver costs about as much as each rival, or less. */
    public static Rule noWorse(CostMeasure measure, String solver, String... rivals) {
        return againstEach(
                "No worse: holds if, on the problems that both solve, the total is at most 10% higher, and as many"
                        + " problems are solved. Does not hold if it is more than 25% higher.",
                measure,
                solver,
                rivals,
                paired -> Verdict.of(paired.ratio() <= NO_WORSE && paired.isAsRobust(), paired.ratio() > LEVEL));
    }

    /** The solver costs about as much as each rival, neither more nor less. */
    public static Rule level(CostMeasure measure, String solver, String... rivals) {
        return againstEach(
                "Level: holds if, on the problems that both solve, the larger total is at most 25% above the smaller,"
                        + " and the numbers solved differ by at most a tenth of the problems. Does not hold if one"
                        + " total is more than twice the other.",
                measure, solver, rivals, paired -> {
                    double spread = Math.max(paired.ratio(), 1 / paired.ratio());
                    int gap = Math.abs(paired.solver().solved() - paired.rival().solved());
                    return Verdict.of(spread <= LEVEL && 10 * gap <= paired.problems(), spread > FAR_APART);
                });
    }

    /** The solver converges on more problems than each rival. */
    public static Rule solvesMore(String solver, String... rivals) {
        return all(Arrays.stream(rivals)
                .map(rival -> new Rule("More robust: holds if more problems are solved, and else does not.", runs -> {
                    PairedRuns paired = runs.paired(CostMeasure.ITERATIONS, solver, rival);
                    boolean more = paired.solver().solved() > paired.rival().solved();
                    return paired.problems() == 0
                            ? new Judgement(Verdict.UNTESTABLE, NO_RUNS)
                            : new Judgement(
                                    Verdict.of(more, true),
                                    solver + " solves " + paired.solver().solved() + " of " + paired.problems()
                                            + " and " + rival + " "
                                            + paired.rival().solved() + ".");
                }))
                .toArray(Rule[]::new));
    }

    /** The solver converges on every problem. */
    public static Rule solvesAll(String solver) {
        return always(solver, "converges", Rerun::solved);
    }

    /**
     * Something is true of each of the solver's runs.
     *
     * @param what completes "the solver …", as in "takes at most n steps"
     */
    public static Rule always(String solver, String what, Predicate<Rerun> test) {
        return always(solver, what, (runs, run) -> test.test(run));
    }

    /** The same, for a test that must {@link Runs#replay} the run or look at others. */
    public static Rule always(String solver, String what, BiPredicate<Runs, Rerun> test) {
        return always(solver, runs -> runs.of(solver), what, test);
    }

    /** The same, for the runs that {@code chosen} picks, which may be of several solvers and are called {@code who}. */
    public static Rule always(
            String who, Function<Runs, List<Rerun>> chosen, String what, BiPredicate<Runs, Rerun> test) {
        return new Rule("Always: holds if true of every run. Does not hold if true of fewer than half.", runs -> {
            List<Rerun> own = chosen.apply(runs);
            if (own.isEmpty()) {
                return new Judgement(Verdict.UNTESTABLE, NO_RUNS);
            }
            List<Rerun> exceptions =
                    own.stream().filter(run -> !test.test(runs, run)).toList();
            int passing = own.size() - exceptions.size();
            return new Judgement(
                    Verdict.of(exceptions.isEmpty(), 2 * passing < own.size()),
                    who + " " + what + " in " + passing + " of " + Numbers.count(own.size(), "run")
                            + (exceptions.isEmpty() || passing == 0
                                    ? "."
                                    : " (not on " + exceptions.getFirst().place()
                                            + (exceptions.size() > 1 ? ", for one)." : ").")));
        });
    }

    /** Every direction of the solver has g·d ≤ −c g·g. It repeats the solver's runs. */
    public static Rule descends(double c, String solver) {
        return new Rule(
                "Descent: holds if every direction of every run meets the bound, within 1e-6 g·g, and else does not.",
                runs -> {
                    List<Rerun> own = runs.of(solver);
                    if (own.isEmpty()) {
                        return new Judgement(Verdict.UNTESTABLE, NO_RUNS);
                    }
                    double[] least =
                            own.stream().mapToDouble(runs::leastDescent).toArray();
                    long passing = Arrays.stream(least)
                            .filter(descent -> descent >= c - DESCENT_ROUNDING)
                            .count();
                    return new Judgement(
                            Verdict.of(passing == own.size(), true),
                            solver + " keeps −g·d / g·g ≥ " + Numbers.brief(c) + " in " + passing + " of "
                                    + Numbers.count(own.size(), "run") + "; the least is "
                                    + Numbers.brief(Arrays.stream(least).min().orElseThrow()) + ".");
                });
    }

    /** No run can decide the claim, for this reason. */
    public static Rule untestable(String reason) {
        return new Rule(List.of(), runs -> new Judgement(Verdict.UNTESTABLE, reason));
    }

    /** A claim of several parts. If the testable ones agree, that is the verdict; else it is mixed. */
    public static Rule all(Rule... parts) {
        return new Rule(
                Arrays.stream(parts)
                        .flatMap(part -> part.statements().stream())
                        .distinct()
                        .toList(),
                runs -> {
                    List<Judgement> judgements =
                            Arrays.stream(parts).map(part -> part.on(runs)).toList();
                    List<Verdict> verdicts = judgements.stream()
                            .map(Judgement::verdict)
                            .filter(verdict -> verdict != Verdict.UNTESTABLE)
                            .distinct()
                            .toList();
                    Verdict agreed = verdicts.isEmpty() ? Verdict.UNTESTABLE : verdicts.getFirst();
                    return new Judgement(
                            verdicts.size() > 1 ? Verdict.MIXED : agreed,
                            judgements.stream()
                                    .map(Judgement::evidence)
                                    .distinct()
                                    .collect(Collectors.joining(" ")));
                });
    }

    private static Rule againstEach(
            String statement,
            CostMeasure measure,
            String solver,
            String[] rivals,
            Function<PairedRuns, Verdict> byCost) {
        return all(Arrays.stream(rivals)
                .map(rival -> new Rule(statement, runs -> {
                    PairedRuns paired = runs.paired(measure, solver, rival);
                    if (paired.problems() == 0) {
                        return new Judgement(Verdict.UNTESTABLE, NO_RUNS);
                    }
                    return new Judgement(
                            paired.both() > 0 ? byCost.apply(paired) : withoutCosts(paired), paired.summary());
                }))
                .toArray(Rule[]::new));
    }

    /** With no problem that both solve there is no cost to compare, but to solve nothing at all is to lose. */
    private static Verdict withoutCosts(PairedRuns paired) {
        return paired.solver().solved() == 0 && paired.rival().solved() > 0
                ? Verdict.DOES_NOT_HOLD
                : Verdict.UNTESTABLE;
    }
}
