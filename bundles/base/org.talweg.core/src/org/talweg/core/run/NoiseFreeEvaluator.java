package org.talweg.core.run;

import org.talweg.core.problem.Noisy;
import org.talweg.core.problem.Problem;

/** Evaluates a {@link Noisy} problem without its noise, for the referee's tests. These calls are not counted. */
final class NoiseFreeEvaluator {
    private final RunState state;
    private final Point point;

    NoiseFreeEvaluator(Problem noiseFree, RunState state, double[] start) {
        this.state = state;
        point = new Evaluator(noiseFree, new RunState(StoppingRules.DEFAULT, () -> false), start).newPoint();
    }

    /** The noise-free point at x, with its gradient if asked. The next call reuses the object. */
    Point at(double[] x, boolean withGradient) {
        point.moveTo(x);
        try {
            if (withGradient) {
                point.gradient();
            }
            point.value();
        } catch (Ending ending) {
            throw state.end(ending.reason(), String.valueOf(ending.getMessage()));
        }
        return point;
    }

    /** The sample with its noise-free f and no gradient norm; unchanged if that f cannot be had. */
    static Sample of(Problem noiseFree, Sample noisy) {
        if (!Double.isFinite(noisy.value())) {
            return noisy;
        }
        try {
            return new Sample(noisy.x(), noiseFree.value(noisy.x()), Double.NaN);
        } catch (RuntimeException fault) {
            return noisy;
        }
    }
}
