package org.talweg.ui.fit;

import java.util.Objects;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.part.EditorPart;

/** Fits a model to a table. It has nothing to save: the settings are remembered, and the table is only read. */
public final class FitEditor extends EditorPart {
    public static final String ID = "org.talweg.ui.fit";

    private @Nullable FitPage page;

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
        setPartName(input.getName());
    }

    @Override
    public void createPartControl(Composite parent) {
        page = new FitPage(parent, (FitInput) getEditorInput(), getSite().getPage());
    }

    @Override
    public void setFocus() {
        Objects.requireNonNull(page).setFocus();
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        // Never dirty.
    }

    @Override
    public void doSaveAs() {
        // Not allowed.
    }
}
