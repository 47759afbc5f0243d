package org.talweg.ui;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PerspectiveAdapter;
import org.talweg.ui.common.Perspectives;
import org.talweg.ui.compare.editor.ExperimentEditor;
import org.talweg.ui.fit.FitEditor;
import org.talweg.ui.fit.FitEditors;

/**
 * Compare and Fit share the editor area, so switching to one of them activates an editor of its own kind. If Fit has
 * none, its example is opened.
 */
final class EditorSwitcher extends PerspectiveAdapter {
    @Override
    public void perspectiveActivated(IWorkbenchPage page, IPerspectiveDescriptor perspective) {
        Display.getCurrent().asyncExec(() -> {
            if (Perspectives.isActive(page, Perspectives.COMPARE)) {
                activateEditor(page, ExperimentEditor.ID);
            } else if (Perspectives.isActive(page, Perspectives.FIT) && !activateEditor(page, FitEditor.ID)) {
                FitEditors.openExample(page);
            }
        });
    }

    /** Returns whether the page has an editor with that id. */
    private static boolean activateEditor(IWorkbenchPage page, String id) {
        IEditorPart active = page.getActiveEditor();
        if (active != null && id.equals(active.getSite().getId())) {
            return true;
        }
        Optional<IEditorReference> editor = Arrays.stream(page.getEditorReferences())
                .filter(one -> id.equals(one.getId()))
                .findFirst();
        editor.ifPresent(found -> page.activate(found.getEditor(true)));
        return editor.isPresent();
    }
}
