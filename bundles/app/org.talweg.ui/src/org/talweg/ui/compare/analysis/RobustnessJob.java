package org.talweg.ui.compare.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.talweg.catalog.Catalog;
import org.talweg.core.InputException;
import org.talweg.experiment.ExperimentFiles;
import org.talweg.experiment.Variation;
import org.talweg.results.Results;
import org.talweg.runner.RobustnessRunner;
import org.talweg.ui.common.Messages;
import org.talweg.ui.common.services.ResultsService;

/** Repeats the experiment behind some results under variations. Its getters may be called on any thread. */
final class RobustnessJob extends Job {
    private static final long MILLISECONDS_TO_CLOSE = 10_000;

    private final Catalog catalog;
    private final String experiment;
    private final Path file;
    private final List<Variation> variations;
    private final AtomicLong done = new AtomicLong();
    private volatile String progress = "Planning the runs…";
    private volatile List<String> notes = List.of();
    private volatile SequencedMap<String, Results> repeats = new LinkedHashMap<>();

    RobustnessJob(Catalog catalog, String experiment, Path file, List<Variation> variations) {
        super("Checking robustness");
        this.catalog = catalog;
        this.experiment = experiment;
        this.file = file;
        this.variations = variations;
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        List<String> found = new ArrayList<>();
        try {
            Path folder = RobustnessRunner.folderBeside(file);
            RobustnessRunner runner =
                    new RobustnessRunner(catalog, ExperimentFiles.readStored(experiment, file), variations, folder);
            long planned = runner.plannedRuns();
            monitor.beginTask("", (int) Math.min(planned, Integer.MAX_VALUE));
            repeats = runner.run(Runtime.getRuntime().availableProcessors(), monitor::isCanceled, label -> {
                progress = done.incrementAndGet() + " of " + planned + " runs done. Now running: " + label + ".";
                monitor.worked(1);
            });
            if (done.get() < planned) {
                found.add("The check was stopped after " + done + " of " + planned + " runs.");
            }
            found.addAll(runner.skipped());
            found.add("Each repeat is a results file in " + folder + ".");
        } catch (InputException e) {
            found.add(Messages.sentence(String.valueOf(e.getMessage())));
        }
        notes = found;
        return monitor.isCanceled() ? Status.CANCEL_STATUS : Status.OK_STATUS;
    }

    /** Cancels the job, and gives it time to close its results file. */
    void cancelAndWait() {
        cancel();
        try {
            join(MILLISECONDS_TO_CLOSE, null);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Whether it checks the results that the window shows. */
    boolean checks(ResultsService shown) {
        return shown.file().filter(file::equals).isPresent()
                && experiment.equals(shown.results().experiment());
    }

    String progress() {
        return progress;
    }

    /** What went wrong or was left out, and where the files are. */
    List<String> notes() {
        return notes;
    }

    /** The repeats that are complete, once the job is over. */
    SequencedMap<String, Results> repeats() {
        return repeats;
    }
}
