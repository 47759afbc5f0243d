package org.talweg.ui.common;

import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.talweg.core.InputException;
import org.talweg.ui.common.jobs.UiThread;

/** Tells the user about bad input. */
public final class Messages {
    private Messages() {}

    /** Does the work, and shows bad input in a dialog; returns whether it succeeded. */
    public static boolean attempt(String title, Runnable work) {
        try {
            work.run();
            return true;
        } catch (InputException e) {
            showError(title, String.valueOf(e.getMessage()));
            return false;
        }
    }

    /** Does work that may be slow as a job of that name, and shows bad input in a dialog. */
    public static void attemptInBackground(String name, String title, Runnable work) {
        Display display = Display.getCurrent();
        Job.create(name, (ICoreRunnable) monitor -> {
                    try {
                        work.run();
                    } catch (InputException e) {
                        UiThread.post(display, () -> showError(title, String.valueOf(e.getMessage())));
                    }
                })
                .schedule();
    }

    public static void showError(String title, String message) {
        MessageDialog.openError(parentShell(), title, sentence(message).replace("&", "&&"));
    }

    /** Capitalises a message, unless it may begin with an id or a file name. */
    public static String sentence(String message) {
        return message.matches("(?s)(the|a|an|cannot|there|two|unknown|solver|problem|line) .*")
                ? Character.toUpperCase(message.charAt(0)) + message.substring(1)
                : message;
    }

    static Shell parentShell() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell();
    }
}
