package org.talweg.checker;

import static org.talweg.checker.CheckFailure.require;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.talweg.core.Numbers;

/** How a method treats memory: the arrays that it is shown, and its own. */
final class VectorChecks {
    /** A matrix of this order, 32 MB, stands out from any number of vectors and still fits in any heap. */
    private static final int LARGE = 2000;

    private final MethodUnderTest method;

    VectorChecks(MethodUnderTest method) {
        this.method = method;
    }

    List<Check> all() {
        return List.of(
                Check.requirement("read-only", "It changes no vector that it is only shown", this::readOnly),
                Check.requirement("storage", "It declares any n×n matrix that it allocates", this::storage));
    }

    private void readOnly() {
        // Neither has a Jacobian, from which the referee itself would write a gradient.
        for (SampleProblem sample : List.of(SampleProblem.rosenbrock(), SampleProblem.quadratic(6))) {
            Map<double[], double[]> gradients = new IdentityHashMap<>();
            WatchedRun watched = method.newRun(
                    sample, MethodUnderTest.SHORT.withMaxIterations(30).withMaxEvaluations(1000));
            watched.recording().showGradientsTo(gradient -> gradients.put(gradient, gradient.clone()));
            Runnable compare = () -> gradients.forEach((gradient, copy) -> require(
                    // The gradient at a point that is not finite is NaN, without a call.
                    Arrays.equals(gradient, copy) || Double.isNaN(gradient[0]),
                    () -> "it changed the array of Point.gradient(). Copy it first"));
            watched.wrappingRule(rule -> new WatchedRule(rule, (gradient, direction) -> {}))
                    .observedBy(iterate -> watched.requireTrue(iterate.x(), iterate.value()))
                    .beforeEachCall(compare)
                    .run();
            compare.run();
        }
    }

    private void storage() {
        double matrix = (double) LARGE * LARGE;
        double declared = method.create(LARGE, rule -> rule).storage(LARGE, LARGE);
        if (declared >= matrix / 4) {
            return;
        }
        SampleProblem sample = method.sample("extended-rosenbrock", LARGE);
        long before = allocatedBytes();
        method.run(sample, MethodUnderTest.SHORT.withMaxIterations(3).withMaxEvaluations(20));
        double bytes = allocatedBytes() - before;
        require(
                bytes < Double.BYTES * matrix / 2,
                () -> "at n = " + LARGE + " it allocated " + Math.round(bytes / 1e6) + " MB in its first steps, but"
                        + " storage(n, m) declares " + Numbers.brief(declared) + " numbers. Override storage, so"
                        + " that a run that cannot fit is refused before it fills the memory");
    }

    /** By reflection, since the method is no part of Java SE. */
    private static long allocatedBytes() {
        try {
            Object bytes = Class.forName("com.sun.management.ThreadMXBean", true, ClassLoader.getPlatformClassLoader())
                    .getMethod("getCurrentThreadAllocatedBytes")
                    .invoke(ManagementFactory.getThreadMXBean());
            return bytes instanceof Long count ? count : 0;
        } catch (ReflectiveOperationException e) {
            throw CheckFailure.inapplicable("this Java does not measure allocations");
        }
    }
}
