package org.talweg.ui.common.jobs;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.talweg.core.InputException;

/** Does one task at a time in an Eclipse job. A new task cancels the last, whose results are then dropped. */
public final class SerialJob {
    private final String name;
    private final Display display = Display.getCurrent();
    private final Runnable onEnd;
    private final ISchedulingRule oneAtATime = new Exclusive();
    private Optional<Job> current = Optional.empty();
    private String failure = "";

    /** Work that asks whether it is cancelled, and hands what it finds to the UI thread. */
    public interface Task {
        void run(BooleanSupplier cancelled, Consumer<Runnable> onUiThread);
    }

    public SerialJob(String name, Runnable onEnd) {
        this.name = name;
        this.onEnd = onEnd;
    }

    public boolean isBusy() {
        return current.isPresent();
    }

    /** Why the last task did not finish; empty if it did. */
    public String failure() {
        return failure;
    }

    public void start(Task task) {
        abandon();
        Job job = new Job(name) {
            @Override
            protected IStatus run(IProgressMonitor monitor) {
                try {
                    task.run(monitor::isCanceled, action -> deliver(this, action));
                } catch (CancellationException e) {
                    return Status.CANCEL_STATUS;
                } catch (InputException e) {
                    deliver(this, () -> failure = e.getMessage() + ".");
                } catch (OutOfMemoryError e) {
                    deliver(this, () -> failure = "There is not enough memory for this.");
                }
                return Status.OK_STATUS;
            }
        };
        // This is also called for a job that was cancelled before it began.
        job.addJobChangeListener(IJobChangeListener.onDone(event -> deliver(job, () -> {
            if (!event.getResult().isOK()) {
                failure = event.getResult().matches(IStatus.CANCEL)
                        ? "Cancelled."
                        : "It failed: " + event.getResult().getException();
            }
            current = Optional.empty();
            onEnd.run();
        })));
        job.setRule(oneAtATime);
        current = Optional.of(job);
        job.schedule();
    }

    /** Asks the task to stop; what it still finds is delivered. */
    public void cancel() {
        current.ifPresent(Job::cancel);
    }

    /** Stops the task and forgets it. */
    public void abandon() {
        cancel();
        current = Optional.empty();
        failure = "";
    }

    private void deliver(Job from, Runnable action) {
        UiThread.post(display, () -> current.filter(from::equals).ifPresent(job -> action.run()));
    }

    /** Keeps a task waiting until the one that it replaces has ended and freed its memory. */
    private static final class Exclusive implements ISchedulingRule {
        @Override
        public boolean contains(ISchedulingRule rule) {
            return rule == this;
        }

        @Override
        public boolean isConflicting(ISchedulingRule rule) {
            return rule == this;
        }
    }
}
