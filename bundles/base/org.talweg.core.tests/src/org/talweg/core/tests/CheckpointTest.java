package org.talweg.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.talweg.core.run.Checkpoint;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Reason;
import org.talweg.core.run.Referee;
import org.talweg.core.run.StoppingRules;
import org.talweg.testing.TestProblem;

class CheckpointTest {
    @Test
    void aProblemThatWaitsNoticesTheTimeLimit() {
        TestProblem waiting = TestProblem.of(
                x -> {
                    while (true) {
                        Checkpoint.pass();
                    }
                },
                x -> 0,
                1);
        Outcome outcome = new Referee(StoppingRules.DEFAULT.withTimeLimit(0.05))
                .run(run -> run.newPoint().value(), waiting);
        assertEquals(Reason.TIME_LIMIT, outcome.reason());
        // The run's check has gone with the run.
        Checkpoint.pass();
    }

    @Test
    void nothingCanBeEvaluatedOffTheClock() {
        Outcome outcome = new Referee(StoppingRules.DEFAULT)
                .run(run -> run.offTheClock(() -> run.newPoint().value()), TestProblem.rosenbrock(1, 0));
        assertEquals(Reason.ERROR, outcome.reason());
        assertTrue(outcome.message().contains("before the first evaluation"), outcome.message());
    }
}
