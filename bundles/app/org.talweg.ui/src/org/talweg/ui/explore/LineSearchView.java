package org.talweg.ui.explore;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The line search of one explored run at the chosen iteration. */
public final class LineSearchView extends ExploreView {
    public static final String ID = "org.talweg.ui.lineSearch";

    @Override
    Control createContents(Composite parent, ExplorationService explorer) {
        return new LineSearchPane(parent, explorer).runChoice();
    }
}
