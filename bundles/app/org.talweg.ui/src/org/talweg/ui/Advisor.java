package org.talweg.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.talweg.results.ResultsReader;
import org.talweg.ui.fit.Fits;

/** Shapes the window, opens the first files, and guards the exit. */
final class Advisor extends WorkbenchAdvisor {
    private static final int LARGEST_WIDTH = 1680;
    private static final int LARGEST_HEIGHT = 1000;

    private final List<Path> files;

    Advisor(List<Path> files) {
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
        IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
        Perspectives.keepEditorsInStep(page.getWorkbenchWindow());
        if (!files.isEmpty()) {
            files.forEach(file -> Documents.open(page, file));
            return;
        }
        RecentFiles.list().stream()
                .filter(file -> !Documents.isResults(file) && !Fits.isTable(file))
                .findFirst()
                .or(Documents::example)
                .ifPresent(file -> Documents.open(page, file));
    }

    @Override
    public boolean preShutdown() {
        return RunningWork.mayBeStopped();
    }

    @Override
    public void postShutdown() {
        RunningWork.stop();
    }
}
