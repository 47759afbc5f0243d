package org.talweg.ui.common.services;

import java.nio.file.Path;
import org.eclipse.ui.IWorkbenchPage;
import org.talweg.model.Experiment;

/** Opens a document in the perspective that is meant for it. The application provides this service. */
public interface DocumentService {
    /** Opens an experiment, results or a table, as the file's name says. A failure is shown in a dialog. */
    void open(IWorkbenchPage page, Path file);

    /** Opens an experiment that has no file yet. */
    void openNew(IWorkbenchPage page, Experiment experiment);
}
