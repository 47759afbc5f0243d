package org.talweg.problems.literature;

import static org.talweg.problems.shapes.Powers.cube;
import static org.talweg.problems.shapes.Powers.fourth;
import static org.talweg.problems.shapes.Powers.square;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.SmoothProblem;
import org.talweg.problems.shapes.Start;
import org.talweg.problems.shapes.Sum;

/**
 * The Dixon–Maany family. With m = ⌊n/3⌋ and w_i = (i/n)^k, f = 1 + Σ w_i x_i² + β Σ x_i² (x_{i+1} + x_{i+1}²)² +
 * γ Σ_{i≤2m} x_i² x_{i+m}⁴ + γ Σ_{i≤m} w_i x_i x_{i+2m}.
 */
public abstract class DixonMaany extends SmoothProblem {
    private final int power;
    private final double beta;
    private final double gamma;

    DixonMaany(Parameters parameters, int power, double beta, double gamma) {
        super(parameters, Start.repeating(2), n -> 1);
        this.power = power;
        this.beta = beta;
        this.gamma = gamma;
    }

    @Override
    public double valueAndGradient(double[] x, double[] gradient) {
        int m = n / 3;
        Sum f = new Sum().add(1);
        for (int i = 0; i < n; i++) {
            f.add(weight(i) * x[i] * x[i]);
            gradient[i] = 2 * weight(i) * x[i];
        }
        for (int i = 0; i < n - 1; i++) {
            double q = x[i + 1] + square(x[i + 1]);
            f.add(beta * square(x[i] * q));
            gradient[i] += 2 * beta * x[i] * q * q;
            gradient[i + 1] += 2 * beta * x[i] * x[i] * q * (1 + 2 * x[i + 1]);
        }
        for (int i = 0; i < 2 * m; i++) {
            f.add(gamma * x[i] * x[i] * fourth(x[i + m]));
            gradient[i] += 2 * gamma * x[i] * fourth(x[i + m]);
            gradient[i + m] += 4 * gamma * x[i] * x[i] * cube(x[i + m]);
        }
        for (int i = 0; i < m; i++) {
            f.add(gamma * weight(i) * x[i] * x[i + 2 * m]);
            gradient[i] += gamma * weight(i) * x[i + 2 * m];
            gradient[i + 2 * m] += gamma * weight(i) * x[i];
        }
        return f.value();
    }

    private double weight(int index) {
        double weight = 1;
        for (int k = 0; k < power; k++) {
            weight *= (index + 1.0) / n;
        }
        return weight;
    }

    /** {@code dixmaana}. */
    public static final class A extends DixonMaany {
        /** Creates the problem from its size. */
        public A(Parameters parameters) {
            super(parameters, 0, 0, 0.125);
        }
    }

    /** {@code dixmaanb}. */
    public static final class B extends DixonMaany {
        /** Creates the problem from its size. */
        public B(Parameters parameters) {
            super(parameters, 0, 0.0625, 0.0625);
        }
    }

    /** {@code dixmaanc}. */
    public static final class C extends DixonMaany {
        /** Creates the problem from its size. */
        public C(Parameters parameters) {
            super(parameters, 0, 0.125, 0.125);
        }
    }

    /** {@code dixmaand}. */
    public static final class D extends DixonMaany {
        /** Creates the problem from its size. */
        public D(Parameters parameters) {
            super(parameters, 0, 0.26, 0.26);
        }
    }

    /** {@code dixmaane}. */
    public static final class E extends DixonMaany {
        /** Creates the problem from its size. */
        public E(Parameters parameters) {
            super(parameters, 1, 0, 0.125);
        }
    }

    /** {@code dixmaanf}. */
    public static final class F extends DixonMaany {
        /** Creates the problem from its size. */
        public F(Parameters parameters) {
            super(parameters, 1, 0.0625, 0.0625);
        }
    }

    /** {@code dixmaang}. */
    public static final class G extends DixonMaany {
        /** Creates the problem from its size. */
        public G(Parameters parameters) {
            super(parameters, 1, 0.125, 0.125);
        }
    }

    /** {@code dixmaanh}. */
    public static final class H extends DixonMaany {
        /** Creates the problem from its size. */
        public H(Parameters parameters) {
            super(parameters, 1, 0.26, 0.26);
        }
    }

    /** {@code dixmaani}. */
    public static final class I extends DixonMaany {
        /** Creates the problem from its size. */
        public I(Parameters parameters) {
            super(parameters, 2, 0, 0.125);
        }
    }

    /** {@code dixmaanj}. */
    public static final class J extends DixonMaany {
        /** Creates the problem from its size. */
        public J(Parameters parameters) {
            super(parameters, 2, 0.0625, 0.0625);
        }
    }

    /** {@code dixmaank}. */
    public static final class K extends DixonMaany {
        /** Creates the problem from its size. */
        public K(Parameters parameters) {
            super(parameters, 2, 0.125, 0.125);
        }
    }

    /** {@code dixmaanl}. */
    public static final class L extends DixonMaany {
        /** Creates the problem from its size. */
        public L(Parameters parameters) {
            super(parameters, 2, 0.26, 0.26);
        }
    }
}
