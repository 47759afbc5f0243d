package org.talweg.core.run;

import org.talweg.core.problem.Noisy;
import org.talweg.core.problem.Problem;

/** The referee's own look at a {@link Noisy} problem, which costs the run no evaluation. */
final class NoiseFreeEvaluator {
    private final RunState ledger;
    private final Point point;

    NoiseFreeEvaluator(Problem truth, RunState ledger, double[] start) {
        this.ledger = ledger;
        point = new Evaluator(truth, new RunState(StoppingRules.DEFAULT, () -> false), start).newPoint();
    }

    /** The true point at x; with its gradient if asked. It moves at the next call. */
    Point at(double[] x, boolean withGradient) {
        point.moveTo(x);
        try {
            if (withGradient) {
                point.gradient();
            }
            point.value();
        } catch (Ending ending) {
            throw ledger.end(ending.reason(), String.valueOf(ending.getMessage()));
        }
        return point;
    }

    /** The sample with its true f, and no gradient norm; as it was if the problem cannot say. */
    static Sample of(Problem truth, Sample noisy) {
        if (!Double.isFinite(noisy.value())) {
            return noisy;
        }
        try {
            return new Sample(noisy.x(), truth.value(noisy.x()), Double.NaN);
        } catch (RuntimeException fault) {
            return noisy;
        }
    }
}
