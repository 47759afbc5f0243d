package org.talweg.ui.compare.editor;

import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.ui.IWorkbenchWindow;
import org.talweg.runner.ResumeOptions;
import org.talweg.ui.common.ConditionalHandler;
import org.talweg.ui.common.WindowHandler;

/** The handlers of the commands that make, edit and run experiments. */
public final class ExperimentHandlers {
    private ExperimentHandlers() {}

    /** Acts on the active experiment editor. */
    private abstract static class EditorHandler extends ConditionalHandler {
        private final Predicate<ExperimentEditor> condition;
        private final Consumer<ExperimentEditor> action;

        EditorHandler(Predicate<ExperimentEditor> condition, Consumer<ExperimentEditor> action) {
            this.condition = condition;
            this.action = action;
        }

        @Override
        protected boolean isEnabledIn(IWorkbenchWindow window) {
            return ExperimentEditors.active(window.getActivePage())
                    .filter(condition)
                    .isPresent();
        }

        @Override
        protected void run(IWorkbenchWindow window) {
            ExperimentEditors.active(window.getActivePage()).ifPresent(action);
        }
    }

    public static final class New extends WindowHandler {
        @Override
        protected void run(IWorkbenchWindow window) {
            ExperimentEditors.openNew(window.getActivePage());
        }
    }

    public static final class Undo extends EditorHandler {
        public Undo() {
            super(editor -> editor.edits().canUndo(), editor -> editor.edits().undo());
        }
    }

    public static final class Redo extends EditorHandler {
        public Redo() {
            super(editor -> editor.edits().canRedo(), editor -> editor.edits().redo());
        }
    }

    public static final class Run extends EditorHandler {
        public Run() {
            super(ExperimentEditor::canRun, ExperimentEditor::run);
        }
    }

    public static final class RunAfresh extends EditorHandler {
        public RunAfresh() {
            super(ExperimentEditor::canRun, editor -> editor.run(ResumeOptions.NOTHING));
        }
    }

    public static final class RetryErrors extends EditorHandler {
        public RetryErrors() {
            super(ExperimentEditor::canRun, editor -> editor.run(new ResumeOptions(true, false, false)));
        }
    }
}
