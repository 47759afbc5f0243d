package org.talweg.cli;

import org.eclipse.jdt.annotation.Nullable;
import org.talweg.core.InputException;
import org.talweg.core.Numbers;
import org.talweg.runner.RunOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How the runs of an experiment are carried out. */
final class WorkerOptions {
    @Mixin
    ThreadsOption threads = new ThreadsOption();

    @Option(
            names = "--hang-timeout",
            paramLabel = "SECONDS",
            description = "A run that evaluates nothing for so long has hung, and fails; "
                    + RunOptions.STANDARD_HANG_SECONDS + " by default.")
    @Nullable
    Double hangSeconds;

    @Option(
            names = "--in-process",
            description = "Use no worker process, as for a debugger. A crash then ends the command.")
    boolean inProcess;

    RunOptions options(boolean warmUp) {
        double seconds = Subcommand.given(hangSeconds).orElse((double) RunOptions.STANDARD_HANG_SECONDS);
        if (!(seconds > 0)) {
            throw new InputException("--hang-timeout must be above 0, not " + Numbers.exact(seconds));
        }
        return new RunOptions(threads.count(), !inProcess, seconds, warmUp);
    }
}
