package org.talweg.ui.explore;

import org.eclipse.ui.services.IServiceLocator;
import org.talweg.ui.common.services.CatalogService;
import org.talweg.ui.common.services.ResultsService;
import org.talweg.ui.common.services.RunSelection;
import org.talweg.ui.common.services.WorkbenchServiceFactory;

/** Makes the service of the Explore perspective. */
public final class ExploreServiceFactory extends WorkbenchServiceFactory {
    @Override
    protected Object createService(Class<?> type, IServiceLocator services) {
        return new ExplorationService(
                services.getService(CatalogService.class),
                services.getService(ResultsService.class),
                services.getService(RunSelection.class));
    }
}
