package org.talweg.ui.common;

import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** A handler that is not always enabled. The workbench asks it whenever a menu opens or a key is pressed. */
public abstract class ConditionalHandler extends WindowHandler {
    protected abstract boolean isEnabledIn(IWorkbenchWindow window);

    @Override
    public final void setEnabled(Object context) {
        Object active = HandlerUtil.getVariable(context, ISources.ACTIVE_WORKBENCH_WINDOW_NAME);
        setBaseEnabled(
                active instanceof IWorkbenchWindow window && window.getActivePage() != null && isEnabledIn(window));
    }
}
