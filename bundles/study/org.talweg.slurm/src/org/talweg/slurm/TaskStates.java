package org.talweg.slurm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Where each task of a batch stands, from the queue and from the tasks' own reports. */
final class TaskStates {
    /** Where a task stands. */
    enum Stage {
        FINISHED,
        RUNNING,
        WAITING,
        UNSUBMITTED,
        LOST
    }

    private final Batch batch;
    private final TaskFiles files;
    private final Queue queue;
    private final TaskFiles.Reports reports;
    private final Map<Integer, List<JobArray>> attempts = new HashMap<>();

    /** Reads the reports. The queue must have been read first, or a task that finishes in between would seem lost. */
    TaskStates(Batch batch, TaskFiles files, Queue queue) {
        this.batch = batch;
        this.files = files;
        this.queue = queue;
        this.reports = files.reports();
        batch.arrays().stream()
                .filter(JobArray::isAccepted)
                .forEach(array -> array.tasks()
                        .forEach(task -> attempts.computeIfAbsent(task, key -> new ArrayList<>())
                                .add(array)));
    }

    List<Integer> tasks(Stage stage) {
        return IntStream.range(0, batch.tasks())
                .filter(task -> stageOf(task) == stage)
                .boxed()
                .toList();
    }

    boolean isFinished() {
        return tasks(Stage.FINISHED).size() == batch.tasks();
    }

    /** How many tasks are in the queue. */
    int queued() {
        return tasks(Stage.RUNNING).size() + tasks(Stage.WAITING).size();
    }

    int attempts(int task) {
        return arraysOf(task).size();
    }

    /** Whether the task has failed by itself while no task has ever started, so that a retry would fail too. */
    boolean cannotStart(int task) {
        String state = lastState(task);
        return reports.saved().isEmpty()
                && ("FAILED".equals(state)
                        || state.isEmpty() && reports.failed().contains(task));
    }

    /** How a lost task has ended, as in "task 3 reached its time limit". */
    String loss(int task) {
        return "task " + task + " "
                + switch (lastState(task)) {
                    case "TIMEOUT", "DEADLINE" -> "reached its time limit";
                    case "CANCELLED" -> "was cancelled";
                    case "PREEMPTED" -> "was preempted";
                    case "NODE_FAIL", "BOOT_FAIL", "COMPLETING" -> "lost its node";
                    case "OUT_OF_MEMORY" -> "ran out of memory";
                    case "FAILED" -> "failed";
                    case "", "COMPLETED" -> "ended before its runs were done";
                    default -> "was held by Slurm after a failure";
                };
    }

    /** The same with the end of its log, on several lines. */
    String lossWithLog(int task) {
        Path log = files.log(arraysOf(task).getLast(), task);
        List<String> lines = TaskFiles.tail(log);
        if (!lines.isEmpty()) {
            return loss(task) + ". Its log, " + log + ", ends:\n  " + String.join("\n  ", lines);
        }
        return loss(task) + (cannotStart(task) ? " and left no log. Can the nodes write to " + files.path() + "?" : "");
    }

    BatchStatus status() {
        int saved = reports.saved().values().stream().mapToInt(count -> count).sum();
        List<Integer> waiting = tasks(Stage.WAITING);
        return new BatchStatus(
                batch.work().runs(),
                batch.work().runs() - batch.missing() + saved,
                batch.tasks(),
                tasks(Stage.FINISHED).size(),
                tasks(Stage.RUNNING).size(),
                waiting.size(),
                tasks(Stage.UNSUBMITTED).size(),
                tasks(Stage.LOST).size(),
                attempts.values().stream().mapToInt(arrays -> arrays.size() - 1).sum(),
                waiting.stream()
                        .flatMap(task -> queue.alive(task).stream())
                        .map(QueueEntry::reason)
                        .filter(reason -> !"None".equals(reason))
                        .distinct()
                        .toList(),
                batch.arrays().stream()
                        .filter(JobArray::isAccepted)
                        .map(JobArray::job)
                        .toList());
    }

    private Stage stageOf(int task) {
        if (reports.finished().contains(task)) {
            return Stage.FINISHED;
        }
        Optional<QueueEntry> alive = queue.alive(task);
        if (alive.isPresent()) {
            return alive.get().isWaiting() ? Stage.WAITING : Stage.RUNNING;
        }
        if (attempts(task) == 0) {
            return Stage.UNSUBMITTED;
        }
        return arraysOf(task).getLast().number() > queue.arrays() ? Stage.WAITING : Stage.LOST;
    }

    private List<JobArray> arraysOf(int task) {
        return attempts.getOrDefault(task, List.of());
    }

    /** Slurm's state of the task's last attempt; empty once Slurm has forgotten it. */
    private String lastState(int task) {
        return queue.of(task).stream()
                .filter(entry -> attempts(task) > 0
                        && entry.job().equals(arraysOf(task).getLast().job()))
                .map(QueueEntry::state)
                .findFirst()
                .orElse("");
    }
}
