package org.talweg.ui.compare;

import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.talweg.ui.compare.analysis.ComparisonView;
import org.talweg.ui.compare.analysis.ProfileView;
import org.talweg.ui.compare.analysis.RobustnessView;
import org.talweg.ui.compare.catalog.CatalogView;
import org.talweg.ui.compare.results.ConvergenceView;
import org.talweg.ui.compare.results.ResultsView;

/** The catalogue on the left; the experiment beside its results; the charts below them. */
public final class ComparePerspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.addView(CatalogView.ID, IPageLayout.LEFT, 0.18f, editors);
        layout.addView(ConvergenceView.ID, IPageLayout.BOTTOM, 0.52f, editors);
        layout.addView(ProfileView.ID, IPageLayout.RIGHT, 0.5f, ConvergenceView.ID);
        IFolderLayout tables = layout.createFolder("tables", IPageLayout.RIGHT, 0.5f, editors);
        tables.addView(WelcomeView.ID);
        tables.addView(ResultsView.ID);
        tables.addView(ComparisonView.ID);
        tables.addView(RobustnessView.ID);
    }
}
