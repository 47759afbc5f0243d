package org.talweg.ui.papers;

import java.util.Objects;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.talweg.reproduce.Papers;
import org.talweg.ui.common.services.CatalogService;

/** The papers with their verdicts so far, and the report on the selected one. */
public final class PapersView extends ViewPart {
    public static final String ID = "org.talweg.ui.papers";

    private @Nullable PapersPage page;

    @Override
    public void createPartControl(Composite parent) {
        Papers papers = new Papers(getSite().getService(CatalogService.class).declared());
        papers.faults().forEach(ILog.of(PapersView.class)::warn);
        page = new PapersPage(parent, papers.all(), getSite().getPage());
    }

    @Override
    public void setFocus() {
        Objects.requireNonNull(page).setFocus();
    }
}
