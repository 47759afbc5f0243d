package org.talweg.testing;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.talweg.core.problem.Derivative;
import org.talweg.core.problem.Evaluation;
import org.talweg.core.problem.Problem;
import org.talweg.core.problem.VariableNames;

/** For tests of the wrappers of problems. */
public final class Abilities {
    /** The abilities in the API that evaluate nothing. Any other must be an {@link Evaluation}. */
    public static final List<Class<?>> DESCRIPTIVE = List.of(VariableNames.class);

    /** An ability that no wrapper knows, and that evaluates nothing. */
    public interface Units {
        String unit(int index);
    }

    /** An ability that no wrapper knows, and that evaluates f. */
    public interface BatchValues extends Evaluation {
        double[] values(double[][] points);
    }

    /** A derivative that no wrapper knows. */
    public interface HessianDiagonal extends Derivative {
        void diagonal(double[] x, double[] diagonal);
    }

    private Abilities() {}

    /** Every ability in the API, found from the sources so that a new one is tested without being listed. */
    public static List<Class<?>> all() throws IOException, ClassNotFoundException {
        String name = Problem.class.getPackageName();
        Path folder = Checkout.ROOT.resolve("bundles/base/org.talweg.core/src").resolve(name.replace('.', '/'));
        List<Class<?>> found = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.sorted().toList()) {
                String simple = file.getFileName().toString().replace(".java", "");
                if (Character.isUpperCase(simple.charAt(0))) {
                    found.add(Problem.class.getClassLoader().loadClass(name + "." + simple));
                }
            }
        }
        found.removeIf(type -> !type.isInterface()
                || List.of(Problem.class, Evaluation.class, Derivative.class).contains(type));
        return found;
    }

    /** A problem that claims every ability. Its abilities can be compared, but not called. */
    public static Problem problemWithAll() {
        Map<Class<?>, Object> abilities = new LinkedHashMap<>();
        return new TestProblem(x -> 0, x -> x, 1) {
            @Override
            public <T> Optional<T> ability(Class<T> type) {
                return Optional.of(type.cast(abilities.computeIfAbsent(
                        type,
                        key -> Proxy.newProxyInstance(
                                type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                                    throw new UnsupportedOperationException(method.getName());
                                }))));
            }
        };
    }

    /**
     * Holds a wrapper that changes or counts values to its duties: it replaces every {@link Evaluation} in the API,
     * withholds an unknown one, and passes on all else.
     *
     * @param passedOn the evaluations that it passes on by design
     */
    public static void assertInterceptsEvaluations(UnaryOperator<Problem> wrap, Class<?>... passedOn)
            throws IOException, ClassNotFoundException {
        Problem inner = problemWithAll();
        Problem wrapper = wrap.apply(inner);
        for (Class<?> type : all()) {
            Object offered = wrapper.ability(type).orElse(null);
            boolean replaced = Evaluation.class.isAssignableFrom(type)
                    && !List.of(passedOn).contains(type);
            assertTrue(
                    offered == (replaced ? wrapper : inner.ability(type).orElseThrow()),
                    wrapper.getClass().getSimpleName() + " must " + (replaced ? "implement " : "pass on ")
                            + type.getSimpleName());
        }
        assertTrue(wrapper.ability(Units.class).orElseThrow()
                == inner.ability(Units.class).orElseThrow());
        assertFalse(wrapper.ability(BatchValues.class).isPresent());
        assertFalse(wrapper.ability(HessianDiagonal.class).isPresent());
    }
}
