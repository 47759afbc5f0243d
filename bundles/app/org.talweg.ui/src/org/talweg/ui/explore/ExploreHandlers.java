package org.talweg.ui.explore;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.talweg.results.RunRecord;
import org.talweg.ui.common.Perspectives;
import org.talweg.ui.common.WindowHandler;
import org.talweg.ui.common.services.RunSelection;

/** The handlers of the commands of the Explore perspective. */
public final class ExploreHandlers {
    private ExploreHandlers() {}

    /** Explores the runs in the workbench's selection. */
    public static final class ExploreRuns extends AbstractHandler {
        @Override
        public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
            IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
            List<RunRecord> runs = RunSelection.runsIn(HandlerUtil.getCurrentStructuredSelection(event));
            window.getService(ExplorationService.class).open(window.getActivePage(), runs);
            return null;
        }
    }

    public static final class ShowQuickSolve extends WindowHandler {
        @Override
        protected void run(IWorkbenchWindow window) {
            IWorkbenchPage page = window.getActivePage();
            Perspectives.show(page, Perspectives.EXPLORE);
            quickSolve(page).ifPresent(page::activate);
        }
    }

    /** Handles the Run command while this perspective is active. */
    public static final class Solve extends WindowHandler {
        @Override
        protected void run(IWorkbenchWindow window) {
            quickSolve(window.getActivePage()).ifPresent(QuickSolveView::solve);
        }
    }

    private static Optional<QuickSolveView> quickSolve(IWorkbenchPage page) {
        return page.findView(QuickSolveView.ID) instanceof QuickSolveView view ? Optional.of(view) : Optional.empty();
    }
}
