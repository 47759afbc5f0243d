package org.talweg.ui.common.services;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.services.AbstractServiceFactory;
import org.eclipse.ui.services.IServiceLocator;

/**
 * The base of the factories in the extension point {@code org.eclipse.ui.services}. It makes one instance of each
 * service for the whole workbench, when the service is first asked for. Ask on the UI thread only.
 */
public abstract class WorkbenchServiceFactory extends AbstractServiceFactory {
    /** Makes a service, and gets those that it depends on from {@code services}. */
    protected abstract Object createService(Class<?> type, IServiceLocator services);

    /**
     * The platform calls this for a part's site, then for its window, then for the workbench, and each of them disposes
     * of what it is given. So only the last, whose parent has no such service, is given one.
     */
    @Override
    @SuppressWarnings("rawtypes") // The platform's signature predates generics.
    public final @Nullable Object create(Class type, IServiceLocator parent, IServiceLocator locator) {
        Class<?> key = type;
        return parent.getService(key) == null ? createService(key, locator) : null;
    }
}
