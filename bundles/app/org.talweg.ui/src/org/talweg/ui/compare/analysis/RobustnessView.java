package org.talweg.ui.compare.analysis;

import java.util.Objects;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.part.ViewPart;
import org.talweg.ui.common.Perspectives;

/** Repeats the experiment behind the results under variations, and shows where the ranking changes. */
public final class RobustnessView extends ViewPart {
    public static final String ID = "org.talweg.ui.robustness";

    private @Nullable RobustnessPage page;

    /** The menu's command. */
    public static final class Check extends AbstractHandler {
        @Override
        public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
            IWorkbenchPage workbench =
                    HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
            Perspectives.show(workbench, Perspectives.COMPARE);
            try {
                Objects.requireNonNull(((RobustnessView) workbench.showView(ID)).page)
                        .check();
            } catch (PartInitException e) {
                throw new ExecutionException("cannot show the Robustness view", e);
            }
            return null;
        }
    }

    @Override
    public void createPartControl(Composite parent) {
        page = new RobustnessPage(parent, getSite());
    }

    @Override
    public void setFocus() {
        Objects.requireNonNull(page).setFocus();
    }
}
