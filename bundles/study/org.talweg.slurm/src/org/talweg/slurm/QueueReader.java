package org.talweg.slurm;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Finds a batch's jobs in the queue, and cancels them. */
final class QueueReader {
    /** Longer than Slurm takes to end a job on a node that answers. */
    private static final Duration LONGEST_ENDING = Duration.ofMinutes(5);

    private final Host host;
    private final Slurm slurm;
    private final Map<String, Duration> endingSince = new HashMap<>();

    QueueReader(Host host) {
        this.host = host;
        this.slurm = new Slurm(host);
    }

    /**
     * Asks Slurm.
     *
     * @throws Slurm.Outage if it does not answer
     */
    Queue read(Batch batch) {
        List<QueueEntry> all = batch.arrays().stream()
                .map(JobArray::cluster)
                .distinct()
                .flatMap(cluster -> slurm.queue(cluster).stream())
                .toList();
        Map<Integer, List<QueueEntry>> entries = new HashMap<>();
        Set<String> abandoned = new HashSet<>();
        for (JobArray array : batch.arrays()) {
            for (QueueEntry entry : all) {
                if (belongs(entry, array, batch)) {
                    entries.computeIfAbsent(array.tasks().get(entry.index()), task -> new ArrayList<>())
                            .add(entry);
                    if (isStuckEnding(entry) || entry.isStuck()) {
                        abandoned.add(entry.id());
                    }
                }
            }
        }
        return new Queue(entries, batch.arrays().size(), abandoned);
    }

    /** The batch with the job ids, taken from the queue, of arrays for which sbatch's answer was lost. */
    static Batch withJobIds(Batch batch, Queue queue) {
        Batch known = batch;
        for (JobArray array : batch.arrays()) {
            for (QueueEntry entry : queue.of(array.tasks().getFirst())) {
                if (!array.isAccepted() && belongs(entry, array, batch)) {
                    known = known.with(array.acceptedAs(entry.job(), entry.cluster()));
                }
            }
        }
        return known;
    }

    /** Cancels the entries, each by the id that the function gives: its own, or that of its whole array. */
    void cancel(List<QueueEntry> entries, Function<QueueEntry, String> id) {
        entries.stream()
                .collect(Collectors.groupingBy(QueueEntry::cluster))
                .forEach((cluster, there) ->
                        slurm.cancel(cluster, there.stream().map(id).distinct().toList()));
    }

    private static boolean belongs(QueueEntry entry, JobArray array, Batch batch) {
        return entry.index() < array.tasks().size()
                && (array.isAccepted()
                        ? entry.job().equals(array.job()) && entry.cluster().equals(array.cluster())
                        : entry.script().endsWith(batch.scriptName(array)));
    }

    private boolean isStuckEnding(QueueEntry entry) {
        if (!entry.isEnding()) {
            endingSince.remove(entry.id());
            return false;
        }
        Duration since = endingSince.computeIfAbsent(entry.id(), id -> host.now());
        return host.now().minus(since).compareTo(LONGEST_ENDING) >= 0;
    }
}
