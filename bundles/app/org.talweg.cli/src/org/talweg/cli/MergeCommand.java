package org.talweg.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.talweg.core.InputException;
import org.talweg.core.Numbers;
import org.talweg.results.Merger;
import org.talweg.runner.Shard;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "merge", description = "Join the shards of one experiment into one results file.")
final class MergeCommand extends Subcommand {
    @Parameters(paramLabel = "FILE.results", arity = "1..*", description = "The shards, which are left as they are.")
    List<Path> parts = new ArrayList<>();

    @Option(
            names = {"-o", "--output", "--results"},
            paramLabel = "FILE",
            description =
                    "The joined file; NAME.results for the shards NAME.shard-I-of-N.results. Its own runs are kept.")
    @Nullable
    Path output;

    @Override
    public Integer call() {
        Path target = given(output)
                .or(() -> Shard.wholeOf(parts.getFirst()))
                .orElseThrow(() -> new InputException("name the joined file with --output"));
        Merger.Merged merged = Merger.merge(parts, target);
        RunProgress.printSolved(out(), target);
        out().println(merged.runs() + " of " + Numbers.count(merged.plannedRuns(), "run") + ", stored in " + target);
        if (merged.runs() < merged.plannedRuns()) {
            warn("it lacks " + Numbers.count(merged.plannedRuns() - merged.runs(), "run")
                    + "; merge the other shards into it, or run the experiment into it");
        }
        return Talweg.DONE;
    }
}
