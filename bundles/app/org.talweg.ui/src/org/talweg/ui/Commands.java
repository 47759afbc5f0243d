package org.talweg.ui;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.talweg.catalog.FolderCollection;
import org.talweg.runner.ResumeOptions;
import org.talweg.ui.editor.ExperimentEditor;
import org.talweg.ui.explore.Explorer;
import org.talweg.ui.explore.QuickSolveView;
import org.talweg.ui.export.FigureDialog;
import org.talweg.ui.export.ResultsDialog;
import org.talweg.ui.plugins.PluginsDialog;
import org.talweg.ui.results.Session;
import org.talweg.ui.welcome.WelcomeView;

/** The handlers of the commands in plugin.xml. */
public final class Commands {
    private Commands() {}

    private abstract static class Handler extends AbstractHandler {
        abstract void run(IWorkbenchPage page);

        @Override
        public @Nullable Object execute(ExecutionEvent event) throws org.eclipse.core.commands.ExecutionException {
            run(HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage());
            return null;
        }
    }

    /** A handler that is enabled by the state of the window, which is asked whenever a menu or key needs it. */
    private abstract static class ConditionalHandler extends Handler {
        abstract boolean applies();

        @Override
        public void setEnabled(Object context) {
            setBaseEnabled(applies());
        }
    }

    public static final class New extends Handler {
        @Override
        void run(IWorkbenchPage page) {
            Documents.openNew(page);
        }
    }

    public static final class Open extends Handler {
        @Override
        void run(IWorkbenchPage page) {
            Documents.askWhatToOpen().ifPresent(file -> Documents.open(page, file));
        }
    }

    public static final class OpenExample extends ConditionalHandler {
        @Override
        boolean applies() {
            return Documents.example().isPresent();
        }

        @Override
        void run(IWorkbenchPage page) {
            Documents.example().ifPresent(file -> Documents.open(page, file));
        }
    }

    public static final class Export extends ConditionalHandler {
        @Override
        boolean applies() {
            return !Session.get().results().runs().isEmpty();
        }

        @Override
        void run(IWorkbenchPage page) {
            ResultsDialog.open(page.getWorkbenchWindow().getShell());
        }
    }

    public static final class SaveFigure extends Handler {
        @Override
        void run(IWorkbenchPage page) {
            Shell window = page.getWorkbenchWindow().getShell();
            Control focus = window.getDisplay().getFocusControl();
            FigureDialog.openFor(focus == null ? window : focus);
        }
    }

    public static final class SetCutestFolder extends ConditionalHandler {
        private static Optional<FolderCollection> cutest() {
            return Installed.catalog().folderCollections().stream()
                    .filter(collection -> "cutest".equals(collection.id()))
                    .findFirst();
        }

        @Override
        boolean applies() {
            return cutest().isPresent();
        }

        @Override
        void run(IWorkbenchPage page) {
            Documents.askForFolder("Choose the Folder of SIF Files")
                    .ifPresent(folder -> Documents.attemptInBackground(
                            "Reading " + folder,
                            "Cannot Use the Folder",
                            () -> Installed.setFolder(cutest().orElseThrow(), Optional.of(folder))));
        }
    }

    /** Not during a run, whose code would be taken from under it. */
    public static final class ManagePlugins extends ConditionalHandler {
        @Override
        boolean applies() {
            return !Session.get().isRunning();
        }

        @Override
        void run(IWorkbenchPage page) {
            new PluginsDialog(page.getWorkbenchWindow().getShell()).open();
        }
    }

    public static final class Welcome extends Handler {
        @Override
        void run(IWorkbenchPage page) {
            Perspectives.show(page, Perspectives.COMPARE);
            Perspectives.reveal(page, WelcomeView.ID, IWorkbenchPage.VIEW_ACTIVATE);
        }
    }

    public static final class Undo extends ConditionalHandler {
        @Override
        boolean applies() {
            return Documents.activeEditor()
                    .filter(editor -> editor.edits().canUndo())
                    .isPresent();
        }

        @Override
        void run(IWorkbenchPage page) {
            Documents.activeEditor().ifPresent(editor -> editor.edits().undo());
        }
    }

    public static final class Redo extends ConditionalHandler {
        @Override
        boolean applies() {
            return Documents.activeEditor()
                    .filter(editor -> editor.edits().canRedo())
                    .isPresent();
        }

        @Override
        void run(IWorkbenchPage page) {
            Documents.activeEditor().ifPresent(editor -> editor.edits().redo());
        }
    }

    public static final class RunExperiment extends ConditionalHandler {
        @Override
        boolean applies() {
            return QuickSolveView.inSight().isPresent()
                    || Documents.activeEditor().filter(ExperimentEditor::canRun).isPresent();
        }

        @Override
        void run(IWorkbenchPage page) {
            QuickSolveView.inSight()
                    .ifPresentOrElse(
                            QuickSolveView::solve,
                            () -> Documents.activeEditor().ifPresent(ExperimentEditor::run));
        }
    }

    /** Runs the experiment, and repeats runs that Run would keep. */
    private abstract static class Repeat extends ConditionalHandler {
        abstract ResumeOptions keeping();

        @Override
        boolean applies() {
            return Documents.activeEditor().filter(ExperimentEditor::canRun).isPresent();
        }

        @Override
        void run(IWorkbenchPage page) {
            Documents.activeEditor().ifPresent(editor -> editor.run(keeping()));
        }
    }

    public static final class RunAfresh extends Repeat {
        @Override
        ResumeOptions keeping() {
            return ResumeOptions.NOTHING;
        }
    }

    public static final class RetryErrors extends Repeat {
        @Override
        ResumeOptions keeping() {
            return new ResumeOptions(true, false, false);
        }
    }

    public static final class ShowQuickSolve extends Handler {
        @Override
        void run(IWorkbenchPage page) {
            Perspectives.show(page, Perspectives.EXPLORE);
            QuickSolveView.inSight().ifPresent(page::activate);
        }
    }

    public static final class Cancel extends ConditionalHandler {
        @Override
        boolean applies() {
            return Session.get().isRunning() || Explorer.get().isBusy();
        }

        @Override
        void run(IWorkbenchPage page) {
            // An experiment that runs meanwhile is spared the first time.
            if (Explorer.get().isBusy()) {
                Explorer.get().cancel();
            } else {
                Session.get().cancel();
            }
        }
    }
}
