package org.talweg.ui.explore;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The paths of the explored runs over the contours of their function. */
public final class ContourView extends ExploreView {
    public static final String ID = "org.talweg.ui.contours";

    @Override
    Control createContents(Composite parent, ExplorationService explorer) {
        new ContourPane(parent, explorer);
        return new IterationBar(parent, explorer).slider();
    }
}
