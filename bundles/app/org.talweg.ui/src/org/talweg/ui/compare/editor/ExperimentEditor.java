package org.talweg.ui.compare.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.part.EditorPart;
import org.talweg.catalog.Catalog;
import org.talweg.catalog.Entry;
import org.talweg.core.InputException;
import org.talweg.experiment.ExperimentFiles;
import org.talweg.experiment.Locations;
import org.talweg.experiment.Plan;
import org.talweg.model.Experiment;
import org.talweg.model.ExperimentFactory;
import org.talweg.results.Results;
import org.talweg.runner.ExperimentRunner;
import org.talweg.runner.ResumeOptions;
import org.talweg.ui.common.FileDialogs;
import org.talweg.ui.common.Messages;
import org.talweg.ui.common.RecentFiles;
import org.talweg.ui.common.UiStorage;
import org.talweg.ui.common.services.CatalogService;
import org.talweg.ui.compare.services.ExperimentLauncher;

/** Edits an experiment: an outline on the left, the selected part's form on the right, and Run above them. */
public final class ExperimentEditor extends EditorPart {
    public static final String ID = "org.talweg.ui.experiment";

    private @Nullable EditorForm form;
    private Optional<FileTime> modifiedOnDisk = Optional.empty();

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
        setPartName(input.getName());
        modifiedOnDisk = input().file().flatMap(ExperimentEditor::modified);
    }

    @Override
    public void createPartControl(Composite parent) {
        Experiment experiment = input().experiment();
        if (experiment.getStopping() == null) {
            experiment.setStopping(ExperimentFactory.eINSTANCE.createStopping());
        }
        ExperimentEdits edits = new ExperimentEdits(experiment);
        form = new EditorForm(parent, getSite(), edits, this::run);
        edits.addCommandStackListener(event -> firePropertyChange(PROP_DIRTY));
    }

    ExperimentEdits edits() {
        return form().edits();
    }

    /** Adds a solver or problem of the catalogue. */
    public void add(Entry entry) {
        form().outline().add(entry);
    }

    public boolean canRun() {
        EditorForm created = form;
        return created != null && created.canRun();
    }

    /** Runs the experiment as it stands in the editor, saved or not, and keeps the runs that it has finished before. */
    public void run() {
        run(ResumeOptions.FINISHED);
    }

    void run(ResumeOptions options) {
        form().validation().whenRunnable(plan -> start(plan, options));
    }

    private void start(Plan plan, ResumeOptions options) {
        ExperimentLauncher launcher = getSite().getService(ExperimentLauncher.class);
        if (form().parseError().isPresent() || launcher.isRunning()) {
            return;
        }
        Path results = input().file()
                .map(ExperimentFiles::resultsBeside)
                .orElseGet(() -> UiStorage.folder().resolve("untitled" + Results.EXTENSION));
        Messages.attempt(
                "Cannot Run",
                () -> launcher.run(
                        new ExperimentRunner(catalog(), plan, ExperimentFiles.text(input().experiment())),
                        results,
                        options));
    }

    @Override
    public boolean isDirty() {
        EditorForm created = form;
        return created != null && created.edits().isSaveNeeded();
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        Optional<Path> file = input().file();
        boolean saved = file.isPresent() ? mayReplace(file.get()) && saveTo(file.get()) : askAndSave();
        if (!saved && monitor != null) {
            monitor.setCanceled(true);
        }
    }

    @Override
    public boolean isSaveAsAllowed() {
        return true;
    }

    @Override
    public void doSaveAs() {
        askAndSave();
    }

    @Override
    public void setFocus() {
        form().outline().setFocus();
    }

    private boolean askAndSave() {
        Path suggestion = input().file().orElse(Path.of(input().getName()));
        return FileDialogs.askWhereToSave("Save Experiment", suggestion, ExperimentFiles.EXTENSION)
                .filter(this::saveTo)
                .isPresent();
    }

    private boolean mayReplace(Path file) {
        Optional<FileTime> now = modified(file);
        return now.isEmpty()
                || now.equals(modifiedOnDisk)
                || MessageDialog.openConfirm(
                        getSite().getShell(),
                        "The File Has Changed",
                        file.getFileName() + " was changed by another program. Replace it with this version?");
    }

    private boolean saveTo(Path file) {
        return Messages.attempt("Cannot Save the Experiment", () -> {
            form().parseError().ifPresent(message -> {
                throw new InputException(message);
            });
            if (!input().file().equals(Optional.of(file))) {
                edits().restructure(() -> Locations.move(input().experiment(), catalog(), file));
            }
            ExperimentFiles.save(input().experiment(), file);
            modifiedOnDisk = modified(file);
            edits().saveIsDone();
            setInputWithNotify(new ExperimentInput(Optional.of(file), input().experiment()));
            setPartName(input().getName());
            firePropertyChange(PROP_DIRTY);
            RecentFiles.add(file);
        });
    }

    private static Optional<FileTime> modified(Path file) {
        try {
            return Optional.of(Files.getLastModifiedTime(file));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private Catalog catalog() {
        return getSite().getService(CatalogService.class).withFolders();
    }

    private ExperimentInput input() {
        return (ExperimentInput) getEditorInput();
    }

    private EditorForm form() {
        return Objects.requireNonNull(form);
    }
}
