package org.talweg.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.talweg.core.InputException;
import org.talweg.core.Numbers;
import org.talweg.core.internal.ShellWords;
import org.talweg.core.run.Reason;
import org.talweg.results.StoredRuns;
import org.talweg.slurm.BatchStatus;
import org.talweg.slurm.ClusterRequest;
import org.talweg.slurm.ClusterRun;
import org.talweg.slurm.LocalHost;
import org.talweg.slurm.SlurmOptions;

/** Submits, collects or cancels the cluster's jobs for one results file, and prints the outcome. */
final class ClusterSession {
    private final Path results;
    private final Subcommand command;
    private final ClusterRun cluster;

    ClusterSession(Path results, Subcommand command) {
        this.results = results;
        this.command = command;
        cluster = new ClusterRun(results, new LocalHost(), command.err()::println);
    }

    /** Submits, and then goes on as {@link #collect}. */
    int run(ClusterRequest request, SlurmOptions options, boolean detach) {
        withAdvice(() -> cluster.submit(request, options));
        return collect(detach);
    }

    /** Waits for the jobs if there are any, unless it is to detach. Returns the exit status. */
    int collect(boolean detach) {
        if (!cluster.hasBatch() && Files.exists(results)) {
            return report(results);
        }
        AtomicInteger status = new AtomicInteger(Talweg.DONE);
        Interruption.during(interrupted -> withAdvice(() -> cluster.collect(() -> detach || interrupted.getAsBoolean()))
                .ifPresentOrElse(
                        outcome -> {
                            outcome.losses().forEach(command::warn);
                            status.set(report(outcome.file()));
                        },
                        () -> command.out().println("The jobs go on. " + advice())));
        return status.get();
    }

    void cancel() {
        report(withAdvice(cluster::cancel).file());
    }

    BatchStatus status() {
        return cluster.status();
    }

    private int report(Path file) {
        RunProgress.printSolved(command.out(), file);
        int planned;
        Map<Reason, Integer> endings = new EnumMap<>(Reason.class);
        try (StoredRuns runs = new StoredRuns(file)) {
            planned = runs.header().results().plannedRuns();
            runs.endings()
                    .values()
                    .forEach(own -> own.forEach((reason, count) -> endings.merge(reason, count, Integer::sum)));
        }
        int done = endings.values().stream().mapToInt(count -> count).sum();
        int failed = endings.getOrDefault(Reason.ERROR, 0) + endings.getOrDefault(Reason.REFUSED, 0);
        if (failed > 0) {
            command.warn(Numbers.count(failed, "run") + " ended in an error or a refusal; 'talweg export' shows why");
        }
        command.out().println(done + " of " + Numbers.count(planned, "run") + ", stored in " + file);
        if (done < planned) {
            command.out()
                    .println("Run the experiment again for the other " + Numbers.count(planned - done, "run") + ".");
        }
        return done < planned ? Talweg.INCOMPLETE : Talweg.DONE;
    }

    /** Does the work. If it fails while jobs exist, the message also says how to continue with them. */
    private <T> T withAdvice(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw cluster.hasBatch()
                    ? new InputException(e.getMessage() + "\nThe jobs' runs are kept. " + advice(), e)
                    : e;
        }
    }

    private String advice() {
        String file = ShellWords.quoted(results.toString());
        return "Next, one of:"
                + Stream.of("status", "collect", "cancel")
                        .map(verb -> "\n  talweg slurm " + verb + " " + file)
                        .collect(Collectors.joining());
    }
}
