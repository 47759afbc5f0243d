package peers;

import breeze.linalg.DenseVector;
import breeze.optimize.DiffFunction;
import breeze.optimize.FirstOrderMinimizer;
import breeze.optimize.LBFGS;
import java.lang.invoke.LambdaConversionException;
import java.lang.invoke.LambdaMetafactory;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Arrays;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunctionGradient;
import org.apache.commons.math3.optim.nonlinear.scalar.gradient.NonLinearConjugateGradientOptimizer;
import scala.Tuple2;

/** Minimises f = Σ i x_i² again and again with Breeze or Commons Math, and prints a line of JSON for each run. */
public final class JavaPeers {
    private static final int MEMORY = 10;

    private long objectiveNanos;
    private int evaluations;
    private int iterations;

    private JavaPeers() {}

    /** Takes "breeze" or "commons-math", n and the number of iterations. */
    public static void main(String[] arguments) throws Throwable {
        int limit = Integer.parseInt(arguments[2]);
        MethodHandle factory = diffFunctionFactory();
        while (!System.out.checkError()) {
            double[] x = new double[Integer.parseInt(arguments[1])];
            Arrays.fill(x, 1);
            JavaPeers run = new JavaPeers();
            @SuppressWarnings("unchecked")
            var function = (DiffFunction<DenseVector<Object>>) factory.invoke(run);
            long start = System.nanoTime();
            double f = "breeze".equals(arguments[0]) ? run.breeze(function, x, limit) : run.commonsMath(x, limit);
            double seconds = (System.nanoTime() - start) / 1e9;
            System.out.printf(
                    "{\"seconds\":%s,\"objective_seconds\":%s,\"iterations\":%s,\"evaluations\":%s,\"f\":%s}%n",
                    seconds, run.objectiveNanos / 1e9, run.iterations, run.evaluations, f);
        }
    }

    /** Its first step has length 1 and can grow only 58-fold, so the start is scaled to length 1, and f back. */
    private double breeze(DiffFunction<DenseVector<Object>> function, double[] start, int limit) {
        Arrays.fill(start, 1 / Math.sqrt(start.length));
        var done = FirstOrderMinimizer.<DenseVector<Object>>maxIterationsReached(limit);
        var end = new LBFGS<>(done.$bar$bar(FirstOrderMinimizer.searchFailed()), MEMORY, DenseVector.space_Double())
                .minimizeAndReturnState(function, wrap(start));
        iterations = end.iter();
        return end.value() * start.length;
    }

    /** Makes run::calculate, since javac refuses a class that implements DiffFunction: its two methods apply clash. */
    private static MethodHandle diffFunctionFactory() throws ReflectiveOperationException, LambdaConversionException {
        MethodHandles.Lookup lookup = MethodHandles.lookup();
        MethodType type = MethodType.methodType(Tuple2.class, Object.class);
        MethodType factory = MethodType.methodType(DiffFunction.class, JavaPeers.class);
        MethodHandle body = lookup.findVirtual(JavaPeers.class, "calculate", type);
        return LambdaMetafactory.metafactory(lookup, "calculate", factory, type, body, type)
                .getTarget();
    }

    private Tuple2<Object, DenseVector<Object>> calculate(Object point) {
        double[] x = (double[]) ((DenseVector<?>) point).data();
        return new Tuple2<>(value(x), wrap(gradient(x)));
    }

    private static DenseVector<Object> wrap(double[] x) {
        return new breeze.linalg.DenseVector$mcD$sp(x);
    }

    private double commonsMath(double[] start, int limit) {
        // Its count is one ahead of the steps taken.
        var optimizer = new NonLinearConjugateGradientOptimizer(
                NonLinearConjugateGradientOptimizer.Formula.POLAK_RIBIERE, (count, before, after) -> count > limit);
        double f = optimizer
                .optimize(
                        new ObjectiveFunction(this::value),
                        new ObjectiveFunctionGradient(this::gradient),
                        GoalType.MINIMIZE,
                        new InitialGuess(start),
                        MaxEval.unlimited())
                .getValue();
        iterations = optimizer.getIterations() - 1;
        return f;
    }

    private double value(double[] x) {
        long start = System.nanoTime();
        double f = 0;
        for (int i = 0; i < x.length; i++) {
            f += (i + 1.0) * x[i] * x[i];
        }
        evaluations++;
        objectiveNanos += System.nanoTime() - start;
        return f;
    }

    /** Both libraries want a new array, whose cost is put down to the objective. */
    private double[] gradient(double[] x) {
        long start = System.nanoTime();
        double[] g = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            g[i] = 2 * (i + 1.0) * x[i];
        }
        objectiveNanos += System.nanoTime() - start;
        return g;
    }
}
