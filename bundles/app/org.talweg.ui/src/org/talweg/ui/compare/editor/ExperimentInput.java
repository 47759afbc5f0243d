package org.talweg.ui.compare.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.talweg.experiment.ExperimentFiles;
import org.talweg.model.Experiment;

/** An experiment that has been read, or a new one that has no file yet. Inputs with the same file are equal. */
final class ExperimentInput extends PlatformObject implements IEditorInput {
    private final Optional<Path> file;
    private final Experiment experiment;

    ExperimentInput(Optional<Path> file, Experiment experiment) {
        this.file = file;
        this.experiment = experiment;
    }

    Optional<Path> file() {
        return file;
    }

    Experiment experiment() {
        return experiment;
    }

    @Override
    public String getName() {
        return file.map(path -> path.getFileName().toString()).orElse("untitled" + ExperimentFiles.EXTENSION);
    }

    @Override
    public String getToolTipText() {
        return file.map(Path::toString).orElse(getName());
    }

    @Override
    public boolean exists() {
        return file.filter(Files::exists).isPresent();
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return ImageDescriptor.getMissingImageDescriptor();
    }

    @Override
    public @Nullable IPersistableElement getPersistable() {
        return null;
    }

    @Override
    public boolean equals(Object other) {
        return other == this || other instanceof ExperimentInput input && file.isPresent() && file.equals(input.file);
    }

    @Override
    public int hashCode() {
        return file.hashCode();
    }
}
