package org.talweg.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Stack;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.talweg.core.InputException;
import org.talweg.slurm.SlurmOptions;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The options of {@code run} that send it to a Slurm cluster. */
final class ClusterOptions {
    private static final int MOST = 1_000_000;

    @Option(names = "--slurm", description = "Run on a Slurm cluster, as a job array. The options below need this.")
    boolean slurm;

    @Option(names = "--detach", description = "Submit, and leave the rest to 'talweg slurm collect'.")
    boolean detach;

    @Option(
            names = "--tasks",
            paramLabel = "K",
            description = "Into how many tasks the runs are split; their square root by default, and at most 100.")
    @Nullable
    Long tasks;

    @Option(names = "--throttle", paramLabel = "K", description = "How many tasks may run at once.")
    @Nullable
    Long throttle;

    @Option(names = "--retries", paramLabel = "K", description = "How often a lost task is resubmitted; 3 by default.")
    @Nullable
    Long retries;

    @Option(names = "--partition", paramLabel = "NAME", description = "As for sbatch.")
    @Nullable
    String partition;

    @Option(names = "--account", paramLabel = "NAME", description = "As for sbatch.")
    @Nullable
    String account;

    @Option(names = "--time", paramLabel = "LIMIT", description = "As for sbatch, for each task.")
    @Nullable
    String time;

    @Option(
            names = {"--mem", "--memory"},
            paramLabel = "SIZE",
            description = "As for sbatch, for each task.")
    @Nullable
    String memory;

    @Option(names = "--cpus-per-task", paramLabel = "K", description = "As for sbatch; --threads by default.")
    @Nullable
    String cpus;

    @Option(
            names = "--sbatch",
            paramLabel = "OPTION",
            parameterConsumer = NextWord.class,
            description = "Any other option of sbatch, as in --sbatch=--qos=long. May be repeated.")
    List<String> others = new ArrayList<>();

    /** Takes the next word even if it looks like one of our own options. */
    @NonNullByDefault({})
    static final class NextWord implements CommandLine.IParameterConsumer {
        @Override
        public void consumeParameters(Stack<String> words, CommandLine.Model.ArgSpec option, CommandSpec command) {
            if (words.isEmpty()) {
                throw new CommandLine.ParameterException(command.commandLine(), "--sbatch needs an option of sbatch");
            }
            option.<List<String>>getValue().add(words.pop());
        }
    }

    /** What is asked of the cluster, if the run goes there. */
    Optional<SlurmOptions> options(ThreadsOption threads) {
        List<String> sbatch = new ArrayList<>();
        pass(sbatch, "--partition", partition);
        pass(sbatch, "--account", account);
        pass(sbatch, "--time", time);
        pass(sbatch, "--mem", memory);
        pass(sbatch, "--cpus-per-task", cpus);
        sbatch.addAll(others);
        if (!slurm) {
            if (detach || !sbatch.isEmpty() || tasks != null || throttle != null || retries != null) {
                throw new InputException("an option for a cluster is given without --slurm");
            }
            return Optional.empty();
        }
        return Optional.of(new SlurmOptions(
                sbatch,
                count("--tasks", tasks, 1, 0),
                count("--throttle", throttle, 1, 0),
                count("--retries", retries, 0, SlurmOptions.STANDARD.retries()),
                Subcommand.threadCount(threads.threads, 0)));
    }

    private static void pass(List<String> sbatch, String name, @Nullable String value) {
        Subcommand.given(value).ifPresent(text -> sbatch.add(name + "=" + text));
    }

    private static int count(String name, @Nullable Long asked, int least, int standard) {
        if (asked == null) {
            return standard;
        }
        if (asked < least || asked > MOST) {
            throw new InputException(name + " must be from " + least + " to " + MOST + ", not " + asked);
        }
        return asked.intValue();
    }
}
