package org.talweg.reproduce;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Two solvers on the same problems. Costs are compared only where both converged, since a failure has no cost.
 *
 * @param measure the cost
 * @param problems on how many problems, sizes and starts both were run
 * @param both how many of them both solved
 * @param solver the side that the claim is about
 * @param rival the other side
 */
public record PairedRuns(CostMeasure measure, int problems, int both, Side solver, Side rival) {
    /**
     * How one of the two did.
     *
     * @param label the solver's label
     * @param solved how many problems it solved
     * @param total its cost on those that both solved
     * @param wins on how many of those it was cheaper
     */
    public record Side(String label, int solved, long total, int wins) {}

    static PairedRuns of(CostMeasure measure, String solver, List<Rerun> runs, String rival, List<Rerun> rivalRuns) {
        Map<List<Object>, Rerun> opposite = new HashMap<>();
        rivalRuns.forEach(run -> opposite.put(pairingKey(run), run));
        List<Rerun> own = runs.stream()
                .filter(run -> opposite.containsKey(pairingKey(run)))
                .toList();
        List<Rerun> other =
                own.stream().map(PairedRuns::pairingKey).map(opposite::get).toList();
        int[] both = IntStream.range(0, own.size())
                .filter(i -> own.get(i).solved() && other.get(i).solved())
                .toArray();
        return new PairedRuns(
                measure,
                own.size(),
                both.length,
                side(measure, solver, own, other, both),
                side(measure, rival, other, own, both));
    }

    private static List<Object> pairingKey(Rerun run) {
        return List.of(run.experiment(), run.request().problem());
    }

    private static Side side(CostMeasure measure, String label, List<Rerun> own, List<Rerun> other, int[] both) {
        long total = 0;
        int wins = 0;
        for (int i : both) {
            long cost = measure.amount().applyAsLong(own.get(i));
            total += cost;
            wins += cost < measure.amount().applyAsLong(other.get(i)) ? 1 : 0;
        }
        return new Side(label, (int) own.stream().filter(Rerun::solved).count(), total, wins);
    }

    /** The solver's total over the rival's; 1 if they are equal, or both 0. */
    public double ratio() {
        return solver.total == rival.total ? 1 : (double) solver.total / rival.total;
    }

    /** Whether the solver solves at least as many problems as its rival. */
    public boolean isAsRobust() {
        return solver.solved >= rival.solved;
    }

    /** The numbers in one sentence. */
    public String summary() {
        String solved = "solves " + solver.solved + " of " + problems + " against " + rival.solved + ".";
        if (both == 0) {
            return solver.label + " against " + rival.label + ": " + solved;
        }
        String share = rival.total == 0 ? "" : " (" + Math.round(100 * ratio()) + "%)";
        String costs = solver.label + " takes " + solver.total + " " + measure.name() + " against " + rival.total
                + " for " + rival.label + share;
        if (problems == 1) {
            return costs + ".";
        }
        return costs + " on the " + both + " that both solve, fewer on " + solver.wins + " and more on " + rival.wins
                + (both == problems ? "." : ", and " + solved);
    }
}
