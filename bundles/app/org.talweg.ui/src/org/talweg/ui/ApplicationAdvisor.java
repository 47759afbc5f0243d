package org.talweg.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.talweg.results.ResultsReader;
import org.talweg.ui.common.Examples;
import org.talweg.ui.common.Perspectives;
import org.talweg.ui.common.RecentFiles;
import org.talweg.ui.common.services.DocumentService;

/** Configures the window, opens the first files, and asks before running jobs are stopped by an exit. */
final class ApplicationAdvisor extends WorkbenchAdvisor {
    private static final int LARGEST_WIDTH = 1680;
    private static final int LARGEST_HEIGHT = 1000;

    private final List<Path> files;

    ApplicationAdvisor(List<Path> files) {
        this.files = files;
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return Perspectives.COMPARE;
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new WorkbenchWindowAdvisor(configurer) {
            @Override
            public void preWindowOpen() {
                Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
                configurer.setInitialSize(
                        new Point(Math.min(screen.width, LARGEST_WIDTH), Math.min(screen.height, LARGEST_HEIGHT)));
                configurer.setShowCoolBar(true);
                configurer.setShowPerspectiveBar(true);
                configurer.setShowStatusLine(true);
                configurer.setShowProgressIndicator(true);
            }
        };
    }

    @Override
    public void postStartup() {
        // If it fails, so will the first run or file, with a message of its own.
        CompletableFuture.runAsync(ResultsReader::prepare);
        IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
        window.addPerspectiveListener(new EditorSwitcher());
        IWorkbenchPage page = window.getActivePage();
        DocumentService documents = window.getService(DocumentService.class);
        if (!files.isEmpty()) {
            files.forEach(file -> documents.open(page, file));
            return;
        }
        RecentFiles.list().stream()
                .filter(Documents::isExperiment)
                .findFirst()
                .or(Examples::experiment)
                .ifPresent(file -> documents.open(page, file));
    }

    @Override
    public boolean preShutdown() {
        return UserJobs.confirmStop();
    }

    @Override
    public void postShutdown() {
        UserJobs.stop();
    }
}
