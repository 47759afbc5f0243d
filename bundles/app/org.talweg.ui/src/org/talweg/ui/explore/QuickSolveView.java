package org.talweg.ui.explore;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.PlatformUI;

/** One function and a few solvers, with no file. */
public final class QuickSolveView extends ExploreView {
    public static final String ID = "org.talweg.ui.quickSolve";

    private Optional<QuickSolveForm> form = Optional.empty();

    /** The view, if the window's present perspective has it. */
    public static Optional<QuickSolveView> inSight() {
        return Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows())
                .flatMap(window -> Arrays.stream(window.getPages()))
                .flatMap(page -> Optional.ofNullable(page.findView(ID)).stream())
                .map(QuickSolveView.class::cast)
                .findFirst();
    }

    /** Presses Solve. */
    public void solve() {
        form.ifPresent(QuickSolveForm::solve);
    }

    @Override
    Control fill(Composite parent) {
        QuickSolveForm created = new QuickSolveForm(parent);
        form = Optional.of(created);
        return created.firstField();
    }
}
