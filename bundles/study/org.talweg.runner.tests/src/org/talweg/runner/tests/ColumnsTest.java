package org.talweg.runner.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.talweg.core.InputException;
import org.talweg.core.run.Count;
import org.talweg.results.Field;
import org.talweg.results.Merger;
import org.talweg.results.ResultsReader;
import org.talweg.results.RunJournal;
import org.talweg.results.RunRecord;
import org.talweg.runner.ResumeOptions;
import org.talweg.runner.RunOptions;
import org.talweg.runner.Verifier;
import org.talweg.testing.BuiltIns;

/** Stored columns are found by name, and the released ones keep their places. */
class ColumnsTest {
    private static final String BODY = "<solver id='cg-fr'><parameter name='period' value='3'/></solver>"
            + "<solver id='bfgs'/><problem id='wood'/><problem id='beale'/>";
    private static final List<String> RELEASED_FIELDS =
            List.of(("problem,n,solver,converged,reason,message,f,gradient_norm,"
                            + "iterations,evaluations,function_evaluations,gradient_evaluations,jacobian_evaluations,"
                            + "hessian_evaluations,hessian_products,restarts,skipped_updates,seconds,objective_seconds,"
                            + "known_minimum,start,solver_spec,line_search")
                    .split(","));
    private static final String COLUMN_NAMES = "SELECT name FROM pragma_table_info('runs')";

    @TempDir
    Path folder;

    /** Runs what the file lacks of those positions. */
    private Path run(String name, String body, IntPredicate positions) throws IOException {
        Path file = folder.resolve(name + ".results");
        Experiments.runner(folder, body)
                .run(file, ResumeOptions.FINISHED, positions, RunOptions.on(1), () -> false, run -> {});
        return file;
    }

    private static List<Optional<Object>> values(Path file, String key) {
        Field field = Field.ALL.stream()
                .filter(one -> one.key().equals(key))
                .findFirst()
                .orElseThrow();
        return ResultsReader.read(file).runs().stream().map(field::of).toList();
    }

    @Test
    void releasedColumnsKeepTheirPlacesAndEveryCountHasOne() throws Exception {
        List<String> keys = Field.ALL.stream().map(Field::key).toList();
        assertEquals(RELEASED_FIELDS, keys.subList(0, RELEASED_FIELDS.size()));
        for (Count count : Count.values()) {
            assertEquals(1, Collections.frequency(keys, count.key()), count.key());
        }
        List<String> released = new ArrayList<>(List.of("position", "key", "description"));
        released.addAll(RELEASED_FIELDS);
        released.addAll(List.of("tallies", "x", "last_iterate", "last_f", "last_gradient_norm", "trace"));
        assertEquals(
                released,
                Experiments.query(run("a", BODY, position -> false), COLUMN_NAMES)
                        .subList(0, released.size()));
    }

    @Test
    void aFileThatLacksACountIsReadVerifiedAndResumed() throws Exception {
        List<Optional<Object>> restarts = values(run("whole", BODY, position -> true), "restarts");
        assertNotEquals(Optional.of(0L), restarts.getFirst());
        Path file = run("a", BODY, position -> position < 2);
        List<Optional<Object>> times = values(file, "seconds");
        Experiments.sql(file, "ALTER TABLE runs DROP COLUMN restarts");
        byte[] before = Files.readAllBytes(file);

        assertEquals(List.of(Optional.empty(), Optional.empty()), values(file, "restarts"));
        assertEquals(times, values(file, "seconds"));
        List<List<String>> differences = new ArrayList<>();
        new Verifier(BuiltIns.CATALOG, file, file)
                .check(9, 1, RunOptions.on(1), () -> false, check -> differences.add(check.differences()));
        assertEquals(List.of(List.of(), List.of()), differences);
        assertArrayEquals(before, Files.readAllBytes(file));

        run("a", BODY, position -> true);
        assertEquals(times, values(file, "seconds").subList(0, 2));
        assertEquals(
                List.of(Optional.empty(), Optional.empty(), restarts.get(2), restarts.get(3)),
                values(file, "restarts"));
    }

