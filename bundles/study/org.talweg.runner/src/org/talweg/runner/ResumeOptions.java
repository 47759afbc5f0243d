package org.talweg.runner;

/**
 * Which of the runs in an existing results file count as done.
 *
 * @param any whether any stored run is reused
 * @param failed also those that ended in an error or were refused
 * @param outdated also those whose code has changed since
 */
public record ResumeOptions(boolean any, boolean failed, boolean outdated) {
    /** Every run that would come out the same again. */
    public static final ResumeOptions FINISHED = new ResumeOptions(true, true, false);

    /** No run: everything is repeated. */
    public static final ResumeOptions NOTHING = new ResumeOptions(false, false, false);
}
