package org.talweg.ui.common;

import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;

/** Switches between perspectives and views by their ids, so that no perspective needs another's classes. */
public final class Perspectives {
    public static final String COMPARE = "org.talweg.ui.perspective";
    public static final String EXPLORE = "org.talweg.ui.explore";
    public static final String FIT = "org.talweg.ui.fitting";

    private Perspectives() {}

    /** Switches the page to the perspective with that id. */
    public static void show(IWorkbenchPage page, String id) {
        IWorkbench workbench = page.getWorkbenchWindow().getWorkbench();
        page.setPerspective(workbench.getPerspectiveRegistry().findPerspectiveWithId(id));
    }

    public static boolean isActive(IWorkbenchPage page, String id) {
        IPerspectiveDescriptor active = page.getPerspective();
        return active != null && id.equals(active.getId());
    }

    /** Brings a view to the top in the active perspective, in one of the modes of {@link IWorkbenchPage#showView}. */
    public static void showView(IWorkbenchPage page, String view, int mode) {
        try {
            page.bringToTop(page.showView(view, null, mode));
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }
}
