package org.talweg.problems.sif;

import java.util.Arrays;

/** The values and derivatives of all elements, or of all groups, at one point. */
final class FunctionValues {
    private final Calls calls;
    private final int[] starts;
    private final int[] variables;
    private final int[] variableCounts;
    private final TypeFunction.Compiled[][] code = new TypeFunction.Compiled[3][0];
    private final double[] inputs;
    private final double[] values;

    /** The first derivatives, indexed like {@code variables}. */
    private final double[] slopes;

    private double[] outputs = {};
    private double[] curvatures = {};

    /** Takes one entry of a call's Hessian. */
    interface CurvatureConsumer {
        void accept(int call, int row, int column, double curvature);
    }

    FunctionValues(Calls calls) {
        this.calls = calls;
        starts = calls.inputs().starts();
        variables = calls.inputs().columns();
        variableCounts =
                calls.functions().stream().mapToInt(TypeFunction::variableCount).toArray();
        inputs = new double
                [calls.functions().stream()
                        .mapToInt(TypeFunction::inputCount)
                        .max()
                        .orElse(0)];
        values = new double[calls.size()];
        slopes = new double[variables.length];
    }

    /** Works out the derivatives up to that order. */
    void evaluate(double[] x, int order) {
        TypeFunction.Compiled[] functions = prepared(order);
        double[] parameters = calls.inputs().values();
        int nextCurvature = 0;
        for (int call = 0; call < values.length; call++) {
            int function = calls.functionOf()[call];
            if (function == Calls.UNUSED) {
                continue;
            }
            int from = starts[call];
            int count = variableCounts[function];
            for (int k = from; k < starts[call + 1]; k++) {
                inputs[k - from] = k - from < count ? x[variables[k]] : parameters[k];
            }
            functions[function].code().evaluate(inputs, outputs);
            values[call] = outputs[0];
            for (int k = 0; k < count && order > 0; k++) {
                slopes[from + k] = outputs[1 + k];
            }
            for (int k = 0; k < functions[function].rows().length; k++) {
                curvatures[nextCurvature++] = outputs[1 + count + k];
            }
        }
    }

    private TypeFunction.Compiled[] prepared(int order) {
        if (code[order].length != variableCounts.length) {
            code[order] = calls.functions().stream()
                    .map(function -> function.compiled(order))
                    .toArray(TypeFunction.Compiled[]::new);
            int[] entries = Arrays.stream(code[order])
                    .mapToInt(function -> function.rows().length)
                    .toArray();
            outputs = new double
                    [Math.max(
                            outputs.length,
                            1 + inputs.length + Arrays.stream(entries).max().orElse(0))];
            long total = Arrays.stream(calls.functionOf())
                    .mapToLong(function -> function == Calls.UNUSED ? 0 : entries[function])
                    .sum();
            curvatures = total > curvatures.length ? new double[Math.toIntExact(total)] : curvatures;
        }
        return code[order];
    }

    double[] values() {
        return values;
    }

    /** The gradients, a row for each call. The entries of its parameters are 0. */
    Rows gradients() {
        return new Rows(starts, variables, slopes);
    }

    /** Hands on the entries of the Hessians, of both triangles, by problem variable. */
    void forEachCurvature(CurvatureConsumer take) {
        int next = 0;
        for (int call = 0; call < values.length; call++) {
            if (calls.functionOf()[call] != Calls.UNUSED) {
                TypeFunction.Compiled function = code[2][calls.functionOf()[call]];
                for (int k = 0; k < function.rows().length; k++, next++) {
                    int row = variables[starts[call] + function.rows()[k]];
                    int column = variables[starts[call] + function.columns()[k]];
                    take.accept(call, row, column, curvatures[next]);
                    if (function.rows()[k] != function.columns()[k]) {
                        take.accept(call, column, row, curvatures[next]);
                    }
                }
            }
        }
    }
}
