package org.talweg.ui.explore;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IPerspectiveListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PerspectiveAdapter;
import org.eclipse.ui.part.ViewPart;
import org.talweg.ui.results.Session;

/** A view of the Explore perspective. It takes up the session's selection when the perspective comes into sight. */
abstract class ExploreView extends ViewPart {
    private Optional<Control> first = Optional.empty();

    /** Fills the view, and returns the control that takes the focus. */
    abstract Control fill(Composite parent);

    @Override
    public void createPartControl(Composite parent) {
        first = Optional.of(fill(parent));
        IWorkbenchPage page = getSite().getPage();
        IWorkbenchWindow window = page.getWorkbenchWindow();
        IPerspectiveListener follower = new PerspectiveAdapter() {
            @Override
            public void perspectiveActivated(IWorkbenchPage shown, IPerspectiveDescriptor perspective) {
                Explorer.get().follow(page);
            }
        };
        window.addPerspectiveListener(follower);
        parent.addDisposeListener(event -> window.removePerspectiveListener(follower));
        Session.get().watch(parent, () -> Explorer.get().follow(page));
    }

    @Override
    public void setFocus() {
        if (!first.orElseThrow().setFocus()) {
            first.orElseThrow().getParent().forceFocus();
        }
    }
}
