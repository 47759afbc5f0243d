package org.talweg.ui.common.jobs;

import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Display;

/** Hands work to the UI thread. */
public final class UiThread {
    private UiThread() {}

    /** Queues the work from any thread. It is dropped if the display has been disposed. */
    public static void post(Display display, Runnable work) {
        try {
            display.asyncExec(work);
        } catch (SWTException e) {
            if (e.code != SWT.ERROR_DEVICE_DISPOSED) {
                throw e;
            }
        }
    }
}
