package org.talweg.ui;

import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;

/** The jobs that the user has started: experiments, robustness checks, reruns, fits, exports and the like. */
final class UserJobs {
    private static final long MILLISECONDS_TO_STOP = 10_000;

    private UserJobs() {}

    /** Whether the window may close: no job is running, or the user agrees to stop them. */
    static boolean confirmStop() {
        List<String> names =
                jobs().stream().map(job -> "• " + job.getName()).distinct().toList();
        return names.isEmpty()
                || MessageDialog.open(
                                MessageDialog.QUESTION,
                                Display.getCurrent().getActiveShell(),
                                "Talweg Is Still at Work",
                                String.join("\n", names).replace("&", "&&")
                                        + "\n\nStop and exit? An experiment keeps the runs that have ended.",
                                SWT.NONE,
                                "Keep Working",
                                "Stop and Exit")
                        == 1;
    }

    /** Cancels them, and gives them time to close their files. */
    static void stop() {
        List<Job> jobs = jobs();
        jobs.forEach(Job::cancel);
        try {
            for (Job job : jobs) {
                job.join(MILLISECONDS_TO_STOP, null);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** System jobs, which only refresh views, are left out. */
    private static List<Job> jobs() {
        return Arrays.stream(Job.getJobManager().find(null))
                .filter(job -> !job.isSystem())
                .toList();
    }
}
