package org.talweg.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.talweg.core.math.Vectors;
import org.talweg.core.problem.Evaluation;
import org.talweg.core.problem.Gradient;
import org.talweg.core.problem.Hessian;
import org.talweg.core.problem.HessianProduct;
import org.talweg.core.problem.Inexact;
import org.talweg.core.problem.Jacobian;
import org.talweg.core.problem.Noisy;
import org.talweg.core.problem.Problem;
import org.talweg.core.problem.ProblemWrapper;
import org.talweg.core.problem.Residuals;
import org.talweg.core.problem.ValuesOnly;
import org.talweg.core.problem.VariableNames;
import org.talweg.testing.Abilities;
import org.talweg.testing.BuiltIns;
import org.talweg.testing.TestProblem;

class ProblemWrapperTest {
    private static final class Doubled extends ProblemWrapper implements Residuals {
        Doubled(Problem problem) {
            super(problem);
        }

        @Override
        public int residualCount() {
            return wrapped(Residuals.class).residualCount();
        }

        @Override
        public void residuals(double[] x, double[] residuals) {
            wrapped(Residuals.class).residuals(x, residuals);
            Vectors.scale(2, residuals, residuals);
        }
    }

    @Test
    void everyAbilityIsMarkedAsAnEvaluationOrKnownToBeNone() throws Exception {
        assertEquals(
                Abilities.DESCRIPTIVE,
                Abilities.all().stream()
                        .filter(type -> !Evaluation.class.isAssignableFrom(type))
                        .toList());
    }

    @Test
    void anUnknownAbilityPassesUnlessItEvaluates() {
        Problem wrapper = new Doubled(Abilities.problemWithAll());
        assertTrue(wrapper.ability(Abilities.Units.class).isPresent());
        assertFalse(wrapper.ability(Abilities.BatchValues.class).isPresent());
        assertFalse(wrapper.ability(Gradient.class).isPresent());
    }

    @Test
    void aReplacementIsOfferedOnlyWhereThereIsAnOriginal() {
        Problem squares = new Doubled(BuiltIns.problem("rosenbrock"));
        assertSame(squares, squares.ability(Residuals.class).orElseThrow());
        assertEquals(OptionalDouble.of(0), squares.knownMinimum());
        assertFalse(new Doubled(TestProblem.rosenbrock(1, 0))
                .ability(Residuals.class)
                .isPresent());
    }

    @Test
    void valuesOnlyHidesTheDerivativesAndNothingElse() {
        Problem hidden = new ValuesOnly(Abilities.problemWithAll());
        for (Class<?> type : List.of(
                Gradient.class,
                Inexact.class,
                Jacobian.class,
                Hessian.class,
                HessianProduct.class,
                Abilities.HessianDiagonal.class)) {
            assertFalse(hidden.ability(type).isPresent(), type.getName());
        }
        for (Class<?> type : List.of(
                Residuals.class,
                VariableNames.class,
                Noisy.class,
                Abilities.Units.class,
                Abilities.BatchValues.class)) {
            assertTrue(hidden.ability(type).isPresent(), type.getName());
        }
    }
}
