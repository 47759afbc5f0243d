package org.talweg.checker;

import static org.talweg.checker.CheckFailure.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.Phaser;
import java.util.function.BiFunction;
import java.util.function.IntSupplier;
import java.util.stream.LongStream;
import org.talweg.checker.ProblemInstance.Output;
import org.talweg.core.Numbers;
import org.talweg.core.math.Vectors;

/** What the referee and the solvers take for granted of a problem, but for its derivatives and its minimum. */
final class ProblemChecks {
    /** Between formulas for f that are equal but for rounding. */
    private static final double ROUNDING = 1e-9;

    private static final int MOST_ROUNDS = 200;

    private final ProblemUnderTest subject;
    private final ActivityMonitor monitor;
    private boolean repeats = true;

    ProblemChecks(ProblemUnderTest subject, ActivityMonitor monitor) {
        this.subject = subject;
        this.monitor = monitor;
    }

    List<Check> all() {
        return List.of(
                Check.requirement(
                        "sizes",
                        "It has the sizes that it declares",
                        () -> subject.atEachSize().forEach(ProblemInstance::start)),
                Check.requirement("start", "Its start is a new array each time, and f is finite there", this::start),
                Check.requirement(
                        "read-only",
                        "It changes no vector that it is given",
                        () -> subject.atEachSize().forEach(ProblemChecks::everything)),
                Check.requirement("repeatable", "The same point gives the same numbers", this::repeatable),
                Check.requirement("outputs", "It writes every element of its results", this::outputs),
                Check.requirement("values", "All its ways to compute f agree", this::values),
                Check.requirement("state-in-sequence", "One instance does not disturb another", this::inSequence),
                Check.requirement("state-in-parallel", "Instances can be used at the same time", this::inParallel),
                Check.requirement(
                        "domain",
                        "Far from the start it returns a number, NaN or ∞, and does not throw",
                        this::domain));
    }

    private void start() {
        ProblemInstance instance = subject.standard();
        double[] start = instance.start();
        double[] given = instance.problem().start();
        require(
                given != instance.problem().start()
                        && given != subject.standard().problem().start(),
                () -> "start() returns the same array each time, so whoever changes it"
                        + " moves the start of later runs. Return a copy");
        require(
                Arrays.equals(start, subject.standard().start()),
                () -> "two instances have different starts. Fix the seed of any random numbers");
        require(Vectors.isFinite(start), () -> "the start is not finite");
        double value = instance.at(instance.value(), start)[0];
        require(Double.isFinite(value), () -> "f is " + value + " at the start");
    }

    /** Calls that give a hash of each output at each point. */
    private static List<IntSupplier> calls(ProblemInstance instance) {
        List<IntSupplier> calls = new ArrayList<>();
        for (double[] x : instance.points().values()) {
            instance.outputs().forEach(output -> calls.add(() -> Arrays.hashCode(instance.at(output, x))));
        }
        return calls;
    }

    private static List<Integer> everything(ProblemInstance instance) {
        return results(calls(instance));
    }

    private static List<Integer> results(List<IntSupplier> calls) {
        return calls.stream().map(IntSupplier::getAsInt).toList();
    }

    private void repeatable() {
        ProblemInstance instance = subject.standard();
        Map<String, double[]> points = instance.points();
        for (Output output : instance.outputs()) {
            points.forEach((place, x) -> {
                // Once after a value here, and once after one elsewhere.
                instance.at(instance.value(), x);
                double[] first = instance.at(output, x);
                points.values().stream()
                        .filter(other -> other != x)
                        .forEach(other -> instance.at(instance.value(), other));
                repeats = Arrays.equals(first, instance.at(output, x));
                require(
                        repeats,
                        () -> place + " a second call of " + output.method() + " gave other numbers. It uses random"
                                + " numbers, or something that a call at another point left behind");
            });
        }
    }

    private void requireRepeats() {
        if (!repeats) {
            throw CheckFailure.inapplicable("its numbers differ even without that");
        }
    }

    private void outputs() {
        requireRepeats();
        for (ProblemInstance instance : subject.atEachSize()) {
            instance.points()
                    .forEach((place, x) -> instance.outputs().forEach(output -> {
                        int index = Arrays.mismatch(instance.at(output, x), instance.at(output, x, Double.NaN));
                        require(
                                index < 0,
                                () -> place + " " + output.method() + " leaves element " + (index + 1)
                                        + " of its result"
                                        + " unwritten, or adds to it. The array is reused, and does not hold zeros");
                    }));
        }
    }

    private void values() {
        requireRepeats();
        for (ProblemInstance instance : subject.atEachSize()) {
            double scale = Math.abs(instance.at(instance.value(), instance.start())[0]);
            instance.points().forEach((place, x) -> {
                double value = instance.at(instance.value(), x)[0];
                Map<String, Double> others = new TreeMap<>();
                instance.valueWithGradient()
                        .ifPresent(output -> others.put("valueAndGradient returns", instance.at(output, x)[0]));
                instance.residuals()
                        .map(output -> instance.at(output, x))
                        .ifPresent(r -> others.put("r·r, which has no factor ½, is", Vectors.dot(r, r)));
                double tolerance = ROUNDING * (Math.abs(value) + (Double.isFinite(scale) ? ROUNDING * scale : 0));
                others.forEach((source, other) -> require(
                        Math.abs(other - value) <= tolerance,
                        () -> place + " value returns " + Numbers.rounded(value, 12) + ", but " + source + " "
                                + Numbers.rounded(other, 12)));
            });
        }
    }

    private void inSequence() {
        requireRepeats();
        ProblemInstance instance = subject.standard();
        List<Integer> before = everything(instance);
        subject.atEachSize().forEach(ProblemChecks::everything);
        repeats = before.equals(everything(instance));
        require(
                repeats,
                () -> "its numbers changed once other instances had been made and used."
                        + " Keep state in instance fields, not static ones");
    }

    private void inParallel() {
        requireRepeats();
        ProblemInstance alone = subject.standard();
        List<Integer> expected = everything(alone);
        long numbers = alone.outputs().stream().mapToLong(Output::length).sum();
        // Small problems need many rounds before two calls overlap.
        long rounds = Math.clamp(10_000 / numbers, 1, MOST_ROUNDS);
        Phaser ready = new Phaser(2);
        BiFunction<List<IntSupplier>, List<Integer>, Callable<Boolean>> job = (calls, hashes) -> () -> {
            ready.arriveAndAwaitAdvance();
            return LongStream.range(0, rounds).allMatch(round -> hashes.equals(results(calls)));
        };
        // In opposite orders, so that calls which overlap are at different points.
        List<Callable<Boolean>> jobs = List.of(
                job.apply(calls(subject.standard()), expected),
                job.apply(calls(subject.standard()).reversed(), expected.reversed()));
        require(
                !monitor.together(jobs).contains(false),
                () -> "two instances on two threads gave other numbers than one alone."
                        + " Keep work arrays in instance fields, not static ones");
    }

    private void domain() {
        ProblemInstance instance = subject.standard();
        for (double coordinate : new double[] {0, -1, 1e3, -1e3, 1e200}) {
            double[] x = new double[instance.size()];
            Arrays.fill(x, coordinate);
            try {
                instance.outputs().forEach(output -> instance.at(output, x));
            } catch (RuntimeException e) {
                throw CheckFailure.threw("where every x_i is " + Numbers.exact(coordinate) + ",", e);
            }
        }
    }
}
