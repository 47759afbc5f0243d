package org.talweg.solvers.typed;

import java.util.List;
import java.util.Optional;
import org.talweg.core.math.Vectors;
import org.talweg.formula.code.ScalarFunction;
import org.talweg.formula.graph.Graph;

/** The code for one {@link Value}. It serves one thread at a time. */
final class CompiledValue {
    private final List<StepVector> vectors;

    /** None for one of the step's own vectors, which is read where it lies. */
    private final Optional<ScalarFunction> code;

    private final double[] outputs;

    private CompiledValue(List<StepVector> vectors, Optional<ScalarFunction> code) {
        this.vectors = vectors;
        this.code = code;
        outputs = new double[Math.max(1, vectors.size())];
        outputs[0] = 1;
    }

    static CompiledValue of(Graph graph, Value value) {
        List<StepVector> vectors = value instanceof Value.Combination sum ? sum.vectors() : List.of();
        boolean plain = vectors.size() == 1 && value.nodes().getFirst().is(1);
        return new CompiledValue(
                vectors, plain ? Optional.empty() : Optional.of(new ScalarFunction(graph, value.nodes())));
    }

    /** The same code, for another thread. */
    CompiledValue copy() {
        return new CompiledValue(vectors, code.map(ScalarFunction::copy));
    }

    boolean needsRoom() {
        return code.isPresent();
    }

    double number(double[] inputs) {
        evaluate(inputs);
        return outputs[0];
    }

    /** The vector, to be read only. It is formed in {@code room} if it {@link #needsRoom}. */
    double[] vector(StepContext context, double[] inputs, double[] room) {
        if (!needsRoom()) {
            return vectors.getFirst().at(context);
        }
        write(context, inputs, room);
        return room;
    }

    void write(StepContext context, double[] inputs, double[] out) {
        evaluate(inputs);
        double[] first = vectors.getFirst().at(context);
        if (vectors.size() == 1) {
            Vectors.scale(outputs[0], first, out);
            return;
        }
        Vectors.combine(outputs[0], first, outputs[1], vectors.get(1).at(context), out);
        for (int k = 2; k < vectors.size(); k++) {
            Vectors.addScaled(outputs[k], vectors.get(k).at(context), out);
        }
    }

    private void evaluate(double[] inputs) {
        if (code.isPresent()) {
            code.get().evaluate(inputs, outputs);
        }
    }
}
