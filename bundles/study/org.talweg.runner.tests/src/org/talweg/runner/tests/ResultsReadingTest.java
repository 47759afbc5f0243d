package org.talweg.runner.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.core.InputException;
import org.talweg.core.run.Counts;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Reason;
import org.talweg.core.run.Sample;
import org.talweg.results.Results;
import org.talweg.results.ResultsReader;
import org.talweg.results.ResultsWatcher;
import org.talweg.results.ResultsWriter;
import org.talweg.results.RunIdentity;
import org.talweg.results.RunRecord;
import org.talweg.results.StoredDescription;
import org.talweg.results.StoredRuns;
import org.talweg.results.TracePoint;

class ResultsReadingTest {
    private static final Results HEADER = new Results("<text/>", Map.of("java", "21"), List.of("a"), 90_000, List.of());

    @TempDir
    Path folder;

    private Path file() {
        return folder.resolve("a.results");
    }

    private static RunRecord run(int position, double seconds) {
        Sample point = new Sample(new double[] {position}, 1, 2);
        return new RunRecord(
                position,
                new RunIdentity(
                        "key" + position, StoredDescription.ofJson("{}"), "a", "bfgs", "", "wood", 1, "standard"),
                0,
                new Outcome(Reason.STALLED, "stalled", point, point, Counts.NONE, seconds, 0),
                List.of(new TracePoint(0, 1, 1, 1, 0, position, 2)));
    }

    private static void write(Path file, double seconds, int... positions) {
        try (ResultsWriter writer = ResultsWriter.create(file, HEADER)) {
            Arrays.stream(positions).forEach(position -> writer.add(run(position, seconds)));
        }
    }

    private static List<Integer> positions(Results results) {
        return results.runs().stream().map(RunRecord::position).toList();
    }

    private List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    private String errorMessage() {
        return assertThrows(InputException.class, () -> ResultsReader.read(file()))
                .getMessage();
    }

    @Test
    void aWatcherReadsOnlyNewRunsInWhateverOrderTheyCome() throws IOException {
        List<Integer> order = new ArrayList<>(IntStream.range(0, 300)
                .map(i -> i < 200 ? i : 300 * i - 50_000)
                .boxed()
                .toList());
        Collections.shuffle(order, new Random(1));
        ResultsWatcher watcher = new ResultsWatcher(file());
        try (ResultsWriter writer = ResultsWriter.create(file(), HEADER)) {
            Results before = watcher.poll();
            for (int count = 30; count <= order.size(); count += 30) {
                order.subList(count - 30, count).forEach(position -> writer.add(run(position, 1)));
                Results now = watcher.poll();
                assertEquals(order.subList(0, count).stream().sorted().toList(), positions(now));
                // Records with vectors are equal only if they are the same.
                assertTrue(now.runs().containsAll(before.runs()));
                assertSame(now, watcher.poll());
                before = now;
            }
        }
        assertEquals(order.stream().sorted().toList(), positions(watcher.poll()));
        assertEquals(List.of("a.results"), names());
    }

    @Test
    void aWriterWaitsForAReaderToLeaveAndThenFoldsInItsLog() throws IOException {
        try (ResultsWriter writer = ResultsWriter.create(file(), HEADER)) {
            writer.add(run(0, 1));
            StoredRuns reader = new StoredRuns(file());
            assertEquals(HEADER, reader.header().results());
            CompletableFuture.delayedExecutor(200, TimeUnit.MILLISECONDS).execute(reader::close);
        }
        assertEquals(List.of("a.results"), names());
    }

