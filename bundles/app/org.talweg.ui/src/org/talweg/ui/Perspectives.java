package org.talweg.ui;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PerspectiveAdapter;
import org.eclipse.ui.PlatformUI;
import org.talweg.ui.catalog.CatalogView;
import org.talweg.ui.compare.ComparisonView;
import org.talweg.ui.compare.ProfileView;
import org.talweg.ui.compare.RobustnessView;
import org.talweg.ui.editor.ExperimentEditor;
import org.talweg.ui.explore.ContourView;
import org.talweg.ui.explore.HistoryView;
import org.talweg.ui.explore.LineSearchView;
import org.talweg.ui.explore.QuickSolveView;
import org.talweg.ui.fit.FitEditor;
import org.talweg.ui.fit.Fits;
import org.talweg.ui.papers.PapersView;
import org.talweg.ui.results.ConvergenceView;
import org.talweg.ui.results.ResultsView;
import org.talweg.ui.welcome.WelcomeView;

/** The window's layouts, one for each kind of work. */
public final class Perspectives {
    public static final String COMPARE = "org.talweg.ui.perspective";
    public static final String FIT = "org.talweg.ui.fitting";

    public static final String EXPLORE = "org.talweg.ui.explore";

    private Perspectives() {}

    /** The catalogue on the left; the experiment beside its results; the charts below them. */
    public static final class Compare implements IPerspectiveFactory {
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

    /** Quick Solve on the left, the contours in the middle, and the history over the line search on the right. */
    public static final class Explore implements IPerspectiveFactory {
        @Override
        public void createInitialLayout(IPageLayout layout) {
            layout.setEditorAreaVisible(false);
            layout.addView(QuickSolveView.ID, IPageLayout.LEFT, 0.95f, layout.getEditorArea());
            layout.addView(ContourView.ID, IPageLayout.RIGHT, 0.24f, QuickSolveView.ID);
            layout.addView(HistoryView.ID, IPageLayout.RIGHT, 0.52f, ContourView.ID);
            layout.addView(LineSearchView.ID, IPageLayout.BOTTOM, 0.5f, HistoryView.ID);
            List.of(QuickSolveView.ID, ContourView.ID, HistoryView.ID, LineSearchView.ID)
                    .forEach(id -> layout.getViewLayout(id).setCloseable(false));
        }
    }

    /** The Papers view alone. */
    public static final class Reruns implements IPerspectiveFactory {
        @Override
        public void createInitialLayout(IPageLayout layout) {
            layout.setEditorAreaVisible(false);
            layout.addView(PapersView.ID, IPageLayout.LEFT, 0.95f, layout.getEditorArea());
            layout.getViewLayout(PapersView.ID).setCloseable(false);
        }
    }

    /** The editors alone, which gives a fit the whole window. */
    public static final class Fitting implements IPerspectiveFactory {
        @Override
        public void createInitialLayout(IPageLayout layout) {
            layout.setEditorAreaVisible(true);
        }
    }

    /** The perspectives share the editors, so each brings its own kind forward. Fit opens the example if need be. */
    static void keepEditorsInStep(IWorkbenchWindow window) {
        window.addPerspectiveListener(new PerspectiveAdapter() {
            @Override
            public void perspectiveActivated(IWorkbenchPage page, IPerspectiveDescriptor perspective) {
                window.getShell().getDisplay().asyncExec(() -> bringEditorForward(page));
            }
        });
    }

    private static void bringEditorForward(IWorkbenchPage page) {
        String perspective =
                page.getPerspective() == null ? "" : page.getPerspective().getId();
        String wanted = FIT.equals(perspective) ? FitEditor.ID : ExperimentEditor.ID;
        IEditorPart active = page.getActiveEditor();
        if (!List.of(FIT, COMPARE).contains(perspective)
                || active != null && wanted.equals(active.getSite().getId())) {
            return;
        }
        Optional<IEditorReference> editor = Arrays.stream(page.getEditorReferences())
                .filter(one -> wanted.equals(one.getId()))
                .findFirst();
        if (editor.isPresent()) {
            page.activate(editor.get().getEditor(true));
        } else if (FIT.equals(perspective)) {
            Fits.openExample(page);
        }
    }

    /** Shows a view in the present perspective, in one of the modes of {@link IWorkbenchPage#showView}. */
    public static void reveal(IWorkbenchPage page, String view, int mode) {
        try {
            page.bringToTop(page.showView(view, null, mode));
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Switches the page to the perspective with that id. */
    public static void show(IWorkbenchPage page, String id) {
        page.setPerspective(PlatformUI.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(id));
    }
}
