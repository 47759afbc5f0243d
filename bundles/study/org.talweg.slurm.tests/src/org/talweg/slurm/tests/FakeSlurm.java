package org.talweg.slurm.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.talweg.core.FileAccess;
import org.talweg.slurm.ClusterTask;
import org.talweg.slurm.Host;
import org.talweg.testing.BuiltIns;

/** A Slurm that answers as the real commands do, on a clock of its own. Its jobs run in this process. */
final class FakeSlurm implements Host {
    /** One index of an array, or a plain job. */
    static final class Job {
        int id;
        int index;
        boolean inArray;
        int task;
        Path script;
        String state = "PENDING";
        String reason = "Resources";

        String name() {
            return inArray ? id + "_" + index : String.valueOf(id);
        }

        boolean isQueued() {
            return Set.of("PENDING", "RUNNING", "COMPLETING").contains(state);
        }

        /** Does all its runs. */
        void finish() {
            end("COMPLETED", () -> false);
        }

        /** Does some of its runs, and ends so. */
        void cutOff(String ending) {
            AtomicBoolean begun = new AtomicBoolean();
            long before = journalBytes();
            end(ending, () -> begun.getAndSet(true) && journalBytes() > before);
        }

        void fail(String log) {
            state = "FAILED";
            String array = script.getFileName().toString().replaceAll(".*-|\\.sh", "");
            FileAccess.replace(script.resolveSibling("logs").resolve(array + "-" + index + ".log"), log);
        }

        private long journalBytes() {
            return Arrays.stream(script.resolveSibling("tasks").toFile().listFiles())
                    .filter(file -> file.getName().matches(task + "\\..*\\.runs"))
                    .mapToLong(File::length)
                    .sum();
        }

        private void end(String ending, BooleanSupplier stopped) {
            new ClusterTask(script.getParent(), task).run(BuiltIns.CATALOG, stopped, line -> LOG.add(line));
            state = ending;
        }
    }

    /** What the tasks have printed. */
    static final List<String> LOG = new ArrayList<>();

    final Map<String, String> variables = new HashMap<>();
    final List<Job> jobs = new ArrayList<>();
    final List<List<String>> calls = new ArrayList<>();
    final List<Map<String, String>> sbatchEnvironments = new ArrayList<>();

    /** By command, what it says in place of doing its work. */
    final Map<String, String> failures = new HashMap<>();

    String configuration = "MaxArraySize            = 1001\nSchedulerParameters     = (null)\n";
    String cluster = "";
    int submitLimit = Integer.MAX_VALUE;

    /** Thrown or returned by the next sbatch, after it has accepted the job. */
    Optional<Supplier<Reply>> mishap = Optional.empty();

    /** What happens on the cluster whenever time passes. */
    Runnable meanwhile = () -> waiting().forEach(Job::finish);

    private Duration now = Duration.ZERO;
    private int lastId = 100;

    List<Job> waiting() {
        return jobs.stream().filter(job -> "PENDING".equals(job.state)).toList();
    }

    List<List<String>> callsOf(String command) {
        return calls.stream()
                .filter(call -> call.getFirst().equals(command) && !call.contains("--version"))
                .toList();
    }

    /** The value of --array in each call of sbatch. */
    List<String> arrays() {
        return callsOf("sbatch").stream().map(call -> option(call, "--array=")).toList();
    }

    @Override
    public Map<String, String> environment() {
        return variables;
    }

    @Override
    public Reply run(List<String> words, Map<String, String> environment) {
        calls.add(words);
        if (failures.containsKey(words.getFirst())) {
            return new Reply(1, "", failures.get(words.getFirst()));
        }
        boolean here = option(words, "--clusters=").equals(cluster);
        return switch (words.getFirst()) {
            case "scontrol" -> new Reply(0, configuration, "");
            case "sbatch" -> words.contains("--version") ? new Reply(0, "slurm", "") : sbatch(words, environment);
            case "squeue" ->
                new Reply(0, here && !environment.containsKey("SQUEUE_PARTITION") ? squeue(words) : "", "");
            default -> {
                jobs.stream()
                        .filter(job -> here && job.isQueued())
                        .filter(job -> words.contains(job.name()) || words.contains(String.valueOf(job.id)))
                        .forEach(job -> job.state = "CANCELLED");
                yield new Reply(0, "", "");
            }
        };
    }

    @Override
    public Duration now() {
        return now;
    }

    @Override
    public void sleep(Duration time) {
        now = now.plus(time);
        assertTrue(now.toHours() < 5, "the wait never ends");
        meanwhile.run();
    }

    private Reply sbatch(List<String> words, Map<String, String> environment) {
        sbatchEnvironments.add(environment);
        String array = option(words, "--array=");
        int size = array.isEmpty() ? 1 : Integer.parseInt(array.replaceAll("^0-|%.*", "")) + 1;
        if (jobs.stream().filter(Job::isQueued).count() + size > submitLimit) {
            return new Reply(
                    1,
                    "",
                    "sbatch: error: QOSMaxSubmitJobPerUserLimit\nsbatch: error: Batch job submission failed: Job"
                            + " violates accounting/QOS policy (job submit limit, user's size and/or time limits)\n");
        }
        Path script = Path.of(words.getLast());
        String[] tasks = assertDoesNotThrow(() -> Files.readString(script))
                .replaceFirst("(?s).*?\ntasks=\\((.*?)\\).*", "$1")
                .split(" ");
        lastId++;
        for (int index = 0; index < size; index++) {
            Job job = new Job();
            job.id = lastId;
            job.index = index;
            job.inArray = !array.isEmpty();
            job.task = Integer.parseInt(tasks[index]);
            job.script = script;
            jobs.add(job);
        }
        Optional<Supplier<Reply>> next = mishap;
        mishap = Optional.empty();
        return next.map(Supplier::get)
                .orElse(new Reply(0, lastId + (cluster.isEmpty() ? "" : ";" + cluster) + "\n", ""));
    }

    private String squeue(List<String> words) {
        return jobs.stream()
                .map(job -> option(words, "--format=")
                                .replace("%F", String.valueOf(job.id))
                                .replace("%K", job.inArray ? String.valueOf(job.index) : "N/A")
                                .replace("%i", job.name())
                                .replace("%T", job.state)
                                .replace("%r", job.reason)
                                .replace("%o", job.script.toString())
                        + "\n")
                .collect(Collectors.joining());
    }

    private static String option(List<String> words, String prefix) {
        return words.stream()
                .filter(word -> word.startsWith(prefix))
                .map(word -> word.substring(prefix.length()))
                .findFirst()
                .orElse("");
    }
}
