package org.talweg.ui;

import java.util.Optional;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchWindow;
import org.talweg.catalog.FolderCollection;
import org.talweg.ui.common.ConditionalHandler;
import org.talweg.ui.common.Examples;
import org.talweg.ui.common.FileDialogs;
import org.talweg.ui.common.Messages;
import org.talweg.ui.common.WindowHandler;
import org.talweg.ui.common.export.FigureDialog;
import org.talweg.ui.common.services.CatalogService;
import org.talweg.ui.common.services.DocumentService;
import org.talweg.ui.compare.services.ExperimentLauncher;
import org.talweg.ui.explore.ExplorationService;
import org.talweg.ui.plugins.PluginsDialog;

/** The handlers of the commands that belong to no single perspective. */
public final class ApplicationHandlers {
    private ApplicationHandlers() {}

    public static final class Open extends WindowHandler {
        @Override
        protected void run(IWorkbenchWindow window) {
            Documents.askWhatToOpen()
                    .ifPresent(file -> window.getService(DocumentService.class).open(window.getActivePage(), file));
        }
    }

    public static final class OpenExample extends ConditionalHandler {
        @Override
        protected boolean isEnabledIn(IWorkbenchWindow window) {
            return Examples.experiment().isPresent();
        }

        @Override
        protected void run(IWorkbenchWindow window) {
            Examples.experiment()
                    .ifPresent(file -> window.getService(DocumentService.class).open(window.getActivePage(), file));
        }
    }

    public static final class SaveFigure extends WindowHandler {
        @Override
        protected void run(IWorkbenchWindow window) {
            Control focus = window.getShell().getDisplay().getFocusControl();
            FigureDialog.openFor(focus == null ? window.getShell() : focus);
        }
    }

    public static final class SetCutestFolder extends ConditionalHandler {
        @Override
        protected boolean isEnabledIn(IWorkbenchWindow window) {
            return cutest(window.getService(CatalogService.class)).isPresent();
        }

        @Override
        protected void run(IWorkbenchWindow window) {
            CatalogService catalogs = window.getService(CatalogService.class);
            FileDialogs.askForFolder("Choose the Folder of SIF Files")
                    .ifPresent(folder -> Messages.attemptInBackground(
                            "Reading " + folder,
                            "Cannot Use the Folder",
                            () -> catalogs.setFolder(cutest(catalogs).orElseThrow(), Optional.of(folder))));
        }

        private static Optional<FolderCollection> cutest(CatalogService catalogs) {
            return catalogs.declared().folderCollections().stream()
                    .filter(collection -> "cutest".equals(collection.id()))
                    .findFirst();
        }
    }

    /** Disabled while an experiment runs, since it may be using the code of a plug-in. */
    public static final class ManagePlugins extends ConditionalHandler {
        @Override
        protected boolean isEnabledIn(IWorkbenchWindow window) {
            return !window.getService(ExperimentLauncher.class).isRunning();
        }

        @Override
        protected void run(IWorkbenchWindow window) {
            new PluginsDialog(window.getShell(), window.getService(CatalogService.class)).open();
        }
    }

    /** Cancels the work of the Explore perspective if there is any, and otherwise the running experiment. */
    public static final class Cancel extends ConditionalHandler {
        @Override
        protected boolean isEnabledIn(IWorkbenchWindow window) {
            return window.getService(ExperimentLauncher.class).isRunning()
                    || window.getService(ExplorationService.class).isBusy();
        }

        @Override
        protected void run(IWorkbenchWindow window) {
            ExplorationService explorer = window.getService(ExplorationService.class);
            if (explorer.isBusy()) {
                explorer.cancel();
            } else {
                window.getService(ExperimentLauncher.class).cancel();
            }
        }
    }
}
