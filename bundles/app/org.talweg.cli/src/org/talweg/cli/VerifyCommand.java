package org.talweg.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.talweg.core.InputException;
import org.talweg.core.Numbers;
import org.talweg.results.RunIdentity;
import org.talweg.runner.RunOptions;
import org.talweg.runner.Verifier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "verify", description = "Run a sample of a results file again, and confirm its numbers bit for bit.")
final class VerifyCommand extends CatalogCommand {
    private static final long STANDARD_SAMPLE = 500;
    private static final int MOST_DIFFERENCES_SHOWN = 3;

    @Parameters(paramLabel = "FILE.results", description = "The results, which are only read.")
    Path file = Path.of("");

    @Option(names = "--sample", paramLabel = "K", description = "How many runs; " + STANDARD_SAMPLE + " by default.")
    @Nullable
    Long sample;

    @Option(names = "--all", description = "Every run.")
    boolean all;

    @Option(names = "--seed", paramLabel = "S", description = "Seeds the choice of runs; 1 by default.")
    @Nullable
    Long seed;

    @Option(
            names = "--experiment",
            paramLabel = "FILE",
            description = "Where the experiment is, if its problems' files are not beside the results.")
    @Nullable
    Path experiment;

    @Option(names = "--json", description = "One JSON object for each run that is checked.")
    boolean json;

    @Mixin
    WorkerOptions workers = new WorkerOptions();

    private int confirmed;
    private int unconfirmed;

    @Override
    public Integer call() {
        long most = all ? Long.MAX_VALUE : given(sample).orElse(STANDARD_SAMPLE);
        if (most < 1 || all && sample != null) {
            throw new InputException("give either --all, or a --sample of at least 1");
        }
        RunOptions options = workers.options(false);
        Verifier verifier = new Verifier(loadCatalog(), file, given(experiment).orElse(file));
        if (verifier.checkable() == 0) {
            throw new InputException(file + " has no run with numbers to verify");
        }
        if (verifier.missing() > 0) {
            warn(file + " lacks " + Numbers.count(verifier.missing(), "run") + " of its experiment");
        }
        Interruption.during(
                interrupted -> verifier.check(most, given(seed).orElse(1L), options, interrupted, this::report));
        (json ? err() : out())
                .println(confirmed + " of " + Numbers.count(confirmed + unconfirmed, "run") + " confirmed bit for bit"
                        + (most < verifier.checkable() ? ", in a sample from " + verifier.checkable() : "")
                        + (verifier.passedOver() > 0
                                ? "; " + verifier.passedOver() + " with an error or refusal passed over"
                                : ""));
        return unconfirmed == 0 ? Talweg.DONE : Talweg.FAULTY;
    }

    private void report(Verifier.Check check) {
        RunIdentity run = check.run();
        boolean same = check.differences().isEmpty();
        confirmed += same ? 1 : 0;
        unconfirmed += same ? 0 : 1;
        if (json) {
            Map<String, Object> object = new LinkedHashMap<>();
            object.put("problem", run.problem());
            object.put("n", run.n());
            object.put("start", run.start());
            object.put("solver", run.solver());
            object.put("confirmed", same);
            object.put("differences", check.differences());
            JsonLines.print(out(), object);
        } else if (!same) {
            out().println(run.solver() + " on " + run.problemCase() + ": "
                    + check.differences().stream().limit(MOST_DIFFERENCES_SHOWN).collect(Collectors.joining("; ")));
        }
    }
}
