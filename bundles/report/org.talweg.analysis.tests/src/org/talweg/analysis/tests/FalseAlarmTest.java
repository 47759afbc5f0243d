package org.talweg.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.talweg.analysis.Comparison;
import org.talweg.analysis.Criteria;
import org.talweg.analysis.Statistics;
import org.talweg.catalog.SolverSetup;
import org.talweg.catalog.Spec;
import org.talweg.core.problem.Problem;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Referee;
import org.talweg.core.run.StoppingRules;
import org.talweg.experiment.StartPoint;
import org.talweg.testing.BuiltIns;

/** How often two equal methods are called different. */
class FalseAlarmTest {
    private static final int TRIALS = 1000;

    private static final int MOST_ALARMS = TRIALS / 20;

    private static final SolverSetup BFGS = BuiltIns.CATALOG.solver(Spec.parse("bfgs"), Optional.empty(), 2);

    private static long alarms(int trials, IntFunction<SampleResults> trial) {
        return IntStream.range(0, trials)
                .mapToObj(i -> new Statistics(Comparison.of(trial.apply(i).results(), Criteria.DEFAULT)))
                .filter(statistics ->
                        statistics.pairs().stream().anyMatch(pair -> pair.verdict() != Statistics.Verdict.UNDECIDED))
                .count();
    }

    private static void expectAboutFivePercent(long alarms) {
        assertTrue(alarms >= 25 && alarms <= MOST_ALARMS, alarms + " alarms in " + TRIALS + " trials");
    }

    @Test
    void bfgsAgainstItselfUnderTwoSeeds() {
        Map<String, Problem> problems = new TreeMap<>();
        Stream.of(
                        "rosenbrock",
                        "freudenstein-roth",
                        "beale",
                        "helical-valley",
                        "wood",
                        "powell-singular",
                        "bard",
                        "kowalik-osborne",
                        "brown-badly-scaled",
                        "variably-dimensioned",
                        "broyden-tridiagonal",
                        "broyden-banded")
                .forEach(id -> problems.put(id, BuiltIns.problem(id)));
        expectAboutFivePercent(alarms(TRIALS, trial -> {
            SampleResults made = new SampleResults("one seed", "another");
            problems.forEach((id, problem) ->
                    made.costs(id, problem.dimension(), cost(problem, 2 * trial), cost(problem, 2 * trial + 1)));
            return made;
        }));
    }

    private static long cost(Problem problem, long seed) {
        Outcome outcome = new Referee(StoppingRules.DEFAULT.withMaxEvaluations(100))
                .run(BFGS.create(), problem, new StartPoint(List.of(), 1, 1, seed).on(problem));
        return outcome.converged() ? outcome.counts().evaluations() : SampleResults.FAILED;
    }

    /** Each solver has its own luck with a function, which all sizes share. */
    private static SampleResults luckByFunction(int seed, int solvers, boolean sizesPassForFunctions) {
        SplittableRandom random = new SplittableRandom(seed);
        SampleResults made = new SampleResults(
                IntStream.range(0, solvers).mapToObj(i -> "s" + i).toArray(String[]::new));
        for (int function = 0; function < 15; function++) {
            long[] luck = random.longs(solvers, 100, 200).toArray();
            for (int n = 1; n <= 4; n++) {
                made.costs(
                        "p" + function + (sizesPassForFunctions ? "-" + n : ""),
                        n,
                        Arrays.stream(luck)
                                .map(cost -> cost > 195 ? SampleResults.FAILED : cost + random.nextInt(5))
                                .toArray());
            }
        }
        return made;
    }

    @Test
    void sizesOfOneFunctionRaiseNoAlarms() {
        expectAboutFivePercent(alarms(TRIALS, seed -> luckByFunction(seed, 2, false)));
        long naive = alarms(200, seed -> luckByFunction(seed, 2, true));
        assertTrue(naive > 40, "taken as independent, they raise only " + naive + " in 200");
    }

    @Test
    void manyRivalsRaiseNoAlarms() {
        expectAboutFivePercent(alarms(TRIALS, seed -> luckByFunction(seed, 5, false)));
    }
}
