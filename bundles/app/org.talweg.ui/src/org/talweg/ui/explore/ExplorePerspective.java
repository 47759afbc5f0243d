package org.talweg.ui.explore;

import java.util.List;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** Quick Solve on the left, the contours in the middle, and the history over the line search on the right. */
public final class ExplorePerspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
        layout.setEditorAreaVisible(false);
        layout.addView(QuickSolveView.ID, IPageLayout.LEFT, 0.95f, layout.getEditorArea());
        layout.addView(ContourView.ID, IPageLayout.RIGHT, 0.24f, QuickSolveView.ID);
        layout.addView(HistoryView.ID, IPageLayout.RIGHT, 0.52f, ContourView.ID);
        layout.addView(LineSearchView.ID, IPageLayout.BOTTOM, 0.5f, HistoryView.ID);
        List.of(QuickSolveView.ID, ContourView.ID, HistoryView.ID, LineSearchView.ID)
                .forEach(id -> layout.getViewLayout(id).setCloseable(false));
    }
}
