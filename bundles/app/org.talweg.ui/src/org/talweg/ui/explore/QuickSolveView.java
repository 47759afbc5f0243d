package org.talweg.ui.explore;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.talweg.ui.common.services.CatalogService;

/** One function and a few solvers, with no file. */
public final class QuickSolveView extends ExploreView {
    public static final String ID = "org.talweg.ui.quickSolve";

    private Optional<QuickSolveForm> form = Optional.empty();

    /** Presses Solve. */
    void solve() {
        form.ifPresent(QuickSolveForm::solve);
    }

    @Override
    Control createContents(Composite parent, ExplorationService explorer) {
        QuickSolveForm created = new QuickSolveForm(parent, explorer, getSite().getService(CatalogService.class));
        form = Optional.of(created);
        return created.firstField();
    }
}
