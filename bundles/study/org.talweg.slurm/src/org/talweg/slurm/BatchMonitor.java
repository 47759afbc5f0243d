package org.talweg.slurm;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.talweg.core.InputException;

/** Watches a batch until nothing more will come of it. Other processes may watch, collect or cancel it meanwhile. */
final class BatchMonitor {
    /** With neither an answer from Slurm nor a run from a task. */
    private static final Duration LONGEST_SILENCE = Duration.ofHours(1);

    private final BatchFolder folder;
    private final Host host;
    private final Supervisor supervisor;
    private final Collector collector;
    private final Consumer<String> notes;
    private String shown = "";
    private boolean failing;
    private Duration heardAt;

    BatchMonitor(BatchFolder folder, Host host, Supervisor supervisor, Collector collector, Consumer<String> notes) {
        this.folder = folder;
        this.host = host;
        this.supervisor = supervisor;
        this.collector = collector;
        this.notes = notes;
        heardAt = host.now();
    }

    /** Returns nothing if it is interrupted first. It looks at least once. */
    Optional<BatchOutcome> follow(String id, PollSchedule pace, BooleanSupplier interrupted) {
        while (true) {
            Optional<BatchOutcome> harvest = folder.locked(host, () -> look(id, pace));
            if (harvest.isPresent()) {
                return harvest;
            }
            pace.rest(interrupted);
            if (interrupted.getAsBoolean()) {
                return Optional.empty();
            }
        }
    }

    private Optional<BatchOutcome> look(String id, PollSchedule pace) {
        Optional<Batch> present = folder.read().filter(batch -> batch.id().equals(id));
        if (present.isEmpty()) {
            notes.accept("Another process has collected or cancelled the batch.");
            folder.removeIfUnused();
            return Optional.of(collector.nothing());
        }
        Batch batch = present.get();
        if (batch.cancelled()) {
            return Optional.of(collector.cancel(batch));
        }
        if (supervisor.survey(batch).isFinished()) {
            return Optional.of(collector.collect(batch, List.of()));
        }
        if (pace.isQueueDue()) {
            Optional<List<String>> losses = attend(batch);
            pace.queueWasRead();
            if (losses.isPresent()) {
                return Optional.of(collector.collect(batch, losses.get()));
            }
        }
        String status = supervisor.survey(folder.read().orElse(batch)).status().toString();
        if (!status.equals(shown)) {
            shown = status;
            heardAt = host.now();
            notes.accept(status);
        }
        return Optional.empty();
    }

    private Optional<List<String>> attend(Batch batch) {
        try {
            Optional<List<String>> losses = supervisor.attend(batch);
            failing = false;
            heardAt = host.now();
            return losses;
        } catch (Slurm.Outage e) {
            if (host.now().minus(heardAt).compareTo(LONGEST_SILENCE) > 0) {
                throw new InputException("Slurm has not answered for an hour: " + e.getMessage(), e);
            }
            if (!failing) {
                notes.accept("The tasks go on, though " + e.getMessage());
            }
            failing = true;
            return Optional.empty();
        }
    }
}
