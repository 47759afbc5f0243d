package org.talweg.ui.common;

import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/** A handler that is not always enabled. The workbench asks it whenever a menu opens or a key is pressed. */
public abstract class ConditionalHandler extends WindowHandler {
    protected abstract boolean isEnabledIn(IWorkbenchWindow window);

    /** The context is not used, since the workbench may pass null just after it has loaded the handler. */
    @Override
    public final void setEnabled(Object context) {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        setBaseEnabled(window != null && window.getActivePage() != null && isEnabledIn(window));
    }
}
