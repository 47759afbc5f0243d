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
    private static final int MOST_LOSSES_TOLD = 5;

    private final BatchFolder folder;
    private final QueueReader reader;
    private final Submitter submitter;
    private final Consumer<String> notes;

    /** By task, the last attempt whose loss has been told. */
    private final Map<Integer, Integer> told = new HashMap<>();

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
            submitter.submit(folder.save(batch), survey(batch).tasks(TaskStates.Stage.UNSUBMITTED), 0);
        } catch (InputException e) {
            if (folder.read().filter(saved -> !saved.arrays().isEmpty()).isEmpty()) {
                folder.remove(batch, false);
            }
            throw e;
        }
    }

    /** With the queue as it was last read, so without asking Slurm. */
    TaskStates survey(Batch batch) {
        return new TaskStates(batch, folder.filesOf(batch), queue);
    }

    /**
     * Reads the queue, and submits the tasks that are due.
     *
     * @return the losses, if nothing more will come of the batch
     * @throws Slurm.Outage if the queue cannot be read; no task then counts as lost
     * @throws InputException if Slurm refuses the tasks, or none can start
     */
    Optional<List<String>> attend(Batch saved) {
        queue = reader.read(saved);
        Batch batch = QueueReader.adopt(saved, queue);
        if (!batch.equals(saved)) {
            folder.save(batch);
        }
        reader.cancel(queue.unended().stream().filter(QueueEntry::isStuck).toList(), QueueEntry::id);
        TaskStates survey = survey(batch);
        List<Integer> lost = survey.tasks(TaskStates.Stage.LOST);
        Optional<Integer> stillborn = lost.stream().filter(survey::cannotStart).findFirst();
        if (stillborn.isPresent() && survey.queued() == 0) {
            String cause = survey.lossWithLog(stillborn.get());
            folder.remove(batch, true);
            throw new InputException("no task could start: " + cause);
        }
        Predicate<Integer> hopeful = task -> !survey.cannotStart(task)
                && survey.attempts(task) <= batch.options().retries();
        List<Integer> due = Stream.concat(
                        survey.tasks(TaskStates.Stage.UNSUBMITTED).stream(),
                        lost.stream().filter(hopeful))
                .toList();
        if (due.isEmpty() && survey.queued() == 0) {
            return Optional.of(shortened(lost, survey::lossWithLog));
        }
        tell(lost, survey, hopeful);
        submitter.submit(batch, due, survey.queued());
        return Optional.empty();
    }

    private void tell(List<Integer> lost, TaskStates survey, Predicate<Integer> hopeful) {
        List<Integer> news = lost.stream()
                .filter(task -> told.getOrDefault(task, 0) < survey.attempts(task))
                .toList();
        news.forEach(task -> told.put(task, survey.attempts(task)));
        shortened(
                        news,
                        task -> hopeful.test(task)
                                ? "Submitting again: " + survey.loss(task)
                                : (survey.cannotStart(task) ? "Not started: " : "Giving up: ")
                                        + survey.lossWithLog(task))
                .forEach(notes);
    }

    private static List<String> shortened(List<Integer> tasks, Function<Integer, String> text) {
        List<String> lines =
                new ArrayList<>(tasks.stream().limit(MOST_LOSSES_TOLD).map(text).toList());
        if (tasks.size() > lines.size()) {
            lines.add("and " + Numbers.count(tasks.size() - lines.size(), "more task"));
        }
        return lines;
    }
}