    @Test
    void aFileThatLacksACostIsDamagedAndLeftAlone() throws Exception {
        Path file = run("a", BODY, position -> position < 2);
        Experiments.sql(file, "ALTER TABLE runs DROP COLUMN evaluations");
        byte[] before = Files.readAllBytes(file);
        for (Executable use : List.<Executable>of(
                () -> ResultsReader.read(file),
                () -> run("a", BODY, position -> true),
                () -> Merger.merge(List.of(file), folder.resolve("merged.results")))) {
            assertEquals(
                    "cannot read " + file + ": the file is damaged (a table or column is missing)",
                    assertThrows(InputException.class, use).getMessage());
        }
        assertArrayEquals(before, Files.readAllBytes(file));
    }

    @Test
    void movedAndUnknownColumnsSurviveResumingRebuildingAndMerging() throws Exception {
        List<String> numbers = Experiments.numbers(run("whole", BODY, position -> true));
        Path file = run("a", BODY, position -> position == 0);
        for (String change : List.of(
                "ALTER TABLE runs ADD COLUMN [my \"note\"] TEXT",
                "ALTER TABLE runs RENAME COLUMN iterations TO moved",
                "ALTER TABLE runs ADD COLUMN ITERATIONS INTEGER",
                "UPDATE runs SET iterations = moved, [my \"note\"] = 'mine'",
                "ALTER TABLE runs DROP COLUMN moved")) {
            Experiments.sql(file, change);
        }
        String notes = "SELECT [my \"note\"] FROM runs ORDER BY position";

        run("a", BODY, position -> position < 2);
        assertEquals(numbers.subList(0, 2), Experiments.numbers(file));
        Path other = run("b", BODY, position -> position >= 2);
        Merger.merge(List.of(file), other);
        assertEquals(numbers, Experiments.numbers(other));
        assertEquals(List.of("mine", "null", "null", "null"), Experiments.query(other, notes));

        run("a", "<solver id='dfp'/>" + BODY, position -> position == 0);
        assertEquals(numbers.subList(0, 2), Experiments.numbers(file).subList(1, 3));
        assertEquals(List.of("null", "mine", "null"), Experiments.query(file, notes));
    }

    @Test
    void aJournalIsReadByItsOwnNamesOrElseAsTheFirstReleaseWroteIt() throws Exception {
        List<RunRecord> runs =
                ResultsReader.read(run("whole", BODY, position -> true)).runs();
        Path journal = folder.resolve("0.runs");
        try (RunJournal writer = new RunJournal(journal)) {
            runs.forEach(writer::add);
        }
        byte[] bytes = Files.readAllBytes(journal);
        int frame = 2 * Integer.BYTES;
        int namesLength = ByteBuffer.wrap(bytes).getInt();
        byte[] rows = Arrays.copyOfRange(bytes, frame + namesLength, bytes.length);
        byte[] names = new String(bytes, frame, namesLength, StandardCharsets.UTF_8)
                .replace("restarts", "resets")
                .getBytes(StandardCharsets.UTF_8);
        CRC32 checksum = new CRC32();
        checksum.update(names);
        Files.write(
                journal,
                ByteBuffer.allocate(frame + names.length + rows.length)
                        .putInt(names.length)
                        .putInt((int) checksum.getValue())
                        .put(names)
                        .put(rows)
                        .array());

        Path file = run("a", BODY, position -> false);
        RunJournal.gather(List.of(journal), file);
        assertEquals(Collections.nCopies(4, Optional.empty()), values(file, "restarts"));
        assertEquals(
                Experiments.query(folder.resolve("whole.results"), "SELECT restarts FROM runs"),
                Experiments.query(file, "SELECT resets FROM runs"));

        // A row of the first release: position 3, and then 31 texts of length 0.
        ByteBuffer row = ByteBuffer.allocate(9 + 31 * 5).put((byte) 'I').putLong(3);
        while (row.hasRemaining()) {
            row.put((byte) 'T').putInt(0);
        }
        checksum.reset();
        checksum.update(row.array());
        Files.write(
                journal,
                ByteBuffer.allocate(frame + row.capacity())
                        .putInt(row.capacity())
                        .putInt((int) checksum.getValue())
                        .put(row.array())
                        .array());
        RunJournal.gather(List.of(journal), file);
        assertEquals(List.of("3"), Experiments.query(file, "SELECT position FROM runs WHERE trace = ''"));
        assertEquals(List.of(3), RunJournal.positions(journal).stream().boxed().toList());
    }
}
