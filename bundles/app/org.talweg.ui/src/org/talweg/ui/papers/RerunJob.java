package org.talweg.ui.papers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.talweg.catalog.Catalog;
import org.talweg.core.InputException;
import org.talweg.core.Numbers;
import org.talweg.reproduce.Paper;
import org.talweg.reproduce.RerunReport;
import org.talweg.reproduce.Rerunner;
import org.talweg.reproduce.Schedule;

/** Reruns some papers, one after another, as an Eclipse job. */
final class RerunJob extends Job {
    private final Catalog catalog;
    private final List<Paper> papers;
    private final boolean full;
    private final Queue<RerunReport> finished = new ConcurrentLinkedQueue<>();
    private volatile Supplier<String> progress = () -> "Starting";
    private volatile Optional<String> failure = Optional.empty();

    RerunJob(Catalog catalog, List<Paper> papers, boolean full) {
        super("Rerunning " + (papers.size() == 1 ? papers.getFirst().id() : "the papers"));
        this.catalog = catalog;
        this.papers = papers;
        this.full = full;
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        monitor.beginTask("", papers.size());
        Rerunner rerunner = new Rerunner(catalog, Runtime.getRuntime().availableProcessors(), monitor::isCanceled);
        try {
            for (int i = 0; i < papers.size() && !monitor.isCanceled(); i++) {
                Paper paper = papers.get(i);
                Schedule schedule = new Schedule(catalog, paper, full);
                int planned = schedule.slots().size();
                AtomicInteger done = new AtomicInteger();
                progress = () -> paper.id() + ": " + done + " of " + Numbers.count(planned, "run") + " done";
                rerunner.run(schedule, run -> done.incrementAndGet()).ifPresent(finished::add);
                monitor.worked(1);
            }
        } catch (InputException e) {
            failure = Optional.of(String.valueOf(e.getMessage()));
        }
        return monitor.isCanceled() ? Status.CANCEL_STATUS : Status.OK_STATUS;
    }

    /** The reports that have been finished since the last call. */
    List<RerunReport> takeFinished() {
        List<RerunReport> reports = new ArrayList<>();
        while (!finished.isEmpty()) {
            reports.add(finished.remove());
        }
        return reports;
    }

    String progress() {
        return progress.get();
    }

    Optional<String> failure() {
        return failure;
    }
}
