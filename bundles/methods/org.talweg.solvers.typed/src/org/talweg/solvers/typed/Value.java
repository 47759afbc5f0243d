package org.talweg.solvers.typed;

import java.util.List;
import java.util.Map;
import org.talweg.formula.graph.Node;

/** What a part of a formula stands for. */
sealed interface Value {
    /** The numbers that determine it. */
    List<Node> nodes();

    /** A number, or a condition as 1 or 0. */
    record Scalar(Node node) implements Value {
        @Override
        public List<Node> nodes() {
            return List.of(node);
        }
    }

    /** Σ coefficient · vector, with at least one term, in the order in which they were written. */
    record Combination(Map<StepVector, Node> terms) implements Value {
        @Override
        public List<Node> nodes() {
            return List.copyOf(terms.values());
        }

        List<StepVector> vectors() {
            return List.copyOf(terms.keySet());
        }

        boolean hasOneTerm() {
            return terms.size() == 1;
        }
    }
}
