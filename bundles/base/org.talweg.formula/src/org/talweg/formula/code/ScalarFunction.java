package org.talweg.formula.code;

import java.util.List;
import org.talweg.formula.graph.Graph;
import org.talweg.formula.graph.Node;

/** Nodes compiled as functions of their graph's {@link Graph#input inputs}. It serves one thread at a time. */
public final class ScalarFunction {
    private static final int INPUTS = 0;
    private static final int OUTPUTS = 1;

    private final Kernel kernel;
    private final double[][] arrays = new double[2][];

    /** Compiles the outputs, and only what they need. */
    public ScalarFunction(Graph graph, List<Node> outputs) {
        Routine routine = new Routine(graph);
        for (int k = 0; k < outputs.size(); k++) {
            routine.store(OUTPUTS, graph.constant(k), outputs.get(k));
        }
        kernel = routine.compile();
    }

    private ScalarFunction(Kernel kernel) {
        this.kernel = kernel;
    }

    /** Writes the outputs, in their order, from the start of the array. */
    public void evaluate(double[] inputs, double[] outputs) {
        // Storing a reference costs more than a small function does.
        if (arrays[INPUTS] != inputs || arrays[OUTPUTS] != outputs) {
            arrays[INPUTS] = inputs;
            arrays[OUTPUTS] = outputs;
        }
        kernel.run(arrays, 0, 1);
    }

    /** The same code, for another thread. */
    public ScalarFunction copy() {
        return new ScalarFunction(kernel.copy());
    }
}
