package org.talweg.cli;

import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Option;

/** The option of the commands that do many runs. */
final class ThreadsOption {
    @Option(names = "--threads", paramLabel = "K", description = "How many runs go at once; all cores by default.")
    @Nullable
    Long threads;

    int count() {
        return Subcommand.threadCount(threads, Runtime.getRuntime().availableProcessors());
    }
}
