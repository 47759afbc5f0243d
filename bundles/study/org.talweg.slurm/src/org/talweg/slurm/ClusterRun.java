package org.talweg.slurm;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.talweg.core.InputException;
import org.talweg.core.Numbers;
import org.talweg.runner.ResumeOptions;
import org.talweg.runner.ResumeReport;

/**
 * Fills one results file from a Slurm cluster. Everything is kept on disk, so any process can go on where another
 * stopped. Every failure is an {@link InputException}, and leaves the jobs and their runs as they are.
 */
public final class ClusterRun {
    private final Path results;
    private final Host host;
    private final Consumer<String> notes;
    private final BatchFolder folder;
    private final Slurm slurm;
    private final Supervisor supervisor;
    private final Collector collector;
    private boolean begunHere;

    /** Manages the jobs for that file, and reports progress to {@code notes}. */
    public ClusterRun(Path results, Host host, Consumer<String> notes) {
        this.results = results;
        this.host = host;
        this.notes = notes;
        folder = BatchFolder.beside(results);
        slurm = new Slurm(host);
        supervisor = new Supervisor(folder, host, notes);
        collector = new Collector(results, folder, host, notes);
    }

    /** Whether jobs have been submitted and not yet collected. */
    public boolean hasBatch() {
        return folder.read().isPresent();
    }

    /**
     * Submits the runs that the results file lacks, unless they have been submitted already.
     *
     * @param options for a batch that is there, they apply to what it submits from now on, unless they are the standard
     * @return false if nothing is lacking
     */
    public boolean submit(ClusterRequest request, SlurmOptions options) {
        slurm.requireInstalled();
        BatchDefinition definition = request.definition(host.environment());
        return folder.locked(host, () -> {
            try {
                Optional<Batch> earlier = folder.read();
                return earlier.isPresent() && join(earlier.get(), request, definition, options)
                        || begin(request, definition, options);
            } finally {
                folder.removeIfUnused();
            }
        });
    }

    /** Asks Slurm once, and changes nothing. */
    public BatchStatus status() {
        Batch batch = batch();
        Queue queue = new QueueReader(host).read(batch);
        return new TaskStates(QueueReader.withJobIds(batch, queue), folder.filesOf(batch), queue).status();
    }

    /**
     * Waits for the batch, submits again what is lost, and merges its runs into the results file.
     *
     * @param leave whether to stop waiting; the batch then goes on, and nothing is returned
     */
    public Optional<BatchOutcome> collect(BooleanSupplier leave) {
        return new BatchMonitor(folder, host, supervisor, collector, notes)
                .follow(batch().id(), new PollSchedule(host, !begunHere), leave);
    }

    /** Cancels the batch's jobs, and merges the runs that have ended into the results file. */
    public BatchOutcome cancel() {
        batch();
        return folder.locked(host, () -> {
            BatchOutcome outcome = folder.read().map(collector::cancel).orElseGet(collector::nothing);
            folder.removeIfUnused();
            return outcome;
        });
    }

    private Batch batch() {
        return folder.read()
                .orElseThrow(() -> new InputException(
                        "no Slurm jobs are known for " + results + "; none were submitted, or they were collected"));
    }

    /** Continues an earlier batch if its experiment and code are the same. Otherwise collects it, if it has ended. */
    private boolean join(Batch earlier, ClusterRequest request, BatchDefinition definition, SlurmOptions options) {
        if (earlier.cancelled()) {
            collector.cancel(earlier);
            return false;
        }
        boolean same = definition.changeIn(earlier.work().fingerprints()).isEmpty()
                && folder.filesOf(earlier)
                        .experiment()
                        .equals(request.runner().header().experiment());
        if (same) {
            notes.accept("Going on with the batch that was submitted earlier.");
            if (!SlurmOptions.STANDARD.equals(options)
                    || !slurm.sbatchVariables().isEmpty()) {
                folder.save(earlier.withOptions(
                        SlurmOptions.STANDARD.equals(options) ? earlier.options() : options, slurm.sbatchVariables()));
            }
            return true;
        }
        BatchStatus status = status();
        if (status.running() + status.waiting() > 0) {
            throw new InputException("the experiment, or its code or files, has changed since its jobs were submitted."
                    + " Wait for them with 'talweg slurm collect', or end them with 'talweg slurm cancel'");
        }
        collector.collect(earlier, List.of());
        return false;
    }

    private boolean begin(ClusterRequest request, BatchDefinition definition, SlurmOptions options) {
        ResumeReport resumeReport = request.runner().prepare(results, request.resumeOptions());
        resumeReport.note(results).ifPresent(notes);
        BitSet missing = new BitSet();
        missing.set(0, definition.runs());
        missing.andNot(resumeReport.reused().positions());
        if (missing.isEmpty()) {
            return false;
        }
        Batch batch =
                Batch.of(definition, missing.cardinality(), slurm.largestArray(), options, slurm.sbatchVariables());
        if (batch.tasks() < Math.min(options.tasks(), batch.missing())) {
            notes.accept("Using " + Numbers.count(batch.tasks(), "task") + ", since an array here holds at most "
                    + Math.max(batch.largestArray(), 1) + ".");
        }
        TaskFiles files = folder.filesOf(batch);
        files.create(request.runner().header().experiment(), missing, request.pluginFolder());
        request.runner().prepare(files.collected(), ResumeOptions.NOTHING);
        supervisor.begin(batch);
        begunHere = true;
        return true;
    }
}
