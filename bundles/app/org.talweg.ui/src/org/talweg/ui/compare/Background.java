package org.talweg.ui.compare;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;

/**
 * Works out what a widget shows, off the UI thread. While one request is at work only the latest other one is kept, so
 * a stream of changes neither piles up nor starves the display. For the UI thread only.
 */
public final class Background<T> {
    private static int working;

    private final Widget owner;
    private final Consumer<T> show;
    private final Deque<Supplier<T>> waiting = new ArrayDeque<>();
    private boolean busy;

    /** Answers go to {@code show} for as long as the widget lives. */
    public Background(Widget owner, Consumer<T> show) {
        this.owner = owner;
        this.show = show;
    }

    /** Whether every request of every widget has been shown. */
    public static boolean isIdle() {
        return working == 0;
    }

    /** The work must touch no widget, and nothing that changes. */
    public void request(Supplier<T> work) {
        waiting.clear();
        waiting.add(work);
        startNext();
    }

    private void startNext() {
        if (busy || waiting.isEmpty() || owner.isDisposed()) {
            return;
        }
        Supplier<T> work = waiting.removeFirst();
        Display display = owner.getDisplay();
        busy = true;
        working++;
        Job.createSystem("Updating a view", (ICoreRunnable) monitor -> {
                    List<T> answer = new ArrayList<>();
                    try {
                        answer.add(work.get());
                    } finally {
                        post(display, () -> deliver(answer));
                    }
                })
                .schedule();
    }

    /** Hands the work to the UI thread, from any thread, unless the window has closed. */
    public static void post(Display display, Runnable work) {
        try {
            display.asyncExec(work);
        } catch (SWTException e) {
            if (e.code != SWT.ERROR_DEVICE_DISPOSED) {
                throw e;
            }
        }
    }

    private void deliver(List<T> answer) {
        busy = false;
        working--;
        if (!owner.isDisposed()) {
            answer.forEach(show);
        }
        startNext();
    }
}
