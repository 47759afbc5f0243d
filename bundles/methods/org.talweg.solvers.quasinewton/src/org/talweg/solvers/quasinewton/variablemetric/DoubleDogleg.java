package org.talweg.solvers.quasinewton.variablemetric;

import static org.talweg.core.math.Vectors.dot;

import org.talweg.core.math.Vectors;

/** Dennis and Mei's path from 0 by the Cauchy point C and the shortened Newton step ηN to N = −B⁻¹g. */
final class DoubleDogleg {
    private static final double LEAST_ETA = 0.2;

    private final double[] newton;
    private final double[] downhill;
    private final double[] work;
    private double newtonLength;
    private double cauchyLength;
    private double eta;

    DoubleDogleg(int n) {
        newton = new double[n];
        downhill = new double[n];
        work = new double[n];
    }

    /** Lays the path for the model g·s + ½ s·Bs. It works with −g/‖g‖, since (g·g)² overflows early. */
    void lay(FactoredHessian b, double[] g) {
        double gradientLength = Vectors.norm(g);
        Vectors.scale(-1 / gradientLength, g, downhill);
        b.multiply(downhill, work);
        cauchyLength = gradientLength / dot(downhill, work);
        b.newtonStep(g, newton);
        newtonLength = Vectors.norm(newton);
        eta = LEAST_ETA + (1 - LEAST_ETA) * cauchyLength / dot(downhill, newton);
    }

    /** The last point of the path within the radius. */
    void step(double radius, double[] s) {
        if (eta * newtonLength <= radius) {
            Vectors.scale(Math.min(1, radius / newtonLength), newton, s);
        } else if (cauchyLength < radius && Double.isFinite(eta * newtonLength)) {
            // In units of the radius, ‖C + λe‖ = 1 for the unit vector e from C towards ηN.
            Vectors.combine(eta, newton, -cauchyLength, downhill, work);
            Vectors.scale(1 / Vectors.norm(work), work, work);
            double c = cauchyLength / radius;
            double along = c * dot(downhill, work);
            double room = (1 - c) * (1 + c);
            double lambda = room / (along + Math.sqrt(along * along + room));
            Vectors.combine(cauchyLength, downhill, lambda * radius, work, s);
        } else {
            Vectors.scale(radius, downhill, s);
        }
    }
}
