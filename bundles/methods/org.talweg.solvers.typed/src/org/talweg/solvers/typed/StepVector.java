package org.talweg.solvers.typed;

import java.util.List;
import java.util.function.Function;

/** The vectors of which all others are combined. */
enum StepVector {
    G(moment -> moment.step().gradient(), "g"),
    PREVIOUS_G(moment -> moment.step().previousGradient(), "g_prev", "g_k"),
    D(moment -> moment.step().direction(), "d", "d_k"),
    S(moment -> moment.step().displacement(), "s", "s_k"),
    Y(moment -> moment.step().gradientChange(), "y", "y_k"),
    HY(StepContext::hy, "Hy");

    private final Function<StepContext, double[]> source;
    private final String[] spellings;

    StepVector(Function<StepContext, double[]> source, String... spellings) {
        this.source = source;
        this.spellings = spellings;
    }

    double[] at(StepContext moment) {
        return source.apply(moment);
    }

    List<String> spellings() {
        return List.of(spellings);
    }
}
