package org.talweg.papers;

import static org.talweg.reproduce.CostMeasure.ITERATIONS;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.talweg.core.run.Count;
import org.talweg.reproduce.Claim;
import org.talweg.reproduce.Judgement;
import org.talweg.reproduce.Rerun;
import org.talweg.reproduce.Rule;
import org.talweg.reproduce.Rules;
import org.talweg.reproduce.Runs;
import org.talweg.reproduce.Study;
import org.talweg.reproduce.Verdict;

/** Qin's comparison of CG, BFGS and the limited-memory methods between them, on quadratics. */
public final class Qin2007 implements Study {
    private static final String STAND_IN = "geometric-diagonal";
    private static final String NOT_THE_MATRICES =
            "A stand-in replaces the paper's matrices, and the counts are driven by rounding.";
    private static final List<String> MEMORIES = List.of("1", "20%", "40%", "60%", "80%", "100%");

    @Override
    public String setUp() {
        return "Exact steps on quadratics, at most 5000 of them; memory is 1 or a share of min(n, 200). We inferred the"
                + " right-hand side of ones, the start 0 and the relative tolerance 1e-6. The paper names none of its"
                + " matrices, and only gr-30-30 could be rebuilt. For the ill-conditioned ones geometric-diagonal"
                + " stands in, with n = 60 and 200. Gradients are evaluated, where the paper has a recurrence, and bfgs"
                + " holds the inverse, not a Cholesky factor.";
    }

    @Override
    public List<String> experiments() {
        return List.of("table1", "stand-in-60", "stand-in-200");
    }

    @Override
    public List<Claim> claims() {
        return List.of(
                new Claim(
                        "On a well-conditioned matrix, no method takes fewer iterations than conjugate gradients.",
                        Rules.always("Each method", Runs::all, "ties with cg-fr on gr-30-30", Qin2007::tiesWithCg)
                                .in("table1"),
                        "This rests on one matrix."),
                new Claim(
                        "On an ill-conditioned matrix, bfgs takes fewer iterations than conjugate gradients.",
                        Rules.cheaper(ITERATIONS, "bfgs", "cg-fr").onProblems(STAND_IN),
                        NOT_THE_MATRICES),
                new Claim(
                        "There lbfgs, vscg and vscg-diagonal approach bfgs as their memory grows.",
                        Rules.all(gainsFromMemory("lbfgs"), gainsFromMemory("vscg"), gainsFromMemory("vscg-diagonal"))
                                .onProblems(STAND_IN),
                        NOT_THE_MATRICES),
                new Claim(
                        "With memory 1, lbfgs stays near conjugate gradients, while vscg is worse.",
                        Rules.all(
                                        Rules.level(ITERATIONS, "lbfgs 1", "cg-fr"),
                                        Rules.cheaper(ITERATIONS, "lbfgs 1", "vscg 1"))
                                .onProblems(STAND_IN),
                        NOT_THE_MATRICES),
                new Claim(
                        "From 40% memory on, vscg-diagonal is no worse than lbfgs.",
                        Rules.all(MEMORIES.stream()
                                        .dropWhile(memory -> !"40%".equals(memory))
                                        .map(memory ->
                                                Rules.noWorse(ITERATIONS, "vscg-diagonal " + memory, "lbfgs " + memory))
                                        .toArray(Rule[]::new))
                                .onProblems(STAND_IN),
                        "The stand-in is diagonal, which favours vscg-diagonal."));
    }

    private static boolean tiesWithCg(Runs runs, Rerun run) {
        return run.solved() && run.count(Count.ITERATIONS) == ITERATIONS.total(runs.of("cg-fr"));
    }

    private static Rule gainsFromMemory(String id) {
        return new Rule(
                "Gains from memory: holds if the total of iterations never rises with the memory, and ends at most 25%"
                        + " above that of bfgs. Does not hold if it ends no lower than it began. A failure counts as"
                        + " the whole budget.",
                runs -> {
                    List<Long> totals = MEMORIES.stream()
                            .map(memory -> cost(runs.of(id + " " + memory)))
                            .toList();
                    long dense = cost(runs.of("bfgs"));
                    boolean falls = IntStream.range(1, totals.size()).allMatch(i -> totals.get(i) <= totals.get(i - 1));
                    return new Judgement(
                            Verdict.of(
                                    falls && totals.getLast() <= 1.25 * dense, totals.getLast() >= totals.getFirst()),
                            id + " takes "
                                    + totals.stream().map(String::valueOf).collect(Collectors.joining(", "))
                                    + " iterations from memory 1 to 100%, against " + dense + " for bfgs.");
                });
    }

    private static long cost(List<Rerun> runs) {
        return runs.stream()
                .mapToLong(run -> run.solved()
                        ? run.count(Count.ITERATIONS)
                        : run.request().rules().maxIterations())
                .sum();
    }
}
