package org.talweg.slurm;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A batch's jobs, as Slurm listed them at one moment.
 *
 * @param entries by task, the oldest first
 * @param arrays how many arrays the batch had then; of later ones nothing is known
 * @param abandoned the ids of entries that will come to nothing, though they have not ended
 */
record Queue(Map<Integer, List<QueueEntry>> entries, int arrays, Set<String> abandoned) {
    static final Queue UNREAD = new Queue(Map.of(), 0, Set.of());

    List<QueueEntry> of(int task) {
        return entries.getOrDefault(task, List.of());
    }

    /** Those that have not ended. */
    List<QueueEntry> unended() {
        return entries.values().stream()
                .flatMap(List::stream)
                .filter(entry -> !entry.hasEnded())
                .toList();
    }

    /** The entry by which the task may yet be done. */
    Optional<QueueEntry> alive(int task) {
        return of(task).stream()
                .filter(entry -> !entry.hasEnded() && !abandoned.contains(entry.id()))
                .findFirst();
    }
}
