package org.talweg.solvers.tests.quasinewton;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talweg.core.math.Vectors.dot;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.talweg.core.Parameters;
import org.talweg.core.descent.DescentSolver;
import org.talweg.core.descent.DirectionRule;
import org.talweg.core.descent.Step;
import org.talweg.core.math.Vectors;
import org.talweg.core.problem.Problem;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Point;
import org.talweg.core.run.Reason;
import org.talweg.core.run.Referee;
import org.talweg.core.run.Run;
import org.talweg.core.run.StoppingRules;
import org.talweg.core.search.LineSearch;
import org.talweg.core.search.SearchResult;
import org.talweg.linesearch.Exact;
import org.talweg.solvers.quasinewton.DenseQuasiNewton;
import org.talweg.solvers.quasinewton.variablemetric.LdlBfgs;

/** Runs a variable-metric rule and keeps every step with the matrix before and after its update. */
final class MetricTrace implements DirectionRule {
    private static final Parameters WOLFE = Parameters.NONE
            .with("c1", 1e-4)
            .with("c2", 0.9)
            .with("noise", 0)
            .with("first", "unit")
            .with("cubic", false)
            .with("max-trials", 60);

    private final DirectionRule rule;
    private final List<Update> updates = new ArrayList<>();
    private DMatrixRMaj matrix;

    /** A step from x_k with gradient g to x_{k+1}; the matrices are H, or B for a factored rule. */
    record Update(
            double alpha,
            double[] x,
            double[] g,
            double[] s,
            double[] y,
            double decrease,
            DMatrixRMaj before,
            DMatrixRMaj after,
            double[] nextDirection) {
        double sy() {
            return dot(s, y);
        }

        double sigma() {
            return dot(y, times(before, y)) / sy();
        }

        double[] nextGradient() {
            return sum(1, g, 1, y);
        }
    }

    private MetricTrace(DirectionRule rule) {
        this.rule = rule;
    }

    static List<Update> of(DirectionRule rule, LineSearch search, Problem problem, int steps) {
        // The referee ends a run before the rule sees its last step.
        return of(rule, search, problem, StoppingRules.DEFAULT.withMaxIterations(steps + 1));
    }

    static List<Update> of(DirectionRule rule, LineSearch search, Problem problem, StoppingRules rules) {
        MetricTrace trace = new MetricTrace(rule);
        Outcome outcome = new Referee(rules).run(new DescentSolver(trace, search), problem);
        assertFalse(outcome.reason() == Reason.ERROR || trace.updates.isEmpty(), outcome.message());
        return trace.updates;
    }

    static Parameters wolfe() {
        return WOLFE;
    }

    static LineSearch fixed(double alpha) {
        return line -> SearchResult.found(alpha);
    }

    static LineSearch randomSteps(long seed) {
        Random random = new Random(seed);
        return line -> SearchResult.found(random.nextDouble(0.1, 0.5));
    }

    static LineSearch exact() {
        return new Exact(WOLFE.with("tolerance", 1e-10));
    }

    static double[] times(DMatrixRMaj a, double[] v) {
        double[] product = new double[v.length];
        Vectors.multiply(a.data, v, product);
        return product;
    }

    static double[] sum(double a, double[] u, double b, double[] v) {
        double[] sum = new double[u.length];
        Vectors.combine(a, u, b, v, sum);
        return sum;
    }

    static double[] scaled(double a, double[] v) {
        return sum(a, v, 0, v);
    }

    /** In rising order. */
    static double[] eigenvalues(DMatrixRMaj symmetric) {
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(symmetric.numRows, false, true);
        assertTrue(eigen.decompose(symmetric.copy()));
        return IntStream.range(0, symmetric.numRows)
                .mapToDouble(i -> eigen.getEigenvalue(i).real)
                .sorted()
                .toArray();
    }

    static void assertClose(double[] expected, double[] actual, double relative) {
        assertArrayEquals(expected, actual, relative * Vectors.maxNorm(expected));
    }

    @Override
    public void prepare(Run run) {
        rule.prepare(run);
    }

    @Override
    public void begin(Point point, double[] direction) {
        rule.begin(point, direction);
        matrix = read(direction.length);
    }

    @Override
    public void next(Step step, double[] direction) {
        DMatrixRMaj before = matrix;
        rule.next(step, direction);
        matrix = read(direction.length);
        updates.add(new Update(
                step.alpha(),
                step.previousPoint().x().clone(),
                step.previousGradient().clone(),
                step.displacement().clone(),
                step.gradientChange().clone(),
                step.previousValue() - step.value(),
                before,
                matrix,
                direction.clone()));
    }

    @Override
    public double naturalStep() {
        return rule.naturalStep();
    }

    private DMatrixRMaj read(int n) {
        double[][] rows = new double[n][n];
        for (int i = 0; i < n; i++) {
            double[] unit = new double[n];
            unit[i] = 1;
            if (rule instanceof LdlBfgs factored) {
                factored.multiply(unit, rows[i]);
            } else {
                ((DenseQuasiNewton) rule).inverseHessian().multiply(unit, rows[i]);
            }
        }
        return new DMatrixRMaj(rows);
    }
}
