package org.talweg.external.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.talweg.catalog.Catalog;
import org.talweg.catalog.Spec;
import org.talweg.core.InputException;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Reason;
import org.talweg.core.run.StoppingRules;
import org.talweg.experiment.ProblemCase;
import org.talweg.experiment.RunRequest;
import org.talweg.experiment.SolverCase;
import org.talweg.experiment.StartPoint;
import org.talweg.external.Programs;
import org.talweg.external.process.Pool;
import org.talweg.runner.RunExecutor;
import org.talweg.testing.OwnHome;

/** Tests that write programs and add them to settings of their own. */
@ExtendWith(OwnHome.class)
abstract class WithPrograms {
    static final StoppingRules RULES = StoppingRules.DEFAULT;

    @TempDir
    Path folder;

    @AfterEach
    void endPrograms() {
        Pool.endIdle(0);
    }

    Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    /** With -S, Python finds no NumPy, and starts ten times as fast. */
    void addPlain(String id, String script) throws IOException {
        Programs.add(
                id, List.of("/usr/bin/python3", "-S", write(id + ".py", script).toString()), folder);
    }

    /** A program that greets, and misbehaves only once it is sent a message. */
    void addShell(String id, String greeting, String script) throws IOException {
        write(id + ".sh", "echo 'talweg 1 " + greeting + "'\nread -r task || exit\n" + script);
        Programs.add(id, List.of("sh", id + ".sh"), folder);
    }

    static Outcome run(String solver, String problem, StoppingRules rules, BooleanSupplier cancelled) {
        Catalog catalog = Catalog.load();
        ProblemCase problemCase = ProblemCase.of(
                problem, catalog.problem(Spec.parse(problem), OptionalLong.empty()), StartPoint.STANDARD, false);
        SolverCase solverCase = new SolverCase(solver, Spec.parse(solver), Optional.empty());
        return new RunExecutor(catalog, cancelled)
                .execute(0, RunRequest.of(catalog, solverCase, problemCase, rules))
                .outcome();
    }

    static Outcome run(String solver, String problem) {
        return run(solver, problem, RULES, () -> false);
    }

    static void assertEnding(Reason reason, String part, Outcome outcome) {
        assertEquals(reason, outcome.reason(), outcome.message());
        assertTrue(outcome.message().contains(part), outcome.message());
    }

    static void assertRefused(String part, Executable action) {
        String message = assertThrows(InputException.class, action).getMessage();
        assertTrue(message.contains(part), message);
    }

    /** Asserts that the processes listed in the file pids have ended. A zombie counts as ended: it has no command. */
    void assertNoneRuns() throws IOException {
        String[] pids = Files.readString(folder.resolve("pids")).strip().split("\\s+");
        for (String pid : pids) {
            assertEquals(
                    Optional.empty(),
                    ProcessHandle.of(Long.parseLong(pid))
                            .flatMap(process -> process.info().command()));
        }
        Files.delete(folder.resolve("pids"));
    }
}
