package org.talweg.problems.sif;

import java.util.Arrays;
import java.util.Optional;
import org.talweg.core.math.Vectors;
import org.talweg.core.problem.Jacobian;
import org.talweg.core.problem.Residuals;

/** The residuals of a problem whose every group is c_i t_i^2p with c_i ≥ 0: r_i = √c_i t_i^p. */
final class GroupResiduals implements Residuals, Jacobian {
    private final int n;
    private final Arguments arguments;
    private final double[] roots;
    private final int[] powers;

    private GroupResiduals(Structure structure, double[] roots, int[] powers) {
        n = structure.start().length;
        arguments = new Arguments(structure);
        this.roots = roots;
        this.powers = powers;
    }

    /** Empty if the problem is not of that form, whatever its classification says. */
    static Optional<GroupResiduals> of(Structure structure) {
        Calls groups = structure.groups();
        if (structure.quadratic().values().length > 0
                || groups.functions().stream()
                        .anyMatch(function -> function.degree() <= 0 || function.degree() % 2 != 0)) {
            return Optional.empty();
        }
        double[] roots = new double[groups.size()];
        Arrays.fill(roots, 1);
        FunctionValues atOne = new FunctionValues(groups);
        atOne.evaluate(roots, 0);
        Arrays.setAll(roots, i -> Math.sqrt(atOne.values()[i] / structure.scales()[i]));
        int[] powers = Arrays.stream(groups.functionOf())
                .map(function -> groups.functions().get(function).degree() / 2)
                .toArray();
        return Vectors.isFinite(roots) ? Optional.of(new GroupResiduals(structure, roots, powers)) : Optional.empty();
    }

    @Override
    public int residualCount() {
        return roots.length;
    }

    @Override
    public void residuals(double[] x, double[] residuals) {
        double[] t = arguments.at(x, 0);
        for (int i = 0; i < roots.length; i++) {
            residuals[i] = roots[i] * power(t[i], powers[i]);
        }
    }

    @Override
    public void jacobian(double[] x, double[] jacobian) {
        double[] t = arguments.at(x, 1);
        Arrays.fill(jacobian, 0, roots.length * n, 0);
        for (int i = 0; i < roots.length; i++) {
            int row = i * n;
            double factor = roots[i] * powers[i] * power(t[i], powers[i] - 1);
            arguments.forEachSlope(i, (j, slope) -> jacobian[row + j] += factor * slope);
        }
    }

    private static double power(double base, int exponent) {
        double power = 1;
        for (int k = 0; k < exponent; k++) {
            power *= base;
        }
        return power;
    }
}
