package org.talweg.runner.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.talweg.core.InputException;
import org.talweg.experiment.Migrations;
import org.talweg.results.Header;
import org.talweg.results.Merger;
import org.talweg.results.ResultsReader;
import org.talweg.results.ResultsWriter;
import org.talweg.results.ReuseCriteria;
import org.talweg.results.RunIdentity;
import org.talweg.results.RunRecord;
import org.talweg.results.RunSummary;
import org.talweg.results.StoredRuns;

/** The chain of migrations for results, in which today's layout plays format 3 and the file has another name for f. */
class ResultsMigrationTest {
    private static final String BODY = "<solver id='bfgs'/><solver id='cg-fr'/><problem id='wood'/>";
    private static final Migrations.Step<Connection> FIRST = step("ALTER TABLE runs RENAME COLUMN value TO objective");
    private static final Migrations.Step<Connection> SECOND = step("ALTER TABLE runs RENAME COLUMN objective TO f");
    private static final Migrations<Connection> CHAIN = new Migrations<>(3, Map.of(1, FIRST, 2, SECOND));

    @TempDir
    Path folder;

    private Path file;
    private Header header;
    private List<RunRecord> runs;
    private byte[] former;

    private static Migrations.Step<Connection> step(String sql) {
        return database -> {
            try (Statement statement = database.createStatement()) {
                statement.execute(sql);
            }
            return database;
        };
    }

    /** The file has the first of the two runs. */
    @BeforeEach
    void writeAnOldFile() throws Exception {
        file = folder.resolve("a.results");
        Experiments.runner(folder, BODY).run(file, 1, () -> false, run -> {});
        runs = ResultsReader.read(file).runs();
        try (StoredRuns stored = new StoredRuns(file)) {
            header = stored.header();
        }
        Experiments.sql(file, "DELETE FROM runs WHERE position = 1");
        Experiments.sql(file, "ALTER TABLE runs RENAME COLUMN f TO value");
        former = Files.readAllBytes(file);
    }

    private ResultsWriter resume(boolean reusable, Migrations<Connection> chain) {
        ReuseCriteria criteria = new ReuseCriteria() {
            @Override
            public RunIdentity planned(int position) {
                return runs.get(position).identity();
            }

            @Override
            public Predicate<RunSummary> validUnder(Header earlier) {
                return run -> reusable;
            }
        };
        return ResultsWriter.resume(file, header, criteria, chain);
    }

    private static List<String> numbers(Path results) {
        return Experiments.numbers(ResultsReader.read(results, CHAIN).runs());
    }

    private void assertUntouched() throws IOException {
        assertArrayEquals(former, Files.readAllBytes(file));
        assertEquals(Set.of("a.experiment", "a.results"), Set.of(folder.toFile().list()));
    }

    private void assertMigratedAndBackedUp() throws Exception {
        assertEquals(List.of("3"), Experiments.query(file, "PRAGMA user_version"));
        assertArrayEquals(former, Files.readAllBytes(folder.resolve("a.format-1.results.bak")));
    }

    @Test
    void readingAnEarlierFormatChangesNoByte() throws IOException {
        assertEquals(Experiments.numbers(runs.subList(0, 1)), numbers(file));
        assertUntouched();
    }

    @Test
    void onlyTheStepsFromTheFilesFormatOnAreApplied() throws Exception {
        Experiments.sql(file, "ALTER TABLE runs RENAME COLUMN value TO objective");
        Experiments.sql(file, "PRAGMA user_version = 2");
        assertEquals(Experiments.numbers(runs.subList(0, 1)), numbers(file));
    }

    @Test
    void aWriterMigratesOnceAndKeepsTheFormerFile() throws Exception {
        Files.writeString(folder.resolve(".a.results.draft"), "left by a crash");
        try (ResultsWriter writer = resume(true, CHAIN)) {
            assertEquals(1, writer.reused().count());
            writer.add(runs.get(1));
        }
        resume(true, new Migrations<>(3, Map.of())).close();
        assertEquals(Experiments.numbers(runs), numbers(file));
        assertMigratedAndBackedUp();
        assertEquals(
                Set.of("a.experiment", "a.results", "a.format-1.results.bak"),
                Set.of(folder.toFile().list()));
    }

    @Test
    void runsThatAreSetAsideAreAlsoWhereTheUserIsToldToLook() throws Exception {
        resume(false, CHAIN).close();
        assertEquals(List.of(), numbers(file));
        assertMigratedAndBackedUp();
        assertArrayEquals(former, Files.readAllBytes(ResultsWriter.backupOf(file)));
    }

    @Test
    void mergingMigratesTheOutputAndLeavesTheParts(@TempDir Path elsewhere) throws Exception {
        Path output = elsewhere.resolve("all.results");
        Merger.merge(List.of(file), output, CHAIN);
        assertUntouched();
        Merger.merge(List.of(output), file, CHAIN);
        assertEquals(Experiments.numbers(runs.subList(0, 1)), numbers(file));
        assertMigratedAndBackedUp();
    }

    @Test
    void runsInTheLogOfAKilledWriterAreMigratedToo() throws Exception {
        Path live = folder.resolve("live.results");
        try (ResultsWriter writer = ResultsWriter.create(live, header)) {
            runs.forEach(writer::add);
            Files.copy(live, file, StandardCopyOption.REPLACE_EXISTING);
            Files.copy(Path.of(live + "-wal"), Path.of(file + "-wal"));
        }
        Migrations<Connection> chain = new Migrations<>(2, Map.of(1, step("UPDATE runs SET message = 'migrated'")));
        byte[] before = Files.readAllBytes(file);
        assertEquals(
                "migrated",
                ResultsReader.read(file, chain).runs().get(1).outcome().message());
        assertArrayEquals(before, Files.readAllBytes(file));
        resume(true, chain).close();
        assertEquals(List.of("migrated", "migrated"), Experiments.query(file, "SELECT message FROM runs"));
        assertEquals(Experiments.numbers(runs), Experiments.numbers(Migrations.backupOf(file, 1)));
    }

    @Test
    void aFailingStepLeavesTheFileAsItWas() throws IOException {
        assertRefused(
                new Migrations<>(3, Map.of(1, FIRST, 2, step("DROP TABLE absent"))),
                "cannot migrate " + file + " from format 2 to 3: ");
    }

    @Test
    void aGapInTheChainIsNamed() throws IOException {
        assertRefused(
                new Migrations<>(3, Map.of(1, FIRST)),
                file + " has format 1, and this Talweg has no migration from format 2 to 3");
    }

    @Test
    void aNewerFormatIsRefused() throws Exception {
        Experiments.sql(file, "PRAGMA user_version = 4");
        former = Files.readAllBytes(file);
        assertRefused(CHAIN, file + " has format 4 and needs a newer Talweg; this one reads format 3");
    }

    private void assertRefused(Migrations<Connection> chain, String beginning) throws IOException {
        for (Executable use : List.<Executable>of(
                () -> ResultsReader.read(file, chain),
                () -> resume(true, chain).close(),
                () -> Merger.merge(List.of(file), folder.resolve("all.results"), chain))) {
            String message = assertThrows(InputException.class, use).getMessage();
            assertTrue(message.startsWith(beginning), message);
            assertUntouched();
        }
    }
}
