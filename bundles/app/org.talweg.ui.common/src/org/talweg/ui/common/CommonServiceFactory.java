package org.talweg.ui.common;

import org.eclipse.ui.services.IServiceLocator;
import org.talweg.ui.common.services.CatalogService;
import org.talweg.ui.common.services.ExportSettings;
import org.talweg.ui.common.services.ResultsService;
import org.talweg.ui.common.services.RunSelection;
import org.talweg.ui.common.services.WorkbenchServiceFactory;

/** Makes the services that this bundle declares in its plugin.xml. */
public final class CommonServiceFactory extends WorkbenchServiceFactory {
    @Override
    protected Object createService(Class<?> type, IServiceLocator services) {
        if (type == CatalogService.class) {
            return new CatalogService();
        }
        if (type == ResultsService.class) {
            return new ResultsService(services.getService(RunSelection.class));
        }
        if (type == RunSelection.class) {
            return new RunSelection();
        }
        if (type == ExportSettings.class) {
            return new ExportSettings();
        }
        throw new IllegalArgumentException(type.getName());
    }
}
