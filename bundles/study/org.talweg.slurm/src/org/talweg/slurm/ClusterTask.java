package org.talweg.slurm;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.talweg.catalog.Catalog;
import org.talweg.core.InputException;
import org.talweg.core.Numbers;
import org.talweg.experiment.ExperimentFiles;
import org.talweg.experiment.Plan;
import org.talweg.results.RunJournal;
import org.talweg.runner.ExperimentRunner;
import org.talweg.runner.RunOptions;
import org.talweg.runner.Shard;

/** One task of a batch, on its node. It opens no database: its runs go to a journal of its own. */
public final class ClusterTask {
    private final TaskFiles files;
    private final Batch batch;
    private final int task;

    /**
     * The task with that number, from 0, of the batch whose files are in that folder.
     *
     * @throws InputException if there is none
     */
    public ClusterTask(Path folder, int task) {
        this.files = new TaskFiles(folder.toAbsolutePath());
        this.task = task;
        BatchFolder around = BatchFolder.around(files);
        batch = around.read()
                .filter(found -> around.filesOf(found).equals(files) && task >= 0 && task < found.tasks())
                .orElseThrow(() -> new InputException("no batch in " + folder + " has a task " + task));
    }

    /**
     * Does those of its runs that no earlier attempt has saved, or stops early.
     *
     * @throws InputException if the runs would not be those that were submitted, or cannot be saved
     */
    public void run(Catalog catalog, BooleanSupplier stopped, Consumer<String> notes) {
        ExperimentRunner runner = runner(catalog);
        BitSet left = share();
        int size = left.cardinality();
        List<Path> earlier = files.runsFiles(task);
        earlier.forEach(file -> left.andNot(RunJournal.positions(file)));
        int saved = size - left.cardinality();
        RunOptions options = options();
        notes.accept("Task " + task + ": " + Numbers.count(left.cardinality(), "run") + " to do and " + saved
                + " kept, on " + Numbers.count(options.threads(), "thread") + " with a heap of "
                + (Runtime.getRuntime().maxMemory() >> 20) + " MiB");
        // The runs at which earlier attempts were cut off go last, or one that outlasts the time limit would block all.
        BitSet last = new BitSet();
        left.stream().limit((long) earlier.size() * options.threads()).forEach(last::set);
        left.andNot(last);
        try (TaskJournal journal = new TaskJournal(files, task, saved, stopped)) {
            runner.run(left, options, stopped, journal::add);
            runner.run(last, options, stopped, journal::add);
            if (journal.finish() == size) {
                files.reportFinished(task);
            }
        }
    }

    private ExperimentRunner runner(Catalog catalog) {
        Path experiment = Path.of(batch.work().experiment());
        String text = files.experiment();
        Plan plan = ExperimentFiles.planOfStored(text, experiment, catalog);
        plan.requireRunnable(experiment);
        ExperimentRunner runner = new ExperimentRunner(catalog, plan, text);
        Optional<String> change = plan.size() == batch.work().runs()
                ? batch.work().changeIn(runner.fingerprints())
                : Optional.of("number of runs");
        if (change.isPresent()) {
            throw new InputException("this node finds another version of the " + change.get()
                    + " than was submitted, so its runs would not fit the others");
        }
        return runner;
    }

    private BitSet share() {
        Shard shard = new Shard(task + 1, batch.tasks());
        BitSet missing = files.missing();
        BitSet share = new BitSet();
        int dealt = 0;
        for (int position = missing.nextSetBit(0); position >= 0; position = missing.nextSetBit(position + 1)) {
            share.set(position, shard.holds(dealt++));
        }
        return share;
    }

    private RunOptions options() {
        RunOptions asked = batch.work().options();
        int threads = batch.options().threads();
        return new RunOptions(
                threads > 0 ? threads : Runtime.getRuntime().availableProcessors(),
                asked.isolated(),
                asked.hangSeconds(),
                asked.warmUp());
    }
}
