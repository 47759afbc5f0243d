package org.talweg.ui.common.jobs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;

/**
 * Computes what a widget shows, off the UI thread. While one request is being computed only the latest further one is
 * kept, so a stream of changes neither piles up nor keeps the widget from being updated. Call it on the UI thread.
 */
public final class BackgroundUpdater<T> {
    private static final String PENDING_KEY = BackgroundUpdater.class.getName();

    private final Widget owner;
    private final Display display;
    private final Consumer<T> show;
    private final Deque<Supplier<T>> waiting = new ArrayDeque<>();
    private boolean busy;

    /** Results go to {@code show}, on the UI thread, until the widget is disposed. */
    public BackgroundUpdater(Widget owner, Consumer<T> show) {
        this.owner = owner;
        this.show = show;
        display = owner.getDisplay();
    }

    /** Whether every request for a widget of the display has been shown. Tests and benchmarks wait for this. */
    public static boolean isIdle(Display display) {
        return pending(display) == 0;
    }

    /** The work must touch no widget, and nothing that changes. */
    public void request(Supplier<T> work) {
        waiting.clear();
        waiting.add(work);
        startNext();
    }

    private static int pending(Display display) {
        return display.getData(PENDING_KEY) instanceof Integer count ? count : 0;
    }

    private void startNext() {
        if (busy || waiting.isEmpty() || owner.isDisposed()) {
            return;
        }
        Supplier<T> work = waiting.removeFirst();
        busy = true;
        display.setData(PENDING_KEY, pending(display) + 1);
        Job.createSystem("Updating a view", (ICoreRunnable) monitor -> {
                    List<T> result = new ArrayList<>();
                    try {
                        result.add(work.get());
                    } finally {
                        UiThread.post(display, () -> deliver(result));
                    }
                })
                .schedule();
    }

    /** The list is empty if the work threw an exception. */
    private void deliver(List<T> result) {
        busy = false;
        display.setData(PENDING_KEY, pending(display) - 1);
        if (!owner.isDisposed()) {
            result.forEach(show);
        }
        startNext();
    }
}
