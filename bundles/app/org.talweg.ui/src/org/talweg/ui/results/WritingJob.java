package org.talweg.ui.results;

import org.eclipse.core.runtime.jobs.Job;

/** A job that writes results, and so must be given time to close its file. */
public abstract class WritingJob extends Job {
    private static final long MILLISECONDS_TO_CLOSE = 10_000;

    protected WritingJob(String name) {
        super(name);
    }

    public final void cancelAndWait() {
        cancel();
        try {
            join(MILLISECONDS_TO_CLOSE, null);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
