package org.talweg.formula;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.talweg.core.internal.Lazy;
import org.talweg.formula.code.Kernel;
import org.talweg.formula.code.Routine;
import org.talweg.formula.graph.Derivatives;
import org.talweg.formula.graph.Graph;
import org.talweg.formula.graph.Node;
import org.talweg.formula.syntax.Op;

/**
 * The compiled code of one loop, with a sweep for each role in {@link Memory}. Values and tangents flow from its inputs
 * to its results; adjoints and curvatures flow back and are added up. Each sweep is compiled at its first use.
 */
final class Stage {
    final Loop loop;

    private final Graph graph;
    private final Memory memory;
    private final List<Node> inputs;
    private final Lazy<List<Node>> adjoints = new Lazy<>(this::findAdjoints);
    private final Lazy<Kernel> value = new Lazy<>(this::compileValue);
    private final Lazy<Kernel> tangent = new Lazy<>(this::compileTangent);
    private final Lazy<Kernel> adjoint = new Lazy<>(this::compileAdjoint);
    private final Lazy<Kernel> curvature = new Lazy<>(this::compileCurvature);

    Stage(Graph graph, Memory memory, Loop loop) {
        this.graph = graph;
        this.memory = memory;
        this.loop = loop;
        inputs =
                graph.closure(List.of(loop.body)).stream().filter(Loop::isInput).toList();
    }

    /** The results of inner loops that it reads, but not for its derivatives: those that it merely adds up. */
    Set<Node> summands() {
        Set<Node> summands = new HashSet<>(inputs);
        graph.closure(adjoints.get()).forEach(summands::remove);
        return summands;
    }

    /** The derivative of a node of this loop along the direction. */
    Node tangentOf(Node node) {
        List<Node> read =
                graph.closure(List.of(node)).stream().filter(Loop::isInput).toList();
        return along(read, gradient(node, read));
    }

    void values() {
        if (loop.product) {
            factors(Memory.VALUE);
            loop.run(memory, value.get());
            products().values();
        } else {
            sum(value.get(), Memory.VALUE);
        }
    }

    void tangents() {
        if (loop.product) {
            factors(Memory.TANGENT);
            loop.run(memory, tangent.get());
            products().tangents();
        } else {
            sum(tangent.get(), Memory.TANGENT);
        }
    }

    /** A sum also computes its values in this sweep. */
    void adjoints() {
        if (loop.product) {
            products().adjoints();
            loop.run(memory, adjoint.get());
        } else {
            sum(adjoint.get(), Memory.VALUE);
        }
    }

    void curvatures() {
        if (loop.product) {
            products().curvatures();
        }
        loop.run(memory, curvature.get());
    }

    double[] results(int role) {
        return memory.sized(Memory.results(loop.id) + role, loop.runs());
    }

    double[] factors(int role) {
        return memory.sized(Memory.factors(loop.id) + role, loop.terms());
    }

    private Products products() {
        return new Products(this);
    }

    private void sum(Kernel kernel, int role) {
        double[] results = results(role);
        loop.forEachRun(memory, (run, from, to) -> results[run] = kernel.run(memory.arrays, from, to));
    }

    private Kernel compileValue() {
        return forward(loop.body, Memory.VALUE);
    }

    private Kernel compileTangent() {
        return forward(tangentOf(loop.body), Memory.TANGENT);
    }

    private Kernel forward(Node term, int role) {
        Routine routine = new Routine(graph, loop.counter);
        return (loop.product ? routine.store(Memory.factors(loop.id) + role, loop.position, term) : routine.sum(term))
                .compile();
    }

    private List<Node> findAdjoints() {
        return gradient(graph.multiply(seed(Memory.ADJOINT), loop.body), inputs);
    }

    private Kernel compileAdjoint() {
        return backward(adjoints.get(), Memory.ADJOINT).sum(loop.body).compile();
    }

    /** With the adjoint a of the term t, the tangent of a∇t is the gradient of ȧt + a∇t·u̇. */
    private Kernel compileCurvature() {
        Node change = graph.apply(Op.ABSORB, seed(Memory.CURVATURE), loop.body);
        Node potential = graph.add(change, along(inputs, adjoints.get()));
        return backward(gradient(potential, inputs), Memory.CURVATURE).compile();
    }

    private Routine backward(List<Node> contributions, int role) {
        Routine routine = new Routine(graph, loop.counter);
        for (int k = 0; k < inputs.size(); k++) {
            routine.add(inputs.get(k).array() + role, inputs.get(k).operand(0), contributions.get(k));
        }
        return routine;
    }

    /** The adjoint or the curvature of the present term. */
    private Node seed(int role) {
        if (loop.home.isEmpty()) {
            return graph.constant(role == Memory.ADJOINT ? 1 : 0);
        }
        return loop.product
                ? graph.load(Memory.factors(loop.id) + role, loop.position)
                : graph.load(loop.result.array() + role, loop.result.operand(0));
    }

    /** Σ slope·tangent, to which an input that does not move adds nothing, whatever its slope. */
    private Node along(List<Node> read, List<Node> slopes) {
        Node sum = graph.constant(0);
        for (int k = 0; k < read.size(); k++) {
            Node moved =
                    graph.load(read.get(k).array() + Memory.TANGENT, read.get(k).operand(0));
            sum = graph.add(sum, graph.apply(Op.ABSORB, slopes.get(k), moved));
        }
        return sum;
    }

    private List<Node> gradient(Node f, List<Node> read) {
        return loop.inBranch ? Derivatives.lenientGradient(graph, f, read) : Derivatives.gradient(graph, f, read);
    }
}
