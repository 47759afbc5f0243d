package org.talweg.ui.common;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** A command handler that acts on the active window, from which it also gets its services. */
public abstract class WindowHandler extends AbstractHandler {
    protected abstract void run(IWorkbenchWindow window);

    @Override
    public final @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        run(HandlerUtil.getActiveWorkbenchWindowChecked(event));
        return null;
    }
}
