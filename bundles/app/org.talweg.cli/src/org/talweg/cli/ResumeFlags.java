package org.talweg.cli;

import org.talweg.core.InputException;
import org.talweg.runner.ResumeOptions;
import picocli.CommandLine.Option;

/** Which runs of an existing results file count as done. */
final class ResumeFlags {
    @Option(names = "--fresh", description = "Run everything again. The earlier results are kept as FILE.bak.")
    boolean fresh;

    @Option(names = "--retry-failed", description = "Run again those that ended in an error or were refused.")
    boolean retryFailed;

    @Option(
            names = "--keep-outdated",
            description = "Keep runs although Talweg, a plug-in or a program has changed since.")
    boolean keepOutdated;

    ResumeOptions options() {
        if (fresh && (retryFailed || keepOutdated)) {
            throw new InputException("--fresh keeps no run, so leave out --retry-failed and --keep-outdated");
        }
        return new ResumeOptions(!fresh, !retryFailed, keepOutdated);
    }
}
