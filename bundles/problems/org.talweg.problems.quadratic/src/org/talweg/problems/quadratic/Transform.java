package org.talweg.problems.quadratic;

import java.util.Arrays;
import org.talweg.problems.shapes.Sum;

/** Lee's changes of variable y = Zx. Each operation works in place, in O(n). */
interface Transform {
    /** v ← Zv. */
    void multiply(double[] v);

    /** v ← Zᵀv. */
    void multiplyTransposed(double[] v);

    /** v ← Z⁻¹v. */
    void solve(double[] v);

    static Transform named(String name) {
        return switch (name) {
            case "step" -> new Step();
            case "diagonal" -> new Diagonal(1);
            default -> new Diagonal(0);
        };
    }

    /** Z_ii = 1 + rise·(i − 1). */
    record Diagonal(int rise) implements Transform {
        @Override
        public void multiply(double[] v) {
            Arrays.setAll(v, i -> v[i] * (1 + rise * i));
        }

        @Override
        public void multiplyTransposed(double[] v) {
            multiply(v);
        }

        @Override
        public void solve(double[] v) {
            Arrays.setAll(v, i -> v[i] / (1 + rise * i));
        }
    }

    /** Z_ij = 1 for j ≤ i and 2 for j > i. With S_i = v_1 + … + v_i, (Zv)_i = 2 S_n − S_i. */
    record Step() implements Transform {
        @Override
        public void multiply(double[] v) {
            Sum rest = new Sum().add(2 * Sum.of(v));
            for (int i = 0; i < v.length; i++) {
                v[i] = rest.add(-v[i]).value();
            }
        }

        @Override
        public void multiplyTransposed(double[] v) {
            Sum running = new Sum().add(Sum.of(v));
            for (int i = 0; i < v.length; i++) {
                double element = v[i];
                v[i] = running.value();
                running.add(element);
            }
        }

        @Override
        public void solve(double[] v) {
            double last = v[v.length - 1];
            for (int i = v.length - 1; i > 0; i--) {
                v[i] = v[i - 1] - v[i];
            }
            v[0] = 2 * last - v[0];
        }
    }
}
