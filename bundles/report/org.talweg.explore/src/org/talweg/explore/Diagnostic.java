package org.talweg.explore;

import java.util.function.ToDoubleFunction;

/** What a history's figure plots for each iterate. */
public enum Diagnostic {
    /** The height above the minimum. */
    VALUE("f − f*", point -> point.trace().value()),
    /** The largest |g_i|. */
    GRADIENT_NORM("Gradient norm", point -> point.trace().gradientNorm()),
    /** The distance from the iterate before. */
    STEP_LENGTH("Step length", ReplayedIterate::distance),
    /** The line search's α. */
    ALPHA("Step α", ReplayedIterate::alpha),
    /** The angle between the step and steepest descent. */
    ANGLE("Angle to −g", ReplayedIterate::angle);

    private final String label;
    private final ToDoubleFunction<ReplayedIterate> value;

    Diagnostic(String label, ToDoubleFunction<ReplayedIterate> value) {
        this.label = label;
        this.value = value;
    }

    /** The name for an axis or a menu. */
    public String label() {
        return label;
    }

    double at(ReplayedIterate point) {
        return value.applyAsDouble(point);
    }
}
