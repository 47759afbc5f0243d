package org.talweg.solvers.typed;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** The numbers that are known without any vector work. They are the first inputs of the compiled code, in order. */
enum StepNumber {
    F(moment -> moment.step().value(), "f"),
    PREVIOUS_F(moment -> moment.step().previousValue(), "f_prev", "f_k"),
    ALPHA(moment -> moment.step().alpha(), "alpha", "α", "alpha_k", "α_k"),
    K(moment -> moment.step().index(), "k"),
    N(moment -> moment.step().direction().length, "n"),
    STEPS(moment -> moment.step().stepsSinceRestart(), "steps"),
    UPDATES(StepContext::updates, "updates");

    static final List<StepNumber> ALL = List.of(values());

    private final ToDoubleFunction<StepContext> source;
    private final String[] spellings;

    StepNumber(ToDoubleFunction<StepContext> source, String... spellings) {
        this.source = source;
        this.spellings = spellings;
    }

    double at(StepContext moment) {
        return source.applyAsDouble(moment);
    }

    List<String> spellings() {
        return List.of(spellings);
    }
}
