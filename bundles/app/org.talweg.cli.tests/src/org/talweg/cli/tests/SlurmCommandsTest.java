package org.talweg.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What needs no cluster. {@code releng/test-slurm} has the rest. */
class SlurmCommandsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "run a.experiment --partition long; without --slurm",
                "run a.experiment --detach; without --slurm",
                "run a.experiment --slurm --shard 1/2; leave out --shard",
                "run a.experiment --slurm --tasks 0; --tasks must be from 1",
                "run a.experiment --slurm --retries -1; --retries must be from 0",
                "run a.experiment --slurm --sbatch; needs an option of sbatch",
                "run a.experiment --slurm --sbatch --time=5 --sbatch=--array=1-3; --array=1-3 cannot be passed on",
                "slurm; status|collect|cancel",
                "slurm status a.experiment; no Slurm jobs are known for a.results",
                "slurm collect b.results; no Slurm jobs are known for b.results",
                "slurm cancel b.results; no Slurm jobs are known for b.results"
            })
    void namesWhatIsWrong(String line, String cause) {
        Reply reply = Reply.talweg(line);
        assertEquals(2, reply.status());
        assertTrue(reply.err().contains(cause), reply.err());
    }
}
