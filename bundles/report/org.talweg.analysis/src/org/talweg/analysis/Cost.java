package org.talweg.analysis;

import java.util.function.ToDoubleFunction;
import org.talweg.results.TracePoint;

/** A measure of what a run took. */
public enum Cost {
    /** Points evaluated. */
    EVALUATIONS("Evaluations", TracePoint::evaluations),
    /** Accepted steps. */
    ITERATIONS("Iterations", TracePoint::iteration),
    /** Wall time. */
    SECONDS("Seconds", TracePoint::seconds);

    private final String label;
    private final ToDoubleFunction<TracePoint> soFar;

    Cost(String label, ToDoubleFunction<TracePoint> soFar) {
        this.label = label;
        this.soFar = soFar;
    }

    /** The name for an axis or a menu. */
    public String label() {
        return label;
    }

    /** The cost up to an iterate. */
    public double upTo(TracePoint point) {
        return soFar.applyAsDouble(point);
    }
}
