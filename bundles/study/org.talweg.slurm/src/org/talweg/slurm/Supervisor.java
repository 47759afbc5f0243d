package org.talweg.slurm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.talweg.core.InputException;
import org.talweg.core.Numbers;

/** Keeps a batch's unfinished tasks in the queue. For the holder of the folder's lock. */
final class Supervisor {
    private static final int MOST_LOSSES_REPORTED = 5;

    private final BatchFolder folder;
    private final QueueReader reader;
    private final Submitter submitter;
    private final Consumer<String> notes;

    /** By task, the last attempt whose loss has been reported. */
    private final Map<Integer, Integer> reported = new HashMap<>();

    private Queue queue = Queue.UNREAD;

    Supervisor(BatchFolder folder, Host host, Consumer<String> notes) {
        this.folder = folder;
        this.reader = new QueueReader(host);
        this.submitter = new Submitter(folder, new Slurm(host), notes);
        this.notes = notes;
    }

    /** Submits a new batch, or forgets it if Slurm will not have it. */
    void begin(Batch batch) {
        try {
            submitter.submit(folder.save(batch), taskStates(batch).tasks(TaskStates.Stage.UNSUBMITTED), 0);
        } catch (InputException e) {
            if (folder.read().filter(saved -> !saved.arrays().isEmpty()).isEmpty()) {
                folder.remove(batch, false);
            }
            throw e;
        }
    }

    /** The tasks' states, from the queue as it was last read. Slurm is not asked. */
    TaskStates taskStates(Batch batch) {
        return new TaskStates(batch, folder.filesOf(batch), queue);
    }

    /**
     * Reads the queue, and submits the tasks that are due.
     *
     * @return the losses, if nothing more will come of the batch
     * @throws Slurm.Outage if the queue cannot be read; no task then counts as lost
     * @throws InputException if Slurm refuses the tasks, or none can start
     */
    Optional<List<String>> supervise(Batch saved) {
        queue = reader.read(saved);
        Batch batch = QueueReader.withJobIds(saved, queue);
        if (!batch.equals(saved)) {
            folder.save(batch);
        }
        reader.cancel(queue.unended().stream().filter(QueueEntry::isStuck).toList(), QueueEntry::id);
        TaskStates states = taskStates(batch);
        List<Integer> lost = states.tasks(TaskStates.Stage.LOST);
        Optional<Integer> neverStarted =
                lost.stream().filter(states::cannotStart).findFirst();
        if (neverStarted.isPresent() && states.queued() == 0) {
            String cause = states.lossWithLog(neverStarted.get());
            folder.remove(batch, true);
            throw new InputException("no task could start: " + cause);
        }
        Predicate<Integer> retryable = task -> !states.cannotStart(task)
                && states.attempts(task) <= batch.options().retries();
        List<Integer> due = Stream.concat(
                        states.tasks(TaskStates.Stage.UNSUBMITTED).stream(),
                        lost.stream().filter(retryable))
                .toList();
        if (due.isEmpty() && states.queued() == 0) {
            return Optional.of(shortened(lost, states::lossWithLog));
        }
        report(lost, states, retryable);
        submitter.submit(batch, due, states.queued());
        return Optional.empty();
    }

    private void report(List<Integer> lost, TaskStates states, Predicate<Integer> retryable) {
        List<Integer> news = lost.stream()
                .filter(task -> reported.getOrDefault(task, 0) < states.attempts(task))
                .toList();
        news.forEach(task -> reported.put(task, states.attempts(task)));
        shortened(
                        news,
                        task -> retryable.test(task)
                                ? "Submitting again: " + states.loss(task)
                                : (states.cannotStart(task) ? "Not started: " : "Giving up: ")
                                        + states.lossWithLog(task))
                .forEach(notes);
    }

    private static List<String> shortened(List<Integer> tasks, Function<Integer, String> text) {
        List<String> lines = new ArrayList<>(
                tasks.stream().limit(MOST_LOSSES_REPORTED).map(text).toList());
        if (tasks.size() > lines.size()) {
            lines.add("and " + Numbers.count(tasks.size() - lines.size(), "more task"));
        }
        return lines;
    }
}
