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
    private final Map<Integer, Course> firstCourses = new HashMap<>();
    private boolean repeats = true;

    /** All that a run did: a hash of each iterate, and its ending. */
    private record Course(List<Integer> iterates, Reason reason, Counts counts, int best) {
        String departureFrom(Course other) {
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

    /** Two of one size, which could share an array unnoticed, and one of another. */
    private SampleProblem exercise(int index) {
        return method.exercise(index == 1 ? "extended-rosenbrock" : "trigonometric", index == 2 ? 4 : 12);
    }

    private Course first(int index) {
        return firstCourses.computeIfAbsent(index, key -> course(index, () -> {}));
    }

    private Course course(int index, Runnable beforeEachCall) {
        List<Integer> iterates = new ArrayList<>();
        Outcome outcome = method.attempt(exercise(index), RULES)
                .observedBy(iterate -> iterates.add(Arrays.hashCode(iterate.x())))
                .beforeEachCall(beforeEachCall)
                .run();
        return new Course(
                iterates,
                outcome.reason(),
                outcome.counts(),
                Arrays.hashCode(outcome.best().x()));
    }

    private void repeatable() {
        Course first = first(0);
        Course second = course(0, () -> {});
        repeats = second.equals(first);
        require(
                repeats,
                () -> "a second run " + exercise(0).occasion() + " gave " + second.departureFrom(first)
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
        List<Course> before = List.of(first(0), first(1), first(2));
        for (int index : new int[] {1, 0, 2}) {
            Course again = course(index, () -> {});
            repeats = again.equals(before.get(index));
            require(
                    repeats,
                    () -> "after a run on another problem, the run "
                            + exercise(index).occasion() + " gave " + again.departureFrom(before.get(index)) + ADVICE);
        }
    }

    private void inParallel() {
        requireRepeats();
        List<Course> alone = List.of(first(0), first(1), first(2));
        // The two of one size go first: arrays of the wrong length would end in an exception that says less.
        for (int count = 2; count <= alone.size(); count++) {
            List<Course> together = together(count);
            for (int index = 0; index < count; index++) {
                if (!together.get(index).equals(alone.get(index))) {
                    throw CheckFailure.unmet(
                            "beside another run, the run " + exercise(index).occasion() + " gave "
                                    + together.get(index).departureFrom(alone.get(index)) + ADVICE);
                }
            }
        }
    }

    private List<Course> together(int count) {
        Phaser step = new Phaser(count);
        List<Callable<Course>> jobs = new ArrayList<>();
        IntStream.range(0, count)
                .forEach(index -> jobs.add(() -> {
                    try {
                        return course(index, () -> keepStep(step));
                    } finally {
                        step.arriveAndDeregister();
                    }
                }));
        return method.watch().together(jobs);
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
