package org.talweg.ui;

import org.eclipse.ui.services.IServiceLocator;
import org.talweg.ui.common.services.DocumentService;
import org.talweg.ui.common.services.WorkbenchServiceFactory;

/** Makes the {@link DocumentService}, for which all the perspectives must be known. */
public final class ApplicationServiceFactory extends WorkbenchServiceFactory {
    @Override
    protected Object createService(Class<?> type, IServiceLocator services) {
        return new Documents();
    }
}