    @Test
    void aWatcherFollowsAFileThatIsReplacedOverwrittenOrDeleted() throws IOException {
        Path other = folder.resolve("other.results");
        write(file(), 1, 0, 1, 2);
        ResultsWatcher watcher = new ResultsWatcher(file());
        watcher.poll();
        write(other, 2, 0, 2);
        Files.move(other, file(), StandardCopyOption.ATOMIC_MOVE);
        assertEquals(List.of(0, 2), positions(watcher.poll()));

        write(other, 3, 0, 2);
        Files.write(file(), Files.readAllBytes(other));
        assertEquals(3, watcher.poll().runs().getFirst().outcome().seconds());

        Files.delete(file());
        assertTrue(
                assertThrows(InputException.class, watcher::poll).getMessage().contains("no such file"));
        write(file(), 4, 5);
        assertEquals(List.of(5), positions(watcher.poll()));
    }

    @Test
    void longTracesAndALastIterateOfItsOwnComeBackWhole() {
        List<TracePoint> trace = IntStream.range(0, 20_000)
                .mapToObj(k -> new TracePoint(k, k + 1, k + 2, k + 3, 0.5, -k, 2))
                .toList();
        Sample last = new Sample(new double[] {-0.0}, 3, Double.NaN);
        RunRecord plain = run(0, 1);
        Outcome outcome = new Outcome(Reason.STALLED, "", plain.outcome().best(), last, Counts.NONE, 1, 0);
        try (ResultsWriter writer = ResultsWriter.create(file(), HEADER)) {
            IntStream.range(0, 3)
                    .forEach(k ->
                            writer.add(new RunRecord(k, plain.identity(), 0, outcome, trace.subList(k, trace.size()))));
        }
        RunRecord read = ResultsReader.read(file()).runs().get(2);
        assertEquals(trace.subList(2, trace.size()), read.trace());
        assertArrayEquals(last.x(), read.outcome().lastIterate().x());
        assertEquals(Double.NaN, read.outcome().lastIterate().gradientNorm());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theRunsInTheLogOfAKilledWriterAreRead(boolean readOnly) throws IOException {
        Path live = Files.createDirectory(folder.resolve("live")).resolve("a.results");
        try (ResultsWriter writer = ResultsWriter.create(live, HEADER)) {
            List.of(3, 1).forEach(position -> writer.add(run(position, 1)));
            Files.copy(live, file());
            Files.copy(Path.of(live + "-wal"), Path.of(file() + "-wal"));
        }
        if (readOnly) {
            // Permissions do not bind root, but a dead link also keeps SQLite from making its index of the log.
            Files.createSymbolicLink(Path.of(file() + "-shm"), folder.resolve("missing/index"));
        }
        byte[] before = Files.readAllBytes(file());
        assertEquals(List.of(1, 3), positions(ResultsReader.read(file())));
        assertArrayEquals(before, Files.readAllBytes(file()));
    }

    @Test
    void aFileThatIsCutShortAnywhereIsRefused() throws IOException {
        write(file(), 1, IntStream.range(0, 100).toArray());
        byte[] whole = Files.readAllBytes(file());
        for (int length : new int[] {100, 4096, 5000, whole.length / 2, whole.length - 4096, whole.length - 1}) {
            Files.write(file(), Arrays.copyOf(whole, length));
            assertTrue(errorMessage().contains("cut short"), errorMessage());
        }
    }

    @Test
    void damageGetsAMessageOrGoesUnnoticedButNeverAnotherException() throws IOException {
        write(file(), 1, IntStream.range(0, 40).toArray());
        byte[] whole = Files.readAllBytes(file());
        Random random = new Random(2);
        int refused = 0;
        for (int trial = 0; trial < 60; trial++) {
            byte[] bytes = whole.clone();
            random.ints(20, 0, bytes.length).forEach(i -> bytes[i] = (byte) random.nextInt());
            Files.write(file(), bytes);
            try {
                ResultsReader.read(file());
            } catch (InputException e) {
                assertTrue(e.getMessage().matches("(?s).*a\\.results.*(damaged|not a Talweg|newer).*"), e::getMessage);
                refused++;
            }
        }
        assertTrue(refused > 20);
    }
}
