package org.talweg.solvers.typed;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** The numbers that are known without any vector work. They are the first inputs of the compiled code, in order. */
enum StepNumber {
    F(context -> context.step().value(), "f"),
    PREVIOUS_F(context -> context.step().previousValue(), "f_prev", "f_k"),
    ALPHA(context -> context.step().alpha(), "alpha", "α", "alpha_k", "α_k"),
    K(context -> context.step().index(), "k"),
    N(context -> context.step().direction().length, "n"),
    STEPS(context -> context.step().stepsSinceRestart(), "steps"),
    UPDATES(StepContext::updates, "updates");

    static final List<StepNumber> ALL = List.of(values());

    private final ToDoubleFunction<StepContext> source;
    private final String[] spellings;

    StepNumber(ToDoubleFunction<StepContext> source, String... spellings) {
        this.source = source;
        this.spellings = spellings;
    }

    double at(StepContext context) {
        return source.applyAsDouble(context);
    }

    List<String> spellings() {
        return List.of(spellings);
    }
}
