package org.talweg.checker;

import java.util.function.Consumer;
import org.talweg.core.math.Vectors;
import org.talweg.core.problem.Gradient;
import org.talweg.core.problem.Hessian;
import org.talweg.core.problem.HessianProduct;
import org.talweg.core.problem.Inexact;
import org.talweg.core.problem.Jacobian;
import org.talweg.core.problem.Noisy;
import org.talweg.core.problem.ProblemWrapper;
import org.talweg.core.problem.Residuals;
import org.talweg.core.run.Count;
import org.talweg.core.run.Counts;

/** Wraps a problem for one run, and counts the calls independently of the referee. */
final class RecordingProblem extends ProblemWrapper
        implements Gradient, Inexact, Residuals, Jacobian, Hessian, HessianProduct {
    static final String UNCOUNTED = "it called the problem behind the referee's back. Evaluate only through a Point";

    private final SampleProblem sample;

    private final Runnable beforeCall;
    private Consumer<double[]> gradientObserver = gradient -> {};
    private boolean callAllowed;
    private long valueCalls;
    private long gradientCalls;
    private long matrixCalls;
    private double lowest = Double.POSITIVE_INFINITY;

    RecordingProblem(SampleProblem sample, Runnable beforeCall) {
        super(sample.problem());
        this.sample = sample;
        this.beforeCall = beforeCall;
    }

    /**
     * Allows one call. The referee asks whether the run is cancelled before each of its own calls, which triggers this;
     * any other call comes from the solver directly.
     */
    void allowCall() {
        callAllowed = true;
    }

    /** Shows the observer each gradient array once it has been filled. */
    void showGradientsTo(Consumer<double[]> observer) {
        gradientObserver = observer;
    }

    /** The calls for values, residuals and gradients. */
    long calls() {
        return valueCalls + gradientCalls;
    }

    double lowest() {
        return lowest;
    }

    boolean agreesWith(Counts counts) {
        return valueCalls <= counts.get(Count.FUNCTION_EVALUATIONS)
                && gradientCalls <= counts.get(Count.GRADIENT_EVALUATIONS)
                && matrixCalls
                        <= counts.get(Count.JACOBIAN_EVALUATIONS)
                                + counts.get(Count.HESSIAN_EVALUATIONS)
                                + counts.get(Count.HESSIAN_PRODUCTS);
    }

    /** The referee evaluates the function without its noise outside the counts. */
    @Override
    protected boolean forwards(Class<?> ability) {
        return ability == Noisy.class || super.forwards(ability);
    }

    @Override
    public double[] start() {
        return sample.start().clone();
    }

    @Override
    public double value(double[] x) {
        beginCall(x);
        valueCalls++;
        return recorded(super.value(x));
    }

    @Override
    public double valueAndGradient(double[] x, double[] gradient) {
        beginCall(x);
        gradientCalls++;
        double value = wrapped(Gradient.class).valueAndGradient(x, gradient);
        gradientObserver.accept(gradient);
        return recorded(value);
    }

    @Override
    public int residualCount() {
        return wrapped(Residuals.class).residualCount();
    }

    @Override
    public void residuals(double[] x, double[] residuals) {
        beginCall(x);
        valueCalls++;
        wrapped(Residuals.class).residuals(x, residuals);
        recorded(Vectors.dot(residuals, residuals));
    }

    @Override
    public double valueAndGradient(double[] x, double tolerance, double[] gradient) {
        beginCall(x);
        gradientCalls++;
        double value = wrapped(Inexact.class).valueAndGradient(x, tolerance, gradient);
        gradientObserver.accept(gradient);
        return recorded(value);
    }

    @Override
    public void jacobian(double[] x, double[] jacobian) {
        beginCall(x);
        matrixCalls++;
        wrapped(Jacobian.class).jacobian(x, jacobian);
    }

    @Override
    public void hessian(double[] x, double[] hessian) {
        beginCall(x);
        matrixCalls++;
        wrapped(Hessian.class).hessian(x, hessian);
    }

    @Override
    public void hessianTimes(double[] x, double[] v, double[] product) {
        beginCall(x);
        matrixCalls++;
        wrapped(HessianProduct.class).hessianTimes(x, v, product);
    }

    private void beginCall(double[] x) {
        if (!callAllowed) {
            throw CheckFailure.fault(sample.context(), UNCOUNTED);
        }
        if (!Vectors.isFinite(x)) {
            throw CheckFailure.fault(
                    sample.context(), "it had f evaluated at a point that is not finite, by writing into Point.x()");
        }
        callAllowed = false;
        beforeCall.run();
    }

    private double recorded(double value) {
        if (value < lowest) {
            lowest = value;
        }
        return value;
    }
}
