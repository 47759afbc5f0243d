package org.talweg.ui.compare.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.talweg.experiment.ExperimentFiles;
import org.talweg.model.Experiment;
import org.talweg.ui.common.Messages;
import org.talweg.ui.common.Perspectives;
import org.talweg.ui.common.RecentFiles;
import org.talweg.ui.common.services.CatalogService;
import org.talweg.ui.compare.services.ResultsLoader;

/** Opens and finds experiment editors. */
public final class ExperimentEditors {
    private ExperimentEditors() {}

    /**
     * Opens an experiment with its results. One that cannot be read gets a message and no editor, so nothing can
     * overwrite it.
     */
    public static void open(IWorkbenchPage page, Path given) {
        Path file = given.toAbsolutePath().normalize();
        Messages.attempt("Cannot Open the Experiment", () -> {
            openEditor(page, new ExperimentInput(Optional.of(file), ExperimentFiles.load(file)));
            RecentFiles.add(file);
            ResultsLoader loader = page.getWorkbenchWindow().getService(ResultsLoader.class);
            Path results = ExperimentFiles.resultsBeside(file);
            if (Files.exists(results)) {
                loader.openQuietly(results);
            } else {
                loader.openWhenWritten(results);
            }
        });
    }

    /** Opens an experiment that has no file yet, and that can be run as it stands. */
    public static void openNew(IWorkbenchPage page) {
        openNew(page, new ExperimentParts(page.getWorkbenchWindow().getService(CatalogService.class)).newExperiment());
    }

    public static void openNew(IWorkbenchPage page, Experiment experiment) {
        openEditor(page, new ExperimentInput(Optional.empty(), experiment));
    }

    /** The editor that menu commands apply to, even while a view has the focus. */
    public static Optional<ExperimentEditor> active(IWorkbenchPage page) {
        return page.getActiveEditor() instanceof ExperimentEditor editor ? Optional.of(editor) : Optional.empty();
    }

    private static void openEditor(IWorkbenchPage page, ExperimentInput input) {
        Perspectives.show(page, Perspectives.COMPARE);
        try {
            page.openEditor(input, ExperimentEditor.ID);
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }
}
