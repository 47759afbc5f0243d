package org.talweg.solvers.typed;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.talweg.core.ContentCache;
import org.talweg.core.Parameters;

/** The formulas of one run, with the values of the user's parameters. */
final class Formulas {
    /** A rule is created for each check and each run, and all points of a sweep have the same code. */
    private static final ContentCache<Source, CompiledMethod> COMPILED = new ContentCache<>();

    private final CompiledMethod program;
    private final double[] inputs;
    private final double[][] room = {{}, {}};

    private record Source(MethodSignature signature, Map<String, String> texts, List<String> ownParameters) {}

    Formulas(MethodSignature signature, Parameters parameters) {
        Map<String, String> texts = new HashMap<>();
        signature.formulas().stream().filter(parameters::has).forEach(name -> texts.put(name, parameters.text(name)));
        List<String> own = new ArrayList<>(parameters.names());
        own.removeAll(signature.parameters());
        program = COMPILED.get(new Source(signature, texts, own), () -> CompiledMethod.compile(signature, texts, own))
                .copy();
        inputs = new double[program.inputCount()];
        for (int k = 0; k < own.size(); k++) {
            inputs[StepNumber.ALL.size() + k] = parameters.real(own.get(k));
        }
    }

    int passes() {
        return program.passes().size();
    }

    double storage(int n) {
        return (double) program.roomNeeded() * n;
    }

    void prepare(int n) {
        for (int k = 0; k < program.roomNeeded(); k++) {
            room[k] = new double[n];
        }
    }

    /** Does the vector work for a step, after which its results can be asked for. */
    void measure(StepContext context) {
        for (StepNumber number : StepNumber.ALL) {
            inputs[number.ordinal()] = number.at(context);
        }
        for (CompiledMethod.Pass pass : program.passes()) {
            List<CompiledValue> arguments = pass.arguments();
            double[] a = arguments.getFirst().vector(context, inputs, room[0]);
            double[] b = arguments.size() == 1 ? a : arguments.getLast().vector(context, inputs, room[1]);
            inputs[pass.input()] = pass.kind().of(a, b);
        }
    }

    boolean isRestartDue() {
        return program.results().getLast().number(inputs) != 0;
    }

    /** The value of the formula at that place in {@link MethodSignature#results}. */
    double number(int position) {
        return program.results().get(position).number(inputs);
    }

    /** Writes the value of the first formula, which is a vector. */
    void write(StepContext context, double[] out) {
        program.results().getFirst().write(context, inputs, out);
    }
}
