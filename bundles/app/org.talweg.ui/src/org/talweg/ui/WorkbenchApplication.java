package org.talweg.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.talweg.ui.common.theme.Theme;

/** Starts the workbench. Each {@code -open FILE} among the arguments is opened in it. */
public final class WorkbenchApplication implements IApplication {
    @Override
    public Object start(IApplicationContext context) {
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        List<Path> files = IntStream.range(1, arguments.length)
                .filter(i -> "-open".equals(arguments[i - 1]))
                .mapToObj(i -> Path.of(arguments[i]))
                .toList();
        Display.setAppName("Talweg");
        Display display = Theme.createDisplay();
        try {
            PlatformUI.createAndRunWorkbench(display, new ApplicationAdvisor(files));
            return EXIT_OK;
        } finally {
            display.dispose();
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            IWorkbench workbench = PlatformUI.getWorkbench();
            workbench.getDisplay().syncExec(workbench::close);
        }
    }
}
