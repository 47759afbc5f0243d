package org.talweg.ui.papers;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The Papers view alone. */
public final class PapersPerspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
        layout.setEditorAreaVisible(false);
        layout.addView(PapersView.ID, IPageLayout.LEFT, 0.95f, layout.getEditorArea());
        layout.getViewLayout(PapersView.ID).setCloseable(false);
    }
}
