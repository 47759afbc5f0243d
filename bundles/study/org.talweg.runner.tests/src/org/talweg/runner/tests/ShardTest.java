package org.talweg.runner.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talweg.runner.tests.Experiments.numbers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.core.InputException;
import org.talweg.experiment.Plan;
import org.talweg.results.Merger;
import org.talweg.runner.ResumeOptions;
import org.talweg.runner.RunOptions;
import org.talweg.runner.Shard;

class ShardTest {
    private static final String BODY =
            "<solver id='bfgs'/><solver id='cg-fr'/><solver id='dfp'/><problem id='beale' perturbedStarts='3'/>";

    @TempDir
    Path folder;

    private Path run(String body, Shard shard) throws IOException {
        Path file = shard.fileFor(folder.resolve("a.results"));
        Experiments.runner(folder, body)
                .run(file, ResumeOptions.FINISHED, shard::holds, RunOptions.on(2), () -> false, run -> {});
        return file;
    }

    private static String refusal(List<Path> parts, Path output) {
        return assertThrows(InputException.class, () -> Merger.merge(parts, output))
                .getMessage();
    }

    @Test
    void shardsShareOutEveryRunOnceAndEvenly() {
        Random random = new Random(1);
        for (int trial = 0; trial < 100; trial++) {
            int count = 1 + random.nextInt(40);
            int from = trial % 2 == 0 ? 0 : Plan.MOST_RUNS / count * count;
            int[] sizes = new int[count];
            IntStream.range(from, from + random.nextInt(500)).forEach(position -> {
                int[] owners = IntStream.range(0, count)
                        .filter(i -> new Shard(i + 1, count).holds(position))
                        .toArray();
                assertEquals(1, owners.length);
                sizes[owners[0]]++;
            });
            assertTrue(Arrays.stream(sizes).max().orElseThrow()
                            - Arrays.stream(sizes).min().orElseThrow()
                    <= 1);
        }
    }

    @Test
    void everyShardGetsEverySolver() {
        for (int solvers = 2; solvers <= 16; solvers++) {
            int columns = solvers;
            assertEquals(
                    solvers,
                    IntStream.range(0, 100 * solvers)
                            .filter(new Shard(3, 4)::holds)
                            .map(position -> position % columns)
                            .distinct()
                            .count());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"0/4", "5/4", "1/0", "2", "-1/3", "1/99999999999", "a/b"})
    void aShardOutOfRangeIsRefused(String text) {
        assertTrue(assertThrows(InputException.class, () -> Shard.parse(text))
                .getMessage()
                .contains("from 1 to N"));
    }

    @Test
    void mergedShardsEqualOneRunInAnyOrderAndInSteps() throws IOException {
        List<Path> parts = List.of(run(BODY, new Shard(3, 3)), run(BODY, new Shard(1, 3)), run(BODY, new Shard(2, 3)));
        Path whole = Shard.wholeOf(parts.getFirst()).orElseThrow();
        assertEquals(new Merger.Merged(4, 12), Merger.merge(List.of(parts.get(0), parts.get(0)), whole));
        assertEquals(new Merger.Merged(12, 12), Merger.merge(parts.subList(1, 3), whole));
        assertEquals(numbers(run(BODY, Shard.WHOLE)), numbers(whole));
        assertEquals(
                12,
                Experiments.runner(folder, BODY)
                        .prepare(whole, ResumeOptions.FINISHED)
                        .reused()
                        .count());
    }

    @ParameterizedTest
    @ValueSource(strings = {"error", "refused"})
    void aRetryPrevailsOverItsFailureInEitherOrder(String reason) throws Exception {
        Path retried = run(BODY, Shard.WHOLE);
        Path failed = Files.copy(retried, folder.resolve("failed.results"));
        Experiments.sql(failed, "UPDATE runs SET reason = '" + reason + "', iterations = 0 WHERE position = 4");
        Path other = folder.resolve("other.results");
        Merger.merge(List.of(retried, failed), other);
        Merger.merge(List.of(retried), failed);
        assertEquals(numbers(retried), numbers(other));
        assertEquals(numbers(retried), numbers(failed));
    }

    @Test
    void unlikeFilesAreNotMerged() throws Exception {
        Path first = run(BODY, new Shard(1, 2));
        Path output = folder.resolve("all.results");
        Path other = run(BODY + "<stopping maxIterations='3'/>", new Shard(2, 2));
        byte[] bytes = Files.readAllBytes(other);
        assertTrue(refusal(List.of(first, other), output).endsWith("hold different experiments"));
        assertTrue(refusal(List.of(first), other)
                .endsWith("hold different experiments; move the output away, or name another"));
        assertArrayEquals(bytes, Files.readAllBytes(other));
        Path whole = run(BODY, Shard.WHOLE);
        Experiments.sql(whole, "UPDATE runs SET key = 'other'");
        assertTrue(refusal(List.of(first, whole), output).contains("with other settings"));
        Experiments.sql(whole, "UPDATE fingerprints SET digest = 'other' WHERE name = 'solver dfp'");
        assertTrue(refusal(List.of(first, whole), output).endsWith("different versions of the solver dfp"));
        assertFalse(Files.exists(output));
    }
}
