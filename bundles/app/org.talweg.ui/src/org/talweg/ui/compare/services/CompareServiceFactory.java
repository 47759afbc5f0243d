package org.talweg.ui.compare.services;

import org.eclipse.ui.services.IServiceLocator;
import org.talweg.ui.common.services.ResultsService;
import org.talweg.ui.common.services.RunSelection;
import org.talweg.ui.common.services.WorkbenchServiceFactory;

/** Makes the services of the Compare perspective. */
public final class CompareServiceFactory extends WorkbenchServiceFactory {
    @Override
    protected Object createService(Class<?> type, IServiceLocator services) {
        ResultsService results = services.getService(ResultsService.class);
        if (type == ResultsLoader.class) {
            return new ResultsLoader(results);
        }
        if (type == ExperimentLauncher.class) {
            return new ExperimentLauncher(results, services.getService(ResultsLoader.class));
        }
        if (type == ComparisonService.class) {
            return new ComparisonService(results, services.getService(RunSelection.class));
        }
        throw new IllegalArgumentException(type.getName());
    }
}
