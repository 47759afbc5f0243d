package org.talweg.slurm;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.talweg.core.InputException;

/** Watches a batch until nothing more will come of it. Other processes may watch, collect or cancel it meanwhile. */
final class BatchMonitor {
    /** How long to wait with neither an answer from Slurm nor progress from a task. */
    private static final Duration LONGEST_SILENCE = Duration.ofHours(1);

    private final BatchFolder folder;
    private final Host host;
    private final Supervisor supervisor;
    private final Collector collector;
    private final Consumer<String> notes;
    private String shown = "";
    private boolean failing;
    private Duration lastResponse;

    BatchMonitor(BatchFolder folder, Host host, Supervisor supervisor, Collector collector, Consumer<String> notes) {
        this.folder = folder;
        this.host = host;
        this.supervisor = supervisor;
        this.collector = collector;
        this.notes = notes;
        lastResponse = host.now();
    }

    /** The batch's outcome, or empty if it is interrupted first. It polls at least once. */
    Optional<BatchOutcome> follow(String id, PollSchedule schedule, BooleanSupplier interrupted) {
        while (true) {
            Optional<BatchOutcome> outcome = folder.locked(host, () -> poll(id, schedule));
            if (outcome.isPresent()) {
                return outcome;
            }
            schedule.awaitNextPoll(interrupted);
            if (interrupted.getAsBoolean()) {
                return Optional.empty();
            }
        }
    }

    private Optional<BatchOutcome> poll(String id, PollSchedule schedule) {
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
        if (supervisor.taskStates(batch).isFinished()) {
            return Optional.of(collector.collect(batch, List.of()));
        }
        if (schedule.isQueueDue()) {
            Optional<List<String>> losses = supervise(batch);
            schedule.queueWasRead();
            if (losses.isPresent()) {
                return Optional.of(collector.collect(batch, losses.get()));
            }
        }
        String status =
                supervisor.taskStates(folder.read().orElse(batch)).status().toString();
        if (!status.equals(shown)) {
            shown = status;
            lastResponse = host.now();
            notes.accept(status);
        }
        return Optional.empty();
    }

    private Optional<List<String>> supervise(Batch batch) {
        try {
            Optional<List<String>> losses = supervisor.supervise(batch);
            failing = false;
            lastResponse = host.now();
            return losses;
        } catch (Slurm.Outage e) {
            if (host.now().minus(lastResponse).compareTo(LONGEST_SILENCE) > 0) {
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
