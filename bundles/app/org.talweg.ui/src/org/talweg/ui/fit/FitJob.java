package org.talweg.ui.fit;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.talweg.catalog.Catalog;
import org.talweg.core.ContentCache;
import org.talweg.core.InputException;
import org.talweg.core.InputFile;
import org.talweg.data.DataFile;
import org.talweg.fit.model.Regression;
import org.talweg.fit.model.Setting;
import org.talweg.fit.model.Settings;
import org.talweg.fit.search.Fit;
import org.talweg.fit.search.Fitter;

/** Reads the table, fits it, and makes the figures. */
final class FitJob extends Job {
    private final Catalog catalog;
    private final ContentCache<List<Object>, DataFile> tables;
    private final Path file;
    private final Settings settings;
    private volatile Optional<DataFile> data = Optional.empty();
    private volatile Optional<FitOutput.Contents> contents = Optional.empty();
    private volatile String error = "";

    FitJob(Catalog catalog, ContentCache<List<Object>, DataFile> tables, Path file, Settings settings) {
        super("Fitting " + file.getFileName());
        this.catalog = catalog;
        this.tables = tables;
        this.file = file;
        this.settings = settings;
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        try {
            DataFile read = tables.get(
                    List.of(InputFile.of(file), settings.get(Setting.SHEET), settings.get(Setting.DECIMAL)),
                    () -> settings.read(file));
            data = Optional.of(read);
            Regression regression = new Regression(read, settings);
            Fitter fitter = new Fitter(catalog, regression, settings.get(Setting.SOLVER), monitor::isCanceled);
            contents = Optional.of(FitOutput.Contents.of(fitter.fit()));
        } catch (InputException e) {
            error = String.valueOf(e.getMessage()).replace(file.toString(), String.valueOf(file.getFileName()));
        }
        return monitor.isCanceled() ? Status.CANCEL_STATUS : Status.OK_STATUS;
    }

    Optional<DataFile> data() {
        return data;
    }

    Optional<Fit> fit() {
        return contents.map(FitOutput.Contents::fit);
    }

    Optional<FitOutput.Contents> contents() {
        return contents;
    }

    /** Why there is no fit. */
    String error() {
        return error;
    }
}
