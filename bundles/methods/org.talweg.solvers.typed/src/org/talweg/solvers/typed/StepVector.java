package org.talweg.solvers.typed;

import java.util.List;
import java.util.function.Function;

/** The vectors of which all others are combined. */
enum StepVector {
    G(context -> context.step().gradient(), "g"),
    PREVIOUS_G(context -> context.step().previousGradient(), "g_prev", "g_k"),
    D(context -> context.step().direction(), "d", "d_k"),
    S(context -> context.step().displacement(), "s", "s_k"),
    Y(context -> context.step().gradientChange(), "y", "y_k"),
    HY(StepContext::hy, "Hy");

    private final Function<StepContext, double[]> source;
    private final String[] spellings;

    StepVector(Function<StepContext, double[]> source, String... spellings) {
        this.source = source;
        this.spellings = spellings;
    }

    double[] at(StepContext context) {
        return source.apply(context);
    }

    List<String> spellings() {
        return List.of(spellings);
    }
}
