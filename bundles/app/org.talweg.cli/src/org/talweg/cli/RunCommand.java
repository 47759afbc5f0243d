package org.talweg.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.talweg.catalog.Catalog;
import org.talweg.core.InputException;
import org.talweg.experiment.ExperimentFiles;
import org.talweg.experiment.Plan;
import org.talweg.model.Experiment;
import org.talweg.plugins.Plugins;
import org.talweg.runner.ExperimentRunner;
import org.talweg.runner.ResumeOptions;
import org.talweg.runner.RunOptions;
import org.talweg.runner.Shard;
import org.talweg.slurm.ClusterRequest;
import org.talweg.slurm.SlurmOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Run an experiment into a results file. Runs that are there already are kept.")
final class RunCommand extends CatalogCommand {
    @Parameters(paramLabel = "FILE.experiment", description = "The experiment.")
    Path file = Path.of("");

    @Option(
            names = "--results",
            paramLabel = "FILE",
            description = "The results file; beside the experiment by default.")
    @Nullable
    Path results;

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description = "Only the I-th of N shares of the runs, I from 1, by default into NAME.shard-I-of-N.results.")
    @Nullable
    String shard;

    @Option(
            names = "--no-warm-up",
            description = "Repeat no run to warm the JVM up. The first runs' times are then too long.")
    boolean noWarmUp;

    @Mixin
    ResumeFlags resumeFlags = new ResumeFlags();

    @Mixin
    WorkerOptions workers = new WorkerOptions();

    @Mixin
    ClusterOptions cluster = new ClusterOptions();

    @Override
    public Integer call() {
        RunOptions options = workers.options(!noWarmUp);
        ResumeOptions resumeOptions = resumeFlags.options();
        Optional<Shard> share = given(shard).map(text -> from("--shard", () -> Shard.parse(text)));
        Optional<SlurmOptions> slurm = cluster.options(workers.threads);
        if (slurm.isPresent() && share.isPresent()) {
            throw new InputException("--slurm shares the runs out by itself, so leave out --shard");
        }
        Catalog catalog = loadCatalog();
        Experiment experiment = ExperimentFiles.load(file);
        Plan plan = checked(new Plan(experiment, catalog), file);
        Path beside = ExperimentFiles.resultsBeside(file);
        Path target =
                given(results).orElse(share.map(own -> own.fileFor(beside)).orElse(beside));
        ExperimentRunner runner = new ExperimentRunner(catalog, plan, ExperimentFiles.text(experiment));
        if (slurm.isPresent()) {
            ClusterRequest request = new ClusterRequest(
                    file, runner, resumeOptions, options, SlurmCommand.taskCommand(given(sifFolder)), Plugins.folder());
            return new ClusterSession(target, this).run(request, slurm.get(), cluster.detach);
        }
        RunProgress progress = new RunProgress(target, err());
        Interruption.during(interrupted -> {
            runner.run(target, resumeOptions, share.orElse(Shard.WHOLE)::holds, options, interrupted, progress);
            progress.summarise(out());
        });
        return Talweg.DONE;
    }
}
