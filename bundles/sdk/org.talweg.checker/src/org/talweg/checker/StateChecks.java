package org.talweg.checker;

import static org.talweg.checker.CheckFailure.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import org.talweg.core.run.Counts;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Reason;
import org.talweg.core.run.StoppingRules;

/** Whether a method's run depends on anything but its problem: on chance, on earlier runs, or on runs beside it. */
final class StateChecks {
    private static final StoppingRules RULES =
            MethodUnderTest.SHORT.withMaxIterations(200).withMaxEvaluations(2000);
    private static final String ADVICE =
            ". Keep state in instance fields, not static ones: each run has its own instance";
    /** Runs keep in step for this many calls, and then race. */
    private static final int CALLS_IN_STEP = 100;

    private final MethodUnderTest method;
    private final Map<Integer, History> firstHistories = new HashMap<>();
    private boolean repeats = true;

    /** All that a run did: a hash of each iterate, and its ending. */
    private record History(List<Integer> iterates, Reason reason, Counts counts, int best) {
        String differenceFrom(History other) {
            int k = 0;
            while (k < Math.min(iterates.size(), other.iterates.size())
                    && iterates.get(k).equals(other.iterates.get(k))) {
                k++;
            }
            return k < Math.max(iterates.size(), other.iterates.size())
                    ? "other iterates from iteration " + k + " on"
                    : "the same iterates but other counts";
        }
    }

    StateChecks(MethodUnderTest method) {
        this.method = method;
    }

    List<Check> all() {
        return List.of(
                Check.requirement("runs", "It runs to an end without throwing", () -> first(0)),
                Check.requirement("repeatable", "The same run gives the same numbers", this::repeatable),
                Check.requirement("state-in-sequence", "A run leaves nothing behind for the next", this::inSequence),
                Check.requirement(
                        "state-in-parallel", "Runs at the same time do not disturb each other", this::inParallel));
    }

    /** The problems 0 and 1 have the same size, so that runs could share an array unnoticed. Problem 2 is smaller. */
    private SampleProblem sample(int index) {
        return method.sample(index == 1 ? "extended-rosenbrock" : "trigonometric", index == 2 ? 4 : 12);
    }

    private History first(int index) {
        return firstHistories.computeIfAbsent(index, key -> history(index, () -> {}));
    }

    private History history(int index, Runnable beforeEachCall) {
        List<Integer> iterates = new ArrayList<>();
        Outcome outcome = method.newRun(sample(index), RULES)
                .observedBy(iterate -> iterates.add(Arrays.hashCode(iterate.x())))
                .beforeEachCall(beforeEachCall)
                .run();
        return new History(
                iterates,
                outcome.reason(),
                outcome.counts(),
                Arrays.hashCode(outcome.best().x()));
    }

    private void repeatable() {
        History first = first(0);
        History second = history(0, () -> {});
        repeats = second.equals(first);
        require(
                repeats,
                () -> "a second run " + sample(0).context() + " gave " + second.differenceFrom(first)
                        + ". It uses the clock or random numbers without a fixed seed, or a static field carries"
                        + " something from one run to the next");
    }

    private void requireRepeats() {
        if (!repeats) {
            throw CheckFailure.inapplicable("its runs differ even without that");
        }
    }

    private void inSequence() {
        requireRepeats();
        List<History> before = List.of(first(0), first(1), first(2));
        for (int index : new int[] {1, 0, 2}) {
            History again = history(index, () -> {});
            repeats = again.equals(before.get(index));
            require(
                    repeats,
                    () -> "after a run on another problem, the run "
                            + sample(index).context() + " gave " + again.differenceFrom(before.get(index)) + ADVICE);
        }
    }

    private void inParallel() {
        requireRepeats();
        List<History> alone = List.of(first(0), first(1), first(2));
        // The two of one size go first: arrays of the wrong length would end in an exception that says less.
        for (int count = 2; count <= alone.size(); count++) {
            List<History> together = together(count);
            for (int index = 0; index < count; index++) {
                if (!together.get(index).equals(alone.get(index))) {
                    throw CheckFailure.unmet(
                            "beside another run, the run " + sample(index).context() + " gave "
                                    + together.get(index).differenceFrom(alone.get(index)) + ADVICE);
                }
            }
        }
    }

    private List<History> together(int count) {
        Phaser step = new Phaser(count);
        List<Callable<History>> jobs = new ArrayList<>();
        IntStream.range(0, count)
                .forEach(index -> jobs.add(() -> {
                    try {
                        return history(index, () -> keepStep(step));
                    } finally {
                        step.arriveAndDeregister();
                    }
                }));
        return method.monitor().together(jobs);
    }

    /** Waits for the other runs, so that shared state shows without luck. Runs that take turns by a lock are let go. */
    private static void keepStep(Phaser step) {
        try {
            if (step.awaitAdvanceInterruptibly(step.arrive(), 2, TimeUnit.SECONDS) >= CALLS_IN_STEP) {
                step.forceTermination();
            }
        } catch (TimeoutException e) {
            step.forceTermination();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            step.forceTermination();
        }
    }
}
