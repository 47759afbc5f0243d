package org.talweg.external.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Reason;
import org.talweg.external.Programs;
import org.talweg.external.TimeoutSetting;

/** Each program leaves a child and an orphan behind, which hold its pipes open. */
class FaultyProgramTest extends WithPrograms {
    private static final String SOLVER = "{\"kind\": \"solver\", \"gradient\": true}";
    private static final String OBJECTIVE = "{\"kind\": \"objective\", \"n\": 2}";
    private static final String START_CHILD_AND_ORPHAN = """
            sleep 100 & echo $$ $! >new
            (sleep 100 & echo $! >>new)
            echo last words >&2
            mv new pids
            """;
    /** The start (0, 0). */
    private static final String START = "echo ok; head -c 16 /dev/zero\n";

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "exit 3; ended with status 3",
                "kill -9 $$; ended with status 137",
                "echo hello && wait; sent 'hello' where the protocol has",
                "cat /dev/zero; bytes with no end of line",
                "echo error out of luck && wait; reported out of luck"
            })
    void aCrashOrRubbishFailsThatRunAndLeavesNothing(String fault, String message) throws IOException {
        addShell("solver", SOLVER, START_CHILD_AND_ORPHAN + fault);
        addShell("objective", OBJECTIVE, START_CHILD_AND_ORPHAN + START + fault);
        for (String[] pair : new String[][] {{"solver", "wood"}, {"bfgs", "objective"}}) {
            Outcome outcome = run(pair[0], pair[1]);
            assertEnding(Reason.ERROR, message, outcome);
            assertEnding(Reason.ERROR, "last words", outcome);
            assertNoneRuns();
        }
    }

    @Test
    void aHangEndsByCancellationTimeLimitOrTimeout() throws IOException {
        addShell("solver", SOLVER, START_CHILD_AND_ORPHAN + "echo value; printf half; wait");
        addShell("objective", OBJECTIVE, START_CHILD_AND_ORPHAN + START + "wait");
        addShell("no-start", OBJECTIVE, START_CHILD_AND_ORPHAN + "wait");
        BooleanSupplier begun = () -> Files.exists(folder.resolve("pids"));
        for (String[] pair : new String[][] {{"solver", "wood"}, {"bfgs", "no-start"}}) {
            assertEquals(Reason.CANCELLED, run(pair[0], pair[1], RULES, begun).reason());
            assertNoneRuns();
        }
        for (String[] pair : new String[][] {{"solver", "wood"}, {"bfgs", "objective"}}) {
            assertEquals(
                    Reason.TIME_LIMIT,
                    run(pair[0], pair[1], RULES.withTimeLimit(0.7), () -> false).reason());
            assertNoneRuns();
        }
        TimeoutSetting.remember("1");
        assertEnding(Reason.ERROR, "gave no answer for 1 s", run("solver", "wood"));
        assertNoneRuns();
    }

    @Test
    void aSolverThatEndsWellLeavesNothingEither() throws IOException {
        addShell("solver", SOLVER, START_CHILD_AND_ORPHAN + "echo stalled no way down");
        assertEnding(Reason.STALLED, "no way down", run("solver", "wood"));
        assertNoneRuns();
    }

    @Test
    void aSolverThatIgnoresTheStopIsKilled() throws IOException {
        addShell("solver", SOLVER, START_CHILD_AND_ORPHAN + "while echo value; do head -c 32 /dev/zero; done");
        assertEquals(
                Reason.EVALUATION_LIMIT,
                run("solver", "wood", RULES.withMaxEvaluations(3), () -> false).reason());
        assertNoneRuns();
    }

    @Test
    void startingIsNotChargedToTheRun() throws IOException {
        write("slow.sh", "[ -e slow ] && sleep 1.5; echo 'talweg 1 " + SOLVER + "'; read -r task; echo done");
        Programs.add("slow", List.of("sh", "slow.sh"), folder);
        write("slow", "");
        assertEquals(
                Reason.SOLVER_STOPPED,
                run("slow", "wood", RULES.withTimeLimit(1.4), () -> false).reason());
    }
}
