package org.talweg.runner;

import org.talweg.results.RunRecord;

/** Follows an experiment. It is called from any thread, but one call at a time. */
public interface RunListener {
    /** The file is ready, and that many runs are still to do. Called once, first. */
    default void began(ResumeReport resumeReport, int remaining) {}

    /** A run has ended, and is in the file. */
    void stored(RunRecord run);
}
