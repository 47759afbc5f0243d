package org.talweg.ui.tests;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Fails a test during which anything reached the error log. Every test class of the window uses it. */
public final class CleanLog implements BeforeAllCallback, AfterEachCallback {
    private static final List<IStatus> LOGGED = new CopyOnWriteArrayList<>();
    private static final ILogListener LISTENER = (status, plugin) -> LOGGED.add(status);

    @Override
    public void beforeAll(ExtensionContext context) {
        // A listener that is there already is not added again.
        Platform.addLogListener(LISTENER);
    }

    @Override
    public void afterEach(ExtensionContext context) {
        User.settle();
        List<IStatus> entries = List.copyOf(LOGGED);
        LOGGED.clear();
        if (!entries.isEmpty()) {
            throw new AssertionError(
                    "the error log has " + entries, entries.getFirst().getException());
        }
    }
}
