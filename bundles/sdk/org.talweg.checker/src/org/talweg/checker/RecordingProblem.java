package org.talweg.checker;

import java.util.Optional;
import java.util.function.Consumer;
import org.talweg.core.math.Vectors;
import org.talweg.core.problem.Gradient;
import org.talweg.core.problem.Problem;
import org.talweg.core.problem.Residuals;
import org.talweg.core.run.Count;
import org.talweg.core.run.Counts;

/** Stands between the referee and a problem for one run, and keeps its own account of the calls. */
final class RecordingProblem implements Problem, Gradient, Residuals {
    static final String UNCOUNTED = "it called the problem behind the referee's back. Evaluate only through a Point";

    private final SampleProblem exercise;
    private final Problem problem;
    private final Runnable beforeCall;
    private Consumer<double[]> gradientObserver = gradient -> {};
    private boolean cleared;
    private long valueCalls;
    private long gradientCalls;
    private double lowest = Double.POSITIVE_INFINITY;

    RecordingProblem(SampleProblem exercise, Runnable beforeCall) {
        this.exercise = exercise;
        this.problem = exercise.problem();
        this.beforeCall = beforeCall;
    }

    /** Allows one call. The referee asks whether the run is cancelled before each of its own. */
    void clear() {
        cleared = true;
    }

    /** Shows the observer each gradient array once it has been filled. */
    void showGradientsTo(Consumer<double[]> observer) {
        gradientObserver = observer;
    }

    long calls() {
        return valueCalls + gradientCalls;
    }

    double lowest() {
        return lowest;
    }

    boolean agreesWith(Counts counts) {
        return valueCalls <= counts.get(Count.FUNCTION_EVALUATIONS)
                && gradientCalls <= counts.get(Count.GRADIENT_EVALUATIONS);
    }

    @Override
    public int dimension() {
        return problem.dimension();
    }

    @Override
    public double[] start() {
        return exercise.start().clone();
    }

    @Override
    public double value(double[] x) {
        admit(x);
        valueCalls++;
        return noted(problem.value(x));
    }

    @Override
    public double valueAndGradient(double[] x, double[] gradient) {
        admit(x);
        gradientCalls++;
        double value = problem.ability(Gradient.class).orElseThrow().valueAndGradient(x, gradient);
        gradientObserver.accept(gradient);
        return noted(value);
    }

    @Override
    public int residualCount() {
        return problem.ability(Residuals.class).orElseThrow().residualCount();
    }

    @Override
    public void residuals(double[] x, double[] residuals) {
        admit(x);
        valueCalls++;
        problem.ability(Residuals.class).orElseThrow().residuals(x, residuals);
        noted(Vectors.dot(residuals, residuals));
    }

    @Override
    public <T> Optional<T> ability(Class<T> type) {
        return problem.ability(type).map(own -> type.isInstance(this) ? type.cast(this) : own);
    }

    private void admit(double[] x) {
        if (!cleared) {
            throw CheckFailure.breach(exercise.occasion(), UNCOUNTED);
        }
        if (!Vectors.isFinite(x)) {
            throw CheckFailure.breach(
                    exercise.occasion(), "it had f evaluated at a point that is not finite, by writing into Point.x()");
        }
        cleared = false;
        beforeCall.run();
    }

    private double noted(double value) {
        if (value < lowest) {
            lowest = value;
        }
        return value;
    }
}
