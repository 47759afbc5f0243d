package org.talweg.checker.tests;

import java.lang.reflect.Constructor;
import org.junit.jupiter.api.Test;
import org.talweg.checker.Checker;
import org.talweg.core.problem.Noisy;
import org.talweg.core.problem.Problem;
import org.talweg.testing.Abilities;

class RecordingProblemTest {
    /** By reflection, since both classes are private to the checker. */
    private static Problem recorded(Problem problem) {
        try {
            ClassLoader loader = Checker.class.getClassLoader();
            Class<?> sample = loader.loadClass("org.talweg.checker.SampleProblem");
            Constructor<?> named = sample.getDeclaredConstructor(String.class, Problem.class);
            Constructor<?> recording = loader.loadClass("org.talweg.checker.RecordingProblem")
                    .getDeclaredConstructor(sample, Runnable.class);
            named.setAccessible(true);
            recording.setAccessible(true);
            return (Problem) recording.newInstance(named.newInstance("a sample", problem), (Runnable) () -> {});
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }

    @Test
    void noAbilityIsLostAndNoCallEscapesTheCount() throws Exception {
        Abilities.assertInterceptsEvaluations(RecordingProblemTest::recorded, Noisy.class);
    }
}
