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
import org.talweg.ui.common.services.RunSelection;

/** A view of the Explore perspective. While one is open, the {@link ExplorationService} follows the selected runs. */
abstract class ExploreView extends ViewPart {
    private Optional<Control> focusControl = Optional.empty();

    /** Fills the view, and returns the control that takes the focus. */
    abstract Control createContents(Composite parent, ExplorationService explorer);

    @Override
    public void createPartControl(Composite parent) {
        ExplorationService explorer = getSite().getService(ExplorationService.class);
        focusControl = Optional.of(createContents(parent, explorer));
        IWorkbenchPage page = getSite().getPage();
        IWorkbenchWindow window = page.getWorkbenchWindow();
        IPerspectiveListener listener = new PerspectiveAdapter() {
            @Override
            public void perspectiveActivated(IWorkbenchPage shown, IPerspectiveDescriptor perspective) {
                explorer.follow(page);
            }
        };
        window.addPerspectiveListener(listener);
        parent.addDisposeListener(event -> window.removePerspectiveListener(listener));
        getSite().getService(RunSelection.class).watch(parent, () -> explorer.follow(page));
    }

    @Override
    public void setFocus() {
        Control control = focusControl.orElseThrow();
        if (!control.setFocus()) {
            control.getParent().forceFocus();
        }
    }
}
