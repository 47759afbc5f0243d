package org.talweg.checker;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.talweg.core.descent.DirectionRule;
import org.talweg.core.run.Iterate;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Referee;
import org.talweg.core.run.Run;
import org.talweg.core.run.Solver;
import org.talweg.core.run.StoppingRules;

/**
 * One run of the method under test. It reports the faults that can occur in any run, so that each check need only test
 * its own statement.
 */
final class WatchedRun {
    /** Between f and r·r. */
    private static final double ROUNDING = 1e-12;

    private final MethodUnderTest method;
    private final SampleProblem sample;
    private final StoppingRules rules;
    private final RecordingProblem recording;
    private Consumer<Iterate> observer = iterate -> {};
    private BooleanSupplier cancelled = () -> false;
    private UnaryOperator<DirectionRule> wrapper = rule -> rule;
    private Runnable beforeCall = () -> {};
    private boolean returned;
    private Optional<Throwable> thrown = Optional.empty();

    WatchedRun(MethodUnderTest method, SampleProblem sample, StoppingRules rules) {
        this.method = method;
        this.sample = sample;
        this.rules = rules;
        recording = new RecordingProblem(sample, this::call);
    }

    WatchedRun observedBy(Consumer<Iterate> newObserver) {
        observer = newObserver;
        return this;
    }

    WatchedRun cancelledWhen(BooleanSupplier condition) {
        cancelled = condition;
        return this;
    }

    WatchedRun wrappingRule(UnaryOperator<DirectionRule> newWrapper) {
        wrapper = newWrapper;
        return this;
    }

    WatchedRun beforeEachCall(Runnable action) {
        beforeCall = action;
        return this;
    }

    RecordingProblem recording() {
        return recording;
    }

    Outcome run() {
        ActivityMonitor monitor = method.monitor();
        monitor.recordProgress();
        Outcome outcome = new Referee(rules)
                .observedBy(observer)
                .cancelledWhen(() -> {
                    recording.allowCall();
                    return monitor.isAbandoned() || cancelled.getAsBoolean();
                })
                .run(new Watched(method.create(recording.dimension(), wrapper)), recording);
        requireProperEnding(outcome);
        if (!recording.agreesWith(outcome.counts())) {
            throw CheckFailure.fault(sample.context(), RecordingProblem.UNCOUNTED);
        }
        requireTrue(outcome.best().x(), outcome.best().value());
        requireTrue(outcome.lastIterate().x(), outcome.lastIterate().value());
        return outcome;
    }

    /** The referee's record of a point goes wrong only if its coordinates are changed in place. */
    void requireTrue(double[] x, double recorded) {
        if (Double.isFinite(recorded)
                && !(Math.abs(sample.problem().value(x) - recorded) <= ROUNDING * Math.abs(recorded))) {
            throw CheckFailure.fault(
                    sample.context(),
                    "it changed the array of Point.x(), so the referee's f belongs to another point. Move a point"
                            + " with moveTo or setCoordinate");
        }
    }

    private void call() {
        method.monitor().recordProgress();
        beforeCall.run();
    }

    private void requireProperEnding(Outcome outcome) {
        if (thrown.isPresent()) {
            throw CheckFailure.threw(sample.context(), thrown.get());
        }
        switch (outcome.reason()) {
            case ERROR ->
                throw CheckFailure.fault(
                        sample.context(), "it failed: " + outcome.message().split("; f = ")[0]);
            case REFUSED -> throw CheckFailure.inapplicable("it refuses " + sample.name() + ": " + outcome.message());
            case SOLVER_STOPPED -> {
                // The one ending that may come of returning.
            }
            default -> {
                if (returned) {
                    throw CheckFailure.fault(
                            sample.context(),
                            "it caught the Error by which the referee ends a run. Let it pass: do not catch"
                                    + " Throwable or Error");
                }
            }
        }
    }

    private final class Watched implements Solver {
        private final Solver solver;

        Watched(Solver solver) {
            this.solver = solver;
        }

        @Override
        public void minimise(Run run) {
            method.monitor().enter(run);
            try {
                solver.minimise(run);
                returned = true;
            } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError e) {
                thrown = Optional.of(e);
                throw e;
            } finally {
                method.monitor().leave();
            }
        }

        @Override
        public boolean usesGradient() {
            return solver.usesGradient();
        }

        @Override
        public double storage(int n, int m) {
            return solver.storage(n, m);
        }
    }
}
