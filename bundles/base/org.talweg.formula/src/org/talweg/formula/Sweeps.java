package org.talweg.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.talweg.core.internal.Lazy;
import org.talweg.formula.graph.Graph;
import org.talweg.formula.graph.Node;

/** Runs a formula's stages in the order that its value and each of its derivatives need. */
final class Sweeps {
    final Graph graph = new Graph();
    final Memory memory;

    /** The root first; every stage comes before those that it reads. */
    final List<Stage> stages;

    private final Stage root;

    /** The stages whose values the adjoints depend on, innermost first. The others need no forward sweep. */
    private final Lazy<List<Stage>> prerequisites = new Lazy<>(this::findPrerequisites);

    Sweeps(Formula formula) {
        List<Loop> loops = formula.loops(graph);
        memory = new Memory(loops.size());
        stages = loops.stream().map(loop -> new Stage(graph, memory, loop)).toList();
        root = stages.get(0);
        stages.forEach(stage -> stage.results(Memory.VALUE));
    }

    double value(double[] x) {
        memory.arrays[Memory.VARIABLES] = x;
        stages.reversed().forEach(Stage::values);
        return root.results(Memory.VALUE)[0];
    }

    double valueAndGradient(double[] x, double[] gradient) {
        memory.arrays[Memory.VARIABLES] = x;
        prerequisites.get().forEach(Stage::values);
        clear(Memory.ADJOINT, gradient);
        stages.forEach(Stage::adjoints);
        if (prerequisites.get().size() < stages.size() - 1) {
            root.values();
        }
        return root.results(Memory.VALUE)[0];
    }

    /** ∇²f·v at the point of the last {@link #valueAndGradient}. */
    void hessianTimes(double[] v, double[] product) {
        memory.arrays[Memory.VARIABLES + Memory.TANGENT] = v;
        prerequisites.get().forEach(Stage::tangents);
        clear(Memory.CURVATURE, product);
        stages.forEach(Stage::curvatures);
    }

    private void clear(int role, double[] ofVariables) {
        memory.arrays[Memory.VARIABLES + role] = ofVariables;
        Arrays.fill(ofVariables, 0);
        for (Stage stage : stages) {
            Arrays.fill(stage.results(role), 0);
        }
    }

    private List<Stage> findPrerequisites() {
        Set<Node> summands = root.summands();
        return stages.reversed().stream()
                .filter(stage -> stage != root && (stage.loop.product || !summands.contains(stage.loop.result)))
                .toList();
    }
}
