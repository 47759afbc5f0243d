package org.talweg.ui;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.talweg.experiment.ExperimentFiles;
import org.talweg.model.Experiment;
import org.talweg.results.Results;
import org.talweg.ui.common.FileDialogs;
import org.talweg.ui.common.Perspectives;
import org.talweg.ui.common.RecentFiles;
import org.talweg.ui.common.services.DocumentService;
import org.talweg.ui.compare.editor.ExperimentEditors;
import org.talweg.ui.compare.services.ResultsLoader;
import org.talweg.ui.fit.FitEditors;

/** Knows which perspective opens which kind of file. */
final class Documents implements DocumentService {
    @Override
    public void open(IWorkbenchPage page, Path given) {
        Path file = given.toAbsolutePath().normalize();
        if (isResults(file)) {
            Perspectives.show(page, Perspectives.COMPARE);
            page.getWorkbenchWindow().getService(ResultsLoader.class).open(file);
        } else if (FitEditors.isTable(file)) {
            FitEditors.open(page, file);
            RecentFiles.add(file);
        } else {
            ExperimentEditors.open(page, file);
        }
    }

    @Override
    public void openNew(IWorkbenchPage page, Experiment experiment) {
        ExperimentEditors.openNew(page, experiment);
    }

    static boolean isExperiment(Path file) {
        return !isResults(file) && !FitEditors.isTable(file);
    }

    static Optional<Path> askWhatToOpen() {
        FileDialog dialog = FileDialogs.forOpening("Open");
        dialog.setFilterNames("Experiments and results", "Tables", "All files");
        dialog.setFilterExtensions(
                "*" + ExperimentFiles.EXTENSION + ";*" + Results.EXTENSION, "*.csv;*.tsv;*.txt;*.dat;*.xlsx", "*");
        return dialog.openDialog().map(Path::of);
    }

    private static boolean isResults(Path file) {
        return file.toString().matches("(?is).*\\.results(\\.bak)?");
    }
}
